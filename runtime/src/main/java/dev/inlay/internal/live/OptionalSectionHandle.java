package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.OptionalSection;
import dev.inlay.Subscription;
import dev.inlay.internal.edit.Write;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.State;
import java.util.Optional;
import java.util.function.Consumer;

/** An optional section as a program reads and writes it. */
final class OptionalSectionHandle<E> extends ContainerHandle implements OptionalSection<E> {
  OptionalSectionHandle(State state, Address address) {
    super(state, address);
  }

  @Override
  public Optional<E> get() {
    return existing("").map(entry -> bind(reader(), entry));
  }

  @Override
  public E create(Consumer<? super E> values) {
    return addSection("", values);
  }

  @Override
  public boolean remove() {
    return writer().write(new Write.Remove(entry("")));
  }

  @Override
  public boolean isLocked() {
    return reader().lockOfEntry(entry("")) != null;
  }

  @Override
  @SuppressWarnings("unchecked") // The generated accessor declares the section's own type.
  public Subscription onChange(Consumer<? super Optional<E>> listener) {
    requireNonNull(listener);
    return onAnyChange(now -> listener.accept((Optional<E>) now.valueForCaller()));
  }
}
