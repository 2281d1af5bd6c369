package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.Subscription;
import dev.inlay.internal.edit.Copy;
import dev.inlay.internal.edit.Draft;
import dev.inlay.internal.edit.Migration;
import dev.inlay.internal.edit.RecordedEdit;
import dev.inlay.internal.edit.StoreEdit;
import dev.inlay.internal.items.Outcome;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.ProblemList;
import dev.inlay.internal.match.StoreMatcher;
import dev.inlay.internal.resolve.ExposedSecrets;
import dev.inlay.internal.resolve.LayerStack;
import dev.inlay.internal.resolve.StackedStore;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.thread.TurnLock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and saves the stores of one configuration, one thread at a time. The configuration's lock
 * is taken only between the calls to a store, so that a deferred setter never waits for a disk.
 */
final class StoreAccess {
  private final LiveConfiguration live;
  private final LayerStack stack;
  private final ValuesLock lock;
  private final PendingEdits pending;
  private final Runnable whenAllSaved;
  private final AtomicInteger openWatches = new AtomicInteger();

  /** Taken before the configuration's lock, never after it. */
  private final TurnLock turn;

  /** Whether the user's store got as far as the changes of the last save. */
  private boolean hasSeenChanges;

  StoreAccess(
      LiveConfiguration live, ValuesLock lock, PendingEdits pending, Runnable whenAllSaved) {
    this.live = live;
    this.lock = lock;
    this.pending = pending;
    this.whenAllSaved = whenAllSaved;
    stack = live.stack;
    turn = new TurnLock(TurnLock.Rank.ALL_STORES, stack.userLocation());
  }

  /** Reads some stores again, and tells whether there is now no error. */
  boolean reload(List<StackedStore> stale) {
    live.requireNoEdit("reload");
    try {
      return readAgain(stale);
    } finally {
      live.deliver();
    }
  }

  Subscription watch() {
    live.requireNoEdit("watch");
    Subscription watches =
        Watches.start(stack.all, this::follow, new ListenerThreads(live::deliver), openWatches);
    try {
      reload(stack.all); // Catches up with what has changed since the stores were last read.
    } catch (RuntimeException e) {
      watches.close();
      throw e;
    }
    return watches;
  }

  /** Reads a store whose watch has reported a change, and calls no listener. */
  private void follow(StackedStore source) {
    try {
      live.requireNoEdit("reload");
      readAgain(List.of(source));
    } catch (RuntimeException | Error failure) {
      reportFailure(source, failure);
    }
  }

  private boolean readAgain(List<StackedStore> stale) {
    return inTurn(
        () -> {
          stale.forEach(StackedStore::fetch);
          return live.locked(
              () -> {
                for (StackedStore source : stale) {
                  if (source.takeFetched() && source.layer == Layer.USER) {
                    showPending(source.inMemory());
                  }
                }
                live.publish(stack.refresh(live.root(), false));
                return stack.problems().stream().noneMatch(ProblemList::isError);
              });
        });
  }

  /** Runs an edit on what the user's store holds, and saves it with all that is pending. */
  <R> R save(Address target, Function<Draft, R> body) {
    return inTurn(
        () -> {
          if (live.locked(pending::hasRefused)) {
            trySavingAll(); // The fault may have been the store's, and be over.
          }
          return save(target, live.locked(() -> pending.backlogOf(pending.edits())), body);
        });
  }

  /** Saves what is pending. If that fails, it stays so, and the cause is a problem too. */
  void flush() {
    live.requireNoEdit("flush");
    inTurnToFlush(
        () -> {
          ConfigException failure = trySavingAll();
          if (failure != null) {
            throw failure;
          }
          return true;
        });
  }

