package dev.inlay.internal.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Brings a resolved tree up to date with a few changes, and shares all that they leave alone. */
final class PartialUpdate {
  private PartialUpdate() {}

  /**
   * Returns the new tree, or null if a problem may have come or gone, so that all must be resolved.
   */
  static @Nullable Resolved of(Resolved previous, Collection<Address> changed, Resolver resolver) {
    var lookup = new Lookup(resolver);
    Resolved root = previous;
    var sections = new LinkedHashSet<Address>();
    for (Address unit : unitsOf(changed)) {
      if (unit.isRoot() || hasProblem(requireNonNull(previous.find(unit)))) {
        return null;
      }
      root = replace(root, lookup.get(unit));
      // A method sees its own section and those below, so only these can depend on the change.
      for (Address at = unit; !at.isRoot(); at = at.parent()) {
        sections.add(at.parent());
      }
    }
    for (Address section : sections) {
      for (int index : section.member().members().computed()) {
        root = replace(root, lookup.get(section.child(index)));
      }
    }
    for (Address section : sections) {
      resolver.check(requireNonNull(root.find(section)));
    }
    return resolver.problems().isEmpty() && resolver.missing().isEmpty() ? root : null;
  }

  /** A map or a list is resolved whole, and only once however many of its entries changed. */
  private static Set<Address> unitsOf(Collection<Address> changed) {
    var units = new LinkedHashSet<Address>();
    for (Address address : changed) {
      Address unit = address;
      while (!unit.isFixed()) {
        unit = unit.parent();
      }
      units.add(unit);
    }
    return units;
  }

  private static boolean hasProblem(Resolved node) {
    return node.problem() != null
        || node.isOrphaned()
        || node.children().stream().anyMatch(PartialUpdate::hasProblem);
  }

  private static Resolved replace(Resolved root, Resolved node) {
    return node.address().isRoot()
        ? node
        : replace(root, requireNonNull(root.find(node.address().parent())).with(node));
  }
}
