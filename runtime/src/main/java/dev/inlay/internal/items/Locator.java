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
 * Turns the addresses that a program uses in an edit into {@linkplain Rosters places}. For one
 * thread.
 *
 * <p>An edit works on what the store holds now, which the program may not have seen. So a position
 * means the item that the configuration showed there, until the program reads the list in the edit.
 * Say the list was a, b, c, and somebody has removed a. Then {@code remove(1)} removes b, but after
 * a call of {@code size()} it removes c.
 */
public final class Locator implements ItemHandles {
  /** What a write does, which decides how much of its item may have changed. */
  public enum Purpose {
    /** Sets a value that is no secret, and so may reach an item that was edited in place. */
    SET_PLAIN_VALUE,
    /** Adds an entry, and so overwrites nothing that the program has seen. */
    ADD,
    OTHER
  }

  /**
   * Where an address has led.
   *
   * @param meant the address tied to the items that the program means
   */
  private record Found(Address place, Address meant) {
    static @Nullable Address placeOf(@Nullable Found found) {
      return found == null ? null : found.place;
    }
  }

  private final Rosters rosters;

  /** Stands for this edit in the handles that outlive it. */
  private final Object edit = new Object();

  /** The lists whose size the program has read in this edit. */
  private final Set<Address> counted = new HashSet<>();

  /** The sections and containers that the program has read in this edit, with all in them. */
  private final Set<Address> read = new HashSet<>();

  /** Those that the edit has replaced whole, so that earlier positions mean nothing there. */
  private final Set<Address> replaced = new HashSet<>();

  /** The paths in each item at which the program has seen a value of its own that was dropped. */
  private final Map<Item, Set<String>> dropped = new HashMap<>();

  public Locator(Rosters rosters) {
    this.rosters = rosters;
  }

  /** Returns the place that a read means, or null if one of its items has gone. */
  public @Nullable Address toRead(Address address) {
    return Found.placeOf(walk(address, address, null));
  }

  /** Returns the place that a read means, which must exist. */
  public Address placeOf(Address address) {
    return existing(address).place();
  }

  /** Returns the place that a write means, or null if it cannot be sure of one of its items. */
  public @Nullable Address toWrite(Address address, Purpose purpose) {
    Address place = Found.placeOf(walk(address, address, purpose));
    // Positions must be noted before a write changes them.
    Address list = place != null && place.isItem() ? place.parent() : place;
    Roster roster = list != null && list.member().isSectionList() ? rosters.of(list) : null;
    if (list != null && roster != null) {
      numbering(new Found(list, rosters.asKnown(list)), roster);
    }
    return place;
  }

  /**
   * Lets a handle stay with each item that its write has had to follow.
   *
   * @param meant where the item was for the program
   */
  public void keepFollowing(Address handle, Address meant, Address place) {
    if (place.outermostList() == null || place.isFixed()) {
      return;
    }
    if (handle.tag() instanceof Grip grip && meant.index() != place.index()) {
      grip.pin(requireNonNull(rosters.of(place.parent())).knownAt(place.index()));
    }
    keepFollowing(handle.parent(), meant.parent(), place.parent());
  }

  /**
   * Lets a handle whose write was dropped stay with each item that has moved or gone. Otherwise its
   * next write would reach whichever item has taken that position.
   *
   * @param meant the write's target, tied to its items
   */
  public void keepAfterLoss(Address handle, Address meant) {
    if (meant.isFixed()) {
      return;
    }
    Item item = Item.of(meant);
    if (item != null && handle.tag() instanceof Grip grip) {
      Address place = rosters.placeOf(meant);
      if (place == null || place.index() != meant.index()) {
        grip.pin(item);
      }
    }
    keepAfterLoss(handle.parent(), meant.parent());
  }

  public void noteCounted(Address list) {
    counted.add(rosters.tagged(list));
  }

  public void noteRead(Address place) {
    read.add(rosters.tagged(place));
  }

  /** Notes that the lists at and below a place are no longer those that the program has seen. */
  public void noteReplaced(Address place) {
    Address tagged = rosters.tagged(place);
    if (replaced.add(tagged)) {
      rosters.onUndo.accept(() -> replaced.remove(tagged));
    }
  }

  /** Notes that a deferred value is dropped. Its address is tied to its items. */
  public void noteDropped(Address setting) {
    for (Address step = setting; !step.isFixed(); step = step.parent()) {
      Item item = Item.of(step);
      if (item != null) {
        Set<String> paths = dropped.computeIfAbsent(item, none -> new HashSet<>());
        String path = partWritten(step, setting, Purpose.OTHER);
        if (paths.add(path)) {
          rosters.onUndo.accept(() -> paths.remove(path));
        }
      }
    }
  }

