package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.internal.edit.Draft;
import dev.inlay.internal.edit.RecordedEdit;
import dev.inlay.internal.items.ListChanges;
import dev.inlay.internal.items.SavedItems;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.resolve.LayerStack;
import dev.inlay.internal.resolve.StackedStore;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The deferred edits that are not saved yet, and their problems. Guarded by the configuration's
 * lock.
 *
 * <pre>
 * setWidth(1); setHeight(5); setWidth(2);  // pending: height = 5, width = 2
 * settings().reload();                     // replayForDisplay puts both into what was read
 * settings().flush();                      // Saves replays a Batch of both, then calls saved
 * </pre>
 */
final class PendingEdits {
  /**
   * The edits that one save deals with. They are always the earliest ones, which keeps their order.
   *
   * @param skipped those that the store has refused before, with its reasons. They are dropped if
   *     it takes other changes, which shows that the fault was theirs and not the store's.
   */
  record Batch(List<RecordedEdit> edits, Map<RecordedEdit, Problem> skipped) {}

  /**
   * What {@link #discard} returns to where the stores alone do not decide.
   *
   * @param shown the state before the first pending edit, whose values stand in for bad ones
   * @param reading the user's reading that was in force then, or that a save has left since
   */
  private record Start(Resolved shown, List<MatchedStore> reading) {}

  /** Beyond this many edits, a setter replaces an earlier one even if others might depend on it. */
  private static final int LONGEST_HISTORY = 1_000;

  private final LiveConfiguration live;
  private final LayerStack stack;
  private final Set<RecordedEdit> edits = new LinkedHashSet<>();

  /** Of the edits that only set values, the last one with each list of targets. */
  private final Map<List<Address>, RecordedEdit> lastSetters = new HashMap<>();

  /** The edits that the store has refused when each was tried alone, with its reasons. */
  private final Map<RecordedEdit, Problem> refused = new LinkedHashMap<>();

  private final SavedItems savedItems = new SavedItems();
  private final LostChanges lost = new LostChanges();
  private @Nullable RecordedEdit last;

  /** Null unless edits are pending. */
  private @Nullable Start start;

  private List<Problem> failure = List.of();

  PendingEdits(LiveConfiguration live) {
    this.live = live;
    stack = live.stack;
  }

  /** Keeps an edit that has just been made in memory, until it is saved. */
  void add(RecordedEdit edit, Draft.Effects effects) {
    if (start == null) {
      start = new Start(live.root(), stack.requireUser().inForce());
    }
    if (!edit.onlySetsValues() && !edit.updated().isEmpty()) {
      lastSetters.clear(); // The update must find the values that they set, so they all stay.
    }
    stack.dismissed().addAll(effects.dismissed());
    savedItems.editDeferred(effects.lists());
    live.items().accept(effects.lists());
    // A drag sets one value thousands of times, so drop the earlier edit if nothing needs it.
    RecordedEdit earlier = edit.onlySetsValues() ? lastSetters.put(edit.targets(), edit) : null;
    if (earlier != null
        && (earlier.equals(last)
            || edits.size() > LONGEST_HISTORY
            || !earlier.maySupportOthers())) {
      edits.remove(earlier);
      refused.remove(earlier);
    }
    edits.add(edit);
    last = edit;
    if (lost.noteWritten(edit)) {
      report();
    }
  }

  boolean isEmpty() {
    return edits.isEmpty();
  }

  List<RecordedEdit> edits() {
    return List.copyOf(edits);
  }

  /** Returns some of the edits for a save, as far as they are still pending. */
  Batch batchOf(List<RecordedEdit> earliest) {
    return new Batch(
        earliest.stream()
            .filter(edit -> edits.contains(edit) && !refused.containsKey(edit))
            .toList(),
        new LinkedHashMap<>(refused));
  }

  /**
   * Begins an edit of what has just been read from the user's store, which lacks these edits.
   *
   * @param newPolicy what locking stores hold now, if that is not in force yet
   */
  Draft draftOf(List<MatchedStore> newPolicy, List<MatchedStore> user) {
    return Draft.ofStore(stack, stack.forEdit(newPolicy, user), live.items(), savedItems);
  }

