package dev.inlay.internal.edit;

import dev.inlay.ConfigException;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.resolve.Lookup;
import dev.inlay.internal.schema.Address;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Removes all of the user's values that can go. */
final class Reset {
  private final Workspace space;
  private final Operations operations;

  private final Set<Address> met = new HashSet<>();
  private final @Nullable Set<?> metBefore;

  /**
   * Prepares a reset.
   *
   * @param metBefore what it met when it was first made, if it is being made again; what others
   *     have saved since then stays
   */
  Reset(Workspace space, Operations operations, @Nullable Set<?> metBefore) {
    this.metBefore = metBefore;
    this.space = space;
    this.operations = operations;
  }

  /** Returns the addresses at which there was anything. */
  Set<Address> all() {
    Address root = space.stack.blueprint.root();
    space.stores.stream()
        .filter(store -> store.isSoft() || store.equals(space.patch.store()))
        .forEach(store -> collect(root, store.root()));
    space.touch(root);
    space.stores.stream().filter(MatchedStore::isSoft).forEach(store -> below(root, store));
    below(root, space.patch.store());
    space.locator.noteReplaced(root);
    return met;
  }

  /** Leaves out the items of lists, which can be told apart only once their list is in force. */
  private void collect(Address address, @Nullable Object found) {
    met.add(address);
    if (found instanceof StoredSection node && !address.member().isSectionList()) {
      node.children(address).forEach(child -> collect(child, node.child(child)));
    }
  }

  /** Notes an address, and tells whether the reset is to deal with it. */
  private boolean meets(Address address) {
    if (address.isItem() && !isUsersList(address.parent())) {
      return false;
    }
    Address tagged = space.rosters.tagged(address);
    met.add(tagged);
    return metBefore == null || metBefore.contains(tagged);
  }

  private boolean isUsersList(Address list) {
    Lookup now = space.lookup();
    return now.existing(list) != null && space.patch.store().equals(now.ownerOf(list));
  }

  private void below(Address address, MatchedStore store) {
    Object found = store.isSoft() ? store.find(address) : space.patch.find(address);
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
    if (store.isSoft() && address.member().isOptionalSection() && node.hiding != null) {
      // The blank goes first, or it would hide some of the user's values from the reset.
      space.dismiss(address);
    }
    boolean isRemovable =
        address.isEntry() && node.sections().stream().noneMatch(section -> section.hasUnknown);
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
