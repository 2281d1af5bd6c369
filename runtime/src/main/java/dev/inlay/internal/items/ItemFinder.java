package dev.inlay.internal.items;

import static dev.inlay.internal.items.Pairing.NONE;
import static java.util.Objects.requireNonNull;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns an address that the program uses in an edit into one with the positions that its items have
 * now. For one thread.
 *
 * <p>An edit works on what the store holds now, which the program may not have seen. So a position
 * means the item that the configuration showed there, until the program reads the list in the edit.
 * Say the list was a, b, c, and somebody has removed a. Then {@code remove(1)} removes b, but after
 * a call of {@code size()} it removes c.
 */
public final class ItemFinder implements ItemAddresses {
  /** Why an item is looked for, which decides how much of it may have changed. */
  public enum Purpose {
    READ,
    /** Sets a value that is no secret, and so may reach an item that was edited in place. */
    SET_PLAIN_VALUE,
    /** Adds an entry, and so overwrites nothing that the program has seen. */
    ADD,
    OTHER_WRITE
  }

  /** An address with the positions of this moment, and the same pinned to the program's items. */
  private record Found(Address current, Address pinned) {}

  private final EditedLists lists;

  /** Stands for this edit in the handles that outlive it, so that they do not keep it in memory. */
  private final Object edit = new Object();

  /** The lists whose size the program has read in this edit. */
  private final Set<Address> counted = new HashSet<>();

  /** The sections and containers that the program has read in this edit, with all in them. */
  private final Set<Address> read = new HashSet<>();

  /** What the edit has replaced whole, so that the shown positions no longer apply in it. */
  private final Set<Address> replaced = new HashSet<>();

  /** For each item, the paths of the deferred values that were shown in it but then dropped. */
  private final Map<Item, Set<String>> dropped = new HashMap<>();

  public ItemFinder(EditedLists lists) {
    this.lists = lists;
  }

  /** Returns where an address is now, or null if one of its items has gone or is in doubt. */
  public @Nullable Address find(Address address, Purpose purpose) {
    Found found = walk(address, address, purpose);
    if (found == null) {
      return null;
    }
    Address parent = found.current().isItem() ? found.current().parent() : found.current();
    if (purpose != Purpose.READ && parent.member().isSectionList()) {
      EditedList list = lists.listAt(parent);
      if (list != null) { // Note the program's order now, so that the write changes that too.
        programOrder(new Found(parent, lists.pinAsKnown(parent)), list);
      }
    }
    return found.current();
  }

  /** Returns where an address is now for a read, or throws if one of its items has gone. */
  public Address get(Address address) {
    return existing(address).current();
  }

  /**
   * Pins a handle to each item that its write has had to follow to another position.
   *
   * @param expected has the positions at which the program knew the items
   * @param actual has the positions at which they were found
   */
  public void pinIfMoved(Address handle, Address expected, Address actual) {
    if (actual.outermostList() == null || actual.isFixed()) {
      return;
    }
    if (handle.tag() instanceof HandlePosition position && expected.index() != actual.index()) {
      position.pin(requireNonNull(lists.listAt(actual.parent())).knownAt(actual.index()));
    }
    pinIfMoved(handle.parent(), expected.parent(), actual.parent());
  }

  /**
   * Pins a handle whose deferred write was dropped to each item that has moved or gone. Otherwise
   * its next write would reach whichever item has taken that position.
   *
   * @param target the pinned address of the write
   */
  public void pinAfterDrop(Address handle, Address target) {
    if (target.isFixed()) {
      return;
    }
    Item item = Item.of(target);
    if (item != null && handle.tag() instanceof HandlePosition position) {
      Address current = lists.locate(target);
      if (current == null || current.index() != target.index()) {
        position.pin(item);
      }
    }
    pinAfterDrop(handle.parent(), target.parent());
  }

  public void noteCounted(Address list) {
    counted.add(lists.pin(list));
  }

  public void noteRead(Address address) {
    read.add(lists.pin(address));
  }

  /** Notes that the lists at and below an address are no longer those that the program has seen. */
  public void noteReplaced(Address address) {
    Address pinned = lists.pin(address);
    if (replaced.add(pinned)) {
      lists.onUndo.accept(() -> replaced.remove(pinned));
    }
  }

  /** Notes that the deferred value for a pinned address is dropped. */
  public void noteDropped(Address setting) {
    for (Address step = setting; !step.isFixed(); step = step.parent()) {
      Item item = Item.of(step);
      if (item != null) {
        Set<String> paths = dropped.computeIfAbsent(item, none -> new HashSet<>());
        String path = pathWritten(step, setting, Purpose.OTHER_WRITE);
        if (paths.add(path)) {
          lists.onUndo.accept(() -> paths.remove(path));
        }
      }
    }
  }

