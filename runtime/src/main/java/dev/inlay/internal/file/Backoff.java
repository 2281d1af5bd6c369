package dev.inlay.internal.file;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** Pauses between attempts to use a file that another process holds, up to a time limit. */
final class Backoff {
  private static final Duration BRIEF = Duration.ofSeconds(2);
  private static final Duration LONGEST = Duration.ofMinutes(1);

  private final Path file;
  private final Duration limit;
  private long start = System.nanoTime();
  private final long first = start;

  Backoff(Path file, Duration limit) {
    this.file = file;
    this.limit = limit;
  }

  static Backoff briefly(Path file) {
    return new Backoff(file, BRIEF);
  }

  /** Returns true if a failure may only mean that another Windows program has the file open. */
  static boolean mayBeTemporary(Path file, FileSystemException failure) {
    return SafeFiles.isWindows(file) && !(failure instanceof NoSuchFileException);
  }

  /**
   * Returns true if a read may have failed only because a program is replacing the file. Windows
   * denies a file that is about to go, and its {@code ReplaceFile} leaves the name empty for a
   * moment, during which the old file is called {@code NAME~RF1a2b.TMP}.
   */
  static boolean mayBeReplaced(Path file, IOException failure) {
    if (!(failure instanceof NoSuchFileException)) {
      return failure instanceof FileSystemException;
    }
    String oldName = file.getFileName() + "~RF";
    try (DirectoryStream<Path> siblings =
        Files.newDirectoryStream(file.toAbsolutePath().resolveSibling(""))) {
      for (Path sibling : siblings) {
        if (String.valueOf(sibling.getFileName())
            .regionMatches(true, 0, oldName, 0, oldName.length())) {
          return true;
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      return false;
    }
    return Files.exists(file);
  }

  boolean hasWaitedBriefly() {
    return System.nanoTime() - start > BRIEF.toNanos();
  }

  /** Restarts the time limit, unless a minute has gone by in all. */
  void extend() {
    long now = System.nanoTime();
    if (now - first < LONGEST.minus(limit).toNanos()) {
      start = now;
    }
  }

  /** Waits before the next attempt, or returns false if the time is up. */
  boolean pause() {
    if (System.nanoTime() - start > limit.toNanos()) {
      return false;
    }
    try {
      // Short and uneven, since nobody queues: a longer pause would lose to a busy writer.
      Thread.sleep(ThreadLocalRandom.current().nextInt(1, 5));
      return true;
    } catch (InterruptedException e) {
      throw WriterQueue.interrupted(file.toString(), "another process", e);
    }
  }
}
