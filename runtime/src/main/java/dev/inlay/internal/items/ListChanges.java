package dev.inlay.internal.items;

import java.util.List;
import java.util.Map;

/**
 * What an edit has done to the lists that it used, and what it has learnt about their items.
 *
 * @param lists each list as the edit leaves it
 * @param merged the items that were no longer recognised, each with the item that it proved to be
 * @param before where each item was before the edit changed its list
 */
public record ListChanges(
    List<TrackedList> lists,
    Map<Item, Item> merged,
    List<Item> removed,
    Map<Item, Item.Seen> before) {
  static final ListChanges NONE = new ListChanges(List.of(), Map.of(), List.of(), Map.of());
}
