package dev.inlay.internal.match;

import dev.inlay.StoreContents;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.text.Header;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the items of a store's lists of sections, and puts them in order: first those without a
 * number, as their headers stand, then the others by number. A subsection without a number belongs
 * to the item above it.
 */
final class ListedItems {
  private final StoreContents contents;
  private final Map<StoredSection, Address> lists = new LinkedHashMap<>();
  private final Map<StoredSection, StoredSection> lastUnnumbered = new HashMap<>();
  private final Map<Header, Integer> occurrences = new HashMap<>();
  private final Map<Header, StoredSection> byHeader = new HashMap<>();

  /** What the header that is being matched names, so that an item of that address begins anew. */
  private @Nullable Address beginning;

  ListedItems(StoreContents contents) {
    this.contents = contents;
  }

  /** Counts the next header of a name, and returns it. */
  Header nextHeader(String name, NameMatch section) {
    beginning = section.address();
    return new Header(name, occurrences.merge(comparable(Header.of(name)), 1, Integer::sum) - 1);
  }

  void remember(Header header, @Nullable StoredSection section) {
    beginning = null;
    if (section != null) {
      byHeader.put(comparable(header), section);
    }
  }

  @Nullable StoredSection recall(Header header) {
    return byHeader.get(comparable(header));
  }

  /** Returns the node of an item, and makes it if need be. */
  StoredSection itemOf(StoredSection list, NameMatch match) {
    Address address = match.address();
    boolean isNumbered = !address.key().isEmpty();
    StoredSection item = isNumbered ? list.section(address) : lastUnnumbered.get(list);
    if (item == null || (!isNumbered && Objects.equals(address, beginning))) {
      long number = isNumbered ? Long.parseLong(address.key()) : Long.MIN_VALUE + list.entryCount();
      boolean isSpelled = isNumbered && !match.written().isEmpty();
      item = new StoredSection(address, number, isSpelled ? Header.of(match.written()) : null);
      list.setChild(address.parent().entry(Long.toString(number)), item);
      lists.put(list, address.parent());
      if (!isNumbered) {
        lastUnnumbered.put(list, item);
      }
    }
    return item;
  }

  void putInOrder(MatchedStore store) {
    for (Map.Entry<StoredSection, Address> list : lists.entrySet()) {
      list.getKey().sortItems(list.getValue());
      if (list.getValue().member().isNumbered()) {
        BlankItems.skip(store, list.getValue(), list.getKey());
      }
    }
  }

  private Header comparable(Header header) {
    return contents.ignoresCase() ? header.folded() : header;
  }
}
