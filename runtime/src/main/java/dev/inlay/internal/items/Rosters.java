package dev.inlay.internal.items;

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
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps track of the items of each list that an edit reaches. For one thread.
 *
 * <p>A <em>place</em> is an address by the positions that the edit has at this moment. Its {@link
 * #tagged} form stays valid while the edit moves and removes items.
 */
public final class Rosters {
  final ShownItems shown;
  final Consumer<Runnable> onUndo;
  private final @Nullable Baseline baseline;
  private final Supplier<Lookup> lookup;
  private final Map<Address, Roster> rosters = new LinkedHashMap<>();

  /** Those of lists that the edit has since replaced whole, as a reset does. */
  private final List<Roster> replaced = new ArrayList<>();

  private @Nullable Map<Address, List<Item>> baselineItems;

  /**
   * Begins with no list reached.
   *
   * @param baseline null if the edit is made in memory, on top of the deferred ones
   * @param lookup gives the stores as the edit has them
   * @param onUndo takes what reverses each change, in case a step of the edit fails
   */
  public Rosters(
      ShownItems shown,
      @Nullable Baseline baseline,
      Supplier<Lookup> lookup,
      Consumer<Runnable> onUndo) {
    this.shown = shown;
    this.baseline = baseline;
    this.lookup = lookup;
    this.onUndo = onUndo;
  }

  /** Ties a place to the items on the way to it. */
  public Address tagged(Address place) {
    return tagged(place, false);
  }

  /** Returns the place of a {@link #tagged} address, or null if one of its items has gone. */
  public @Nullable Address placeOf(Address tagged) {
    if (tagged.outermostList() == null || tagged.isFixed()) {
      return tagged;
    }
    Address parent = placeOf(tagged.parent());
    Item item = Item.of(tagged);
    if (parent == null || item == null) {
      return parent == null ? null : tagged.below(parent);
    }
    Roster roster = of(parent);
    int position = roster == null ? Pairing.NONE : roster.positionOf(item, tagged.index());
    return position == Pairing.NONE ? null : parent.item(position);
  }

  /**
   * Announces that the user's list gains an item.
   *
   * @param earlier what this method returned when the same write was first made, if it was
   */
  public Object append(Address list, MatchedStore user, @Nullable Object earlier) {
    Item item = earlier instanceof Item same ? same : new Item();
    item.isUnsaved = true;
    Roster roster = Objects.requireNonNull(of(list));
    roster.append(item);
    setOwner(roster, user);
    return item;
  }

  /** Takes note of the items of a list, before the edit replaces it whole. */
  public void reach(Address list) {
    of(list);
  }

  /** Announces that an item gets another position, or for -1 none. */
  public void move(Address item, int to) {
    Objects.requireNonNull(of(item.parent())).move(item.index(), to);
  }

  /** Notes that another layer's list has been copied to the user's store, item for item. */
  public void adopted(Address list, MatchedStore user) {
    for (Roster roster : rosters.values()) {
      if (roster.key.isWithin(list)) {
        setOwner(roster, user);
      }
    }
  }

  /** Ends the edit. */
  public Outcome outcome() {
    if (rosters.isEmpty()) {
      return Outcome.NONE;
    }
    var lineups = new ArrayList<Lineup>();
    for (Address key : List.copyOf(rosters.keySet())) {
      Address place = placeOf(key);
      Roster roster = place == null ? null : of(place);
      if (place != null && roster != null) {
        lineups.add(roster.lineupOf(lookup.get().get(place)));
      }
    }
    var merged = new HashMap<Item, Item>();
    var removed = new ArrayList<Item>();
    var origins = new LinkedHashMap<Item, Sighting>();
    replaced.forEach(roster -> roster.report(merged, removed, origins));
    rosters.values().forEach(roster -> roster.report(merged, removed, origins));
    return new Outcome(lineups, merged, removed, origins);
  }

  Collection<Roster> all() {
    return rosters.values();
  }

  /** Ties a place to its items as the program knows them, which is how the shown state has them. */
  Address asKnown(Address place) {
    return tagged(place, true);
  }

  /**
   * Returns the roster of the list at a place, or null if it does not exist. A list must be reached
   * in this way before anything in it is changed, since its items are recognised by their values.
   */
  @Nullable Roster of(Address place) {
    Lookup now = lookup.get();
    Address list = now.existing(place);
    if (list == null) {
      return null;
    }
    Address key = tagged(list);
    Roster earlier = rosters.get(key);
    int size = now.sizeOf(list);
    MatchedStore owner = now.ownerOf(list);
    if (earlier != null
        && earlier.size() == size
        && (size == 0 || Objects.equals(earlier.owner, owner))) {
      return earlier;
    }
    // A list that a reset uncovers has items of its own, however like the earlier ones they are.
    Collection<Item> expected = earlier == null ? expectedIn(key) : List.of();
    var roster = new Roster(key, now.get(list), expected, this::sightingOf, onUndo);
    roster.owner = owner;
    rosters.put(key, roster);
    if (earlier != null) {
      replaced.add(earlier);
      onUndo.accept(() -> rosters.put(key, replaced.remove(replaced.size() - 1)));
    }
    return roster;
  }

  private Address tagged(Address place, boolean asKnown) {
    if (place.outermostList() == null || place.isFixed()) {
      return place;
    }
    Address parent = tagged(place.parent(), asKnown);
    if (!place.isItem()) {
      return place.below(parent);
    }
    Roster roster = Objects.requireNonNull(of(place.parent()));
    int position = place.index();
    return parent.item(position, asKnown ? roster.knownAt(position) : roster.itemAt(position));
  }

  private Collection<Item> expectedIn(Address key) {
    var expected = new LinkedHashSet<Item>();
    if (baseline != null) {
      baselineItems = baselineItems != null ? baselineItems : baseline.itemsByList();
      baselineItems.getOrDefault(key, List.of()).forEach(item -> expected.add(item.latest()));
    }
    Lineup lineup = shown.lineupOf(key);
    expected.addAll(lineup == null ? List.of() : lineup.items());
    return expected;
  }

  private @Nullable Sighting sightingOf(Item item) {
    return baseline != null ? baseline.sightingOf(item) : item.sighting;
  }

  private void setOwner(Roster roster, MatchedStore owner) {
    MatchedStore earlier = roster.owner;
    roster.owner = owner;
    onUndo.accept(() -> roster.owner = earlier);
  }
}
