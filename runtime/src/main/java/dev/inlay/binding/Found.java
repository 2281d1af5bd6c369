package dev.inlay.binding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one store has at and below an address. Only a {@link Patch} changes a finished tree. */
final class Found {
  final Address address;
  final Map<Object, Found> children = new LinkedHashMap<>();

  /** The keys that name this setting; for a map or repeated section, those that close it. */
  List<Hit> hits = new ArrayList<>(1);

  /** Every name that the store has for this section, and in a tree for unknown ones below it. */
  final Set<String> sections = new HashSet<>(0);

  /** The name under which this section is written, if the store has one. */
  @Nullable String spelling;

  /** Whether this section has keys or sections that the schema lacks. */
  boolean hasUnknown;

  Found(Address address) {
    this.address = address;
  }

  @Nullable Found find(Address target) {
    if (target.isRoot()) {
      return this;
    }
    Found parent = find(target.parent());
    return parent == null ? null : parent.children.get(target.id());
  }

  Found findOrAdd(Address target) {
    if (target.isRoot()) {
      return this;
    }
    Found parent = findOrAdd(target.parent());
    Found found = parent.children.get(target.id());
    if (found == null) {
      found = new Found(target);
      parent.children.put(target.id(), found);
    }
    return found;
  }

  /** Returns the hits that count: the best spelled, and of those the last unless it is a list. */
  List<Hit> winners() {
    if (hits.size() < 2) {
      return hits;
    }
    var best = new ArrayList<Hit>();
    for (Hit hit : hits) {
      int order = best.isEmpty() ? -1 : hit.match().rank() - best.get(0).match().rank();
      if (order < 0 || (order == 0 && !address.member().isList())) {
        best.clear();
      }
      if (order <= 0) {
        best.add(hit);
      }
    }
    return best;
  }

  /** Tells whether the store has anything unknown at or below this address. */
  boolean holdsUnknown() {
    return hasUnknown || children.values().stream().anyMatch(Found::holdsUnknown);
  }

  /** Tells whether nothing is left here but empty sections that are no entries. */
  boolean isHollow() {
    return hits.isEmpty()
        && !hasUnknown
        && children.values().stream().allMatch(c -> !c.address.isEntry() && c.isHollow());
  }

  /** Returns the first hit at or below this address. */
  @Nullable Hit firstHit() {
    if (!hits.isEmpty()) {
      return hits.get(0);
    }
    for (Found child : children.values()) {
      Hit hit = child.firstHit();
      if (hit != null) {
        return hit;
      }
    }
    return null;
  }
}
