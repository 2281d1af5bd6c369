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
  }

  /** Makes a section, a map or a repeated section, with its children by {@link Address#id}. */
  Resolved(Address address, @Nullable Candidate lock, Map<Object, Resolved> children) {
    this.address = address;
    this.lock = lock;
    this.children = children;
    candidates = List.of();
    value = address.member().hasEntries() ? EntryMap.of(address, children.values()) : null;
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

  /**
   * Returns the value of each member of a section, or null where it cannot be handed out as it is.
   */
  @Nullable Object[] values() {
    @Nullable Object[] values = new Object[children.size()];
    int index = 0;
    for (Resolved member : children.values()) {
      values[index++] = member.isMutable() ? null : member.value;
    }
    return values;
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

  private boolean isMutable() {
    Member member = address.member().hasEntries() ? address.member().entry() : address.member();
    return member.isSetting() && member.type().isMutable();
  }
}
