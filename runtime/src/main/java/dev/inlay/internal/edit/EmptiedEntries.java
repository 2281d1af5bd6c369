package dev.inlay.internal.edit;

import dev.inlay.StoreChange;
import dev.inlay.StoreContents.Layout;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.schema.Address;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Finds the entries whose keys a migration has all removed, and that a header would keep alive. */
final class EmptiedEntries {
  private final MatchedStore store;
  private final MutableContents working;

  /** The headers of each entry that had keys, with those of its subsections. */
  private final List<List<String>> filled = new ArrayList<>();

  /** Notes the entries that have keys, before the rows change. */
  EmptiedEntries(MatchedStore store, MutableContents working) {
    this.store = store;
    this.working = working;
    collect(store.schema().root(), store.root(), holdsKeys());
  }

  private void collect(Address address, StoredSection node, Predicate<String> holdsKeys) {
    if (address.isEntry()) {
      List<String> headers =
          node.sections().stream().flatMap(section -> section.headers.stream()).toList();
      if (headers.stream().anyMatch(holdsKeys)) {
        filled.add(headers);
      }
    }
    for (Address child : node.children(address)) {
      if (node.child(child) instanceof StoredSection section) {
        collect(child, section, holdsKeys);
      }
    }
  }

  /** Returns the changes that remove those of the noted entries that now have no keys. */
  List<StoreChange> removals() {
    Predicate<String> holdsKeys = holdsKeys();
    return filled.stream()
        .filter(headers -> headers.stream().noneMatch(holdsKeys))
        .flatMap(List::stream)
        .distinct()
        .sorted(Comparator.comparingInt(this::occurrenceOf).reversed())
        .<StoreChange>map(StoreChange.RemoveSection::new)
        .toList();
  }

  /** Removing one of a repeated header renumbers those after it, so they must go first. */
  private int occurrenceOf(String header) {
    int end = store.contents().hasOrderedSections() ? header.lastIndexOf('\n') : -1;
    return end < 0 ? -1 : Integer.parseInt(header.substring(end + 1));
  }

  private Predicate<String> holdsKeys() {
    if (store.contents().layout() != Layout.FLAT) {
      return working::hasKeys;
    }
    var keys = new TreeSet<String>();
    working.entries().forEach(entry -> keys.add(entry.key()));
    return header -> {
      String prefix = header + store.contents().separator();
      String first = keys.ceiling(prefix);
      return first != null && first.startsWith(prefix);
    };
  }
}
