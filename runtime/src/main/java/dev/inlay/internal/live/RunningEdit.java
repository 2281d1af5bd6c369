package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.internal.edit.Draft;
import dev.inlay.internal.items.ItemAddresses;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Candidate;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An edit as its thread sees it. Once it is over, what was made from it works on the configuration.
 */
final class RunningEdit implements State, WriteAccess {
  private final LiveConfiguration live;
  private final Thread owner = Thread.currentThread();
  private volatile @Nullable Draft draft;

  RunningEdit(LiveConfiguration live, Draft draft) {
    this.live = live;
    this.draft = draft;
  }

  void end() {
    draft = null;
  }

  @Override
  public @Nullable Resolved find(Address address) {
    return state().find(address);
  }

  ItemAddresses handles() {
    return requireNonNull(draft).items();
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

  @Override
  public <R> R edit(Address target, Function<Draft, R> body) {
    return state() instanceof Draft open
        ? open.allOrNothing(body)
        : live.edits().edit(target, body);
  }

  @Override
  public LiveConfiguration live() {
    return live;
  }

  private State state() {
    Draft open = draft;
    if (open != null && !owner.equals(Thread.currentThread())) {
      throw new IllegalStateException("an edit belongs to the thread that began it");
    }
    return open != null ? open : live;
  }
}
