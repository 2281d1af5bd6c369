package dev.inlay.internal.store.file;

import dev.inlay.ConfigException;
import dev.inlay.internal.file.RecentSaves;
import dev.inlay.internal.file.SafeFiles;
import dev.inlay.internal.time.Clock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/** One wait for files that have vanished or shrunk to come back, or to stay as they are. */
final class Settling {
  /** How long a file must stay missing or shorter before that is accepted. */
  static final Duration QUIET = Duration.ofSeconds(1);

  /** When files that keep changing are accepted anyway. */
  private static final Duration LONGEST = Duration.ofSeconds(3);

  private static final Duration STEP = Duration.ofMillis(20);

  /** A file this old is no longer being written, even on FAT, which rounds times to two seconds. */
  private static final Duration RESTED = QUIET.plusSeconds(2);

  private final Clock clock = Clock.current();
  private final long start = clock.nanoTime();
  private final Path root;
  private final Map<Path, Long> before;
  private Map<Path, Long> latest;
  private long changedAt = start;

  Settling(Path root, Map<Path, Long> before) {
    this.root = root;
    this.before = before;
    this.latest = before;
  }

  /** Returns true if a file has just vanished, shrunk, or appeared with nothing in it. */
  static boolean mayBeUnfinished(Map<Path, Long> before, Map<Path, Long> now) {
    for (Map.Entry<Path, Long> file : now.entrySet()) {
      long size = file.getValue();
      if (size < before.getOrDefault(file.getKey(), 1L) && !isFinished(file.getKey(), size)) {
        return true;
      }
    }
    return !now.keySet().containsAll(before.keySet());
  }

  private static boolean isFinished(Path file, long size) {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(file, BasicFileAttributes.class);
    } catch (IOException goneAgain) {
      return false;
    }
    if (!SafeFiles.isPlainFile(file, attributes)) {
      return true; // Reading a pipe again would take more of its contents away.
    }
    // A file server's clock may be behind ours, so an empty file is never judged by its age.
    boolean hasRested =
        size > 0 && attributes.lastModifiedTime().toInstant().isBefore(Instant.now().minus(RESTED));
    return attributes.size() == size && (hasRested || RecentSaves.include(attributes));
  }

  void pause() {
    try {
      clock.sleep(STEP);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ConfigException(
          root.toString(), "interrupted while waiting for another program to finish saving it", e);
    }
  }

  /** Takes note of the sizes in a new reading, and returns true if to accept that reading. */
  boolean isOver(Map<Path, Long> sizes) {
    long now = clock.nanoTime();
    boolean isSteady = sizes.equals(latest);
    changedAt = isSteady ? changedAt : now;
    latest = sizes;
    if (sizes.equals(before) || now - start >= LONGEST.toNanos()) {
      return true;
    }
    return isSteady && (now - changedAt >= QUIET.toNanos() || !mayBeUnfinished(before, sizes));
  }
}
