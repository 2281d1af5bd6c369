package dev.inlay.internal.file;

import dev.inlay.ConfigException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads whole files. Every failure is a {@link ConfigException} with the path. */
public final class SafeFiles {
  /** The size of the largest file, unless its format is told to allow more. */
  public static final int DEFAULT_LIMIT = 64 << 20;

  private static final int MOST_REREADS = 20;

  /**
   * The bytes of the files that this process has locked, by file key. Closing any descriptor of a
   * file drops the process's POSIX locks on it, so readers are served from here meanwhile. Opening
   * a file, for reading or for locking, happens under this map's monitor.
   */
  static final Map<Object, byte[]> LOCKED = new HashMap<>();

  private SafeFiles() {}

  /** Returns a file's bytes, which must not be changed, or null if there is no such file. */
  public static byte @Nullable [] read(Path file, int limit) {
    Backoff backoff = null;
    int rereads = 0;
    while (true) {
      try {
        return readOnce(file, limit);
      } catch (IOException e) {
        if (isWindows(file) && Backoff.mayBeReplaced(file, e)) {
          backoff = backoff == null ? Backoff.briefly(file) : backoff;
          if (backoff.pause()) {
            continue;
          }
        }
        // The path led through a link that was being swapped, or the file was being replaced.
        if (e instanceof NoSuchFileException && Files.exists(file) && rereads++ < MOST_REREADS) {
          continue;
        }
        if (e instanceof NoSuchFileException || Failures.meansAbsent(file, e)) {
          return null;
        }
        throw Failures.reading(file, e);
      }
    }
  }

  private static byte[] readOnce(Path file, int limit) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw new IOException("it is a folder");
    }
    if (!isPlainFile(file, attributes)) {
      return readNow(file, 0, limit); // A pipe may block, and is never locked.
    }
    synchronized (LOCKED) {
      byte[] locked = LOCKED.isEmpty() ? null : LOCKED.get(attributes.fileKey());
      return locked != null ? locked : readNow(file, attributes.size(), limit);
    }
  }

  /**
   * Returns true for a file, and false for a folder, a pipe or a device. On Windows Java calls a
   * file "other" if it has a reparse point, as those of OneDrive and of a deduplicated volume do.
   */
  public static boolean isPlainFile(Path file, BasicFileAttributes attributes) {
    return attributes.isRegularFile()
        || (isWindows(file) && attributes.isOther() && !attributes.isDirectory());
  }

  static boolean isWindows(Path file) {
    return file.getFileSystem().getSeparator().equals("\\");
  }

  private static byte[] readNow(Path file, long size, int limit) throws IOException {
    try (InputStream in = open(file)) {
      return readAll(in, size, limit);
    }
  }

  private static InputStream open(Path file) throws IOException {
    if (file.getFileSystem().equals(FileSystems.getDefault())) {
      try {
        return new FileInputStream(file.toFile()); // It loads far fewer classes than a channel.
      } catch (IOException e) {
        // This exception is the same for an absent file and a denied one. The next one is not.
      }
    }
    return Files.newInputStream(file);
  }

  /** Reads in plain calls, since a file stream's bulk methods seek, which a pipe cannot. */
  static byte[] readAll(InputStream in, long expectedSize, int limit) throws IOException {
    if (expectedSize > limit) {
      throw Failures.tooLarge(limit);
    }
    var bytes = new byte[(int) expectedSize + 1];
    int length = in.readNBytes(bytes, 0, bytes.length);
    while (length == bytes.length) {
      if (length > limit) {
        throw Failures.tooLarge(limit);
      }
      bytes = Arrays.copyOf(bytes, (int) Math.min(2L * length + 8192, limit + 1));
      length += in.readNBytes(bytes, length, bytes.length - length);
    }
    return Arrays.copyOf(bytes, length);
  }
}
