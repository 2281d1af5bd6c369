package dev.inlay.binding;

import dev.inlay.ConfigException;
import dev.inlay.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the layers come to at and below an address. Immutable. */
final class Resolved {
  private final Address address;
  private final @Nullable Candidate lock;
  private final List<Candidate> candidates;
  private final Map<Object, Resolved> children;
  private final @Nullable Object value;
  private final @Nullable Object @Nullable [] values;
  private final long @Nullable [] bits;

  /**
   * Makes a setting.
   *
   * @param candidates the answer first, whose value is null if there is none, then what it shadows
   */
  Resolved(Address address, @Nullable Candidate lock, List<Candidate> candidates) {
    this.address = address;
    this.lock = lock;
    this.candidates = candidates;
    children = Map.of();
    value = candidates.get(0).value();
    values = null;
    bits = null;
  }

  /** Makes a section, a map or a repeated section, with its children by {@link Address#id}. */
  Resolved(Address address, @Nullable Candidate lock, Map<Object, Resolved> children) {
    this.address = address;
    this.lock = lock;
    this.children = children;
    candidates = List.of();
    boolean hasEntries = address.member().hasEntries();
    value = hasEntries ? EntryMap.of(address, children.values()) : null;
    values = hasEntries ? null : valuesOf(children.values());
    bits = hasEntries ? null : bitsOfAll(children.values());
  }

  Address address() {
    return address;
  }

  /**
   * Returns what keeps a setting from being written, an entry from being removed, or a closed
   * section from gaining entries.
   */
  @Nullable Candidate lock() {
    return lock;
  }

  Candidate answer() {
    return candidates.get(0);
  }

  List<Candidate> shadowed() {
    return candidates.subList(1, candidates.size());
  }

  Origin origin() {
    return (lock != null ? lock : answer()).origin();
  }

  Collection<Resolved> children() {
    return children.values();
  }

  /** Returns the value of a setting or the map of entries; null for a setting that has none. */
  @Nullable Object value() {
    return value;
  }

  boolean isMissing() {
    return value == null && address.member().isSetting();
  }

  /** Returns the value as a getter does. */
  Object valueForCaller() {
    if (value == null) {
      throw new ConfigException(answer().place(), Messages.missing(address));
    }
    if (!isMutable()) {
      return value;
    }
    return address.member().isSetting()
        ? address.member().type().copy(value)
        : EntryMap.of(address, children.values());
  }

  /** Returns those values of a section's members that can be handed out as they are. */
  @Nullable Object @Nullable [] values() {
    return values;
  }

  /** Returns a section's primitive values, or null if any of its settings is missing. */
  long @Nullable [] bits() {
    return bits;
  }

  @Nullable Resolved find(Address target) {
    if (target.depth() == address.depth()) {
      return this;
    }
    Resolved parent = find(target.parent());
    return parent == null ? null : parent.children.get(target.id());
  }

  /** Lists the settings at and below this address, in order. */
  List<Resolved> settings() {
    var settings = new ArrayList<Resolved>();
    if (address.member().isSetting()) {
      settings.add(this);
    }
    for (Resolved child : children.values()) {
      settings.addAll(child.settings());
    }
    return settings;
  }

  /** Packs a boxed primitive, as {@link BoundSection} unpacks it. */
  static long bitsOf(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return Double.doubleToRawLongBits(((Number) value).doubleValue());
    }
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return ((Number) value).longValue();
    }
    if (value instanceof Character c) {
      return c;
    }
    return value instanceof Boolean truth && truth ? 1 : 0;
  }

  private boolean isMutable() {
    Member member = address.member().hasEntries() ? address.member().entry() : address.member();
    return member.isSetting() && member.type().isMutable();
  }

  private static @Nullable Object[] valuesOf(Collection<Resolved> members) {
    @Nullable Object[] values = new Object[members.size()];
    int index = 0;
    for (Resolved member : members) {
      values[index++] = member.isMutable() ? null : member.value;
    }
    return values;
  }

  private static long @Nullable [] bitsOfAll(Collection<Resolved> members) {
    var bits = new long[members.size()];
    int index = 0;
    for (Resolved member : members) {
      if (member.isMissing()) {
        return null;
      }
      bits[index++] = bitsOf(member.value);
    }
    return bits;
  }
}