  /**
   * Notes that the writes so far were deferred ones, so the shown positions already reflect them.
   */
  public void endReplay() {
    replaced.clear();
    lists.all().forEach(list -> list.programOrder = null);
  }

  /** Returns how many items the program takes a list to have. This does not count as a read. */
  public int countOf(Address address) {
    Found found = existing(address);
    EditedList list = existingList(found);
    return usesCurrentOrder(list, true) ? list.size() : programOrder(found, list).size();
  }

  @Override
  public Address ofItem(Address address, int index) {
    Objects.checkIndex(index, countOf(address));
    Found found = existing(address);
    EditedList list = existingList(found);
    Item item = requireNonNull(itemMeant(address.item(index), found, list, Purpose.READ));
    if (address.member().identity() >= 0) {
      return address.item(index, item);
    }
    var position = new HandlePosition(index, edit);
    if (list.positionOf(item, index) != index) {
      position.pin(item);
    }
    return address.item(index, position);
  }

  @Override
  public Address pinned(Address address) {
    return existing(address).pinned();
  }

  /** Finds one step on the way to a target, after the steps above it. */
  private @Nullable Found walk(Address step, Address target, Purpose purpose) {
    if (step.outermostList() == null || step.isFixed()) {
      return new Found(step, step);
    }
    Found parent = walk(step.parent(), target, purpose);
    if (parent == null) {
      return null;
    }
    if (!step.isItem()) {
      return new Found(step.below(parent.current()), step.below(parent.pinned()));
    }
    EditedList list = lists.listAt(parent.current());
    Item item = list == null ? null : itemMeant(step, parent, list, purpose);
    if (list == null || item == null) {
      return null;
    }
    // The value being written need not match. But if another value of the item has been dropped,
    // too little would be left to tell the item from others, so then every value must match.
    String written = pathWritten(step, target, purpose);
    String ignored =
        Set.of(written).containsAll(dropped.getOrDefault(item, Set.of())) ? written : "";
    int position =
        purpose == Purpose.READ
            ? list.positionToRead(item, ignored, step.index())
            : list.positionToWrite(item, ignored, purpose == Purpose.SET_PLAIN_VALUE, step.index());
    return position == NONE
        ? null
        : new Found(parent.current().item(position), parent.pinned().item(position, item));
  }

  /** Returns the item that the program means by one step of an address. */
  private @Nullable Item itemMeant(Address step, Found parent, EditedList list, Purpose purpose) {
    Item pinned = Item.of(step);
    if (pinned != null) {
      return pinned;
    }
    int position = step.index();
    // A handle from before the edit has a shown position, whatever the edit has read since.
    boolean countsReads =
        !(step.tag() instanceof HandlePosition handle) || edit.equals(handle.madeIn);
    if (!usesCurrentOrder(list, countsReads)) {
      List<Item> order = programOrder(parent, list);
      return position >= 0 && position < order.size() ? order.get(position) : null;
    }
    if (position < 0 || position >= list.size()) {
      return null;
    }
    return purpose == Purpose.READ ? list.knownAt(position) : list.confirmAt(position);
  }

  /** Returns true if the program's positions are those of this moment, and not the shown ones. */
  private boolean usesCurrentOrder(EditedList list, boolean countsReads) {
    return isWithinAny(list.address, replaced)
        || (countsReads && (counted.contains(list.address) || isWithinAny(list.address, read)));
  }

  /** Returns the items of a list at the positions that the program knows. */
  private List<Item> programOrder(Found found, EditedList list) {
    if (!found.pinned().equals(lists.pinAsKnown(found.current()))) {
      // A read has taken another outer item for the program's, so this is not the program's list.
      return lists.shown.itemsOf(found.pinned());
    }
    if (list.programOrder == null) {
      list.programOrder = new ArrayList<>(lists.shown.itemsOf(found.pinned()));
    }
    return list.programOrder;
  }

  private Found existing(Address address) {
    return orRemoved(walk(address, address, Purpose.READ), address);
  }

  private EditedList existingList(Found list) {
    return orRemoved(lists.listAt(list.current()), list.current());
  }

  private static <T> T orRemoved(@Nullable T found, Address address) {
    if (found == null) {
      throw Messages.removed(address);
    }
    return found;
  }

  /**
   * Returns the path within an item that cannot help to recognise it, because it is being written.
   * For a write to an item of an inner list, that is the whole inner list, where it may have moved.
   */
  private static String pathWritten(Address item, Address target, Purpose purpose) {
    Address part = purpose == Purpose.ADD ? item : target;
    for (Address at = target; !at.member().equals(item.member()); at = at.parent()) {
      part = at.isItem() ? at.parent() : part;
    }
    return ItemValue.pathOf(part, item);
  }

  private static boolean isWithinAny(Address address, Set<Address> others) {
    return others.contains(address) || (!address.isRoot() && isWithinAny(address.parent(), others));
  }
}
