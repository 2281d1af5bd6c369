package dev.inlay.internal.items;

import org.jspecify.annotations.Nullable;

/**
 * The tag in the address of a handle that came from {@code get(index)}. The handle means whichever
 * item has that position, until one of its writes has had to follow the item to another position.
 * From then on it is pinned to that item.
 */
final class HandlePosition {
  private final int position;

  /** Stands for the edit in which the handle was made, if it was made in one. */
  final @Nullable Object madeIn;

  /** The item to which the handle is pinned, if it is. */
  volatile @Nullable Item item;

  HandlePosition(int position, @Nullable Object madeIn) {
    this.position = position;
    this.madeIn = madeIn;
  }

  void pin(Item followed) {
    if (item == null) {
      item = followed;
    }
  }

  /** Handles that were asked for by the same position stay equal, even once they are pinned. */
  @Override
  public boolean equals(Object other) {
    return other instanceof HandlePosition that && position == that.position;
  }

  @Override
  public int hashCode() {
    return position;
  }
}
