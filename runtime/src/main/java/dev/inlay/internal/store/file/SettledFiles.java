package dev.inlay.internal.store.file;

import static java.util.Objects.requireNonNull;

import dev.inlay.internal.file.SafeFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a store from believing a file that another program is half-way through saving.
 *
 * <p>Editors take no lock. They truncate a file or rename it away, and then write it anew. So this
 * remembers how long the store's files were, and a reading in which one has gone or shrunk is
 * repeated until it has {@linkplain Settling settled}. That reading is then the one to compare
 * with, so each loss is waited for once. A <em>reading</em> is the bytes of each file that exists.
 */
final class SettledFiles {
  private final Path root;

  /** Null until the first reading, which has nothing to be compared with. */
  private volatile @Nullable Map<Path, Long> sizes;

  /** The bytes of the one file that were last believed, or null if it did not exist. */
  private volatile byte @Nullable [] latest;

  /** Guards a file, or the files of a folder. */
  SettledFiles(Path root) {
    this.root = root;
  }

  /** Returns the settled bytes of the one file, or null if it does not exist. */
  byte @Nullable [] read(int limit) {
    byte[] bytes = SafeFiles.read(root, limit);
    if (!believeIfWhole(bytes)) {
      bytes = settle(() -> readingOf(SafeFiles.read(root, limit))).get(root);
      latest = bytes;
    }
    return bytes;
  }

  /** Returns the one file as it was last read or saved, without touching it. */
  byte @Nullable [] latest() {
    return latest;
  }

  /**
   * Believes the bytes of the one file unless they may be half written, and returns true if it did.
   */
  boolean believeIfWhole(byte @Nullable [] bytes) {
    boolean isWhole = believeIfWhole(readingOf(bytes));
    if (isWhole) {
      latest = bytes;
    }
    return isWhole;
  }

  /** Believes a reading unless it may be half written, and returns true if it did. */
  boolean believeIfWhole(Map<Path, byte[]> reading) {
    Map<Path, Long> before = sizes;
    Map<Path, Long> now = sizesOf(reading);
    if (before != null && Settling.mayBeUnfinished(before, now)) {
      return false;
    }
    believe(now);
    return true;
  }

  /** Takes readings until one can be believed, and returns that. */
  Map<Path, byte[]> settle(Supplier<Map<Path, byte[]>> reader) {
    var settling = new Settling(root, requireNonNull(sizes));
    Map<Path, byte[]> reading = reader.get();
    while (!settling.isOver(sizesOf(reading))) {
      settling.pause();
      reading = reader.get();
    }
    believe(sizesOf(reading));
    return reading;
  }

  /** Takes note of sizes that need no waiting for, such as those that a watch has seen at rest. */
  void believe(Map<Path, Long> settled) {
    sizes = settled;
  }

  /** Takes note of what the store itself has saved in the one file. */
  void saved(byte[] bytes) {
    believe(sizesOf(readingOf(bytes)));
    latest = bytes;
  }

  private Map<Path, byte[]> readingOf(byte @Nullable [] bytes) {
    return bytes == null ? Map.of() : Map.of(root, bytes);
  }

  private static Map<Path, Long> sizesOf(Map<Path, byte[]> reading) {
    var sizes = new HashMap<Path, Long>();
    for (Map.Entry<Path, byte[]> file : reading.entrySet()) {
      sizes.put(file.getKey(), (long) file.getValue().length);
    }
    return sizes;
  }
}
