package dev.inlay.internal.items;

import dev.inlay.internal.schema.Address;

/** Gives handles their addresses, by the positions that the program knows. */
public interface ItemHandles {
  /** Counts the items of a list for the library's own use, which shows the program nothing. */
  int countOf(Address list);

  /**
   * Returns the address for a handle of the item at a position.
   *
   * @throws IndexOutOfBoundsException if the list has no such position
   */
  Address handleOf(Address list, int index);

  /** Returns an address that stays with the items on the way to it, wherever they move. */
  Address pinned(Address address);
}
