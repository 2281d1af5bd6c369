package dev.inlay.internal.ini.read;

import dev.inlay.internal.ini.dialect.Dialect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the rows of one section's keys by name, without making strings of them. */
final class KeyTable {
  private final Index index;
  private final boolean ignoresCase;

  /** The section's rows in file order. A place is an index into these. */
  private final int[] rows;

  /** For each place, the previous one with the same key. A key's first points to its last. */
  private final int[] links;

  /** A hash table with linear probing. It holds each key's first place plus 1, or 0 if free. */
  private final int[] slots;

  /** The place after the last one found, since keys are mostly asked for in order. Only a guess. */
  private int next;

  KeyTable(SectionPart first) {
    index = first.index;
    ignoresCase = !index.dialect.has(Dialect.EXACT_KEYS);
    int size = 0;
    for (SectionPart part = first; part != null; part = part.next) {
      size += part.end - part.start;
    }
    rows = new int[size];
    links = new int[size];
    slots = new int[2 * size + 1];
    int place = 0;
    for (SectionPart part = first; part != null; part = part.next) {
      for (int row = part.start; row < part.end; row++) {
        insert(place++, row);
      }
    }
  }

  private void insert(int place, int row) {
    rows[place] = row;
    int slot = slot(index.file.text, index.offset(row), index.nameEnd(row));
    if (slots[slot] == 0) {
      slots[slot] = place + 1;
    }
    int first = slots[slot] - 1;
    links[place] = links[first];
    links[first] = place;
  }

  /** Returns the keys in file order, each once. */
  List<String> names() {
    var names = new ArrayList<String>(rows.length);
    for (int place = 0; place < rows.length; place++) {
      if (links[place] >= place) {
        names.add(index.name(rows[place]));
      }
    }
    return names;
  }

  /** Returns the rows of a key in file order. */
  int[] rowsOf(String key) {
    int first = firstPlace(key);
    if (first < 0) {
      return new int[0];
    }
    int count = 1;
    for (int place = links[first]; place != first; place = links[place]) {
      count++;
    }
    int[] found = new int[count];
    for (int place = links[first]; count > 0; place = links[place]) {
      found[--count] = rows[place];
    }
    return found;
  }

  /** Returns the row of the occurrence that counts, or -1. */
  int winnerOf(String key) {
    int first = firstPlace(key);
    return first < 0 ? -1 : rows[index.dialect.has(Dialect.FIRST_COUNTS) ? first : links[first]];
  }

  /** Returns true if an earlier row has the same key. */
  boolean isRepeat(int row) {
    int place = Arrays.binarySearch(rows, row);
    return links[place] < place;
  }

  /** Returns true if no other row has the same key. */
  boolean isAlone(int row) {
    int place = Arrays.binarySearch(rows, row);
    return links[place] == place;
  }

  private int firstPlace(String key) {
    int place = next;
    boolean isFirst = place < rows.length && links[place] >= place;
    if (!isFirst || !isNamed(rows[place], key, 0, key.length())) {
      place = slots[slot(key, 0, key.length())] - 1;
    }
    next = place + 1;
    return place;
  }

  /** Returns the slot that holds a name, or the free one where it belongs. */
  private int slot(String name, int start, int end) {
    int slot =
        (int)
            ((Integer.toUnsignedLong(NameHash.of(name, start, end, ignoresCase)) * slots.length)
                >>> 32);
    while (slots[slot] != 0 && !isNamed(rows[slots[slot] - 1], name, start, end)) {
      slot = slot + 1 == slots.length ? 0 : slot + 1;
    }
    return slot;
  }

  private boolean isNamed(int row, String name, int start, int end) {
    String text = index.file.text;
    int offset = index.offset(row);
    if (index.nameEnd(row) - offset != end - start) {
      return false;
    }
    // From the end, since the keys of a section often begin alike.
    for (int i = end - start - 1; i >= 0; i--) {
      char a = text.charAt(offset + i);
      char b = name.charAt(start + i);
      if (a != b) {
        boolean mayBeCase = (a | b) >= 0x80 || (a ^ b) == 'a' - 'A';
        return ignoresCase
            && mayBeCase
            && text.regionMatches(true, offset, name, start, end - start);
      }
    }
    return true;
  }
}
