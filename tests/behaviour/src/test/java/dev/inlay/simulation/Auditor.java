package dev.inlay.simulation;

import static dev.inlay.simulation.Promise.LOCKS_HOLD;
import static dev.inlay.simulation.Promise.NOTHING_LOST;
import static dev.inlay.simulation.Promise.NO_NEEDLESS_REFUSAL;
import static dev.inlay.simulation.Promise.NO_SURPRISE;

import com.google.common.base.Throwables;
import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.simulation.Edit.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Stands beside one program. It keeps the list of that program's unsaved edits, looks at the store
 * and at the getters around each of its calls, and has the {@link Referee} judge the difference.
 */
final class Auditor {
  private final World world;
  private final InlayDepot depot;
  private final Release release;
  private final Program.Saves saves;

  /** The edits that Inlay has accepted and not yet saved, in order. */
  private final List<Edit> pending = new ArrayList<>();

  /** The index in {@link World#policies} of the last one that the program must have read. */
  private int policyRead;

  /** The updates that have waited since the last flush that succeeded. */
  private final List<Edit> updates = new ArrayList<>();

  /** What the program must show without its pending edits, if the test knows what it last read. */
  private Optional<Contents> lastRead = Optional.empty();

  Auditor(World world, Program.Saves saves, InlayDepot depot) {
    this.saves = saves;
    this.world = world;
    this.depot = depot;
    release = world.release;
    depot.settings().onProblem(problem -> hear(List.of(problem)));
  }

  /** Judges a call that makes an edit, and notes in the edit how it went. */
  void write(Edit edit, boolean isDeferred, Runnable call) {
    if (isDeferred) {
      defer(edit, call);
    } else {
      save(List.of(edit), () -> edit.status = succeeds(call) ? Status.DONE : Status.REFUSED);
    }
  }

  /** Judges a write that must show at once, and leave the store alone. */
  private void defer(Edit edit, Runnable call) {
    Contents before = shown();
    boolean hadError = hasError();
    long time = world.clock.nanoTime();
    edit.status = succeeds(call) ? Status.DONE : Status.REFUSED;
    NO_SURPRISE.require(world.clock.nanoTime() == time, "A deferred write waited.");
    requireStoreUntouched();

    // After an error, the write is made on a reading that was held back, and so was not shown.
    if (!hadError) {
      new Referee(before, List.of(edit), policyAmong(before), shown()).requireAllSettled();
    }
    if (edit.status == Status.DONE && !edit.writes.isEmpty()) {
      edit.status = Status.PENDING;
      if (!pending.isEmpty() && pending.get(pending.size() - 1).isReplacedBy(edit)) {
        pending.get(pending.size() - 1).status = Status.REPLACED;
      }
      pending.add(edit);
      if (edit.changes().stream().anyMatch(Change::isUpdate)) {
        updates.add(edit);
      }
    }
  }

  /** Saves what is pending, and returns true if that succeeded. */
  boolean flush() {
    boolean[] isSaved = {false};
    save(List.of(), () -> isSaved[0] = succeeds(depot.settings()::flush));
    NO_NEEDLESS_REFUSAL.require(
        isSaved[0] || isMigrationFailing() || updates.stream().anyMatch(Edit::isReportedLost),
        "flush() threw: %s",
        problems());
    if (isSaved[0]) {
      pending.clear();
      updates.clear();
    }
    return isSaved[0];
  }

  /** Judges a discard, after which no save may store any of the edits. */
  void discard() {
    NO_SURPRISE.require(succeeds(depot.settings()::discard), "discard() threw.");
    requireStoreUntouched();
    pending.clear();
    updates.clear();
    Contents expected = lastRead.orElse(shown());
    NOTHING_LOST.require(
        expected.equals(shown()),
        "After a discard, the getters differ from what was last read:\n%s",
        expected.differenceTo(shown()));
  }

  /** Runs a timer that Inlay has set for this program. */
  private void runTimer(Runnable timer) {
    NO_SURPRISE.require(saves == Program.Saves.AFTER_DELAY, "A timer ran, without any delay.");
    save(List.of(), () -> succeeds(timer));
  }

  /** Judges a call that saves the pending edits, and after them its own. */
  private void save(List<Edit> own, Runnable call) {
    boolean mayFail = isMigrationFailing();
    Contents before = release.meaningOf(world.user.contents());
    lastRead = Optional.empty();
    call.run();
    var edits = new ArrayList<>(pending);
    edits.addAll(own);
    var referee = new Referee(before, edits, world.policy.contents(), readStore());

    if (mayFail) {
      keepUnsaved(referee.requireAllAccountedFor(pending::contains));
    } else if (own.stream().anyMatch(edit -> edit.status == Status.REFUSED)) {
      // A write that throws has changed nothing, so the earlier ones still wait.
      new Referee(before, List.of(), Contents.EMPTY, referee.after()).requireAllSettled();
      requireCauseForRefusal(before, edits);
    } else {
      referee.requireAllSettled();
      boolean hasSaved = !own.isEmpty() || !before.equals(referee.after());
      pending.clear();
      if (hasSaved) {
        checkReading();
      }
    }
  }

