package dev.inlay.internal.edit;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import java.util.ArrayList;
import java.util.List;

/**
 * The writes of one deferred edit, which are saved together or not at all. Two edits with the same
 * writes are still two edits.
 */
public final class RecordedEdit {
  /** A write, with its target pinned to the items that it reached when it was first made. */
  record Step(Write write, Address pinned) {}

  final List<Step> steps;

  RecordedEdit(List<Step> steps) {
    this.steps = List.copyOf(steps);
  }

  public boolean isEmpty() {
    return steps.isEmpty();
  }

  /** Lists what the edit writes to, in order. */
  public List<Address> targets() {
    var targets = new ArrayList<Address>(steps.size());
    for (Step step : steps) {
      targets.add(step.pinned());
    }
    return targets;
  }

  /** Lists the settings whose earlier values no longer matter once this edit is saved. */
  public List<Address> overwritten() {
    List<Address> updated = updated();
    return steps.stream()
        .filter(
            step -> step.write() instanceof Write.SetValue || step.write() instanceof Write.Reset)
        .map(Step::pinned)
        .filter(setting -> !updated.contains(setting))
        .toList();
  }

  /** Lists the settings whose new values the edit has computed from their earlier ones. */
  public List<Address> updated() {
    return steps.stream()
        .filter(step -> step.write() instanceof Write.RequireUnchanged)
        .map(Step::pinned)
        .toList();
  }

  /** Returns true if the edit only sets values, so that another with its targets can replace it. */
  public boolean onlySetsValues() {
    for (Step step : steps) {
      if (!(step.write() instanceof Write.SetValue)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns true if a later edit may need this one in order to pass: {@code first = 150} is allowed
   * only after {@code last = 200}, and an item's values are what it is recognised by.
   */
  public boolean maySupportOthers() {
    for (Step step : steps) {
      for (Address at = step.pinned(); !at.isRoot(); at = at.parent()) {
        Declaration above = at.parent().member();
        if (above.isSectionList() || (above.isSection() && above.members().hasMethods())) {
          return true;
        }
      }
    }
    return false;
  }
}
