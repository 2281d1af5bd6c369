package dev.inlay.internal.items;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state that a configuration shows, with the items of those lists that a handle or a write has
 * reached. It carries them from each state to the next. Any thread may use it.
 */
public final class ShownItems implements State, ItemHandles {
  private Resolved root;
  private Map<Address, Lineup> lineups = new HashMap<>();

  public ShownItems(Resolved root) {
    this.root = root;
  }

  /**
   * Returns true if an address means an item wherever that is, so that only this class finds it.
   */
  public static boolean isPinned(Address address) {
    return Grip.isPinned(address);
  }

  @Override
  public synchronized @Nullable Resolved find(Address address) {
    if (address.isFixed()) {
      return root.find(address);
    }
    Resolved parent = find(address.parent());
    if (parent == null || parent.isOrphaned()) {
      return null;
    }
    Item item = Item.of(address);
    int position = item == null ? Pairing.NONE : positionOf(item, parent);
    if (item != null && position == Pairing.NONE) {
      return null;
    }
    return parent.find(item == null ? address : address.parent().item(position));
  }

  @Override
  public synchronized int countOf(Address list) {
    return sizeOf(list);
  }

  @Override
  public synchronized Address handleOf(Address list, int index) {
    Objects.checkIndex(index, sizeOf(list));
    return list.member().identity() >= 0
        ? pinned(list.item(index))
        : list.item(index, new Grip(index, null));
  }

  @Override
  public synchronized Address pinned(Address address) {
    return address.isFixed() ? address : keyOf(get(address).address());
  }

  /**
   * Takes over what an edit knows about the items, before its result is {@linkplain #show shown}.
   */
  public synchronized void accept(Outcome edit) {
    edit.removed().forEach(item -> item.sighting = null);
    edit.merged().forEach(Item::mergeInto);
    edit.lineups().forEach(lineup -> lineups.put(lineup.key(), lineup.shown()));
  }

  /** Goes on to the next state. */
  public synchronized void show(Resolved next) {
    Map<Address, Lineup> earlier = lineups;
    root = next;
    lineups = new HashMap<>();
    earlier.keySet().forEach(key -> carry(key, earlier));
  }

  /** Returns the items of a list, or null if it is not shown. */
  synchronized @Nullable Lineup lineupOf(Address list) {
    Resolved shown = find(list);
    return shown == null ? null : lineupAt(shown.address());
  }

  synchronized boolean isShown(Item item) {
    Sighting last = item.sighting;
    Lineup lineup = last == null ? null : lineups.get(last.key());
    return lineup != null && isShownIn(lineup.list(), item);
  }

  /** Finds an address in the new state, and on the way lines up each list that was lined up. */
  private @Nullable Resolved carry(Address key, Map<Address, Lineup> earlier) {
    Resolved found;
    if (key.isFixed()) {
      found = root.find(key);
    } else {
      Resolved parent = carry(key.parent(), earlier);
      Item item = Item.of(key);
      boolean isLost = parent == null || (item != null && !isShownIn(parent, item));
      found = isLost ? null : find(key);
    }
    Lineup before = found == null || lineups.containsKey(key) ? null : earlier.get(key);
    if (found != null && before != null) {
      lineups.put(key, before.carriedTo(found));
    }
    return found;
  }

  private Lineup lineupAt(Address place) {
    return lineups.computeIfAbsent(keyOf(place), key -> Lineup.of(key, get(place)));
  }

  /** Tags each item on the way to a place. */
  private Address keyOf(Address place) {
    if (place.isFixed()) {
      return place;
    }
    if (!place.isItem()) {
      return place.below(keyOf(place.parent()));
    }
    Lineup lineup = lineupAt(place.parent());
    return keyOf(place.parent()).item(place.index(), lineup.items().get(place.index()));
  }

  /** An item that was left behind may have come back, as when a policy's list is withdrawn. */
  private static int positionOf(Item item, Resolved list) {
    Sighting last = item.sighting;
    if (last == null) {
      return Pairing.NONE;
    }
    return isShownIn(list, item)
        ? last.position()
        : new Pairing(last.list(), list).toShow(last.position());
  }

  @SuppressWarnings("ReferenceEquality") // An equal list of another state has other items.
  private static boolean isShownIn(Resolved list, Item item) {
    Sighting last = item.sighting;
    return last != null && last.list() == list;
  }
}
