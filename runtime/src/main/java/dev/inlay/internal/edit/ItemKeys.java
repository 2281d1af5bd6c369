package dev.inlay.internal.edit;

import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.internal.match.FlatNames;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.match.StoredTree;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.text.Header;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Translates between the keys within the items of lists and the full names that a migration sees.
 * Those go by position: {@code name} is {@code profile.2.name} in the second item, whether its
 * header is {@code [profile 7]} or just {@code [profile]}. That holds for undeclared keys too.
 */
final class ItemKeys {
  private final MatchedStore store;
  private final Map<Header, Address> byHeader = new HashMap<>();
  private final Map<Header, Address> byFoldedHeader = new HashMap<>();

  ItemKeys(MatchedStore store) {
    this.store = store;
    StoredTree.sectionsOf(store)
        .forEach(
            (address, node) -> {
              if (address.outermostList() != null && !address.member().isSectionList()) {
                Stream.concat(node.headers().stream(), Stream.ofNullable(node.spelling()))
                    .forEach(header -> note(header, address));
              }
            });
  }

  private void note(Header header, Address section) {
    byHeader.put(header, section);
    byFoldedHeader.put(header.folded(), section);
  }

  /** Returns the one header that a key stands under if that is an item's, or else its section. */
  Header headerOf(StoreEntry entry) {
    var single = new Header(entry.section(), entry.occurrence());
    return byFoldedHeader.containsKey(single.folded()) ? single : Header.of(entry.section());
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
    Header header = dot < 0 ? headerOf(entry) : Header.of(entry.key().substring(0, dot));
    Address section =
        setting != null && isInList
            ? setting.parent()
            : byHeader.getOrDefault(header, byFoldedHeader.get(header.folded()));
    return section == null ? null : section.name() + "." + entry.key().substring(dot + 1);
  }

  /** Returns the section of a full name, if that lies in an item. */
  @Nullable Address sectionOf(String name) {
    NameMatch match = FlatNames.section(store.schema(), StepName.sectionOf(name));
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
        && !list.slots().isEmpty()) {
      long beyond = Long.parseLong(address.key()) - list.slots().size();
      long last = list.slots().get(list.slots().size() - 1).number();
      // A numbered list makes a name from a position, which is counted from 1 here.
      last += parent.member().isNumbered() ? 1 - parent.member().numbering().first() : 0;
      if (beyond > 0) {
        return parent.entry(Long.toString(Math.max(last, list.slots().size()) + beyond));
      }
    }
    return address.below(parent);
  }
}
