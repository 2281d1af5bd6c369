package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.StoreEntry;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.text.Header;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one store has in a section or a container. {@link StoreMatcher} builds the tree. After that
 * only an edit changes it, through the methods that return a {@code Runnable} which undoes them.
 */
public final class StoredSection implements StoredNode {
  /** The children of a section, by the index of their declaration. */
  private final @Nullable StoredNode[] members;

  /** The children of a container. The items of a list are named by their position, from 1. */
  private @Nullable EntryTable<StoredNode> entries;

  private List<Header> headers = List.of();
  private @Nullable Header spelling;
  private boolean hasUnknown;
  private List<String> lookAlikes = List.of();

  // Only a container has these.
  private @Nullable StoredKey closingKey;
  private @Nullable StoredKey hidingKey;
  private @Nullable HiddenNames hiddenNames;

  // Only a list has slots, and only its items have a number.
  private List<StoredSection> slots = List.of();
  private long number;

  public StoredSection(Address address) {
    members = new StoredNode[address.childCount()];
    entries = address.member().isContainer() ? new EntryTable<>() : null;
  }

  /** Makes an item of a list, given its {@link #number} and its {@link #spelling}. */
  public StoredSection(Address item, long number, @Nullable Header spelling) {
    this(item);
    this.number = number;
    this.spelling = spelling;
  }

  /** Returns the child at an address directly below this one. An entry's case need not match. */
  public @Nullable StoredNode child(Address address) {
    // The constants of an enum may differ in case alone.
    boolean inAnyCase = entries != null && address.parent().member().keyType() == null;
    return inAnyCase ? entries().get(address.key()) : exactChild(address);
  }

  /** Returns the {@link #child} for a section, a container or an entry that is a section. */
  public @Nullable StoredSection section(Address address) {
    return child(address) instanceof StoredSection section ? section : null;
  }

  /** Returns the child at an address directly below this one, in exactly that case. */
  public @Nullable StoredNode exactChild(Address address) {
    return entries == null ? members[address.index()] : entries.exact(address.key());
  }

  /** Lists the children that there are, given this section's own address. */
  public List<Address> children(Address address) {
    var children = new ArrayList<Address>();
    for (int i = 0; i < members.length; i++) {
      if (members[i] != null) {
        children.add(address.child(i));
      }
    }
    for (String name : entryNames()) {
      children.add(address.entry(name));
    }
    return children;
  }

  /** Returns the children of this container. */
  public EntryTable<StoredNode> entries() {
    return requireNonNull(entries);
  }

  public List<String> entryNames() {
    return entries == null ? List.of() : entries.names();
  }

  public int entryCount() {
    return entries == null ? 0 : entries.size();
  }

  /** Returns the items of this list, in their present order. */
  public List<StoredSection> items() {
    var items = new ArrayList<StoredSection>();
    for (StoredNode child : children()) {
      if (child instanceof StoredSection item) {
        items.add(item);
      }
    }
    return items;
  }

  /**
   * Returns the items of this list in the order of their names in the store, removed ones included.
   * It differs from {@link #items} once an edit has moved or removed one.
   */
  public List<StoredSection> slots() {
    return slots;
  }

  /** Returns the number in this item's stored name, which is negative if it has none. */
  public long number() {
    return number;
  }

  /** Returns true if this item is stored as {@code [profile 2]}, and not as {@code [profile]}. */
  public boolean isNumbered() {
    return number >= 0;
  }

  /** Returns the headers of this section, and of unknown sections that belong to it. */
  public List<Header> headers() {
    return headers;
  }

  /** Returns the header under which new keys of this section are written, if the store has one. */
  public @Nullable Header spelling() {
    return spelling;
  }

  /** Returns true if this section has keys or sections that nothing declares. */
  public boolean hasUnknown() {
    return hasUnknown;
  }

  /** Returns this section's {@link LookAlikeKeys}, which would keep a removed entry alive. */
  public List<String> lookAlikes() {
    return lookAlikes;
  }

  /** Returns the {@code @closed} with which policy closes this container, if there is one. */
  public @Nullable StoredKey closingKey() {
    return closingKey;
  }

  /** Returns the key beside this container that hides entries of weaker layers, if there is one. */
  public @Nullable StoredKey hidingKey() {
    return hidingKey;
  }

  /** Returns the names that this map or repeated section hides, given its own address. */
  public HiddenNames hiddenNames(Address container) {
    if (hiddenNames == null) {
      hiddenNames = new HiddenNames(container.member(), Directives.hiddenNames(hidingKey));
    }
    return hiddenNames;
  }

