package dev.inlay.binding;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A section as it was at one moment. */
record Snapshot(Resolved top) implements View {
  static Scope scopeOf(Resolved section) {
    return new Scope(new Snapshot(section), section.address());
  }

  @Override
  public @Nullable Resolved find(Address address) {
    return top.find(address);
  }

  @Override
  public <R> R edit(Address target, Function<Draft, R> body) {
    throw unchanging(target);
  }

  @Override
  public void attach(BoundSection section) {
    section.show(get(section.address()));
  }

  @Override
  public Live live() {
    throw unchanging(top.address());
  }

  private static UnsupportedOperationException unchanging(Address address) {
    return new UnsupportedOperationException(
        address.name()
            + ": a snapshot never changes; use the configuration itself, or for an entry of a"
            + " repeated section its ...Section() accessor");
  }
}
