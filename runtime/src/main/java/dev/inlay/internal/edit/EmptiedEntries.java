package dev.inlay.internal.edit;

import dev.inlay.StoreChange;
import dev.inlay.StoreContents.Layout;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredTree;
import dev.inlay.internal.text.Header;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Finds the entries whose keys a migration has all removed, and that a header would keep alive. */
final class EmptiedEntries {
  private final MatchedStore store;
  private final MutableContents working;

  /** The headers of each entry that had keys, with those of its subsections. */
  private final List<List<Header>> filled = new ArrayList<>();

  /** Notes the entries that have keys, before the migration changes them. */
  EmptiedEntries(MatchedStore store, MutableContents working) {
    this.store = store;
    this.working = working;
    Predicate<Header> holdsKeys = holdsKeys();
    StoredTree.sectionsOf(store)
        .forEach(
            (address, node) -> {
              if (address.isEntry()) {
                List<Header> headers =
                    node.sections().stream()
                        .flatMap(section -> section.headers().stream())
                        .toList();
                if (headers.stream().anyMatch(holdsKeys)) {
                  filled.add(headers);
                }
              }
            });
  }

  /** Returns the changes that remove those of the noted entries that now have no keys. */
  List<StoreChange> removals() {
    Predicate<Header> holdsKeys = holdsKeys();
    return Patch.removalsOf(
        filled.stream()
            .filter(headers -> headers.stream().noneMatch(holdsKeys))
            .flatMap(List::stream)
            .distinct()
            .toList());
  }

  private Predicate<Header> holdsKeys() {
    if (store.contents().layout() != Layout.FLAT) {
      return working::hasKeys;
    }
    var keys = new TreeSet<String>();
    working.entries().forEach(entry -> keys.add(entry.key()));
    return header -> {
      String prefix = header.name() + store.contents().separator();
      String first = keys.ceiling(prefix);
      return first != null && first.startsWith(prefix);
    };
  }
}
