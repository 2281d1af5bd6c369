package dev.inlay.internal.items;

import dev.inlay.Layer;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One value that a store has for an item, by which the item can be recognised. The application's
 * defaults are the same for all items, so they do not count.
 *
 * @param path the names from the item down to the setting, each ended by a NUL, since a name may
 *     hold a dot
 * @param type null if the value is text with references
 */
record ItemValue(String path, @Nullable ValueType<Object> type, Object value) {
  static Set<ItemValue> allOf(Resolved item) {
    var values = new HashSet<ItemValue>();
    collect(item, "", values);
    return values;
  }

  /**
   * Returns the value of a setting, if a store gives it one. For a value with references that is
   * its text, since an item has not changed just because something that it refers to has.
   */
  static @Nullable ItemValue of(Resolved setting, String path) {
    String text = setting.hasReferences() ? unexpandedIn(setting) : null;
    if (text != null) {
      return new ItemValue(path, null, text);
    }
    Object value = setting.value();
    return value == null || setting.winner().layer() == Layer.APPLICATION_DEFAULT
        ? null
        : new ItemValue(path, setting.address().member().type(), value);
  }

  /** Returns the path from an item to something in it. */
  static String pathOf(Address part, Address item) {
    return part.member().equals(item.member()) ? "" : pathOf(part.parent(), item) + step(part);
  }

  /** Returns true if this value lies at or below a path. The empty path stands for nothing. */
  boolean isWithin(String part) {
    return !part.isEmpty() && path.regionMatches(true, 0, part, 0, part.length());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ItemValue that
        && path.equals(that.path)
        && Objects.equals(type, that.type)
        && (type == null ? value.equals(that.value) : type.same(value, that.value));
  }

  @Override
  public int hashCode() {
    return 31 * path.hashCode() + (type == null ? value.hashCode() : type.hash(value));
  }

  /** Leaves out the value, which may be a secret. */
  @Override
  public String toString() {
    return path;
  }

  private static void collect(Resolved section, String path, Set<ItemValue> values) {
    for (Resolved child : section.children()) {
      String below = path + step(child.address());
      if (!child.address().member().isSetting()) {
        collect(child, below, values);
        continue;
      }
      ItemValue value = of(child, below);
      if (value != null) {
        values.add(value);
      }
    }
  }

  /** One store has a whole list, so a shadowed candidate is that store's own, and is bad. */
  private static @Nullable String unexpandedIn(Resolved setting) {
    return (setting.shadowed().isEmpty() ? setting.winner() : setting.shadowed().get(0))
        .unexpanded();
  }

  private static String step(Address address) {
    return address.key() + '\0';
  }
}
