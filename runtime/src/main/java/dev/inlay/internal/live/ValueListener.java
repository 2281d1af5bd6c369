package dev.inlay.internal.live;

import dev.inlay.Subscription;
import dev.inlay.internal.live.Listeners.Transition;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides when a listener to one address is due. It stays with an item as its handle does. */
final class ValueListener {
  private final LiveConfiguration live;
  private final Address address;
  private final BiPredicate<@Nullable Resolved, Resolved> hasChanged;
  private final Consumer<Resolved> action;

  /** What the address last gave. An earlier state cannot tell, if the item has moved since. */
  private @Nullable Resolved last;

  private ValueListener(
      LiveConfiguration live,
      Address address,
      BiPredicate<@Nullable Resolved, Resolved> hasChanged,
      Consumer<Resolved> action) {
    this.live = live;
    this.address = address;
    this.hasChanged = hasChanged;
    this.action = action;
    last = live.find(address);
  }

  /**
   * Adds a listener.
   *
   * @param hasChanged compares what was at the address, if anything, with what is there now
   */
  static Subscription add(
      LiveConfiguration live,
      Address address,
      BiPredicate<@Nullable Resolved, Resolved> hasChanged,
      Consumer<Resolved> action) {
    return live.listeners()
        .add(address, new ValueListener(live, address, hasChanged, action)::callsFor);
  }

  private List<Runnable> callsFor(Transition step) {
    Resolved before = address.outermostList() == null ? step.before().find(address) : last;
    Resolved now = live.find(address);
    last = now;
    return now != null && hasChanged.test(before, now)
        ? List.of(() -> action.accept(now))
        : List.of();
  }
}
