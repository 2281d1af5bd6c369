package dev.inlay.internal.ini.edit;

import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.read.NameHash;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The keys under some headers of one name, in a document that is being edited. */
final class SectionLines {
  /** The headers whose keys are read, in file order. For {@code ""}, the start of the document. */
  final List<Line> headers;

  /** The key that new ones follow. It may since have been removed. */
  @Nullable Line lastKey;

  private final Lines lines;

  /** The numbers of the keys' lines, in file order. */
  private final int[] numbers;

  /**
   * Each key's hash (high half) and its index in {@link #numbers}, sorted. A map takes far more.
   */
  private final long[] hashes;

  /** The lines of keys that repeat, or were added or removed. These override the arrays. */
  private final Map<String, List<Line>> changed = new HashMap<>();

  private int size;

  SectionLines(Lines lines, List<Line> headers) {
    this.lines = lines;
    this.headers = headers;
    forEachKey(line -> size++);
    numbers = new int[size];
    hashes = new long[size];
    size = 0;
    forEachKey(
        line -> {
          numbers[size] = line.number();
          hashes[size] = hash(line.name()) | size;
          size++;
          lastKey = line;
        });
    Arrays.sort(hashes);
  }

  boolean isRoot() {
    return headers.get(0).equals(lines.start);
  }

  boolean hasKeys() {
    return size > 0;
  }

  /** Returns the keys in file order, each once. */
  List<String> keys() {
    var names = new LinkedHashMap<String, String>();
    forEachKey(line -> names.putIfAbsent(lines.dialect.keyIdentity(line.name()), line.name()));
    return new ArrayList<>(names.values());
  }

  /** Returns the lines of a key in file order. */
  List<Line> occurrences(String key) {
    String identity = lines.dialect.keyIdentity(key);
    List<Line> occurrences = changed.get(identity);
    if (occurrences != null) {
      return occurrences;
    }
    occurrences = new ArrayList<>(1);
    long hash = hash(key);
    int at = Arrays.binarySearch(hashes, hash);
    for (int i = at < 0 ? ~at : at; i < hashes.length && hashes[i] >> 32 == hash >> 32; i++) {
      Line line = lines.at(numbers[(int) hashes[i]]);
      if (lines.dialect.keyIdentity(line.name()).equals(identity)) {
        occurrences.add(line);
      }
    }
    if (occurrences.size() > 1) {
      changed.put(identity, occurrences);
    }
    return occurrences;
  }

  /** Records a line that follows all other occurrences of its key. */
  void register(Line entry) {
    List<Line> occurrences = occurrences(entry.name());
    occurrences.add(entry);
    changed.put(lines.dialect.keyIdentity(entry.name()), occurrences);
    size++;
  }

  /** Forgets a key, and returns its occurrences. */
  List<Line> unregister(String key) {
    List<Line> occurrences = occurrences(key);
    if (!occurrences.isEmpty()) {
      changed.put(lines.dialect.keyIdentity(key), new ArrayList<>(0));
      size -= occurrences.size();
    }
    return occurrences;
  }

  private void forEachKey(Consumer<Line> action) {
    for (Line header : headers) {
      for (Line line = header.next(); line != null && !line.isHeader(); line = line.next()) {
        if (line.isEntry()) {
          action.accept(line);
        }
      }
    }
  }

  private long hash(String key) {
    return (long) NameHash.of(key, 0, key.length(), !lines.dialect.has(Dialect.EXACT_KEYS)) << 32;
  }
}
