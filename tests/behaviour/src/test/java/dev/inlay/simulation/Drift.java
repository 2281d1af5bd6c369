package dev.inlay.simulation;

/** How a store has moved away from what a program saw. */
record Drift(Contents seen, Contents stored) {
  /** Returns true if a list has the same items in the same order. */
  boolean keepsOrder(String list) {
    return seen.ids(list).equals(stored.ids(list));
  }

  /** Returns true if nothing in a list has changed, but perhaps the values of one item. */
  boolean touchesOnly(String list, int id) {
    return keepsOrder(list)
        && seen.items(list).stream()
            .allMatch(item -> item.id() == id || stored.items(list).contains(item));
  }
}
