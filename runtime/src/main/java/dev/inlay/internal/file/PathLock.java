package dev.inlay.internal.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operating system's lock on the file that a path names. It ends when its process does. */
final class PathLock implements Closeable {
  /** The locked byte is far beyond any content, since on Windows nobody can read a locked range. */
  private static final long POSITION = Long.MAX_VALUE - 1;

  private final FileChannel locked;
  private final List<FileChannel> probes = new ArrayList<>(2);

  private PathLock(FileChannel locked) {
    this.locked = locked;
  }

  /** Returns the lock, or null if another holds it or has just moved the file away. */
  static @Nullable PathLock tryLock(Path path) throws IOException {
    var lock = new PathLock(open(path, StandardOpenOption.READ, StandardOpenOption.WRITE));
    boolean held = false;
    try {
      held = lock.locked.tryLock(POSITION, 1, false) != null && lock.isStillAt(path);
      return held ? lock : null;
    } catch (OverlappingFileLockException e) {
      return null;
    } finally {
      if (!held) {
        lock.close();
      }
    }
  }

  /** Returns true if anyone holds the lock, which takes only the right to read. */
  static boolean isHeld(Path path) throws IOException {
    try (FileChannel channel = open(path, StandardOpenOption.READ)) {
      return channel.tryLock(POSITION, 1, true) == null;
    } catch (NoSuchFileException e) {
      return false;
    } catch (OverlappingFileLockException e) {
      return true;
    }
  }

  /**
   * Returns true if the path still leads to the locked file, which the last holder may have
   * replaced. Java cannot ask a channel for its file's identity, but the JVM reports an overlap
   * exactly when a second channel leads to the same file. That one stays open, because closing it
   * would drop a POSIX lock.
   */
  boolean isStillAt(Path path) throws IOException {
    try {
      FileChannel probe = open(path, StandardOpenOption.READ);
      probes.add(probe);
      probe.tryLock(POSITION, 1, true);
      return false;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  private static FileChannel open(Path path, OpenOption... access) throws IOException {
    var options = new HashSet<>(List.of(access));
    // On Windows this would open a reparse point itself, and not the contents that it stands for.
    if (!SafeFiles.isWindows(path)) {
      options.add(LinkOption.NOFOLLOW_LINKS);
    }
    return FileChannel.open(path, options);
  }

  FileChannel channel() {
    return locked;
  }

  @Override
  public void close() {
    probes.forEach(PathLock::closeQuietly);
    closeQuietly(locked);
  }

  private static void closeQuietly(FileChannel channel) {
    try {
      channel.close();
    } catch (IOException e) {
      // Nothing was written through it, and the descriptor is gone either way.
    }
  }
}
