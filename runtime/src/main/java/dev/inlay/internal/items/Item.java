package dev.inlay.internal.items;

import dev.inlay.internal.schema.Address;
import org.jspecify.annotations.Nullable;

/** Stands for one item of a list, whatever its position and its values. */
final class Item {
  /** Where the item was last shown. It is null if it never was, or if this program removed it. */
  volatile @Nullable Sighting sighting;

  /** Whether the item exists only in an edit that is not saved yet, so that no store has it. */
  boolean isUnsaved;

  private volatile @Nullable Item successor;

  /** Returns the item that one step of an address is tied to, or null if it means a position. */
  static @Nullable Item of(Address step) {
    Object tag = step.tag() instanceof Grip grip ? grip.item() : step.tag();
    return tag instanceof Item item ? item.latest() : null;
  }

  /** Notes that this item, which had been lost, has turned out to be another one. */
  void mergeInto(Item other) {
    successor = other;
    sighting = null;
  }

  Item latest() {
    Item latest = this;
    for (Item next = successor; next != null; next = next.successor) {
      latest = next;
      successor = next;
    }
    return latest;
  }
}
