package dev.inlay.internal.match;

import dev.inlay.Problem;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one store that name no setting, for a reference such as <code>${base}</code> to find.
 * A key that some value refers to is not unknown. That value may lie in any store, so the warnings
 * about these keys wait here until all stores have been resolved.
 */
public final class UndeclaredKeys {
  /** A key, with its full name with dots and the warning that it draws if nothing refers to it. */
  public static final class Key {
    public final StoreEntry entry;
    private final String name;
    private @Nullable Problem warning;

    private Key(StoreEntry entry, String name) {
      this.entry = entry;
      this.name = name;
    }
  }

  private final StoreContents contents;
  private final List<Key> all = new ArrayList<>();
  private final Map<String, List<Key>> byLooseName = new HashMap<>();

  UndeclaredKeys(StoreContents contents) {
    this.contents = contents;
  }

  void add(StoreEntry entry, String section) {
    String name =
        section.isEmpty()
            ? entry.key()
            : section.replace(contents.separator(), ".") + "." + entry.key();
    var key = new Key(entry, name);
    all.add(key);
    byLooseName.putIfAbsent(loose(name), new ArrayList<>(1));
    named(name).add(key);
  }

  /** Keeps a warning if it is about the key that was added last, and then returns true. */
  @SuppressWarnings("ReferenceEquality") // An equal entry is another line.
  boolean keeps(StoreEntry entry, Problem warning) {
    Key last = all.isEmpty() ? null : all.get(all.size() - 1);
    if (last == null || last.entry != entry || last.warning != null) {
      return false;
    }
    last.warning = warning;
    return true;
  }

  /** Lists the keys of a name, however they are spelled, in the store's order. */
  public List<Key> named(String name) {
    return byLooseName.getOrDefault(loose(name), List.of());
  }

  /**
   * Returns the key that counts for a name: the last, and one that is spelled exactly if any is.
   */
  public @Nullable Key best(String name) {
    Key best = null;
    for (Key key : named(name)) {
      best = best == null || key.name.equals(name) || !best.name.equals(name) ? key : best;
    }
    return best;
  }

  /** Reports each key that is not among those that values refer to. */
  public void report(Set<Key> used, ProblemList problems) {
    for (Key key : all) {
      if (key.warning != null && !used.contains(key)) {
        problems.add(key.warning);
      }
    }
  }

  private String loose(String name) {
    return contents.hasVariableNames() ? Names.flatten(name) : Names.normalize(name);
  }
}