  /**
   * Applies these edits to what has been read from the user's store, which changes that in place.
   */
  Draft applyTo(List<MatchedStore> user) {
    Draft draft = draftOf(List.of(), user);
    draft.replay(edits());
    return draft;
  }

  /** Applies these edits to what is about to be shown, so that a reload does not undo them. */
  void replayForDisplay(List<MatchedStore> user) {
    if (!edits.isEmpty()) {
      ListChanges items = applyTo(user).effects().lists();
      savedItems.editsReplayed(items);
      live.items().accept(items);
    }
  }

  void markRefused(RecordedEdit edit, Problem reason) {
    if (edits.contains(edit)) {
      refused.put(edit, reason);
    }
  }

  boolean hasRefused() {
    return !refused.isEmpty();
  }

  /** Gives the refused edits another chance, and returns all. */
  List<RecordedEdit> retryAll() {
    refused.clear();
    return edits();
  }

  /**
   * Takes note of a save that has succeeded, and forgets the edits that it has dealt with.
   *
   * @param overruled those that the layers no longer allowed, with the reasons
   * @param hasChanges whether the store had anything to change
   */
  void saved(
      Batch done, Map<RecordedEdit, Problem> overruled, Draft.Effects effects, boolean hasChanges) {
    stack.dismissed().addAll(effects.dismissed());
    live.items().accept(effects.lists());
    savedItems.editSaved(effects.lists());
    start = start == null ? null : new Start(start.shown(), stack.requireUser().inMemory());
    if (!hasChanges && !done.skipped().isEmpty()) {
      return; // The store has taken nothing, so it may still be the one at fault.
    }
    if (!done.edits().isEmpty() || !done.skipped().isEmpty()) {
      forget(done, overruled);
    }
    stack.dismissed().markSaved(effects.dismissed(), !edits.isEmpty());
  }

  private void forget(Batch done, Map<RecordedEdit, Problem> overruled) {
    var dropped = new HashMap<>(overruled);
    dropped.putAll(done.skipped());
    if (!dropped.isEmpty()) {
      lost.add(edits(), dropped);
    }
    done.edits().forEach(edits::remove);
    edits.removeAll(done.skipped().keySet());
    tidyUp();
  }

  /** Drops all the edits, of which there must be some, and returns the state without them. */
  Resolved discard() {
    Start before = requireNonNull(start);
    StackedStore user = stack.requireUser();
    user.dropDeferredEdits(before.reading());
    stack.dismissed().dropUnsaved();
    live.items().dropUnsaved();
    live.items().accept(draftOf(List.of(), user.inMemory()).recogniseSavedItems());
    edits.clear();
    lost.takeUpdates();
    tidyUp();
    return stack.refresh(before.shown(), false);
  }

  /** Returns what a flush throws for the updates that were dropped since it last did. */
  Optional<ConfigException> takeLostUpdates() {
    List<Problem> errors = lost.takeUpdates();
    return errors.isEmpty() ? Optional.empty() : Optional.of(new ConfigException(errors));
  }

  /** Forgets what was known only of edits that are no longer pending. */
  private void tidyUp() {
    refused.keySet().retainAll(edits);
    lastSetters.values().retainAll(edits);
    last = null;
    if (edits.isEmpty()) {
      start = null;
      failure = List.of();
      savedItems.clear();
    }
    report();
  }

  /** Reports a failed save. Further failures are not reported until all has been saved. */
  void failed(ConfigException cause) {
    if (failure.isEmpty() && !cause.problems().isEmpty()) {
      Problem first = cause.problems().get(0);
      String next =
          stack.layers.isSavingOnFlush()
              ? " until they are flushed or discarded"
              : ", and saving is tried again";
      String message = first.message() + "; the changes stay in force" + next;
      failure = List.of(Problem.error(first.location(), message));
      report();
    }
  }

  private void report() {
    stack.setSavingProblems(Stream.concat(failure.stream(), lost.problems().stream()).toList());
  }
}
