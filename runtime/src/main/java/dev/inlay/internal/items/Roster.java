package dev.inlay.internal.items;

import static dev.inlay.internal.items.Pairing.NONE;
import static java.util.Objects.requireNonNull;

import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The items of one list through an edit, in the order that the edit has given them so far. */
final class Roster {
  /** One item of the list. */
  private static final class Slot {
    final Item item;

    /** What the program knows it as, which is another item if that was lost and found again. */
    Item known;

    boolean isRemoved;

    Slot(Item item) {
      this.item = item;
      known = item;
    }
  }

  /**
   * The slot in which an item was recognised.
   *
   * @param isSure false if it only looks edited in place, which not every write may rely on
   */
  private record Match(Slot slot, boolean isSure) {}

  final Address key;

  /** The store that supplies the list. */
  @Nullable MatchedStore owner;

  /**
   * The items by the positions that the program knew before the edit, with the edit's own changes.
   * It is null until a position is asked for.
   */
  @Nullable List<Item> numbering;

  private final Resolved original;
  private final Function<Item, @Nullable Sighting> sightings;
  private final Consumer<Runnable> onUndo;
  private final List<Slot> originalOrder = new ArrayList<>();
  private final List<Slot> order;
  private final Map<Item, Match> matches = new HashMap<>();
  private final IdentityHashMap<Resolved, Pairing> pairings = new IdentityHashMap<>();

  /** How far the last item that had moved was from its guess. Its neighbours have moved as far. */
  private int drift;

  /**
   * Recognises the items of a list that the edit has not changed yet.
   *
   * @param expected those that the program has seen in it
   */
  Roster(
      Address key,
      Resolved original,
      Collection<Item> expected,
      Function<Item, @Nullable Sighting> sightings,
      Consumer<Runnable> onUndo) {
    this.key = key;
    this.original = original;
    this.sightings = sightings;
    this.onUndo = onUndo;
    @Nullable Slot[] slots = new Slot[original.entryCount()];
    for (Item item : expected) {
      Sighting seen = sightings.apply(item);
      int position = seen == null ? NONE : pairingWith(seen).follow(seen.position());
      if (seen != null && position != NONE && slots[position] == null) {
        var slot = new Slot(item);
        slots[position] = slot;
        matches.put(item, new Match(slot, pairingWith(seen).find(seen.position(), "") != NONE));
      }
    }
    for (Slot slot : slots) {
      originalOrder.add(slot != null ? slot : newSlot(new Item()));
    }
    order = new ArrayList<>(originalOrder);
  }

  int size() {
    return order.size();
  }

  Item itemAt(int position) {
    return order.get(position).item;
  }

  Item knownAt(int position) {
    return order.get(position).known;
  }

  /**
   * Returns where an item is that has been recognised, however surely.
   *
   * @param guess a position near which to begin the search
   */
  int positionOf(Item item, int guess) {
    Match match = matches.get(item);
    return match == null ? NONE : positionOf(match.slot(), guess);
  }

  /**
   * Returns where a read finds an item. One that cannot be recognised gives way to whatever has its
   * position, if it was there when the edit began, so that only writes are refused. An item with an
   * identity is never taken for another.
   */
  int positionToRead(Item item, String apartFrom, int guess, boolean wasShown) {
    Match match = matches.get(item);
    Sighting seen = sightings.apply(item);
    if (match != null || seen == null) {
      return positionOf(item, guess);
    }
    int position = pairingWith(seen).find(seen.position(), apartFrom);
    if (position == NONE) {
      boolean keepsPosition = wasShown && key.member().identity() < 0;
      position = keepsPosition ? seen.position() : pairingWith(seen).toShow(seen.position());
    }
    boolean exists = position != NONE && position < originalOrder.size();
    return exists ? positionOf(originalOrder.get(position), guess) : NONE;
  }

  /** Returns where a write finds an item, which later writes of the edit then find there too. */
  int positionToWrite(Item item, String apartFrom, boolean acceptsEditInPlace, int guess) {
    Match match = matches.get(item);
    if (match == null || !match.isSure()) {
      Slot slot = recognise(item, apartFrom);
      if (slot != null) {
        confirm(item, slot);
      } else if (!acceptsEditInPlace) {
        return NONE;
      }
    }
    return positionOf(item, guess);
  }

