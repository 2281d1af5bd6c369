package dev.inlay.internal.live;

import dev.inlay.Problem;
import dev.inlay.internal.edit.RecordedEdit;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The warnings about deferred edits that were dropped. Each stays among the problems until every
 * setting that it names has been written again.
 */
final class LostChanges {
  private final Map<Problem, Set<String>> unwritten = new LinkedHashMap<>();

  /** The same losses as errors, for the edits with an {@code update}, until a flush throws them. */
  private final List<Problem> updates = new ArrayList<>();

  /**
   * Reports what some edits have lost. A value that a later edit replaces is no loss.
   *
   * @param all the pending edits in order, the dropped ones among them
   */
  void add(List<RecordedEdit> all, Map<RecordedEdit, Problem> dropped) {
    var lastWrites = new HashMap<Address, Integer>();
    for (int i = 0; i < all.size(); i++) {
      if (!dropped.containsKey(all.get(i))) {
        for (Address setting : all.get(i).overwritten()) {
          lastWrites.put(setting, i);
        }
      }
    }
    for (int i = 0; i < all.size(); i++) {
      Problem cause = dropped.get(all.get(i));
      var lost = new ArrayList<Address>();
      for (Address target : cause == null ? List.<Address>of() : all.get(i).targets()) {
        if (lastWrites.getOrDefault(target, -1) < i) {
          lost.add(target);
        }
      }
      if (cause != null && !lost.isEmpty()) {
        Problem warning = warn(cause, namesOf(lost));
        if (!all.get(i).updated().isEmpty()) {
          updates.add(Problem.error(warning.location(), warning.message()));
        }
      }
    }
  }

  /** Notes a new edit, and returns true if that ends any warning. */
  boolean noteWritten(RecordedEdit edit) {
    if (unwritten.isEmpty()) {
      return false;
    }
    List<String> names = namesOf(edit.targets());
    unwritten.values().forEach(lost -> names.forEach(lost::remove));
    return unwritten.values().removeIf(Set::isEmpty);
  }

  Set<Problem> problems() {
    return unwritten.keySet();
  }

  List<Problem> takeUpdates() {
    List<Problem> taken = List.copyOf(updates);
    updates.clear();
    return taken;
  }

  private Problem warn(Problem cause, List<String> names) {
    List<String> shown = names.stream().map(Messages::oneLine).toList();
    String last = shown.get(shown.size() - 1);
    String loss =
        shown.size() == 1
            ? "change to " + last + " is"
            : "changes to "
                + String.join(", ", shown.subList(0, shown.size() - 1))
                + " and "
                + last
                + " are";
    Problem warning =
        Problem.warning(cause.location(), cause.message() + "; the unsaved " + loss + " dropped");
    unwritten.put(warning, new HashSet<>(names));
    return warning;
  }

  private static List<String> namesOf(List<Address> targets) {
    return targets.stream().map(Address::name).distinct().toList();
  }
}
