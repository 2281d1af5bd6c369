package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.internal.edit.Draft;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Candidate;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import org.jspecify.annotations.Nullable;

/**
 * The state behind the {@code c} in {@code config.edit(c -> ...)}. It reads the draft while the
 * edit runs, and the configuration afterwards, so that a handle which outlives the edit keeps
 * working.
 */
final class RunningEdit implements State {
  final LiveConfiguration live;
  private final Thread owner = Thread.currentThread();
  private volatile @Nullable Draft draft;

  RunningEdit(LiveConfiguration live, Draft draft) {
    this.live = live;
    this.draft = draft;
  }

  Draft draft() {
    requireOwnThread();
    return requireNonNull(draft);
  }

  void end() {
    draft = null;
  }

  @Override
  public @Nullable Resolved find(Address address) {
    return state().find(address);
  }

  @Override
  public Resolved reveal(Address address) {
    return state().reveal(address);
  }

  @Override
  public Object valueAt(Address address) {
    return state().valueAt(address);
  }

  @Override
  public @Nullable Candidate lockOfContainer(Address container) {
    return state().lockOfContainer(container);
  }

  @Override
  public int sizeOf(Address list) {
    return state().sizeOf(list);
  }

  void requireOwnThread() {
    if (draft != null && !owner.equals(Thread.currentThread())) {
      throw new IllegalStateException("an edit belongs to the thread that began it");
    }
  }

  private State state() {
    requireOwnThread();
    return requireNonNullElse(draft, live);
  }
}
