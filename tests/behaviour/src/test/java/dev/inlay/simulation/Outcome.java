package dev.inlay.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way in which a save may go: each edit is applied whole and in its turn, or left out.
 *
 * @param contents what the store holds afterwards
 * @param leftOut the edits that are not applied
 * @param leftOutNeedlessly those of them that nothing stood in the way of
 */
record Outcome(Contents contents, List<Edit> leftOut, List<Edit> leftOutNeedlessly) {
  /** Lists every outcome. The first is the one that applies the earliest edits that it can. */
  static List<Outcome> all(Contents stored, List<Edit> edits, Contents policy) {
    Contents seenFirst =
        edits.stream()
            .flatMap(edit -> edit.writes.stream())
            .map(Edit.Write::seen)
            .findFirst()
            .orElse(stored);
    var byOthers = new Drift(seenFirst, stored);
    List<Outcome> outcomes = List.of(new Outcome(stored, List.of(), List.of()));
    for (Edit edit : edits) {
      outcomes =
          outcomes.stream().flatMap(outcome -> outcome.then(edit, policy, byOthers)).toList();
    }
    return outcomes;
  }

  private Stream<Outcome> then(Edit edit, Contents policy, Drift byOthers) {
    boolean isBarred = edit.status == Edit.Status.REFUSED || edit.isLockedBy(policy);
    Stream<Outcome> applied =
        (isBarred ? Stream.<Contents>empty() : edit.results(contents, policy).stream())
            .map(result -> new Outcome(result, leftOut, leftOutNeedlessly));
    var skipped =
        new Outcome(
            contents,
            plus(leftOut, edit),
            edit.mayFail(contents, policy, byOthers)
                ? leftOutNeedlessly
                : plus(leftOutNeedlessly, edit));
    return Stream.concat(applied, Stream.of(skipped));
  }

  private static List<Edit> plus(List<Edit> edits, Edit edit) {
    var longer = new ArrayList<>(edits);
    longer.add(edit);
    return longer;
  }
}
