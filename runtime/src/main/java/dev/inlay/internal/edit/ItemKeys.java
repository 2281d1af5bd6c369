package dev.inlay.internal.edit;

import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.internal.match.FlatNames;
import dev.inlay.internal.match.ListedItems;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.text.Names;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Translates between the keys within the items of lists, declared or not, and their full names.
 * These go by the item's position, whatever number its header has, and though it has none.
 */
final class ItemKeys {
  private final MatchedStore store;
  private final Map<String, Address> byHeader = new HashMap<>();
  private final Map<String, Address> byFoldedHeader = new HashMap<>();

  ItemKeys(MatchedStore store) {
    this.store = store;
    collect(store.schema().root(), store.root());
  }

  private void collect(Address address, StoredSection node) {
    if (address.outermostList() != null && !address.member().isSectionList()) {
      node.headers.forEach(header -> note(header, address));
      if (node.spelling != null) {
        note(node.spelling, address);
      }
    }
    for (Address child : node.children(address)) {
      if (node.child(child) instanceof StoredSection section) {
        collect(child, section);
      }
    }
  }

  private void note(String header, Address section) {
    byHeader.put(header, section);
    byFoldedHeader.put(Names.fold(header), section);
  }

  /** Returns how a change names the section that a key stands in. */
  String headerOf(StoreEntry entry) {
    String repeated = ListedItems.header(entry.section(), entry.occurrence());
    return byFoldedHeader.containsKey(Names.fold(repeated)) ? repeated : entry.section();
  }

  /**
   * Returns the full name of a key, if it lies in an item.
   *
   * @param setting what the key means, if anything
   * @param isAlone whether no other key means that, so that it can go by the declared name
   */
  @Nullable String nameOf(StoreEntry entry, @Nullable Address setting, boolean isAlone) {
    boolean isInList = setting != null && setting.outermostList() != null;
    if (setting != null && isInList && (isAlone || setting.isEntry())) {
      return setting.name();
    }
    boolean isFlat = store.contents().layout() == Layout.FLAT;
    int dot = isFlat ? entry.key().lastIndexOf('.') : -1;
    String header = dot < 0 ? headerOf(entry) : entry.key().substring(0, dot);
    Address section =
        setting != null && isInList
            ? setting.parent()
            : byHeader.getOrDefault(header, byFoldedHeader.get(Names.fold(header)));
    return section == null ? null : section.name() + "." + entry.key().substring(dot + 1);
  }

  /** Returns the section of a full name, if that lies in an item. */
  @Nullable Address sectionOf(String name) {
    NameMatch match = FlatNames.section(store.schema(), StepName.sectionOf(name), ".");
    return match == null
            || match.address().outermostList() == null
            || match.address().member().isSectionList()
        ? null
        : match.address();
  }

  /** Gives each position beyond the end of a list a number above those that the store has. */
  Address numbered(Address address) {
    if (address.isFixed()) {
      return address;
    }
    Address parent = numbered(address.parent());
    if (address.isItem()
        && !address.key().isEmpty()
        && store.find(parent) instanceof StoredSection list
        && !list.places.isEmpty()) {
      long beyond = Long.parseLong(address.key()) - list.places.size();
      long last = list.places.get(list.places.size() - 1).number;
      if (beyond > 0) {
        return parent.entry(Long.toString(Math.max(last, list.places.size()) + beyond));
      }
    }
    return address.below(parent);
  }
}
