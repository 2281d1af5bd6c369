package dev.inlay.internal.items;

import dev.inlay.internal.schema.Address;

/** Makes addresses for the handles of items, from the positions that the program knows. */
public interface ItemAddresses {
  /** Returns the address for a handle of an item, or throws if the list has no such index. */
  Address ofItem(Address list, int index);

  /** Returns an address that stays with the items on the way to it, wherever they move. */
  Address pinned(Address address);
}
