package dev.inlay.internal.schema;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The path from the root to a setting, a section or an entry, which need not exist. Immutable.
 *
 * <p>The step to an item of a list may have a tag, which says which item is meant when positions
 * change. Only the package {@code items} makes tags and knows what they mean.
 */
public final class Address {
  private final @Nullable Address parent;
  private final Declaration member;
  private final String key;
  private final int index;
  private final boolean secret;
  private final @Nullable Object tag;

  /** Null within an entry, where addresses are made when needed and so take no lasting memory. */
  private final Address @Nullable [] children;

  private Address(
      @Nullable Address parent, Declaration member, String key, int index, @Nullable Object tag) {
    this.tag = tag;
    this.parent = parent;
    this.member = member;
    this.key = key;
    this.index = index;
    secret = member.isSecret() || (parent != null && parent.secret);
    if (parent == null || (parent.children != null && index >= 0)) {
      var known = new Address[childCount()];
      children = known;
      for (int i = 0; i < known.length; i++) {
        known[i] = newChild(i);
      }
    } else {
      children = null;
    }
  }

  static Address root(Declaration member) {
    return new Address(null, member, member.name(), -1, null);
  }

  /** Returns a member of this section. */
  public Address child(int index) {
    return children != null ? children[index] : newChild(index);
  }

  private Address newChild(int index) {
    Declaration child = member.members().all().get(index);
    return new Address(this, child, child.name(), index, null);
  }

  public int childCount() {
    return member.isSection() ? member.members().all().size() : 0;
  }

  /** Returns an entry of this container. That of an optional section has the empty name. */
  public Address entry(String name) {
    return new Address(this, member.entry(), name, -1, null);
  }

  /** Returns the entry at a position of this list, whose name is its number from 1. */
  public Address item(int position) {
    return entry(Integer.toString(position + 1));
  }

  /** Returns the item of this list that a tag means, and that was last known at a position. */
  public Address item(int position, Object tag) {
    return new Address(this, member.entry(), Integer.toString(position + 1), -1, tag);
  }

  public @Nullable Object tag() {
    return tag;
  }

  /** Returns the same member or entry below another parent, without any tag. */
  public Address below(Address other) {
    return isEntry() ? other.entry(key) : other.child(index);
  }

  public Address parent() {
    return requireNonNull(parent);
  }

  public Declaration member() {
    return member;
  }

  /** Returns the last part of the name. */
  public String key() {
    return key;
  }

  /** Returns the position of a member in its section, or of an item in its list. */
  public int index() {
    return isItem() ? Integer.parseInt(key) - 1 : index;
  }

  public Address root() {
    return parent == null ? this : parent.root();
  }

  public boolean isRoot() {
    return parent == null;
  }

  public boolean isEntry() {
    return parent != null && index < 0;
  }

  public boolean isItem() {
    return parent != null && parent.member.isSectionList();
  }

  /** Returns true if the address lies in no entry, and so always exists. */
  public boolean isFixed() {
    return children != null;
  }

  /** Returns true if this is the setting that tells the items of its list apart. */
  public boolean isIdentity() {
    return parent != null && parent.isItem() && parent.parent().member.identity() == index;
  }

  public boolean isSecret() {
    return secret;
  }

  /** Returns the outermost list of sections at or above this address, if there is one. */
  public @Nullable Address outermostList() {
    Address above = parent == null ? null : parent.outermostList();
    return above == null && member.isSectionList() ? this : above;
  }

  /** Returns true if this address is another, or lies below it. */
  public boolean isWithin(Address other) {
    return equals(other) || (parent != null && parent.isWithin(other));
  }

  /** Returns the full name, such as {@code Network.port}. The root has that of its interface. */
  public String name() {
    if (parent == null) {
      return key;
    }
    if (parent.member.isOptionalSection()) {
      return parent.name();
    }
    Address section = parent.member.isInline() ? parent.parent() : parent;
    return section.isRoot() ? key : section.name() + "." + key;
  }

  /** Lists the settings at or below this address, with {@code *} for the name of any entry. */
  public List<Address> declaredSettings() {
    var settings = new ArrayList<Address>();
    addSettings(settings);
    return settings;
  }

  private void addSettings(List<Address> settings) {
    if (member.isSetting()) {
      settings.add(this);
    } else if (member.isContainer()) {
      entry(member.isOptionalSection() ? "" : "*").addSettings(settings);
    } else {
      for (int i = 0, count = childCount(); i < count; i++) {
        child(i).addSettings(settings);
      }
    }
  }

  /**
   * Compares the names of entries exactly. Whether another case is the same entry is for a store to
   * say.
   */
  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Address that
            && member.equals(that.member)
            && lastStep().equals(that.lastStep())
            && Objects.equals(parent, that.parent));
  }

  @Override
  public int hashCode() {
    return parent == null ? 0 : 31 * parent.hashCode() + lastStep().hashCode();
  }

  private Object lastStep() {
    return tag != null ? tag : key;
  }
}
