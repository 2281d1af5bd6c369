package dev.inlay.simulation;

import static dev.inlay.simulation.Promise.LOCKS_HOLD;
import static dev.inlay.simulation.Promise.NOTHING_LOST;
import static dev.inlay.simulation.Promise.NO_NEEDLESS_REFUSAL;
import static dev.inlay.simulation.Promise.RIGHT_ITEM;
import static dev.inlay.simulation.Promise.WHOLE_EDITS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Judges what some edits have made of a store, or of what a program shows. Each method throws if a
 * {@link Promise} is broken.
 */
record Referee(Contents before, List<Edit> edits, Contents policy, Contents after) {
  /** Demands that each edit was applied, or was reported as lost and had a cause. */
  void requireAllSettled() {
    requireNoneNeedless(requireAllAccountedFor(edit -> false));
  }

  /**
   * Demands that each edit was applied or reported as lost, unless it may be left for later.
   *
   * @return the outcomes that fit
   */
  List<Outcome> requireAllAccountedFor(Predicate<Edit> mayWait) {
    Predicate<Edit> isMissed =
        edit ->
            edit.status == Edit.Status.DONE
                || (edit.isOwed()
                    && !mayWait.test(edit)
                    && !edit.isKnownToBeLost(editsAfter(edit)));
    return keep(
        requireAnOutcome(),
        outcome -> outcome.leftOut().stream().filter(isMissed),
        NOTHING_LOST,
        "Lost without a word:");
  }

  private List<Edit> editsAfter(Edit edit) {
    return edits.subList(edits.indexOf(edit) + 1, edits.size());
  }

  /** Demands that in one of the outcomes, whatever is left out had a cause. */
  List<Outcome> requireNoneNeedless(List<Outcome> outcomes) {
    return keep(
        outcomes,
        outcome -> outcome.leftOutNeedlessly().stream().filter(Edit::isOwed),
        NO_NEEDLESS_REFUSAL,
        "Nothing stood in the way of");
  }

  /** Returns the outcomes that have no offending edit, of which there must be one. */
  private static List<Outcome> keep(
      List<Outcome> outcomes,
      Function<Outcome, Stream<Edit>> offenders,
      Promise promise,
      String complaint) {
    List<Outcome> kept =
        outcomes.stream().filter(outcome -> offenders.apply(outcome).findAny().isEmpty()).toList();
    promise.require(!kept.isEmpty(), "%s %s", complaint, offenders.apply(outcomes.get(0)).toList());
    return kept;
  }

  /** Returns the outcomes that give what was found. If none does, it looks for the reason. */
  private List<Outcome> requireAnOutcome() {
    List<Outcome> fitting = fitting(edits, policy);
    if (!fitting.isEmpty()) {
      return fitting;
    }
    Promise promise = NOTHING_LOST;
    if (hasReachedAnotherItem()) {
      promise = RIGHT_ITEM;
    } else if (!fitting(edits, Contents.EMPTY).isEmpty()) {
      promise = LOCKS_HOLD;
    } else if (edits.stream().anyMatch(this::fitsIfTakenApart)) {
      promise = WHOLE_EDITS;
    }
    throw promise.broken(
        "The edits %s made this difference:\n%s", edits, before.differenceTo(after));
  }

  private List<Outcome> fitting(List<Edit> made, Contents locks) {
    return Outcome.all(before, made, locks).stream()
        .filter(outcome -> outcome.contents().equals(after))
        .toList();
  }

  private boolean fitsIfTakenApart(Edit edit) {
    var apart = new ArrayList<>(edits);
    apart.addAll(edits.indexOf(edit), edit.pieces());
    apart.remove(edit);
    return !fitting(apart, policy).isEmpty();
  }

  private boolean hasReachedAnotherItem() {
    for (String list : Contents.LIST_NAMES) {
      List<Integer> meant =
          edits.stream()
              .flatMap(edit -> edit.changes().stream())
              .filter(change -> change instanceof ItemChange && change.name().equals(list))
              .map(change -> ((ItemChange) change).id())
              .toList();
      if (!meant.isEmpty()
          && !(after.items(list).stream().allMatch(Item::isOfOnePiece)
              && others(before, list, meant).equals(others(after, list, meant)))) {
        return true;
      }
    }
    return false;
  }

  /** Lists the items that were there before, and that no edit meant. */
  private List<Item> others(Contents contents, String list, List<Integer> meant) {
    return contents.items(list).stream()
        .filter(item -> before.ids(list).contains(item.id()) && !meant.contains(item.id()))
        .toList();
  }
}
