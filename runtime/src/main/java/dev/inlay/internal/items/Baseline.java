package dev.inlay.internal.items;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.inlay.internal.schema.Address;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The items of the lists that deferred edits have changed, as the store last had them. A save must
 * compare the store with these. Compared with what is shown, the program's own changes would look
 * like somebody else's.
 */
public final class Baseline {
  private final Map<Item, Sighting> sightings = new LinkedHashMap<>();

  /** Notes a deferred edit, which came on top of the earlier ones. */
  public void deferred(Outcome edit) {
    edit.origins().forEach(sightings::putIfAbsent);
  }

  /** Notes that the deferred edits have been applied again, to what the store holds now. */
  public void replayed(Outcome edits) {
    sightings.putAll(edits.origins());
  }

  /** Notes that the store holds the lists as an edit has left them. */
  public void saved(Outcome edit) {
    Set<Address> lists = new HashSet<>();
    for (Lineup lineup : edit.lineups()) {
      lists.add(lineup.key());
      lineup.items().forEach(item -> item.isUnsaved = false);
    }
    sightings.values().removeIf(sighting -> lists.contains(sighting.key()));
  }

  public void clear() {
    sightings.clear();
  }

  /** Returns the items of each list, those that deferred edits have removed included. */
  Map<Address, List<Item>> itemsByList() {
    return sightings.entrySet().stream()
        .collect(groupingBy(entry -> entry.getValue().key(), mapping(Map.Entry::getKey, toList())));
  }

  /** Returns what to compare a store with in order to find an item, or null if no store has it. */
  @Nullable Sighting sightingOf(Item item) {
    return item.isUnsaved ? null : sightings.getOrDefault(item, item.sighting);
  }
}