  /** Copies the user's values, those that a lock hides and those that are pending too. */
  void copyTo(Store target, Predicate<Resolved> which) {
    live.requireNoEdit("copyTo");
    StackedStore user = stack.user();
    if (user == null) {
      return;
    }
    int[] version = {0};
    Copy copy =
        inTurn(
            () -> {
              StoreContents contents = user.store.read();
              if (!stack.layers.migrations().isEmpty()) {
                var migration =
                    new Migration(stack.blueprint, stack.layers, user.store.location(), contents);
                version[0] = migration.version();
                contents = migration.contents();
              }
              List<MatchedStore> own = user.matchMigrated(contents);
              return live.locked(
                  () -> {
                    replayPending(own);
                    return new Copy(
                        stack.lookUp(own, Set.of(), null).get(stack.blueprint.root()), own, which);
                  });
            });
    if (!copy.errors().isEmpty()) {
      throw new ConfigException(copy.errors());
    }
    Function<StoreContents, MatchedStore> matcher =
        contents ->
            StoreMatcher.match(
                stack.blueprint, stack.layers, Layer.USER, false, target.location(), contents);
    StoreContents saved =
        StoreEdit.export(stack, target, version[0], contents -> copy.to(matcher.apply(contents)));
    if (stack.blueprint.hasSecrets()) {
      ExposedSecrets.logFor(matcher.apply(saved));
    }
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
        save(stack.blueprint.root(), backlog, draft -> true);
      }
      return null;
    } catch (ConfigException e) {
      return e;
    } catch (RuntimeException e) {
      return new ConfigException(
          stack.userLocation(), "cannot be saved: " + e.getClass().getName(), e);
    }
  }

  /** Tells whether the last save may have failed for what it held. */
  private boolean isRefusal(ConfigException failure) {
    return hasSeenChanges && !isOutage(failure);
  }

  /** Tells the failure of a disk or a database, which no smaller save would get past. */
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
    boolean isWatched = openWatches.get() > 0;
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

  /** Applies the pending edits to a reading of the user's store. */
  private Draft replayPending(List<MatchedStore> user) {
    Draft draft = draftOf(List.of(), user);
    draft.replay(pending.edits());
    return draft;
  }

  /** Applies the pending edits to the reading that is about to be shown. */
  private void showPending(List<MatchedStore> user) {
    if (!pending.isEmpty()) {
      Outcome items = replayPending(user).items();
      pending.baseline.replayed(items);
      live.items().accept(items);
    }
  }

  private Draft draftOf(List<MatchedStore> arrived, List<MatchedStore> user) {
    return Draft.ofStore(
        stack,
        stack.forEdit(arrived, user),
        pending.dismissedBefore(),
        live.items(),
        pending.baseline);
  }

  private void report(ConfigException failure) {
    live.locked(
        () -> {
          pending.failed(failure);
          live.publish(live.root());
          return true;
        });
  }

  /** Lists what went wrong in a reload that has no caller. The message may quote a secret. */
  private void reportFailure(StackedStore source, Throwable failure) {
    boolean isSafe = failure instanceof VirtualMachineError || !stack.blueprint.hasSecrets();
    String cause = isSafe ? failure.toString() : failure.getClass().getName();
    live.locked(
        () -> {
          stack.failed(
              source,
              Problem.error(
                  source.store.location(),
                  "cannot be reloaded, so its last values stay: " + cause));
          live.publish(live.root());
          return true;
        });
  }

  private void inTurnToFlush(Supplier<Boolean> flush) {
    inTurn(() -> lock.flushing(flush));
  }

  private <R> R inTurn(Supplier<R> work) {
    turn.lock();
    try {
      return work.get();
    } finally {
      turn.unlock();
    }
  }

  /**
   * One save. It keeps nothing of its draft, so that a large store is not in memory three times.
   */
  private final class Save<R> {
    private final List<MatchedStore> arrived;
    private final Backlog backlog;
    private final Function<Draft, R> body;
    private Map<RecordedEdit, Problem> dropped = Map.of();
    private Outcome items = Outcome.NONE;
    private boolean hasChanges;
    private Set<String> dismissed = Set.of();
    private @Nullable R result;

    Save(List<MatchedStore> arrived, Backlog backlog, Function<Draft, R> body) {
      this.arrived = arrived;
      this.backlog = backlog;
      this.body = body;
    }

    boolean requireUnlocked(Address target) {
      Draft.requireUnlocked(
          stack.lookUp(stack.forEdit(arrived, List.of()), stack.dismissed(), live.root()), target);
      return true;
    }

    List<StoreChange> changes(List<MatchedStore> own) {
      return live.locked(
          () -> {
            Draft draft = draftOf(arrived, own);
            dropped = draft.replay(backlog.edits());
            result = body.apply(draft);
            dismissed = draft.dismissed();
            items = draft.items();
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
      stack.dismiss(dismissed);
      live.items().accept(items);
      pending.baseline.saved(items);
      if (hasChanges || backlog.passedOver().isEmpty()) {
        pending.saved(backlog, dropped, dismissed);
      }
      showPending(saved);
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
