package dev.inlay.file;

import dev.inlay.ConfigException;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and replaces whole files. Every failure is a {@link ConfigException} with the path. */
public final class SafeFiles {
  /** No format takes a larger file. */
  static final int MAX_BYTES = 64 << 20;

  /**
   * The bytes of the files that this process has locked, by file key. Closing any descriptor of a
   * file drops the process's POSIX locks on it, so readers are served from here meanwhile. Opening
   * a file, for reading or for locking, happens under this map's monitor.
   */
  static final Map<Object, byte[]> LOCKED = new HashMap<>();

  private SafeFiles() {}

  /** Returns a file's bytes, which must not be changed, or null if there is no such file. */
  public static byte @Nullable [] read(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        throw new IOException("it is a folder");
      }
      if (!attributes.isRegularFile()) {
        return readNow(file, 0); // A pipe may block, and is never locked.
      }
      synchronized (LOCKED) {
        byte[] locked = LOCKED.get(attributes.fileKey());
        return locked != null ? locked : readNow(file, attributes.size());
      }
    } catch (NoSuchFileException e) {
      return null;
    } catch (IOException e) {
      if (Failures.meansAbsent(file, e)) {
        return null;
      }
      throw Failures.reading(file, e);
    }
  }

  /**
   * Replaces or creates a file under its lock.
   *
   * @param ownerOnly whether a file or folder that is created is for its owner alone
   */
  public static void replace(Path file, byte[] bytes, boolean ownerOnly) {
    update(
        file,
        ownerOnly,
        locked -> {
          locked.save(bytes);
          return bytes;
        });
  }

  /**
   * Runs an action while no other thread or process updates the file.
   *
   * @param ownerOnly whether a file or folder that is created is for its owner alone
   */
  public static <T> T update(Path file, boolean ownerOnly, Function<FileUpdate, T> action) {
    return FileUpdate.run(file, ownerOnly, action);
  }

  private static byte[] readNow(Path file, long size) throws IOException {
    try (InputStream in = open(file)) {
      return readAll(in, size);
    }
  }

  private static InputStream open(Path file) throws IOException {
    if (file.getFileSystem().equals(FileSystems.getDefault())) {
      try {
        return new FileInputStream(file.toFile()); // It loads far fewer classes than a channel.
      } catch (FileNotFoundException e) {
        return Failures.reopen(file);
      }
    }
    return Files.newInputStream(file);
  }

  static byte[] readAll(InputStream in, long expectedSize) throws IOException {
    if (expectedSize <= MAX_BYTES) {
      var bytes = new byte[(int) expectedSize];
      int length = in.readNBytes(bytes, 0, bytes.length);
      byte[] rest = in.readNBytes(MAX_BYTES + 1 - length);
      if (length == bytes.length && rest.length == 0) {
        return bytes;
      }
      if (length + rest.length <= MAX_BYTES) {
        var all = new byte[length + rest.length];
        System.arraycopy(bytes, 0, all, 0, length);
        System.arraycopy(rest, 0, all, length, rest.length);
        return all;
      }
    }
    throw new IOException("it is larger than " + (MAX_BYTES >> 20) + " MiB");
  }
}
