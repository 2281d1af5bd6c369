package dev.inlay.internal.items;

import dev.inlay.internal.schema.Address;
import org.jspecify.annotations.Nullable;

/**
 * The tag of a handle that was asked for by position. It means whichever item is there, until one
 * of its writes has had to follow that item to another position. From then on it means that item.
 */
final class Grip {
  private final int position;

  /** Stands for the edit in which the handle was made, if it was made in one. */
  private final @Nullable Object edit;

  private volatile @Nullable Item item;

  Grip(int position, @Nullable Object edit) {
    this.position = position;
    this.edit = edit;
  }

  /** Returns true if any step of an address is tied to an item. */
  static boolean isPinned(Address address) {
    return !address.isFixed() && (Item.of(address) != null || isPinned(address.parent()));
  }

  @Nullable Item item() {
    return item;
  }

  void pin(Item followed) {
    if (item == null) {
      item = followed;
    }
  }

  boolean wasMadeIn(Object runningEdit) {
    return runningEdit.equals(edit);
  }

  /** Handles that were asked for by the same position are equal for good. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Grip that && position == that.position;
  }

  @Override
  public int hashCode() {
    return position;
  }
}
