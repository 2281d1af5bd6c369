package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.internal.edit.Draft;
import dev.inlay.internal.edit.Operations;
import dev.inlay.internal.edit.RecordedEdit;
import dev.inlay.internal.edit.StoreEdit;
import dev.inlay.internal.live.PendingEdits.Batch;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.resolve.LayerStack;
import dev.inlay.internal.resolve.StackedStore;
import dev.inlay.internal.schema.Address;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Saves edits to the user's store, and shows what it then holds. Only the thread that has its turn
 * in {@link StoreAccess} may use it.
 *
 * <p>Say that {@code setWidth(800)} is pending when an {@code update} of the port is to be saved.
 * {@link #save} reads policy again, and has the user's store lock and read itself. It replays the
 * width on a {@link Draft} of those contents, runs the update, and gives the store both changes.
 */
final class Saves {
  /** What a save keeps of its draft. The draft itself would keep a large store in memory. */
  private record Attempt<R>(
      R result, Map<RecordedEdit, Problem> dropped, Draft.Effects effects, boolean hasChanges) {}

  final AtomicInteger openWatches = new AtomicInteger();
  private final LiveConfiguration live;
  private final LayerStack stack;
  private final ValuesLock lock;
  private final PendingEdits pending;
  private final @Nullable SaveTimer timer;

  /** Whether the last save got as far as giving its changes to the store. */
  private boolean hasOfferedChanges;

  Saves(LiveConfiguration live, ValuesLock lock, PendingEdits pending, @Nullable SaveTimer timer) {
    this.live = live;
    this.lock = lock;
    this.pending = pending;
    this.timer = timer;
    stack = live.stack;
  }

  /** Runs an edit on what the user's store holds, and saves it with all that is pending. */
  <R> R withPending(Address target, Function<Draft, R> body) {
    if (live.locked(pending::hasRefused)) {
      trySavingAll(); // What the store refused earlier, it may take now.
    }
    return save(target, live.locked(() -> pending.batchOf(pending.edits())), body);
  }

  /** Saves as much as it can of what is pending. Returns why that was not all, or else null. */
  @Nullable ConfigException trySavingAll() {
    List<RecordedEdit> edits = live.locked(pending::retryAll);
    ConfigException failure = trySaving(edits);
    if (failure == null) {
      return null;
    }
    // An edit that the store cannot hold must not block the others, so now try them one by one.
    ConfigException last = failure;
    for (int count = 1; count <= edits.size() && (last == null || isRefusal(last)); count++) {
      last = edits.size() == 1 ? failure : trySaving(edits.subList(0, count));
      if (last != null && isRefusal(last)) {
        RecordedEdit edit = edits.get(count - 1);
        Problem reason = last.problems().get(0);
        live.runLocked(() -> pending.markRefused(edit, reason));
      }
    }
    if (last != null || live.locked(pending::hasRefused)) {
      ConfigException cause = last != null ? last : failure;
      live.runLocked(
          () -> {
            pending.failed(cause);
            live.publish(live.root()); // The values stay, but listeners hear of the problem.
          });
    }
    return failure;
  }

  /** Drops what is pending, under the lock. Returns true if there was anything. */
  boolean discard() {
    if (pending.isEmpty()) {
      return false;
    }
    live.publish(pending.discard());
    stopTimerIfIdle();
    return true;
  }

  private @Nullable ConfigException trySaving(List<RecordedEdit> earliest) {
    try {
      Batch batch = live.locked(() -> pending.batchOf(earliest));
      if (!batch.edits().isEmpty()) {
        save(stack.schema.root(), batch, draft -> true);
      }
      return null;
    } catch (ConfigException e) {
      return e;
    } catch (RuntimeException e) {
      return new ConfigException(
          stack.userLocation(), "cannot be saved: " + e.getClass().getName(), e);
    }
  }

  /**
   * Returns true if the last save may have failed because of its changes. A cause such as an {@code
   * IOException} means that a disk or a database has failed, which no smaller save would get past.
   */
  private boolean isRefusal(ConfigException failure) {
    return hasOfferedChanges
        && Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
            .allMatch(RuntimeException.class::isInstance);
  }

  private <R> R save(Address target, Batch batch, Function<Draft, R> body) {
    hasOfferedChanges = false;
    // Read before the user's store is locked: another layer may share its database.
    List<MatchedStore> newPolicy = readOtherLayers();
    var last = new AtomicReference<Attempt<R>>(); // A store may run the edit more than once.
    List<MatchedStore> saved;
    try {
      live.runLocked(
          () ->
              Operations.requireUnlocked(
                  stack.lookUp(stack.forEdit(newPolicy, List.of()), live.root()), target));
      StackedStore user = stack.requireUser();
      Function<StoreContents, List<StoreChange>> edit =
          contents -> {
            List<MatchedStore> own = user.beforeSave(contents);
            return live.locked(() -> attempt(pending.draftOf(newPolicy, own), batch, body, last));
          };
      saved = user.afterSave(StoreEdit.save(stack, user.store, edit));
    } catch (Throwable failure) {
      publishOtherLayers();
      throw failure;
    }
    return lock.lockedToFinish(() -> publish(saved, batch, requireNonNull(last.get())));
  }

  /** Replays the pending edits, runs the new one, and returns the changes for the store. */
  private <R> List<StoreChange> attempt(
      Draft draft, Batch batch, Function<Draft, R> body, AtomicReference<Attempt<R>> outcome) {
    Map<RecordedEdit, Problem> dropped = draft.replay(batch.edits());
    R result = body.apply(draft);
    Draft.Effects effects = draft.effects();
    hasOfferedChanges = true;
    List<StoreChange> changes = draft.finish();
    outcome.set(new Attempt<>(result, dropped, effects, !changes.isEmpty()));
    return changes;
  }

  /**
   * Reads the other layers again, so that new policy can refuse the write. If they are watched, it
   * is for the watch to bring a change into force once the store has settled. This then only
   * returns what the locking stores hold, for the draft.
   */
  private List<MatchedStore> readOtherLayers() {
    var newPolicy = new ArrayList<MatchedStore>();
    boolean isWatched = openWatches.get() > 0;
    for (StackedStore source : stack.all) {
      if (source.layer != Layer.USER && !isWatched) {
        source.fetch();
        live.locked(source::takeFetched);
      } else if (source.locks) {
        newPolicy.addAll(source.peek());
      }
    }
    return newPolicy;
  }

  /** Shows what the stores hold after a save, and returns the result of its edit. */
  private <R> R publish(List<MatchedStore> saved, Batch batch, Attempt<R> done) {
    stack.requireUser().take(saved);
    pending.saved(batch, done.dropped(), done.effects(), done.hasChanges());
    pending.replayForDisplay(saved); // Other threads may have deferred more edits meanwhile.
    live.publish(stack.refresh(live.root(), true));
    stopTimerIfIdle();
    return done.result();
  }

  private void stopTimerIfIdle() {
    if (pending.isEmpty() && timer != null) {
      timer.stop();
    }
  }

  /** Shows what has been read from the other layers, although the save has failed. */
  private void publishOtherLayers() {
    if (stack.all.size() > 1 || stack.user() == null) {
      live.runLocked(
          () -> {
            // Under a borrowed lock, the user's values in memory hold half of another thread's
            // edit.
            if (!lock.isBorrowed()) {
              live.publish(stack.refresh(live.root(), false));
            }
          });
    }
  }
}
