package dev.inlay.internal.live;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.Subscription;
import dev.inlay.internal.edit.Copy;
import dev.inlay.internal.edit.Draft;
import dev.inlay.internal.edit.Migration;
import dev.inlay.internal.edit.StoreEdit;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.ProblemList;
import dev.inlay.internal.match.StoreMatcher;
import dev.inlay.internal.resolve.CutNameCheck;
import dev.inlay.internal.resolve.ExposedSecrets;
import dev.inlay.internal.resolve.LayerStack;
import dev.inlay.internal.resolve.StackedStore;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.thread.TurnLock;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
  private final Saves saves;

  /** Lets one thread use the stores. It is taken before the configuration's lock, never after. */
  private final TurnLock turn;

  StoreAccess(
      LiveConfiguration live, ValuesLock lock, PendingEdits pending, @Nullable SaveTimer timer) {
    this.live = live;
    this.lock = lock;
    this.pending = pending;
    saves = new Saves(live, lock, pending, timer);
    stack = live.stack;
    turn = new TurnLock(TurnLock.Rank.ALL_STORES, stack.userLocation());
  }

  /** Reads some stores again, and returns true if there is now no error. */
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
    Subscription watches = Watches.start(stack.all, this::follow, live::deliver, saves.openWatches);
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
                boolean hasReadUsers = false;
                for (StackedStore source : stale) {
                  hasReadUsers |= source.takeFetched() && source.layer == Layer.USER;
                }
                if (hasReadUsers) { // Only now, since the edits depend on the weaker layers too.
                  pending.replayForDisplay(stack.requireUser().inMemory());
                }
                live.publish(stack.refresh(live.root(), false));
                return stack.problems().stream().noneMatch(ProblemList::isError);
              });
        });
  }

  /** Runs an edit on what the user's store holds, and saves it with all that is pending. */
  <R> R save(Address target, Function<Draft, R> body) {
    return inTurn(() -> saves.withPending(target, body));
  }

  /**
   * Saves what is pending. If that fails, it stays pending, and the cause is both added to {@code
   * problems()} and thrown.
   */
  void flush() {
    live.requireNoEdit("flush");
    Optional<ConfigException> failure =
        inTurn(
            () ->
                lock.flushing(
                    () ->
                        Optional.ofNullable(saves.trySavingAll())
                            .or(() -> live.locked(pending::takeLostUpdates))));
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  /** Drops what is pending. It reads no store, but takes its turn so that no save is half done. */
  void discard() {
    live.requireNoEdit("discard");
    try {
      inTurn(() -> live.locked(saves::discard));
    } finally {
      live.deliver();
    }
  }

  /** Copies the user's values, including those that a lock hides and those that are pending. */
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
                    new Migration(stack.schema, stack.layers, user.store.location(), contents);
                version[0] = migration.version();
                contents = migration.contents();
              }
              List<MatchedStore> own = user.matchMigrated(contents);
              return live.locked(
                  () -> {
                    pending.applyTo(own);
                    return new Copy(stack.lookUp(own, null).get(stack.schema.root()), own, which);
                  });
            });
    if (!copy.errors().isEmpty()) {
      throw new ConfigException(copy.errors());
    }
    Function<StoreContents, MatchedStore> matcher =
        contents ->
            CutNameCheck.of(
                StoreMatcher.match(
                    stack.schema, stack.layers, Layer.USER, false, target.location(), contents));
    StoreContents saved =
        StoreEdit.export(stack, target, version[0], contents -> copy.to(matcher.apply(contents)));
    if (stack.schema.hasSecrets()) {
      ExposedSecrets.logFor(matcher.apply(saved));
    }
  }

  /**
   * Lists the failure of a watch's reload as a problem, without a message that may quote a secret.
   */
  private void reportFailure(StackedStore source, Throwable failure) {
    boolean isSafe = failure instanceof VirtualMachineError || !stack.schema.hasSecrets();
    String cause = isSafe ? failure.toString() : failure.getClass().getName();
    live.runLocked(
        () -> {
          stack.failed(
              source,
              Problem.error(
                  source.store.location(),
                  "cannot be reloaded, so its last values stay: " + cause));
          live.publish(live.root());
        });
  }

  private <R> R inTurn(Supplier<R> work) {
    turn.lock();
    try {
      return work.get();
    } finally {
      turn.unlock();
    }
  }
}
