package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.ConfigException;
import dev.inlay.internal.items.Locator.Purpose;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredNode;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.resolve.Lookup;
import dev.inlay.internal.schema.Address;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Removes all of the user's values that can go. */
final class Reset {
  private final Workspace space;
  private final Operations operations;

  private final Set<Address> met = new HashSet<>();

  /** What the reset is to deal with, or null for all. */
  private final @Nullable Set<Address> metBefore;

  /** The part of that which lies in the items of each list, until the reset reaches that list. */
  private final Map<Address, List<Address>> metInItems = new HashMap<>();

  /**
   * Prepares a reset.
   *
   * @param metBefore what it met when it was first made, if it is being made again; what others
   *     have saved since then stays
   */
  Reset(Workspace space, Operations operations, @Nullable Set<?> metBefore) {
    this.space = space;
    this.operations = operations;
    this.metBefore = metBefore == null ? null : new HashSet<>();
    if (metBefore != null) {
      metBefore.forEach(address -> expect((Address) address));
    }
  }

  /** Returns the addresses at which there was anything. */
  Set<Address> all() {
    Address root = space.stack.schema.root();
    space.stores.stream()
        .filter(store -> store.isSoft() || store.equals(space.patch.store()))
        .forEach(store -> collect(root, store.root()));
    space.touch(root);
    space.stores.stream().filter(MatchedStore::isSoft).forEach(store -> below(root, store));
    below(root, space.patch.store());
    space.locator.noteReplaced(root);
    return met;
  }

  private void expect(Address address) {
    requireNonNull(metBefore).add(address);
    Address list = address.outermostList();
    if (list != null && !list.equals(address)) {
      metInItems.computeIfAbsent(list, none -> new ArrayList<>()).add(address);
    }
  }

  /** Leaves out the items of a list that is not in force, since they cannot be told apart yet. */
  private void collect(Address address, @Nullable StoredNode found) {
    met.add(space.rosters.tagged(address));
    if (found instanceof StoredSection node
        && (!address.member().isSectionList()
            || (node.equals(space.patch.find(address)) && isUsersList(address)))) {
      node.children(address).forEach(child -> collect(child, node.child(child)));
    }
  }

  /** Notes an address, and returns true if the reset is to deal with it. */
  private boolean meets(Address address) {
    if (address.isItem() && !isUsersList(address.parent())) {
      return false;
    }
    Address tagged = space.rosters.tagged(address);
    met.add(tagged);
    if (metBefore == null) {
      return true;
    }
    if (address.isItem()) {
      recogniseItemsOf(address.parent(), metBefore);
    }
    return metBefore.contains(tagged);
  }

  /**
   * Finds the items that were met, as a write to each would. Their tags alone do not tell, since a
   * default list that an earlier reset has uncovered gets new ones each time that this is done.
   */
  private void recogniseItemsOf(Address list, Set<Address> found) {
    for (Address earlier : requireNonNullElse(metInItems.remove(list), List.<Address>of())) {
      Address place = space.locator.toWrite(earlier, Purpose.OTHER);
      if (place != null) {
        found.add(space.rosters.tagged(place));
      }
    }
  }

  private boolean isUsersList(Address list) {
    Lookup now = space.lookup();
    return now.existing(list) != null && space.patch.store().equals(now.ownerOf(list));
  }

  private void below(Address address, MatchedStore store) {
    StoredNode found = store.isSoft() ? store.find(address) : space.patch.find(address);
    if (found == null || !meets(address)) {
      return;
    }
    if (!(found instanceof StoredSection node)) {
      attempt(true, () -> operations.reset(address));
      return;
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
        address.isEntry() && node.sections().stream().noneMatch(section -> section.hasUnknown());
    Runnable removal =
        () -> {
          operations.remove(address);
          if (!address.isItem()) {
            space.guard.requireSound(address);
          }
        };
    if (!attempt(isRemovable, removal)) {
      List<Address> children = node.children(address);
      Collections.reverse(children); // Removing an item renumbers those after it.
      children.forEach(child -> below(child, store));
    }
    if (address.member().isContainer() && !store.isSoft()) {
      attempt(true, () -> space.patch.setHiding(address, null));
    }
  }

  private boolean attempt(boolean isWorthIt, Runnable step) {
    int mark = space.undo.mark();
    try {
      if (isWorthIt) {
        step.run();
      }
      return isWorthIt;
    } catch (ConfigException lockedOrRequired) {
      space.undoTo(mark);
      return false;
    }
  }
}
