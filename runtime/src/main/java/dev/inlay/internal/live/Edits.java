package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.internal.edit.Draft;
import dev.inlay.internal.edit.Operations;
import dev.inlay.internal.edit.RecordedEdit;
import dev.inlay.internal.edit.Write;
import dev.inlay.internal.items.ItemAddresses;
import dev.inlay.internal.resolve.LayerStack;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.State;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the edits of one configuration, either under the lock of the user's store or in memory. */
final class Edits implements WriteAccess {
  final ValuesLock lock;
  private final LiveConfiguration live;
  private final LayerStack stack;
  private final PendingEdits pending;
  private final StoreAccess stores;
  private final @Nullable SaveTimer timer;

  /** The edit that the holder of the configuration's lock is making. */
  private @Nullable RunningEdit current;

  private boolean isShownByHandles;

  Edits(LiveConfiguration live) {
    this.live = live;
    stack = live.stack;
    pending = new PendingEdits(live);
    lock = new ValuesLock(stack.userLocation());
    stores = new StoreAccess(live, lock, pending, this::stopTimer);
    timer = stack.layers.saveDelay().map(delay -> new SaveTimer(delay, live)).orElse(null);
  }

  StoreAccess stores() {
    return stores;
  }

  @Override
  public LiveConfiguration live() {
    return live;
  }

  RunningEdit current() {
    return requireNonNull(current);
  }

  /** Returns what the deferred edits that are not saved yet write to. */
  List<Address> unsaved() {
    return lock.lockedToLook(pending::edits).stream()
        .flatMap(edit -> edit.targets().stream())
        .toList();
  }

  State shownBy(State state) {
    return isShownByHandles && current != null ? current : state;
  }

  /** Returns what knows the items by the positions that this thread's program does. */
  ItemAddresses handles() {
    return live.isEditing() && current != null ? current.handles() : live.items();
  }

  /** Joins this thread's edit, or makes one that is saved as the layers say. */
  @Override
  public <R> R edit(Address target, Function<Draft, R> body) {
    return timer == null || live.isEditing() ? saveNow(target, body) : defer(target, body, timer);
  }

  /** Joins this thread's edit, or makes one that is saved before this returns. */
  <R> R saveNow(Address target, Function<Draft, R> body) {
    if (live.isEditing()) {
      if (current == null) {
        throw new IllegalStateException(
            "a default, an invariant or a converter cannot write settings");
      }
      return current.edit(target, body);
    }
    try {
      return stores.save(target, draft -> run(draft, body));
    } finally {
      live.deliver();
    }
  }

  /** Makes an edit whose writes this thread's handles show at once. */
  void editThroughHandles(Runnable changes) {
    edit(
        stack.schema.root(),
        draft -> {
          boolean was = isShownByHandles;
          isShownByHandles = true;
          try {
            changes.run();
            return true;
          } finally {
            isShownByHandles = was;
          }
        });
  }

  /** Returns why a write would be refused, as far as can be told without a store. */
  Optional<Problem> check(Write write) {
    if (live.isEditing() && current != null) {
      return current.edit(write.target(), draft -> draft.check(write));
    }
    try {
      return live.locked(() -> inMemory(write.target()).check(write));
    } catch (ConfigException nowhereToWrite) {
      return Optional.of(nowhereToWrite.problems().get(0));
    }
  }

  private <R> R defer(Address target, Function<Draft, R> body, SaveTimer saves) {
    R result;
    boolean hasWritten;
    lock.lock();
    try {
      Draft draft = inMemory(target);
      result = draft.allOrNothing(same -> rehearse(draft, body));
      RecordedEdit edit = draft.recorded();
      hasWritten = !edit.isEmpty();
      if (hasWritten) {
        pending.add(edit, draft.effects());
        live.publish(stack.refresh(live.root(), draft.changed()));
      }
    } finally {
      lock.unlock();
    }
    if (hasWritten) {
      saves.start();
    }
    live.deliver();
    return result;
  }

  /** Runs a deferred edit, and refuses now what the store would refuse when it is saved. */
  private <R> R rehearse(Draft draft, Function<Draft, R> body) {
    R result = run(draft, body);
    stack.requireUser().requireHeld(draft.finish());
    return result;
  }

  /** Begins an edit of the user's values as they were last read, which it changes in place. */
  private Draft inMemory(Address target) {
    if (stack.user() == null) {
      Operations.requireUnlocked(live, target);
    }
    return Draft.inMemory(stack, live.items());
  }

  private <R> R run(Draft draft, Function<Draft, R> body) {
    var edit = new RunningEdit(live, draft);
    current = edit;
    try {
      R result = lock.offeredDuring(() -> body.apply(draft));
      draft.verify();
      return result;
    } finally {
      edit.end();
      current = null;
    }
  }

  private void stopTimer() {
    if (timer != null) {
      timer.stop();
    }
  }
}
