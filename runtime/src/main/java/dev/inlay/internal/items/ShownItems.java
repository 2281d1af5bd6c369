package dev.inlay.internal.items;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The shown state, with the items of each list that a handle or a write has used. It follows those
 * items from one state to the next, and so can look up a pinned address. Any thread may use it.
 */
public final class ShownItems implements State, ItemAddresses {
  private Resolved root;
  private Map<Address, TrackedList> lists = new HashMap<>();

  public ShownItems(Resolved root) {
    this.root = root;
  }

  /** Returns true if any step of an address is pinned, so that only this class can look it up. */
  public static boolean isPinned(Address address) {
    return !address.isFixed() && (Item.of(address) != null || isPinned(address.parent()));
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
    if (item == null) {
      return parent.find(address);
    }
    int position = positionOf(item, parent);
    return position == Pairing.NONE ? null : parent.find(address.parent().item(position));
  }

  @Override
  public synchronized Address ofItem(Address list, int index) {
    Objects.checkIndex(index, sizeOf(list));
    return list.member().identity() >= 0
        ? pinned(list.item(index))
        : list.item(index, new HandlePosition(index, null));
  }

  @Override
  public synchronized Address pinned(Address address) {
    return address.isFixed() ? address : pin(get(address).address());
  }

  /** Takes over what an edit knows about the items. Call this before {@link #show}. */
  public synchronized void accept(ListChanges edit) {
    edit.removed().forEach(item -> item.lastShown = null);
    edit.merged().forEach(Item::mergeInto);
    edit.lists().forEach(list -> lists.put(list.address(), list.markShown()));
  }

  /** Ends the items that deferred edits have added, so that no stored one is taken for them. */
  public synchronized void dropUnsaved() {
    lists.values().stream()
        .flatMap(list -> list.items().stream())
        .filter(item -> item.isUnsaved)
        .forEach(item -> item.lastShown = null);
  }

  /** Goes on to the next state, and follows the items of each tracked list into it. */
  public synchronized void show(Resolved next) {
    Map<Address, TrackedList> earlier = lists;
    root = next;
    lists = new HashMap<>();
    earlier.keySet().forEach(list -> follow(list, earlier));
  }

  /** Returns the items of a list, or none if the list is not shown. */
  synchronized List<Item> itemsOf(Address list) {
    Resolved shown = find(list);
    return shown == null ? List.of() : track(shown.address()).items();
  }

  synchronized boolean isShown(Item item) {
    Item.Seen last = item.lastShown;
    TrackedList tracked = last == null ? null : lists.get(last.listAddress());
    return tracked != null && isShownIn(tracked.list(), item);
  }

  /** Finds a pinned address in the new state, and follows each tracked list on the way to it. */
  private @Nullable Resolved follow(Address pinned, Map<Address, TrackedList> earlier) {
    if (!pinned.isFixed()) {
      Resolved parent = follow(pinned.parent(), earlier);
      Item item = Item.of(pinned);
      if (parent == null || (item != null && !isShownIn(parent, item))) {
        return null;
      }
    }
    Resolved found = find(pinned);
    TrackedList before = earlier.get(pinned);
    if (found != null && before != null && !lists.containsKey(pinned)) {
      lists.put(pinned, before.followTo(found));
    }
    return found;
  }

  private TrackedList track(Address list) {
    return lists.computeIfAbsent(
        pin(list), pinned -> TrackedList.of(pinned, get(list), new Item[sizeOf(list)]));
  }

  /** Pins each position in an address to the item that is shown there. */
  private Address pin(Address address) {
    if (address.isFixed()) {
      return address;
    }
    Address parent = pin(address.parent());
    return address.isItem()
        ? parent.item(address.index(), track(address.parent()).items().get(address.index()))
        : address.below(parent);
  }

  /** An item that is no longer tracked may have come back, as when policy withdraws its list. */
  private static int positionOf(Item item, Resolved list) {
    Item.Seen last = item.lastShown;
    if (last == null) {
      return Pairing.NONE;
    }
    return isShownIn(list, item)
        ? last.position()
        : new Pairing(last.list(), list).findToShow(last.position());
  }

  @SuppressWarnings("ReferenceEquality") // An equal list of another state has other items.
  private static boolean isShownIn(Resolved list, Item item) {
    Item.Seen last = item.lastShown;
    return last != null && last.list() == list;
  }
}
