package dev.inlay.internal.items;

import java.util.List;
import java.util.Map;

/** What an edit has done to the lists that it reached, and what it has learnt about their items. */
public final class Outcome {
  public static final Outcome NONE = new Outcome(List.of(), Map.of(), List.of(), Map.of());

  private final List<Lineup> lineups;
  private final Map<Item, Item> merged;
  private final List<Item> removed;
  private final Map<Item, Sighting> origins;

  Outcome(
      List<Lineup> lineups,
      Map<Item, Item> merged,
      List<Item> removed,
      Map<Item, Sighting> origins) {
    this.lineups = lineups;
    this.merged = merged;
    this.removed = removed;
    this.origins = origins;
  }

  /** Returns each list as the edit leaves it. */
  List<Lineup> lineups() {
    return lineups;
  }

  /** Returns the items that had been lost, each with the item that a write has found it to be. */
  Map<Item, Item> merged() {
    return merged;
  }

  List<Item> removed() {
    return removed;
  }

  /** Returns where each item was before the edit changed its list. */
  Map<Item, Sighting> origins() {
    return origins;
  }
}
