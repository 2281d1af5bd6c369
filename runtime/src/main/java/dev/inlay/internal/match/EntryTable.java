package dev.inlay.internal.match;

import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Values by name, in the order in which they were added. A name is found in any case, yet names
 * that differ only in case can stand side by side.
 *
 * <p>Two ordinary maps would do the same in five times the memory, and a file can have millions of
 * entries. Here a hash table with linear probing holds positions in a pair of arrays. The hash
 * ignores case, so one probe meets every variant of a name.
 *
 * @param <V> the type of the values
 */
public final class EntryTable<V> {
  private String[] names = new String[2];

  /** Null where an entry has been removed. Its name keeps the position, in case it comes back. */
  private @Nullable Object[] values = new Object[2];

  /** One more than a position, or 0 where the table is free. */
  private int[] table = new int[4];

  private int used;
  private int size;

  public int size() {
    return size;
  }

  /** Returns the value of exactly this name. */
  public @Nullable V exact(String name) {
    int position = table[slotOf(name)] - 1;
    return position < 0 ? null : valueAt(position);
  }

  /** Returns the value of this name, or else of the first in another case. */
  public @Nullable V get(String name) {
    int position = find(name);
    return position < 0 ? null : valueAt(position);
  }

  /** Returns the name under which {@link #get} finds a value. */
  public @Nullable String spelling(String name) {
    int position = find(name);
    return position < 0 ? null : names[position];
  }

  /** Lists the names that equal this one in any case. */
  public List<String> caseVariants(String name) {
    var variants = new ArrayList<String>(1);
    for (int slot = firstSlot(name); table[slot] != 0; slot = next(slot)) {
      int position = table[slot] - 1;
      if (values[position] != null && names[position].equalsIgnoreCase(name)) {
        variants.add(names[position]);
      }
    }
    return variants;
  }

  /** Gives exactly this name a value, or with null removes it. */
  public void put(String name, @Nullable V value) {
    if (used == names.length) {
      grow();
    }
    int slot = slotOf(name);
    if (table[slot] == 0) {
      names[used++] = name;
      table[slot] = used;
    }
    int position = table[slot] - 1;
    size += (value == null ? 0 : 1) - (values[position] == null ? 0 : 1);
    values[position] = value;
  }

  /**
   * Moves the value of one name to another, and shifts those between by one, as in a list. The
   * names stay where they are, and are counted in the order in which they were added.
   */
  public void shift(int from, int to) {
    Object moved = values[from];
    if (from < to) {
      System.arraycopy(values, from + 1, values, from, to - from);
    } else {
      System.arraycopy(values, to, values, to + 1, from - to);
    }
    values[to] = moved;
  }

  /** Lists the names that there are now. */
  public List<String> names() {
    var present = new ArrayList<String>(size);
    for (int i = 0; i < used; i++) {
      if (values[i] != null) {
        present.add(names[i]);
      }
    }
    return present;
  }

  @SuppressWarnings("unchecked") // Only put fills the array.
  private @Nullable V valueAt(int position) {
    return (V) values[position];
  }

  private int find(String name) {
    int found = -1;
    for (int slot = firstSlot(name); table[slot] != 0; slot = next(slot)) {
      int position = table[slot] - 1;
      if (values[position] != null && names[position].equals(name)) {
        return position;
      }
      if (values[position] != null && found < 0 && names[position].equalsIgnoreCase(name)) {
        found = position;
      }
    }
    return found;
  }

  /** Returns the slot that has exactly this name, or the free one that would. */
  private int slotOf(String name) {
    int slot = firstSlot(name);
    while (table[slot] != 0 && !names[table[slot] - 1].equals(name)) {
      slot = next(slot);
    }
    return slot;
  }

  /** Multiplying by the golden ratio scatters names such as key1 and key2, which would cluster. */
  private int firstSlot(String name) {
    long scattered = Integer.toUnsignedLong(Names.fold(name).hashCode() * 0x9E3779B9);
    return (int) ((scattered * table.length) >>> Integer.SIZE);
  }

  private int next(int slot) {
    return slot + 1 == table.length ? 0 : slot + 1;
  }

  private void grow() {
    names = Arrays.copyOf(names, used + used / 2 + 2);
    values = Arrays.copyOf(values, names.length);
    table = new int[2 * names.length];
    for (int i = 0; i < used; i++) {
      table[slotOf(names[i])] = i + 1;
    }
  }
}
