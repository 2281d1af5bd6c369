package dev.inlay.internal.items;

import static java.util.Objects.requireNonNull;

import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.resolve.Lookup;
import dev.inlay.internal.schema.Address;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps track of the items of each list that an edit uses. For one thread.
 *
 * <p>A plain address has the positions of this moment, so it goes stale when the edit moves or
 * removes an item. {@link #pin} makes one that stays valid, and {@link #locate} turns it back.
 */
public final class EditedLists {
  final ShownItems shown;
  final Consumer<Runnable> onUndo;
  private final @Nullable SavedItems saved;
  private final Supplier<Lookup> lookup;
  private final Map<Address, EditedList> lists = new LinkedHashMap<>();

  /** The lists that have given way to another layer's during the edit, as after a reset. */
  private final List<EditedList> replaced = new ArrayList<>();

  private @Nullable Map<Address, List<Item>> savedByList;

  /**
   * Begins with no list.
   *
   * @param saved null if the edit is made in memory, on top of the deferred ones
   * @param lookup gives the stores as the edit has them
   * @param onUndo takes what reverses each change, in case a step of the edit fails
   */
  public EditedLists(
      ShownItems shown,
      @Nullable SavedItems saved,
      Supplier<Lookup> lookup,
      Consumer<Runnable> onUndo) {
    this.shown = shown;
    this.saved = saved;
    this.lookup = lookup;
    this.onUndo = onUndo;
  }

  /** Pins each position in an address to the item that is there now. */
  public Address pin(Address address) {
    return pin(address, EditedList::itemAt);
  }

  /** Pins an address to the items that the program knows, so that the shown state can find it. */
  Address pinAsKnown(Address address) {
    return pin(address, EditedList::knownAt);
  }

  /** Returns where a pinned address is now, or null if one of its items has gone. */
  public @Nullable Address locate(Address pinned) {
    if (pinned.outermostList() == null || pinned.isFixed()) {
      return pinned;
    }
    Address parent = locate(pinned.parent());
    Item item = Item.of(pinned);
    if (parent == null || item == null) {
      return parent == null ? null : pinned.below(parent);
    }
    EditedList list = listAt(parent);
    int position = list == null ? Pairing.NONE : list.positionOf(item, pinned.index());
    return position == Pairing.NONE ? null : parent.item(position);
  }

  /**
   * Notes that the user's list is about to gain an item, and returns that item.
   *
   * @param earlier what this method returned when the same write was first made, if it was
   */
  public Item append(Address address, MatchedStore user, @Nullable Item earlier) {
    Item item = earlier != null ? earlier : new Item();
    item.isUnsaved = true;
    EditedList list = requireNonNull(listAt(address));
    list.append(item);
    setOwner(list, user);
    return item;
  }

  /** Takes note of the items of a list, before the edit removes it. */
  public void track(Address list) {
    listAt(list);
  }

  /** Takes note of the items of each list that deferred edits have changed, if it exists. */
  public void trackSaved() {
    for (Address pinned : requireNonNull(saved).itemsByList().keySet()) {
      Address list = locate(pinned);
      if (list != null) {
        listAt(list);
      }
    }
  }

  /** Notes that an item is about to move to another position, or to be removed if that is -1. */
  public void move(Address item, int to) {
    requireNonNull(listAt(item.parent())).move(item.index(), to);
  }

  /** Notes that another layer's list has been copied to the user's store, item for item. */
  public void noteCopied(Address outermost, MatchedStore user) {
    for (EditedList list : lists.values()) {
      if (list.address.isWithin(outermost)) {
        setOwner(list, user);
      }
    }
  }

  /** Returns what the edit has done, once it is over. */
  public ListChanges changes() {
    if (lists.isEmpty()) {
      return ListChanges.NONE;
    }
    var changes =
        new ListChanges(
            new ArrayList<>(), new HashMap<>(), new ArrayList<>(), new LinkedHashMap<>());
    for (Address pinned : List.copyOf(lists.keySet())) {
      Address address = locate(pinned);
      EditedList list = address == null ? null : listAt(address);
      if (address != null && list != null) {
        changes.lists().add(list.toTracked(lookup.get().get(address)));
      }
    }
    replaced.forEach(list -> list.reportTo(changes));
    lists.values().forEach(list -> list.reportTo(changes));
    return changes;
  }

  Collection<EditedList> all() {
    return lists.values();
  }

  /**
   * Returns the list at an address, or null if it does not exist. The first call recognises the
   * items by their values, so it must come before anything in the list is changed.
   */
  @Nullable EditedList listAt(Address address) {
    Lookup now = lookup.get();
    Address existing = now.existing(address);
    if (existing == null) {
      return null;
    }
    Address pinned = pin(existing);
    EditedList earlier = lists.get(pinned);
    int size = now.sizeOf(existing);
    MatchedStore owner = now.ownerOf(existing);
    if (earlier != null
        && earlier.size() == size
        && (size == 0 || Objects.equals(earlier.owner, owner))) {
      return earlier;
    }
    // The default list that appears after a reset has new items, even if they look like the user's.
    Collection<Item> expected = earlier == null ? expectedIn(pinned) : List.of();
    var list = new EditedList(this, pinned, now.get(existing), expected);
    list.owner = owner;
    lists.put(pinned, list);
    if (earlier != null) {
      replaced.add(earlier);
      onUndo.accept(() -> lists.put(pinned, replaced.remove(replaced.size() - 1)));
    }
    return list;
  }

  /** Returns the state of its list with which to compare the stores in order to find an item. */
  Item.@Nullable Seen lastSeen(Item item) {
    return saved != null ? saved.lastSeen(item) : item.lastShown;
  }

  private Address pin(Address address, BiFunction<EditedList, Integer, Item> itemAt) {
    if (address.outermostList() == null || address.isFixed()) {
      return address;
    }
    Address parent = pin(address.parent(), itemAt);
    if (!address.isItem()) {
      return address.below(parent);
    }
    EditedList list = requireNonNull(listAt(address.parent()));
    return parent.item(address.index(), itemAt.apply(list, address.index()));
  }

  /** Returns the items that the program has seen in a list, before or after its deferred edits. */
  private Collection<Item> expectedIn(Address list) {
    var expected = new LinkedHashSet<Item>();
    if (saved != null) {
      savedByList = savedByList != null ? savedByList : saved.itemsByList();
      savedByList.getOrDefault(list, List.of()).forEach(item -> expected.add(item.latest()));
    }
    expected.addAll(shown.itemsOf(list));
    return expected;
  }

  private void setOwner(EditedList list, MatchedStore owner) {
    MatchedStore earlier = list.owner;
    list.owner = owner;
    onUndo.accept(() -> list.owner = earlier);
  }
}