  private void requireCauseForRefusal(Contents stored, List<Edit> edits) {
    Edit refused = edits.get(edits.size() - 1);
    NO_NEEDLESS_REFUSAL.require(
        Outcome.all(stored, edits, world.policy.contents()).stream()
            .anyMatch(outcome -> outcome.leftOutNeedlessly().isEmpty()),
        "Nothing stood in the way of %s",
        refused);
  }

  /** Works out what is still pending after a save that may have failed, wholly or in part. */
  private void keepUnsaved(List<Outcome> outcomes) {
    pending.removeIf(edit -> outcomes.stream().noneMatch(o -> o.leftOut().contains(edit)));
    for (Edit edit : pending) {
      if (edit.isReportedLost() || !outcomes.stream().allMatch(o -> o.leftOut().contains(edit))) {
        edit.status = Status.IN_DOUBT;
      }
    }
  }

  void reload() {
    NO_SURPRISE.require(succeeds(depot.settings()::reload), "reload() threw.");
    requireStoreUntouched();
    checkReading();
  }

  int pendingEdits() {
    return pending.size();
  }

  /** Demands that the delay has seen everything saved. */
  void requireNothingPending() {
    NOTHING_LOST.require(
        saves == Program.Saves.ON_FLUSH
            || isMigrationFailing()
            || pending.stream().noneMatch(Edit::isOwed),
        "The delay has passed, and no save has come for %s",
        pending);
  }

  /** Demands that a program which has just read the stores shows them, and its pending edits. */
  void checkReading() {
    policyRead = world.policies.size() - 1;
    if (!world.isSoundFor(release)) {
      lastRead = Optional.empty();
      return;
    }
    Contents policy = world.policy.contents();
    Contents stored = release.meaningOf(world.user.contents());
    lastRead = Optional.of(stored.under(policy).declared());
    Contents shown = shown();
    List<Contents> allowed =
        Outcome.all(stored, pending, policy).stream()
            .filter(o -> o.leftOutNeedlessly().stream().noneMatch(Edit::isOwed))
            .map(outcome -> outcome.contents().under(policy).declared())
            .toList();
    checkLocks();
    if (!allowed.contains(shown)) {
      throw NOTHING_LOST.broken(
          "With %s pending, the getters differ from the stores:\n%s",
          pending, allowed.get(0).differenceTo(shown));
    }
  }

  /** Checks what must hold after every step, whoever took it. */
  void checkWhatItShows(String program) {
    if (References.areExpandedBy(program)) {
      References.requireExpandedIn(depot);
    }
    checkLocks();
    Secrets.requireNoneIn("toString()", List.of(depot, depot.snapshot(), depot.peers()));
    Secrets.requireNoneIn("the handles' toString()", depot.settings().all());
    Secrets.requireNoneIn("explain()", depot.settings().explain());
    Secrets.requireNoneIn("problems()", problems());
  }

  private void checkLocks() {
    Contents shown = shown();
    List<Contents> known = world.policies.subList(policyRead, world.policies.size());
    LOCKS_HOLD.require(
        known.stream().anyMatch(policy -> shown.under(policy).equals(shown)),
        "The getters differ from policy:\n%s",
        shown.under(known.get(0)).differenceTo(shown));
  }

  /** Returns the mandated ones among shown values. No value is ever used twice, so that tells. */
  private Contents policyAmong(Contents shown) {
    return world.policies.stream()
        .filter(policy -> shown.under(policy).equals(shown))
        .reduce(Contents.EMPTY, Contents::under);
  }

  /** Calls Inlay, and returns true if the call returned. */
  private boolean succeeds(Runnable call) {
    world.clock.runNewTimersBy(this::runTimer);
    try {
      call.run();
      return true;
    } catch (ConfigException e) {
      Secrets.requireNoneIn("an exception", Throwables.getStackTraceAsString(e));
      return false;
    } finally {
      hear(problems());
    }
  }

  private void hear(List<Problem> problems) {
    pending.forEach(edit -> edit.hear(problems));
  }

  private List<Problem> problems() {
    return depot.settings().problems();
  }

  private boolean hasError() {
    return problems().stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
  }

  private boolean isMigrationFailing() {
    return release.failsOn(world.user.contents());
  }

  private Contents readStore() {
    Contents stored = world.user.read();
    Secrets.requireNoneIn("the store", stored);
    return release.meaningOf(stored);
  }

  private void requireStoreUntouched() {
    Contents before = world.user.contents();
    Contents after = world.user.read();
    NOTHING_LOST.require(
        before.equals(after), "The store changed:\n%s", before.differenceTo(after));
  }

  private Contents shown() {
    return Contents.shownBy(depot);
  }
}
