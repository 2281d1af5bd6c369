package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.ConfigException;
import dev.inlay.internal.items.ItemFinder.Purpose;
import dev.inlay.internal.match.CutNames;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredNode;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.resolve.Lookup;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Carries out {@code resetAll()} and the reset of a group, which remove each of the user's values
 * that can go.
 *
 * <p>A deferred reset is applied again when it is saved, and must then spare what other programs
 * have stored meanwhile. So the first run returns the addresses at which it found anything, and a
 * later run is limited to those.
 */
final class FullReset {
  private final Workspace space;
  private final Operations operations;

  /** The pinned addresses at which this run has found anything. */
  private final Set<Address> found = new HashSet<>();

  /** What the first run found, or null if this is the first run. */
  private final @Nullable Set<Address> limit;

  /** Those addresses of the limit that lie in items, by their outermost list. */
  private final Map<Address, List<Address>> limitByList = new HashMap<>();

  FullReset(Operations operations, @Nullable Set<Address> foundFirst) {
    this.operations = operations;
    space = operations.space;
    limit = foundFirst == null ? null : new HashSet<>(foundFirst);
    for (Address address : requireNonNullElse(foundFirst, Set.<Address>of())) {
      Address list = address.outermostList();
      if (list != null && !list.equals(address)) {
        limitByList.computeIfAbsent(list, none -> new ArrayList<>()).add(address);
      }
    }
  }

  /** Resets the soft overrides and the user's values in a group, and returns where it found any. */
  Set<Address> run(Address group) {
    Address list = group.isRoot() ? null : group.parent().outermostList();
    if (list != null && !isUsersList(list)) {
      return found; // The item is another layer's, so the user has nothing in it.
    }
    var stores =
        new ArrayList<>(
            space.stores.stream().filter(store -> list == null && store.isSoft()).toList());
    stores.add(space.patch.store());
    stores.forEach(store -> collect(group, storedAt(group, store)));
    recogniseItemsOf(list);
    space.beforeChange(group);
    for (MatchedStore store : stores) {
      if (!group.isEntry()) {
        reset(group, store);
      } else if (storedAt(group, store) instanceof StoredSection entry) {
        entry.children(group).forEach(child -> reset(child, store));
      }
    }
    space.finder.noteReplaced(group);
    return found;
  }

  private @Nullable StoredNode storedAt(Address address, MatchedStore store) {
    return store.isSoft() ? store.find(address) : space.patch.find(address);
  }

  /**
   * Notes all that a store has, before any of it is changed. The items of a list are left out
   * unless the list is the user's and in force, since only then can they be pinned.
   */
  private void collect(Address address, @Nullable StoredNode stored) {
    found.add(space.lists.pin(address));
    if (stored instanceof StoredSection node
        && (!address.member().isSectionList()
            || (node.equals(space.patch.find(address)) && isUsersList(address)))) {
      node.children(address).forEach(child -> collect(child, node.child(child)));
    }
  }

  /** Returns true if this run is to reset an address. */
  private boolean covers(Address address) {
    if (address.isItem() && !isUsersList(address.parent())) {
      return false;
    }
    Address pinned = space.lists.pin(address);
    found.add(pinned); // It is new if a soft override, now dismissed, had hidden its list.
    recogniseItemsOf(address.isItem() ? address.parent() : null);
    return limit == null || limit.contains(pinned);
  }

  /**
   * The first run may have pinned an item to another {@code Item}, if its list was a copy of a
   * default one. So this looks for the items of that run by their values, once for each list.
   */
  private void recogniseItemsOf(@Nullable Address list) {
    for (Address first : requireNonNullElse(limitByList.remove(list), List.<Address>of())) {
      Address now = space.finder.find(first, Purpose.OTHER_WRITE);
      if (now != null) {
        requireNonNull(limit).add(space.lists.pin(now));
      }
    }
  }

  private boolean isOrphaned(Address entry) {
    Resolved found = space.lookup().find(entry);
    return found != null && found.isOrphaned();
  }

  private boolean isUsersList(Address list) {
    Lookup now = space.lookup();
    return now.existing(list) != null && space.patch.store().equals(now.ownerOf(list));
  }

  /** Resets what a store has at an address: an entry whole if it can go, or else part by part. */
  private void reset(Address address, MatchedStore store) {
    StoredNode stored = storedAt(address, store);
    if (stored == null || !covers(address)) {
      return;
    }
    if (!(stored instanceof StoredSection node)) {
      attempt(() -> operations.reset(address));
      return;
    }
    if (address.isEntry() && CutNames.areAllThatMake(node) && isOrphaned(address)) {
      return; // Its keys are reported as unknown, and may be another program's.
    }
    if (address.member().isSectionList() && store.isSoft()) {
      space.dismiss(address);
      return;
    }
    if (store.isSoft() && address.member().isOptionalSection() && node.hidingKey() != null) {
      // The blank goes first, or it would hide some of the user's values from the reset.
      space.dismiss(address);
    }
    boolean isRemovable =
        address.isEntry() && node.sections().stream().noneMatch(StoredSection::hasUnknown);
    Runnable removal =
        () -> {
          operations.remove(address);
          if (!address.isItem()) {
            space.guard.requireValid(address);
          }
        };
    if (!isRemovable || !attempt(removal)) {
      List<Address> children = node.children(address);
      Collections.reverse(children); // Removing an item renumbers those after it.
      children.forEach(child -> reset(child, store));
    }
    if (address.member().isContainer() && !store.isSoft()) {
      attempt(() -> space.patch.setHiding(address, null));
    }
  }

  /** Runs a step and returns true, or takes it back if it is refused. */
  private boolean attempt(Runnable step) {
    int mark = space.undo.mark();
    try {
      step.run();
      return true;
    } catch (ConfigException lockedOrRequired) {
      space.undoTo(mark);
      return false;
    }
  }
}
