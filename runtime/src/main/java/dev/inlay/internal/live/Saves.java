package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.StoreChange;
import dev.inlay.internal.edit.Draft;
import dev.inlay.internal.edit.Operations;
import dev.inlay.internal.edit.RecordedEdit;
import dev.inlay.internal.edit.StoreEdit;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.resolve.LayerStack;
import dev.inlay.internal.resolve.StackedStore;
import dev.inlay.internal.schema.Address;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Saves edits to the user's store, and publishes what it then holds. Only the thread that has its
 * turn in {@link StoreAccess} may use it.
 */
final class Saves {
  private final LiveConfiguration live;
  private final LayerStack stack;
  private final ValuesLock lock;
  private final PendingEdits pending;
  private final BooleanSupplier hasWatch;
  private final Runnable whenAllSaved;

  /** Whether the user's store got as far as the changes of the last save. */
  private boolean hasSeenChanges;

  Saves(
      LiveConfiguration live,
      ValuesLock lock,
      PendingEdits pending,
      BooleanSupplier hasWatch,
      Runnable whenAllSaved) {
    this.live = live;
    this.lock = lock;
    this.pending = pending;
    this.hasWatch = hasWatch;
    this.whenAllSaved = whenAllSaved;
    stack = live.stack;
  }

  /** Runs an edit on what the user's store holds, and saves it with all that is pending. */
  <R> R withPending(Address target, Function<Draft, R> body) {
    if (live.locked(pending::hasRefused)) {
      trySavingAll(); // The fault may have been the store's, and be over.
    }
    return save(target, live.locked(() -> pending.backlogOf(pending.edits())), body);
  }

  /** Saves what is pending and returns true, or throws why not all of it was saved. */
  boolean flush() {
    ConfigException failure = trySavingAll();
    if (failure != null) {
      throw failure;
    }
    return true;
  }

  /** Returns why not everything was saved, if it was not. */
  private @Nullable ConfigException trySavingAll() {
    List<RecordedEdit> edits = live.locked(pending::retryAll);
    ConfigException failure = trySaving(edits);
    if (failure == null) {
      return null;
    }
    // An edit that the store cannot hold must not keep the others from being saved.
    ConfigException last = failure;
    for (int count = 1; count <= edits.size() && (last == null || isRefusal(last)); count++) {
      last = edits.size() == 1 ? failure : trySaving(edits.subList(0, count));
      if (last != null && isRefusal(last)) {
        RecordedEdit edit = edits.get(count - 1);
        Problem reason = last.problems().get(0);
        live.locked(() -> pending.markRefused(edit, reason));
      }
    }
    if (last != null || live.locked(pending::hasRefused)) {
      report(last != null ? last : failure);
    }
    return failure;
  }

  private @Nullable ConfigException trySaving(List<RecordedEdit> earliest) {
    try {
      Backlog backlog = live.locked(() -> pending.backlogOf(earliest));
      if (!backlog.edits().isEmpty()) {
        save(stack.schema.root(), backlog, draft -> true);
      }
      return null;
    } catch (ConfigException e) {
      return e;
    } catch (RuntimeException e) {
      return new ConfigException(
          stack.userLocation(), "cannot be saved: " + e.getClass().getName(), e);
    }
  }

  /** Returns true if the last save may have failed for what it held. */
  private boolean isRefusal(ConfigException failure) {
    return hasSeenChanges && !isOutage(failure);
  }

  /** Returns true for the failure of a disk or a database, which no smaller save would get past. */
  private static boolean isOutage(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(cause -> !(cause instanceof RuntimeException));
  }

  private <R> R save(Address target, Backlog backlog, Function<Draft, R> body) {
    hasSeenChanges = false;
    // Read before the user's store is locked: another layer may share its database.
    List<MatchedStore> arrived = readOtherLayers();
    var save = new Save<>(arrived, backlog, body);
    List<MatchedStore> saved = null;
    try {
      live.locked(() -> save.requireUnlocked(target));
      StackedStore user = stack.requireUser();
      saved =
          user.afterSave(
              StoreEdit.save(
                  stack, user.store, contents -> save.changes(user.beforeSave(contents))));
      return requireNonNull(save.result);
    } finally {
      save.publish(saved);
    }
  }

  /**
   * Lets policy that has just arrived refuse a write. Under a watch, a store that has not settled
   * may be half written, so what it holds is not taken but returned, to add its locks.
   */
  private List<MatchedStore> readOtherLayers() {
    var arrived = new ArrayList<MatchedStore>();
    boolean isWatched = hasWatch.getAsBoolean();
    for (StackedStore source : stack.all) {
      if (source.layer != Layer.USER && !isWatched) {
        source.fetch();
        live.locked(source::takeFetched);
      } else if (source.locks) {
        arrived.addAll(source.peek());
      }
    }
    return arrived;
  }

  private void report(ConfigException failure) {
    live.locked(
        () -> {
          pending.failed(failure);
          live.publish(live.root());
          return true;
        });
  }

  /**
   * One save. It keeps nothing of its draft, so that a large store is not in memory three times.
   */
  private final class Save<R> {
    private final List<MatchedStore> arrived;
    private final Backlog backlog;
    private final Function<Draft, R> body;
    private Map<RecordedEdit, Problem> dropped = Map.of();
    private Draft.@Nullable Effects effects;
    private boolean hasChanges;

    private @Nullable R result;

    Save(List<MatchedStore> arrived, Backlog backlog, Function<Draft, R> body) {
      this.arrived = arrived;
      this.backlog = backlog;
      this.body = body;
    }

    boolean requireUnlocked(Address target) {
      Operations.requireUnlocked(
          stack.lookUp(stack.forEdit(arrived, List.of()), live.root()), target);
      return true;
    }

    List<StoreChange> changes(List<MatchedStore> own) {
      return live.locked(
          () -> {
            Draft draft = pending.draftOf(arrived, own);
            dropped = draft.replay(backlog.edits());
            result = body.apply(draft);
            effects = draft.effects();
            hasSeenChanges = true;
            List<StoreChange> changes = draft.finish();
            hasChanges = !changes.isEmpty();
            return changes;
          });
    }

    /** Shows what the other layers hold now, and what the user's store does if it was saved. */
    void publish(@Nullable List<MatchedStore> saved) {
      if (saved != null) {
        lock.lockedToFinish(() -> publishSaved(saved));
      } else if (stack.all.size() > 1 || stack.user() == null) {
        lock.locked(this::publishOtherLayers);
      }
    }

    private boolean publishSaved(List<MatchedStore> saved) {
      stack.requireUser().take(saved);
      pending.noteStored(requireNonNull(effects));
      if (hasChanges || backlog.passedOver().isEmpty()) {
        pending.saved(backlog, dropped, effects);
      }
      pending.showIn(saved);
      live.publish(stack.refresh(live.root(), true));
      if (pending.isEmpty()) {
        whenAllSaved.run();
      }
      return true;
    }

    private boolean publishOtherLayers() {
      // Under a borrowed lock, the user's values in memory hold half of another thread's edit.
      if (!lock.isBorrowed()) {
        live.publish(stack.refresh(live.root(), false));
      }
      return true;
    }
  }
}