  /** Notes that the edits so far were deferred ones, whose result the program has seen. */
  public void catchUp() {
    replaced.clear();
    rosters.all().forEach(roster -> roster.numbering = null);
  }

  @Override
  public int countOf(Address list) {
    Found found = existing(list);
    Roster roster = rosterAt(found.place());
    return isKnownAfresh(roster, true) ? roster.size() : numbering(found, roster).size();
  }

  @Override
  public Address handleOf(Address list, int index) {
    Objects.checkIndex(index, countOf(list));
    Found found = existing(list);
    Roster roster = rosterAt(found.place());
    Item item = requireNonNull(itemAt(list.item(index), found, roster, false));
    if (list.member().identity() >= 0) {
      return list.item(index, item);
    }
    var grip = new Grip(index, edit);
    if (roster.positionOf(item, index) != index) {
      grip.pin(item);
    }
    return list.item(index, grip);
  }

  @Override
  public Address pinned(Address address) {
    return existing(address).meant();
  }

  /**
   * Finds the place of one step on the way to a target.
   *
   * @param purpose null for a read
   */
  private @Nullable Found walk(Address step, Address target, @Nullable Purpose purpose) {
    if (step.outermostList() == null || step.isFixed()) {
      return new Found(step, step);
    }
    Found parent = walk(step.parent(), target, purpose);
    if (parent == null) {
      return null;
    }
    if (!step.isItem()) {
      return new Found(step.below(parent.place()), step.below(parent.meant()));
    }
    Roster roster = rosters.of(parent.place());
    Item item = roster == null ? null : itemAt(step, parent, roster, purpose != null);
    if (roster == null || item == null) {
      return null;
    }
    String written = partWritten(step, target, purpose);
    // The program may have told the item from others by a value that was dropped. What remains is
    // too little to do without the written part as well.
    boolean lacksNoOther = Set.of(written).containsAll(dropped.getOrDefault(item, Set.of()));
    String apartFrom = lacksNoOther ? written : "";
    int position =
        purpose == null
            ? roster.positionToRead(item, apartFrom, step.index(), rosters.shown.isShown(item))
            : roster.positionToWrite(
                item, apartFrom, purpose == Purpose.SET_PLAIN_VALUE, step.index());
    return position == NONE
        ? null
        : new Found(parent.place().item(position), parent.meant().item(position, item));
  }

  /** Returns the item that a step means to the program. */
  private @Nullable Item itemAt(Address step, Found list, Roster roster, boolean isWrite) {
    Item pinned = Item.of(step);
    if (pinned != null) {
      return pinned;
    }
    int position = step.index();
    // A handle from before the edit was not chosen by what the edit has read.
    boolean isOfThisEdit = !(step.tag() instanceof Grip grip) || grip.wasMadeIn(edit);
    if (!isKnownAfresh(roster, isOfThisEdit)) {
      List<Item> numbering = numbering(list, roster);
      return position >= 0 && position < numbering.size() ? numbering.get(position) : null;
    }
    if (position < 0 || position >= roster.size()) {
      return null;
    }
    return isWrite ? roster.confirmAt(position) : roster.knownAt(position);
  }

  private boolean isKnownAfresh(Roster roster, boolean countsReads) {
    return isWithinAny(roster.key, replaced)
        || (countsReads && (counted.contains(roster.key) || isWithinAny(roster.key, read)));
  }

  /** A list in an item that has only been read may not be the program's, which is then as shown. */
  private List<Item> numbering(Found list, Roster roster) {
    if (!list.meant().equals(rosters.asKnown(list.place()))) {
      return shownIn(list.meant());
    }
    if (roster.numbering == null) {
      roster.numbering = new ArrayList<>(shownIn(list.meant()));
    }
    return roster.numbering;
  }

  private List<Item> shownIn(Address list) {
    Lineup shown = rosters.shown.lineupOf(list);
    return shown == null ? List.of() : shown.items();
  }

  private Found existing(Address address) {
    Found found = walk(address, address, null);
    if (found == null) {
      throw Messages.removed(address);
    }
    return found;
  }

  private Roster rosterAt(Address list) {
    Roster roster = rosters.of(list);
    if (roster == null) {
      throw Messages.removed(list);
    }
    return roster;
  }

  /**
   * Returns the path within an item that cannot help to recognise it, because it is being written.
   * For a write to an inner list's item, that is the inner list, in which that item may have moved.
   */
  private static String partWritten(Address item, Address target, @Nullable Purpose purpose) {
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
