package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.internal.schema.Address;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one store has in a section or a container. Each child is a {@link StoredKey} or another of
 * these. Once the store is matched, only an edit changes the tree.
 */
public final class StoredSection {
  /** The children of a section, by the index of their member. */
  private final @Nullable Object[] members;

  /** The children of a container. The items of a list are named by position. */
  public @Nullable EntryTable<Object> entries;

  /** How changes name each header of this section, and of unknown ones that belong to it. */
  public List<String> headers = List.of();

  /** The name under which this section is written, if the store has one. */
  public @Nullable String spelling;

  /** Whether this section has keys or sections that nothing declares. */
  public boolean hasUnknown;

  /** The {@link LookAlikeKeys} of this section's keys, which would keep a removed entry alive. */
  public List<String> lookAlikes = List.of();

  /** The key with which policy closes this container. */
  public @Nullable StoredKey closing;

  /** The key beside this container that hides entries of weaker layers: named ones, or all. */
  public @Nullable StoredKey hiding;

  /** What {@link #hiddenNames} has made of {@link #hiding}, if it has been asked. */
  public @Nullable HiddenNames hidden;

  /** For a list: the items in the order of their names in the store, removed ones included. */
  public List<StoredSection> places = List.of();

  /** For an item of a list: the number in its name, which is negative if it has none. */
  public long number;

  public StoredSection(Address address) {
    members = new Object[address.childCount()];
    entries = address.member().isContainer() ? new EntryTable<>() : null;
  }

  /** Returns the child at an address directly below this one. An entry's case need not match. */
  public @Nullable Object child(Address address) {
    if (entries == null) {
      return members[address.index()];
    }
    // The constants of an enum may differ in case alone.
    boolean isExact = address.parent().member().keyType() != null;
    return isExact ? entries.exact(address.key()) : entries.get(address.key());
  }

  /** Replaces the child of exactly this address, or with null removes it. */
  public void setChild(Address address, @Nullable Object child) {
    if (entries == null) {
      members[address.index()] = child;
    } else {
      entries.put(address.key(), child);
    }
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

  public List<String> entryNames() {
    return entries == null ? List.of() : entries.names();
  }

  public int entryCount() {
    return entries == null ? 0 : entries.size();
  }

  /** Returns the items of this list. */
  public List<StoredSection> items() {
    var items = new ArrayList<StoredSection>();
    for (String name : entryNames()) {
      items.add((StoredSection) requireNonNull(requireNonNull(entries).exact(name)));
    }
    return items;
  }

  /** Gives this list other items, in a table of their own. */
  public void setItems(Address list, List<StoredSection> items) {
    entries = new EntryTable<>();
    for (int i = 0; i < items.size(); i++) {
      setChild(list.item(i), items.get(i));
    }
  }

  /** Returns the names that this map or repeated section hides, given its own address. */
  public HiddenNames hiddenNames(Address container) {
    if (hidden == null) {
      hidden = new HiddenNames(container.member(), Directives.hiddenNames(hiding));
    }
    return hidden;
  }

  public void addHeader(String header) {
    if (headers.isEmpty()) {
      headers = List.of(header);
    } else if (!headers.contains(header)) {
      var more = new ArrayList<>(headers);
      more.add(header);
      headers = more;
    }
  }

  void addLookAlike(String key) {
    lookAlikes = lookAlikes.isEmpty() ? new ArrayList<>() : lookAlikes;
    lookAlikes.add(key);
    hasUnknown = true;
  }

  /** Lists this section and all below it, each after those that it holds. */
  public List<StoredSection> sections() {
    var sections = new ArrayList<StoredSection>();
    for (Object child : values()) {
      if (child instanceof StoredSection section) {
        sections.addAll(section.sections());
      }
    }
    sections.add(this);
    return sections;
  }

  /** Returns the first key at or below this section. */
  public @Nullable StoredKey firstKey() {
    for (Object child : values()) {
      StoredKey key =
          child instanceof StoredSection section ? section.firstKey() : (StoredKey) child;
      if (key != null) {
        return key;
      }
    }
    return hiding;
  }

  /** Lists the chains of keys that stand directly in this section. */
  public List<StoredKey> keys() {
    var keys = new ArrayList<StoredKey>();
    for (Object child : values()) {
      if (child instanceof StoredKey key) {
        keys.add(key);
      }
    }
    return keys;
  }

  private List<Object> values() {
    var values = new ArrayList<>();
    for (Object member : members) {
      if (member != null) {
        values.add(member);
      }
    }
    for (String name : entryNames()) {
      values.add(requireNonNull(requireNonNull(entries).exact(name)));
    }
    return values;
  }
}
