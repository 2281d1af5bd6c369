package dev.inlay.internal.items;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list as one state has it, with the {@link Item} for each of its positions.
 *
 * @param address the pinned address of the list
 */
record TrackedList(Address address, Resolved list, List<Item> items) {
  /** Tracks a list that is shown. Each position without a known item gets a new one. */
  static TrackedList of(Address address, Resolved list, @Nullable Item[] known) {
    var items = new ArrayList<Item>(known.length);
    for (Item item : known) {
      items.add(item != null ? item : new Item());
    }
    return new TrackedList(address, list, items).markShown();
  }

  /** Tracks a later state of this list, which keeps the items that are recognised in it. */
  @SuppressWarnings("ReferenceEquality") // States share what has not changed.
  TrackedList followTo(Resolved later) {
    if (later == list) {
      return this;
    }
    var pairing = new Pairing(list, later);
    @Nullable Item[] kept = new Item[later.entryCount()];
    for (int i = 0; i < items.size(); i++) {
      int position = pairing.findEvenIfEdited(i);
      if (position != Pairing.NONE) {
        kept[position] = items.get(i);
      }
    }
    return of(address, later, kept);
  }

  /** Notes in each item that this is where it was last shown. */
  TrackedList markShown() {
    for (int i = 0; i < items.size(); i++) {
      items.get(i).lastShown = new Item.Seen(address, list, i);
    }
    return this;
  }
}
