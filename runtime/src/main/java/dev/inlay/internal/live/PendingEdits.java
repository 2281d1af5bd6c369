package dev.inlay.internal.live;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.internal.edit.Draft;
import dev.inlay.internal.edit.RecordedEdit;
import dev.inlay.internal.items.ListChanges;
import dev.inlay.internal.items.SavedItems;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.resolve.LayerStack;
import dev.inlay.internal.schema.Address;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The deferred edits that are not saved yet, and their problems. Guarded by the configuration's
 * lock.
 */
final class PendingEdits {
  /** So many edits are kept as they were made. After that, only the last value of a setting is. */
  private static final int LONGEST_HISTORY = 1_000;

  private final LiveConfiguration live;
  private final LayerStack stack;
  private final Set<RecordedEdit> edits = new LinkedHashSet<>();

  /** Of the edits that only set values, the last one with each list of targets. */
  private final Map<List<Address>, RecordedEdit> lastSetters = new HashMap<>();

  /** Those that the store has refused on their own, with its reasons. */
  private final Map<RecordedEdit, Problem> refused = new LinkedHashMap<>();

  private final SavedItems savedItems = new SavedItems();
  private final LostChanges lost = new LostChanges();
  private @Nullable RecordedEdit last;
  private List<Problem> failure = List.of();

  PendingEdits(LiveConfiguration live) {
    this.live = live;
    stack = live.stack;
  }

  void add(RecordedEdit edit, Draft.Effects effects) {
    stack.dismissed().addAll(effects.dismissed());
    savedItems.editDeferred(effects.lists());
    live.items().accept(effects.lists());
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
    if (lost.rewrite(edit)) {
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
  Backlog backlogOf(List<RecordedEdit> earliest) {
    return Backlog.of(earliest.stream().filter(edits::contains).toList(), refused);
  }

  /**
   * Begins an edit of a reading of the user's store, which lacks these edits.
   *
   * @param arrived policy that has just been read
   */
  Draft draftOf(List<MatchedStore> arrived, List<MatchedStore> user) {
    return Draft.ofStore(stack, stack.forEdit(arrived, user), live.items(), savedItems);
  }

  /** Applies these edits to a reading of the user's store. */
  Draft applyTo(List<MatchedStore> user) {
    Draft draft = draftOf(List.of(), user);
    draft.replay(edits());
    return draft;
  }

  /** Applies these edits to the reading that is about to be shown. */
  void showIn(List<MatchedStore> user) {
    if (!edits.isEmpty()) {
      ListChanges items = applyTo(user).effects().lists();
      savedItems.editsReplayed(items);
      live.items().accept(items);
    }
  }

  /** Notes that the store now holds the lists as a save has left them. */
  void noteStored(Draft.Effects effects) {
    stack.dismissed().addAll(effects.dismissed());
    live.items().accept(effects.lists());
    savedItems.editSaved(effects.lists());
  }

  /** Notes that the store refuses an edit, and returns true if that is still pending. */
  boolean markRefused(RecordedEdit edit, Problem reason) {
    return edits.contains(edit) && refused.put(edit, reason) == null;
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
   * Forgets the edits that a save has dealt with.
   *
   * @param overruled those that the layers no longer allowed, with the reasons
   */
  void saved(Backlog done, Map<RecordedEdit, Problem> overruled, Draft.Effects effects) {
    if (!done.edits().isEmpty() || !done.passedOver().isEmpty()) {
      forget(done, overruled);
    }
    stack.dismissed().markSaved(effects.dismissed(), !edits.isEmpty());
  }

  private void forget(Backlog done, Map<RecordedEdit, Problem> overruled) {
    var dropped = new HashMap<>(overruled);
    dropped.putAll(done.passedOver());
    if (!dropped.isEmpty()) {
      lost.add(edits(), dropped);
    }
    done.edits().forEach(edits::remove);
    edits.removeAll(done.passedOver().keySet());
    refused.keySet().retainAll(edits);
    lastSetters.values().retainAll(edits);
    last = null;
    if (edits.isEmpty()) {
      failure = List.of();
      savedItems.clear();
    }
    report();
  }

  /** Notes the first of a run of failures, whose words may differ from one try to the next. */
  void failed(ConfigException cause) {
    if (failure.isEmpty()) {
      failure =
          cause.problems().stream()
              .limit(1)
              .map(
                  problem ->
                      Problem.error(
                          problem.location(),
                          problem.message()
                              + "; the changes stay in force, and saving is tried again"))
              .toList();
      report();
    }
  }

  private void report() {
    stack.setSavingProblems(Stream.concat(failure.stream(), lost.problems().stream()).toList());
  }
}
