package dev.inlay.internal.store.file;

import static java.util.Objects.requireNonNull;

import dev.inlay.internal.file.SafeFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a store from using a file that another program is half-way through saving.
 *
 * <p>Editors take no lock. They truncate a file or rename it away, and then write it anew. So this
 * remembers the sizes of the store's files. If one has gone or shrunk, the files are read again
 * until they have {@linkplain Settling settled}, and then the new sizes are remembered. A
 * <em>reading</em> is the bytes of each file that exists.
 */
final class SettledFiles {
  private final Path root;

  /** Null until the first reading, which has nothing to be compared with. */
  private volatile @Nullable Map<Path, Long> sizes;

  /** The bytes of the one file that were last accepted, or null if it did not exist. */
  private volatile byte @Nullable [] latest;

  /** Takes the path of a single file, or of a folder of files. */
  SettledFiles(Path root) {
    this.root = root;
  }

  /** Returns the settled bytes of the one file, or null if it does not exist. */
  byte @Nullable [] read(int limit) {
    byte[] bytes = SafeFiles.read(root, limit);
    if (!acceptIfComplete(bytes)) {
      bytes = settle(() -> readingOf(SafeFiles.read(root, limit))).get(root);
      latest = bytes;
    }
    return bytes;
  }

  /** Returns the one file as it was last read or saved, without touching it. */
  byte @Nullable [] latest() {
    return latest;
  }

  /** Accepts the single file's bytes and returns true, unless they may be half written. */
  boolean acceptIfComplete(byte @Nullable [] bytes) {
    boolean isComplete = acceptIfComplete(readingOf(bytes));
    if (isComplete) {
      latest = bytes;
    }
    return isComplete;
  }

  /** Accepts a reading and returns true, unless it may be half written. */
  boolean acceptIfComplete(Map<Path, byte[]> reading) {
    Map<Path, Long> before = sizes;
    Map<Path, Long> now = sizesOf(reading);
    if (before != null && Settling.mayBeUnfinished(before, now)) {
      return false;
    }
    accept(now);
    return true;
  }

  /** Takes readings until one can be accepted, and returns that. */
  Map<Path, byte[]> settle(Supplier<Map<Path, byte[]>> reader) {
    var settling = new Settling(root, requireNonNull(sizes));
    Map<Path, byte[]> reading = reader.get();
    while (!settling.isOver(sizesOf(reading))) {
      settling.pause();
      reading = reader.get();
    }
    accept(sizesOf(reading));
    return reading;
  }

  /** Records sizes that are known to be final, for example because a watch saw them stay. */
  void accept(Map<Path, Long> settled) {
    sizes = settled;
  }

  /** Takes note of what the store itself has saved in the one file. */
  void saved(byte[] bytes) {
    accept(sizesOf(readingOf(bytes)));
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
