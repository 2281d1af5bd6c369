package dev.inlay.internal.live;

import dev.inlay.internal.items.ItemAddresses;
import dev.inlay.internal.items.ShownItems;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives handles the addresses by which they keep track of the items of lists. A snapshot never
 * changes, so there a position is enough.
 */
final class HandleAddresses {
  private HandleAddresses() {}

  /** Returns the address of the item at a position, which must exist. */
  static Address item(State state, Address list, int index) {
    ItemAddresses handles = handlesOf(state);
    return handles != null
        ? handles.ofItem(list, index)
        : list.item(Objects.checkIndex(index, state.sizeOf(list)));
  }

  /**
   * Returns the address of something that was looked up by its full name.
   *
   * @param asked has the positions that the program gave
   * @param found has the entries as the layers spell them
   * @param items the addresses that items have been given so far; the handles that share one follow
   *     its item together
   */
  static Address named(State state, Address asked, Address found, Map<Address, Address> items) {
    if (found.isFixed()) {
      return found;
    }
    Address parent = named(state, asked.parent(), found.parent(), items);
    return asked.isItem()
        ? items.computeIfAbsent(asked, first -> item(state, parent, asked.index()))
        : found.below(parent);
  }

  /** Returns an address that stays with its items. */
  static Address pinned(State state, Address address) {
    ItemAddresses handles = address.outermostList() == null ? null : handlesOf(state);
    return handles == null ? address : handles.pinned(address);
  }

  /** Returns an address with the positions that its items have now, for its name. */
  static Address present(State state, Address address) {
    Resolved found =
        !address.isFixed() && ShownItems.isPinned(address)
            ? WriteAccess.shownBy(state).find(address)
            : null;
    return found == null ? address : found.address();
  }

  private static @Nullable ItemAddresses handlesOf(State state) {
    LiveConfiguration live = WriteAccess.behind(state);
    return live == null ? null : live.isEditing() ? live.edits().handles() : live.items();
  }
}
