package dev.inlay.internal.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.Layer;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.match.StoredNode;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Candidate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each store has at one address, as if their trees were laid over each other. For {@code
 * network.port} it may hold nothing from policy, one key from the user's file and one from the
 * defaults. Immutable.
 */
final class Overlay {
  final Address address;
  final @Nullable Overlay parent;

  /** Strongest first. */
  final List<MatchedStore> stores;

  /** For each store what it has at this address, or null if it has nothing that counts. */
  final @Nullable StoredNode[] found;

  /** The store that supplies the list of sections in which this address lies, if it lies in one. */
  final @Nullable MatchedStore listOwner;

  /** What locks that list. */
  final @Nullable Candidate listLock;

  /** Where soft overrides no longer count, or null if they count everywhere. */
  private final @Nullable DismissedOverrides dismissed;

  Overlay(Address root, List<MatchedStore> stores, @Nullable DismissedOverrides dismissed) {
    address = root;
    parent = null;
    this.stores = stores;
    this.dismissed = dismissed;
    listOwner = null;
    listLock = null;
    found = new StoredNode[stores.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = stores.get(i).root();
    }
  }

  /** Makes the overlay of a child. It keeps the array, and clears dismissed overrides from it. */
  Overlay(
      Overlay parent,
      Address address,
      @Nullable StoredNode[] found,
      @Nullable MatchedStore listOwner,
      @Nullable Candidate listLock) {
    this.address = address;
    this.parent = parent;
    this.found = found;
    this.listOwner = listOwner;
    this.listLock = listLock;
    stores = parent.stores;
    dismissed = parent.dismissed;
    for (int i = 0; i < found.length && dismissed != null; i++) {
      if (found[i] != null && isDismissed(stores.get(i))) {
        found[i] = null;
      }
    }
  }

  Overlay member(int index) {
    Address child = address.child(index);
    @Nullable StoredNode[] below = new StoredNode[found.length];
    for (int i = 0; i < found.length; i++) {
      below[i] = found[i] instanceof StoredSection section ? section.child(child) : null;
    }
    return new Overlay(this, child, below, listOwner, listLock);
  }

  /** Returns what one of the stores has for this section or container, if anything. */
  @Nullable StoredSection section(int index) {
    return found[index] instanceof StoredSection section ? section : null;
  }

  /** Returns the keys that give this setting a value in one of the stores. */
  List<StoredKey> winners(int index) {
    MatchedStore store = stores.get(index);
    if ((listOwner != null && !listOwner.equals(store)) || isDismissed(store)) {
      return List.of();
    }
    return store.winners(address, requireNonNull(parent).section(index), found[index]);
  }

  /** Returns where a locking store names this entry, or its list, if one does. */
  @Nullable Candidate entryLock() {
    for (int i = 0; i < found.length && listLock == null; i++) {
      if (stores.get(i).locks() && found[i] instanceof StoredSection entry) {
        return Candidate.at(stores.get(i), entry.firstKey());
      }
    }
    return listLock;
  }

  /** Returns true if the user's store has this entry and no other store does. */
  boolean isUsersAlone() {
    for (int i = 0; i < found.length; i++) {
      if (found[i] != null && stores.get(i).layer() != Layer.USER) {
        return false;
      }
    }
    return true;
  }

  private boolean isDismissed(MatchedStore store) {
    return store.isSoft() && dismissed != null && dismissed.contains(address);
  }
}
