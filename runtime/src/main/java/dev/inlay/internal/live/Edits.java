package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.internal.edit.Draft;
import dev.inlay.internal.edit.Operations;
import dev.inlay.internal.edit.RecordedEdit;
import dev.inlay.internal.edit.Write;
import dev.inlay.internal.resolve.LayerStack;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.State;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs the edits of one configuration. A setter is an edit of one write, and a write that a thread
 * makes during its own edit joins that edit. {@code setPort(9090)} takes one of two ways:
 *
 * <ul>
 *   <li>{@link #saveNow} hands it to {@link StoreAccess} and {@link Saves}, which apply it to a
 *       {@link Draft} of what the store holds, save that, and only then show the new value.
 *   <li>{@link #defer} applies it to a draft in memory, shows the new value, and leaves the write
 *       in {@link PendingEdits}. Later the program or the {@link SaveTimer} calls {@link
 *       StoreAccess#flush}, and {@link Saves} applies the write again, to what the store holds by
 *       then.
 * </ul>
 */
final class Edits {
  final ValuesLock lock;
  final StoreAccess stores;
  private final LiveConfiguration live;
  private final LayerStack stack;
  private final PendingEdits pending;

  /** Null unless the layers have a delay after which deferred edits are saved. */
  private final @Nullable SaveTimer timer;

  /** The edit that the holder of the configuration's lock is making. */
  private @Nullable RunningEdit current;

  /**
   * True within {@code Settings.edit}, where every handle shows the edit's writes to its thread.
   * Within {@code config.edit(c -> ...)}, only the handles that came from {@code c} do.
   */
  private boolean allHandlesReadEdit;

  Edits(LiveConfiguration live) {
    this.live = live;
    stack = live.stack;
    pending = new PendingEdits(live);
    lock = new ValuesLock(stack.userLocation());
    timer = stack.layers.saveDelay().map(delay -> new SaveTimer(delay, live)).orElse(null);
    stores = new StoreAccess(live, lock, pending, timer);
  }

  /** Returns true if this thread is making an edit, and does not just hold the lock to reload. */
  boolean isRunning() {
    return live.isEditing() && current != null;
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

  /** Returns what a handle of some state reads while this thread holds the lock. */
  State stateToRead(State own) {
    return allHandlesReadEdit && current != null ? current : own;
  }

  /** Makes one write. Returns true only for a removal that found its entry. */
  boolean write(Write write) {
    return edit(write.target(), draft -> draft.apply(write));
  }

  /**
   * Runs {@code body} and keeps its changes, or none of them if it throws. They are saved before
   * this returns, unless the layers defer saves or this thread is already within an edit.
   *
   * @param target what is to be changed. If policy has locked it, that is reported before any other
   *     obstacle.
   */
  <R> R edit(Address target, Function<Draft, R> body) {
    boolean defers = timer != null || stack.layers.isSavingOnFlush();
    return defers && !live.isEditing() ? defer(target, body) : saveNow(target, body);
  }

  /**
   * Makes an edit that must see what the store holds now, as an {@code update} must. It is saved at
   * once, unless only a flush may save.
   */
  <R> R editStored(Address target, Function<Draft, R> body) {
    if (!stack.layers.isSavingOnFlush() || live.isEditing()) {
      return saveNow(target, body);
    }
    stores.reload(stack.all);
    return defer(target, body);
  }

  /** Joins this thread's edit, or makes one that is saved before this returns. */
  private <R> R saveNow(Address target, Function<Draft, R> body) {
    if (live.isEditing()) {
      if (current == null) {
        throw new IllegalStateException(
            "a default, an invariant or a converter cannot write settings");
      }
      return current.draft().allOrNothing(body);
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
          boolean was = allHandlesReadEdit;
          allHandlesReadEdit = true;
          try {
            changes.run();
            return true;
          } finally {
            allHandlesReadEdit = was;
          }
        });
  }

  /** Returns why a write would be refused, as far as can be told without reading a store. */
  Optional<Problem> check(Write write) {
    if (isRunning()) {
      return current().draft().check(write);
    }
    try {
      return live.locked(() -> inMemory(write.target()).check(write));
    } catch (ConfigException nowhereToWrite) {
      return Optional.of(nowhereToWrite.problems().get(0));
    }
  }

  private <R> R defer(Address target, Function<Draft, R> body) {
    R result;
    RecordedEdit edit;
    lock.lock();
    try {
      Draft draft = inMemory(target);
      result = draft.allOrNothing(same -> runAndCheckFormat(draft, body));
      edit = draft.recorded();
      if (!edit.isEmpty()) {
        pending.add(edit, draft.effects());
        live.publish(stack.refresh(live.root(), draft.changed()));
      }
    } finally {
      lock.unlock();
    }
    if (timer != null && !edit.isEmpty()) {
      timer.start();
    }
    live.deliver();
    return result;
  }

  /** Runs a deferred edit, and refuses now what the store's format would refuse at the save. */
  private <R> R runAndCheckFormat(Draft draft, Function<Draft, R> body) {
    R result = run(draft, body);
    stack.requireUser().requireHeld(draft.finish());
    return result;
  }

  /**
   * Begins an edit in memory. That throws if the layers have no user's store. If policy has also
   * locked the target, the exception says that instead.
   */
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
      R result = lock.lendableDuring(() -> body.apply(draft));
      draft.verify();
      return result;
    } finally {
      edit.end();
      current = null;
    }
  }
}