  /** Notes that the program has read the item at a position, which leaves no doubt about it. */
  Item confirmAt(int position) {
    Slot slot = order.get(position);
    if (!requireNonNull(matches.get(slot.known)).isSure()) {
      confirm(slot.known, slot);
    }
    return slot.known;
  }

  void append(Item item) {
    insert(order, order.size(), newSlot(item));
    onUndo.accept(() -> matches.remove(item));
    if (numbering != null) {
      insert(numbering, numbering.size(), item);
    }
  }

  /** Gives an item another position, or for {@link Pairing#NONE} none. */
  void move(int from, int to) {
    Slot slot = order.get(from);
    move(order, from, to);
    slot.isRemoved = to == NONE;
    onUndo.accept(() -> slot.isRemoved = false);
    List<Item> numbered = numbering;
    int number = numbered == null ? NONE : indexNear(numbered, slot.known, from);
    if (numbered != null && number != NONE) {
      move(numbered, number, to);
    }
  }

  Lineup lineupOf(Resolved list) {
    return new Lineup(key, list, order.stream().map(slot -> slot.item).toList());
  }

  /** Adds what the edit has learnt of the items to the parts of its {@link Outcome}. */
  void report(Map<Item, Item> merged, List<Item> removed, Map<Item, Sighting> origins) {
    matches.forEach(
        (item, match) -> {
          if (!item.equals(match.slot().item)) {
            merged.put(item, match.slot().item);
          } else if (match.slot().isRemoved) {
            removed.add(item);
          }
        });
    for (int i = 0; i < originalOrder.size(); i++) {
      origins.putIfAbsent(originalOrder.get(i).item, new Sighting(key, original, i));
    }
  }

  /** Two items that stood side by side are never the same one, whatever is being written. */
  @SuppressWarnings("ReferenceEquality") // Only the very same state shows them side by side.
  private @Nullable Slot recognise(Item item, String apartFrom) {
    Sighting seen = sightings.apply(item);
    int position = seen == null ? NONE : pairingWith(seen).find(seen.position(), apartFrom);
    if (seen == null || position == NONE) {
      return null;
    }
    Slot slot = originalOrder.get(position);
    Sighting rival = slot.known.equals(item) ? null : sightings.apply(slot.known);
    return rival != null && rival.list() == seen.list() ? null : slot;
  }

  private void confirm(Item item, Slot slot) {
    Match earlier = matches.put(item, new Match(slot, true));
    Item known = slot.known;
    slot.known = item;
    onUndo.accept(
        () -> {
          matches.compute(item, (same, confirmed) -> earlier);
          slot.known = known;
        });
  }

  private Slot newSlot(Item item) {
    var slot = new Slot(item);
    matches.put(item, new Match(slot, true));
    return slot;
  }

  private Pairing pairingWith(Sighting seen) {
    return pairings.computeIfAbsent(seen.list(), list -> new Pairing(list, original));
  }

  private int positionOf(Slot slot, int guess) {
    if (slot.isRemoved) {
      return NONE;
    }
    if (guess >= 0 && guess < order.size() && order.get(guess).equals(slot)) {
      return guess;
    }
    int position = indexNear(order, slot, Math.max(0, guess + drift));
    drift = position - guess;
    return position;
  }

  private <T> void move(List<T> list, int from, int to) {
    T moved = list.remove(from);
    onUndo.accept(() -> list.add(from, moved));
    if (to != NONE) {
      insert(list, Math.min(to, list.size()), moved);
    }
  }

  private <T> void insert(List<T> list, int position, T element) {
    list.add(position, element);
    onUndo.accept(() -> list.remove(position));
  }

  /** Searches outwards from a guess, so that a list which has shifted a little costs little. */
  private static <T> int indexNear(List<T> list, T element, int guess) {
    int start = Math.min(guess, list.size() - 1);
    for (int down = start, up = start + 1; down >= 0 || up < list.size(); down--, up++) {
      if (down >= 0 && list.get(down).equals(element)) {
        return down;
      }
      if (up < list.size() && list.get(up).equals(element)) {
        return up;
      }
    }
    return NONE;
  }
}
