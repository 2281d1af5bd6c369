package dev.inlay.internal.match;

import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The names in a key such as {@code aliases@hidden}. They are parsed once, so that an edit can look
 * up, add and remove each of many names without reading all the others.
 */
public final class HiddenNames {
  private final Declaration container;

  /** The names as they are written, in order, with null where one has been removed. */
  private final List<@Nullable String> names = new ArrayList<>();

  /** Where each entry is named, which may be in several spellings. */
  private final Map<String, List<Integer>> positions = new HashMap<>();

  HiddenNames(Declaration container, List<String> names) {
    this.container = container;
    for (String name : names) {
      append(name);
    }
  }

  public boolean isEmpty() {
    return positions.isEmpty();
  }

  /** Returns true if an entry is hidden, in whatever case. */
  public boolean contains(String entry) {
    return positions.containsKey(Names.fold(entry));
  }

  /** Adds a name, and returns an action that undoes this. */
  public Runnable add(String name) {
    String entry = append(name);
    List<Integer> own = Objects.requireNonNull(positions.get(entry));
    return () -> {
      names.remove(names.size() - 1);
      own.remove(own.size() - 1);
      if (own.isEmpty()) {
        positions.remove(entry);
      }
    };
  }

  /** Returns the key of {@link #positions} under which the name is noted. */
  private String append(String name) {
    String entry = Names.fold(Objects.requireNonNullElse(container.entryNamed(name), name));
    positions.putIfAbsent(entry, new ArrayList<>(1));
    Objects.requireNonNull(positions.get(entry)).add(names.size());
    names.add(name);
    return entry;
  }

  /** Removes every spelling of an entry that is hidden, and returns an action that undoes this. */
  public Runnable remove(String entry) {
    List<Integer> own = Objects.requireNonNull(positions.remove(Names.fold(entry)));
    var removed = new HashMap<Integer, @Nullable String>();
    own.forEach(position -> removed.put(position, names.set(position, null)));
    return () -> {
      removed.forEach(names::set);
      positions.put(Names.fold(entry), own);
    };
  }

  /** Returns a key whose value is a live view of these names. */
  public StoreEntry asEntry(String section, String key, String location) {
    return new Entry(section, key, location, this);
  }

  private record Entry(String section, String key, String location, HiddenNames hidden)
      implements StoreEntry {
    @Override
    public StoreValue value(StoreValue.Form form) {
      return StoreValue.ofItems(hidden.names.stream().filter(Objects::nonNull).toList());
    }
  }
}
