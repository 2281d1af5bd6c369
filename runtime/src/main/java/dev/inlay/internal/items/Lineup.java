package dev.inlay.internal.items;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list in one state, and the item at each of its positions.
 *
 * @param key the address of the list, tagged with the items round it
 */
record Lineup(Address key, Resolved list, List<Item> items) {
  /** Lines up a list that is shown, and whose items nobody has met yet. */
  static Lineup of(Address key, Resolved list) {
    return filled(key, list, new Item[list.entryCount()]);
  }

  /** Lines up a later state of this list. An item that is not recognised there is left behind. */
  @SuppressWarnings("ReferenceEquality") // States share what has not changed.
  Lineup carriedTo(Resolved later) {
    if (later == list) {
      return this;
    }
    var pairing = new Pairing(list, later);
    @Nullable Item[] carried = new Item[later.entryCount()];
    for (int i = 0; i < items.size(); i++) {
      int position = pairing.follow(i);
      if (position >= 0) {
        carried[position] = items.get(i);
      }
    }
    return filled(key, later, carried);
  }

  /** Makes this the place where each item was last shown. */
  Lineup shown() {
    for (int i = 0; i < items.size(); i++) {
      items.get(i).sighting = new Sighting(key, list, i);
    }
    return this;
  }

  private static Lineup filled(Address key, Resolved list, @Nullable Item[] known) {
    var items = new ArrayList<Item>(known.length);
    for (Item item : known) {
      items.add(item != null ? item : new Item());
    }
    return new Lineup(key, list, items).shown();
  }
}
