package dev.inlay.internal.items;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import org.jspecify.annotations.Nullable;

/** Stands for one item of a list, whatever its position and its values. */
public final class Item {
  /**
   * Where an item was seen. This has the whole list, since recognising an item takes the others
   * too.
   *
   * @param listAddress the pinned address of the list
   */
  record Seen(Address listAddress, Resolved list, int position) {}

  /** Where the item was last shown. It is null if it never was, or if this program removed it. */
  volatile @Nullable Seen lastShown;

  /** Whether the item exists only in an edit that is not saved yet, so that no store has it. */
  boolean isUnsaved;

  private volatile @Nullable Item mergedInto;

  /** Returns the item to which the last step of an address is pinned, if there is one. */
  static @Nullable Item of(Address step) {
    Object tag = step.tag() instanceof HandlePosition handle ? handle.item : step.tag();
    return tag instanceof Item item ? item.latest() : null;
  }

  /** Notes that this item, which was no longer recognised, has turned out to be another one. */
  void mergeInto(Item other) {
    mergedInto = other;
    lastShown = null;
  }

  /** Returns this item, or the last one that it has been merged into. */
  Item latest() {
    Item latest = this;
    for (Item next = mergedInto; next != null; next = next.mergedInto) {
      latest = next;
      mergedInto = next;
    }
    return latest;
  }
}
