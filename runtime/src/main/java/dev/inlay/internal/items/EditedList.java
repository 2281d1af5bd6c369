package dev.inlay.internal.items;

import static dev.inlay.internal.items.Pairing.NONE;
import static java.util.Objects.requireNonNull;

import dev.inlay.internal.items.Item.Seen;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The items of one list during an edit. It knows two orders, which differ if somebody else has
 * changed the list. If the program saw a, b, c and the store holds b, c, then {@link #programOrder}
 * is a, b, c and {@link #order} is b, c. The edit's own changes are made to both.
 */
final class EditedList {
  /** One item that the edit found in the list, or has added to it. */
  private static final class Slot {
    final Item item;

    /** What the program knows it as. This differs if it took a write to recognise the item. */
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
   * @param isSure false if it only seems to have been edited in place, which is enough for setting
   *     a value that is no secret, but for no other write
   */
  private record Match(Slot slot, boolean isSure) {}

  /** The pinned address of the list. */
  final Address address;

  /** The store that supplies the list. */
  @Nullable MatchedStore owner;

  /** The items at the positions that the program knows, or null until a position is asked for. */
  @Nullable List<Item> programOrder;

  /** The list as it was before the edit changed it. */
  private final Resolved original;

  private final EditedLists edit;
  private final List<Slot> originalOrder = new ArrayList<>();
  private final List<Slot> order;
  private final Map<Item, Match> matches = new HashMap<>();
  private final IdentityHashMap<Resolved, Pairing> pairings = new IdentityHashMap<>();

  /** How far the last item was from where it was expected. Its neighbours will be as far off. */
  private int lastShift;

  /**
   * Recognises the items of a list that the edit has not changed yet.
   *
   * @param expected those that the program has seen in it
   */
  EditedList(EditedLists edit, Address address, Resolved original, Collection<Item> expected) {
    this.edit = edit;
    this.address = address;
    this.original = original;
    @Nullable Slot[] slots = new Slot[original.entryCount()];
    for (Item item : expected) {
      Seen seen = edit.lastSeen(item);
      int position = seen == null ? NONE : pairingWith(seen).findEvenIfEdited(seen.position());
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
   * Returns the position of an item that has been recognised, whether for sure or not.
   *
   * @param guess a position near which to begin the search
   */
  int positionOf(Item item, int guess) {
    Match match = matches.get(item);
    return match == null ? NONE : positionOf(match.slot(), guess);
  }

  /**
   * Returns where a read finds an item. If the item was shown when the edit began but cannot be
   * recognised, a read gets whatever has its position, and only writes are refused. An item with an
   * identity is never taken for another.
   */
  int positionToRead(Item item, String ignored, int guess) {
    Match match = matches.get(item);
    Seen seen = edit.lastSeen(item);
    if (match != null || seen == null) {
      return positionOf(item, guess);
    }
    int position = pairingWith(seen).find(seen.position(), ignored);
    if (position == NONE) {
      boolean keepsPosition = edit.shown.isShown(item) && address.member().identity() < 0;
      position = keepsPosition ? seen.position() : pairingWith(seen).findToShow(seen.position());
    }
    boolean exists = position != NONE && position < originalOrder.size();
    return exists ? positionOf(originalOrder.get(position), guess) : NONE;
  }

  /** Returns where a write finds an item. Later writes of the same edit will find it there too. */
  int positionToWrite(Item item, String ignored, boolean acceptsEditInPlace, int guess) {
    Match match = matches.get(item);
    if (match == null || !match.isSure()) {
      Slot slot = recognise(item, ignored);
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
    edit.onUndo.accept(() -> matches.remove(item));
    if (programOrder != null) {
      insert(programOrder, programOrder.size(), item);
    }
  }

  /** Moves an item to another position, or removes it if that is {@link Pairing#NONE}. */
  void move(int from, int to) {
    Slot slot = order.get(from);
    move(order, from, to);
    slot.isRemoved = to == NONE;
    edit.onUndo.accept(() -> slot.isRemoved = false);
    List<Item> known = programOrder;
    int knownFrom = known == null ? NONE : indexNear(known, slot.known, from);
    if (known != null && knownFrom != NONE) {
      move(known, knownFrom, to);
    }
  }

  TrackedList toTracked(Resolved list) {
    return new TrackedList(address, list, order.stream().map(slot -> slot.item).toList());
  }

  /** Adds which items were merged or removed, and where each one was before the edit. */
  void reportTo(ListChanges changes) {
    matches.forEach(
        (item, match) -> {
          if (!item.equals(match.slot().item)) {
            changes.merged().put(item, match.slot().item);
          } else if (match.slot().isRemoved) {
            changes.removed().add(item);
          }
        });
    for (int i = 0; i < originalOrder.size(); i++) {
      changes.before().putIfAbsent(originalOrder.get(i).item, new Seen(address, original, i));
    }
  }

  /**
   * Returns the slot that holds an item's values. It does not count if it belongs to another item
   * that was seen in the same state of the list, since these two are known to be different.
   */
  @SuppressWarnings("ReferenceEquality") // An equal list of another state has other items.
  private @Nullable Slot recognise(Item item, String ignored) {
    Seen seen = edit.lastSeen(item);
    int position = seen == null ? NONE : pairingWith(seen).find(seen.position(), ignored);
    if (seen == null || position == NONE) {
      return null;
    }
    Slot slot = originalOrder.get(position);
    Seen rival = slot.known.equals(item) ? null : edit.lastSeen(slot.known);
    return rival != null && rival.list() == seen.list() ? null : slot;
  }

  private void confirm(Item item, Slot slot) {
    Match earlier = matches.put(item, new Match(slot, true));
    Item known = slot.known;
    slot.known = item;
    edit.onUndo.accept(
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

  private Pairing pairingWith(Seen seen) {
    return pairings.computeIfAbsent(seen.list(), list -> new Pairing(list, original));
  }

  private int positionOf(Slot slot, int guess) {
    if (slot.isRemoved) {
      return NONE;
    }
    if (guess >= 0 && guess < order.size() && order.get(guess).equals(slot)) {
      return guess;
    }
    int position = indexNear(order, slot, Math.max(0, guess + lastShift));
    lastShift = position - guess;
    return position;
  }

  private <T> void move(List<T> list, int from, int to) {
    T moved = list.remove(from);
    edit.onUndo.accept(() -> list.add(from, moved));
    if (to != NONE) {
      insert(list, Math.min(to, list.size()), moved);
    }
  }

  private <T> void insert(List<T> list, int position, T element) {
    list.add(position, element);
    edit.onUndo.accept(() -> list.remove(position));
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
