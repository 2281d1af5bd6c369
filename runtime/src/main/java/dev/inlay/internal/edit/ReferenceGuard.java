package dev.inlay.internal.edit;

import dev.inlay.Problem;
import dev.inlay.internal.match.ProblemList;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.BrokenRule;
import dev.inlay.internal.state.Invariants;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds what an edit has broken from afar. A rule sees only its own section, but through a
 * reference a write can change a value anywhere. With {@code port = ${base}}, a new {@code base}
 * may make the port bad, or break a rule of the port's section. So the whole tree is compared.
 */
final class ReferenceGuard {
  /**
   * Names something that is broken.
   *
   * @param at the pinned address of a setting, or of the section that has a rule
   * @param rule empty for a setting
   */
  private record Fault(Address at, String rule) {}

  private final Workspace space;
  private final Map<Fault, BrokenRule> brokenBefore;

  /** Notes what is broken already, and so may stay broken. */
  ReferenceGuard(Workspace space) {
    this.space = space;
    brokenBefore = broken();
  }

  List<BrokenRule> newlyBroken() {
    Map<Fault, BrokenRule> broken = broken();
    broken.keySet().removeAll(brokenBefore.keySet());
    return List.copyOf(broken.values());
  }

  private Map<Fault, BrokenRule> broken() {
    var broken = new LinkedHashMap<Fault, BrokenRule>();
    collect(space.lookup().get(space.stack.schema.root()), broken);
    return broken;
  }

  private void collect(Resolved node, Map<Fault, BrokenRule> broken) {
    Address address = node.address();
    Problem problem = node.problem();
    if (problem != null
        && ProblemList.isError(problem)
        && (node.hasReferences() || (node.computedValue() != null && node.isMissing()))) {
      broken.put(new Fault(space.lists.pin(address), ""), new BrokenRule(problem, "", List.of()));
    }
    if (address.member().isSection() && !node.isOrphaned()) {
      Invariants.brokenIn(new Snapshot(node), address)
          .forEach((name, rule) -> broken.put(new Fault(space.lists.pin(address), name), rule));
    }
    node.children().forEach(child -> collect(child, broken));
  }
}