  /** Lists this section and all below it, each after those that it holds. */
  public List<StoredSection> sections() {
    var sections = new ArrayList<StoredSection>();
    for (StoredNode child : children()) {
      if (child instanceof StoredSection section) {
        sections.addAll(section.sections());
      }
    }
    sections.add(this);
    return sections;
  }

  /** Lists the keys that stand directly in this section, one for each setting. */
  public List<StoredKey> keys() {
    var keys = new ArrayList<StoredKey>();
    for (StoredNode child : children()) {
      if (child instanceof StoredKey key) {
        keys.add(key);
      }
    }
    return keys;
  }

  /** Returns the first key at or below this section. */
  public @Nullable StoredKey firstKey() {
    for (StoredNode child : children()) {
      StoredKey key = child instanceof StoredSection below ? below.firstKey() : (StoredKey) child;
      if (key != null) {
        return key;
      }
    }
    return hidingKey;
  }

  private List<StoredNode> children() {
    var children = new ArrayList<StoredNode>();
    for (StoredNode member : members) {
      if (member != null) {
        children.add(member);
      }
    }
    for (String name : entryNames()) {
      children.add(requireNonNull(entries().exact(name)));
    }
    return children;
  }

  // Changes by an edit.

  /** Replaces the child of exactly this address, or with null removes it. */
  public Runnable replaceChild(Address address, @Nullable StoredNode child) {
    StoredNode before = exactChild(address);
    setChild(address, child);
    return () -> setChild(address, before);
  }

  /** Gives this list other items. Its slots stay as they are. */
  public Runnable replaceItems(Address list, List<StoredSection> items) {
    EntryTable<StoredNode> before = entries;
    setItems(list, items);
    return () -> entries = before;
  }

  /** Gives this list one more slot, for a new item. */
  public Runnable appendSlot(StoredSection item) {
    slots = slots.isEmpty() ? new ArrayList<>() : slots;
    slots.add(item);
    return () -> slots.remove(slots.size() - 1);
  }

  /** Adds a header, unless this section has it. */
  public Runnable appendHeader(Header header) {
    List<Header> before = headers;
    addHeader(header);
    return () -> headers = before;
  }

  /**
   * Replaces the key that hides entries, or with null removes it.
   *
   * @param names what the key says, if that is known already
   */
  public Runnable replaceHidingKey(@Nullable StoredKey key, @Nullable HiddenNames names) {
    StoredKey keyBefore = hidingKey;
    HiddenNames namesBefore = hiddenNames;
    hidingKey = key;
    hiddenNames = names;
    return () -> {
      hidingKey = keyBefore;
      hiddenNames = namesBefore;
    };
  }

  // Changes while the store is being matched.

  void setChild(Address address, @Nullable StoredNode child) {
    if (entries == null) {
      members[address.index()] = child;
    } else {
      entries.put(address.key(), child);
    }
  }

  private void setItems(Address list, List<StoredSection> items) {
    entries = new EntryTable<>();
    for (int i = 0; i < items.size(); i++) {
      setChild(list.item(i), items.get(i));
    }
  }

  /** Orders the items of this list by their numbers, and names them by position from now on. */
  void sortItems(Address list) {
    slots = items();
    slots.sort(Comparator.comparingLong(StoredSection::number));
    setItems(list, slots);
  }

  void addHeader(Header header) {
    if (headers.isEmpty()) {
      headers = List.of(header);
    } else if (!headers.contains(header)) {
      headers = new ArrayList<>(headers);
      headers.add(header);
    }
  }

  void addUnknownSections(List<Header> sections) {
    headers = new ArrayList<>(headers);
    headers.addAll(sections);
    hasUnknown = true;
  }

  void noteUnknownKey() {
    hasUnknown = true;
  }

  void addLookAlike(String key) {
    lookAlikes = lookAlikes.isEmpty() ? new ArrayList<>() : lookAlikes;
    lookAlikes.add(key);
    hasUnknown = true;
  }

  void setSpelling(Header header) {
    spelling = header;
  }

  void addClosingKey(StoreEntry entry, Header header, int rank) {
    closingKey = new StoredKey(entry, header, rank, "", closingKey);
  }

  void addHidingKey(StoreEntry entry, Header header, int rank) {
    hidingKey = new StoredKey(entry, header, rank, "", hidingKey);
  }
}
