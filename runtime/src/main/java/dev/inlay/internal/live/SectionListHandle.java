package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.SectionList;
import dev.inlay.Subscription;
import dev.inlay.internal.edit.Write;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.State;
import java.util.List;
import java.util.function.Consumer;

/** A list of sections as a program reads and writes it. */
final class SectionListHandle<E> extends ContainerHandle implements SectionList<E> {
  SectionListHandle(State state, Address address) {
    super(state, address);
  }

  @Override
  public int size() {
    return reader().sizeOf(address);
  }

  @Override
  public E get(int index) {
    return bind(reader(), item(address, index));
  }

  @Override
  public E add(Consumer<? super E> values) {
    return addSection("", values);
  }

  @Override
  public void remove(int index) {
    writer().write(new Write.Remove(item(address, index)));
  }

  @Override
  public void move(int from, int to) {
    moveItem(from, to);
  }

  @Override
  public boolean isLocked() {
    return reader().lockOfContainer(address) != null;
  }

  @Override
  @SuppressWarnings("unchecked") // The generated accessor declares the items' own type.
  public Subscription onChange(Consumer<? super List<E>> listener) {
    requireNonNull(listener);
    return onAnyChange(now -> listener.accept((List<E>) now.valueForCaller()));
  }
}
