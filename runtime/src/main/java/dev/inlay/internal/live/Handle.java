package dev.inlay.internal.live;

import dev.inlay.Subscription;
import dev.inlay.internal.items.ItemAddresses;
import dev.inlay.internal.items.ShownItems;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What all handles share. A handle is an object such as a {@code Setting}, through which a program
 * reads and writes one address. It holds no value, but asks its state, which is the open
 * configuration, an edit of it, or a snapshot.
 */
interface Handle {
  State state();

  Address address();

  /** Returns the configuration that the handle belongs to, or null for a snapshot. */
  default @Nullable LiveConfiguration liveOrNull() {
    return state() instanceof RunningEdit edit
        ? edit.live
        : state() instanceof LiveConfiguration live ? live : null;
  }

  /** Returns the configuration that the handle belongs to, or throws for a snapshot. */
  default LiveConfiguration live() {
    LiveConfiguration live = liveOrNull();
    if (live == null) {
      throw new UnsupportedOperationException(
          address().name()
              + ": a snapshot never changes; use the configuration itself, or for an entry of a"
              + " repeated section its ...Section() accessor");
    }
    return live;
  }

  /** Returns the state to read. Within {@code Settings.edit}, that is the edit for every handle. */
  default State reader() {
    LiveConfiguration live = liveOrNull();
    return live != null && live.isEditing() ? live.edits().stateToRead(state()) : state();
  }

  /** Returns what to write to, or throws for a snapshot and for another thread's edit. */
  default Edits writer() {
    if (state() instanceof RunningEdit edit) {
      edit.requireOwnThread();
    }
    return live().edits();
  }

  /** Returns an address with the positions that its items have now, as needed for its name. */
  default Address current(Address address) {
    Resolved found =
        !address.isFixed() && ShownItems.isPinned(address) ? reader().find(address) : null;
    return found == null ? address : found.address();
  }

  /** Returns the address for a handle of an item. In a snapshot, its position is enough. */
  default Address item(Address list, int index) {
    LiveConfiguration live = liveOrNull();
    return live != null
        ? itemsOf(live).ofItem(list, index)
        : list.item(Objects.checkIndex(index, state().sizeOf(list)));
  }

  /** Returns what knows the items by this thread's positions, which its edit may have changed. */
  static ItemAddresses itemsOf(LiveConfiguration live) {
    return live.isEditing() && live.edits().isRunning()
        ? live.edits().current().draft().items()
        : live.items();
  }

  /**
   * Adds a listener to this address. It stays with an item as the handle does.
   *
   * @param hasChanged compares what was at the address, if anything, with what is there now
   */
  default Subscription listen(
      BiPredicate<@Nullable Resolved, Resolved> hasChanged, Consumer<Resolved> action) {
    LiveConfiguration live = live();
    Address address = address();
    // An item may have moved, so the state before a change cannot tell what its address gave.
    var last = new AtomicReference<@Nullable Resolved>(live.find(address));
    return live.listeners()
        .add(
            address,
            step -> {
              Resolved before =
                  address.outermostList() == null ? step.before().find(address) : last.get();
              Resolved now = live.find(address);
              last.set(now);
              return now != null && hasChanged.test(before, now)
                  ? List.of(() -> action.accept(now))
                  : List.of();
            });
  }
}
