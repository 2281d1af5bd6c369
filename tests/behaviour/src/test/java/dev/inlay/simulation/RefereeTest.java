package dev.inlay.simulation;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Shows the referee what a faulty engine would store, since a sound one never does. */
class RefereeTest {
  private static final Contents BEFORE =
      Contents.parse(
          List.of(
              "first=1",
              "last=2",
              "aliases.a=old",
              "profile.1.name=name-1-0",
              "profile.2.name=name-2-0"));
  private static final Change SET_TITLE = new Change.Put("title", "new");
  private static final Contents LOCKED_TITLE = Contents.parse(List.of("title=mandated"));

  private static Edit edit(Change... changes) {
    return new Edit().add(List.of(changes), BEFORE);
  }

  private static Edit reportedAsLost(Edit edit) {
    edit.hear(List.of(Problem.warning("user", "the unsaved change to title is dropped")));
    return edit;
  }

  private static Promise brokenBy(Edit edit, Contents policy, Contents after) {
    var referee = new Referee(BEFORE, List.of(edit), policy, after);
    return assertThrows(Promise.Broken.class, referee::requireAllSettled).promise;
  }

  @Test
  void aWriteThatVanishesIsLostEvenIfItIsLocked() {
    assertThat(brokenBy(edit(SET_TITLE), LOCKED_TITLE, BEFORE)).isEqualTo(Promise.NOTHING_LOST);
  }

  @Test
  void aValueThatNobodyRemovedIsLost() {
    Contents after = SET_TITLE.applyTo(new Change.Reset("aliases.a").applyTo(BEFORE));
    assertThat(brokenBy(edit(SET_TITLE), Contents.EMPTY, after)).isEqualTo(Promise.NOTHING_LOST);
  }

  @Test
  void aReportIsNoExcuseWithoutACause() {
    assertThat(brokenBy(reportedAsLost(edit(SET_TITLE)), Contents.EMPTY, BEFORE))
        .isEqualTo(Promise.NO_NEEDLESS_REFUSAL);
  }

  @Test
  void removingTheNeighbourReachesAnotherItem() {
    Contents after = new ItemChange.Remove("profile", 2).applyTo(BEFORE);
    assertThat(brokenBy(edit(new ItemChange.Remove("profile", 1)), Contents.EMPTY, after))
        .isEqualTo(Promise.RIGHT_ITEM);
  }

  @Test
  void halfOfARenamingIsNoWholeEdit() {
    Change removal = new Change.Reset("aliases.a");
    Edit renaming = edit(removal, new Change.Put("aliases.b", "old"));
    assertThat(brokenBy(renaming, Contents.EMPTY, removal.applyTo(BEFORE)))
        .isEqualTo(Promise.WHOLE_EDITS);
  }

  @Test
  void storingALockedValueBreaksTheLock() {
    assertThat(brokenBy(edit(SET_TITLE), LOCKED_TITLE, SET_TITLE.applyTo(BEFORE)))
        .isEqualTo(Promise.LOCKS_HOLD);
  }
}
