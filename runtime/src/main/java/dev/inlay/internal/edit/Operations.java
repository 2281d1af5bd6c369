package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.SettingLockedException;
import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredNode;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.state.Candidate;
import dev.inlay.internal.state.Comparison;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each kind of {@link Write} does to the user's store, and when it is refused. */
final class Operations {
  private final Workspace space;
  private final Patch patch;
  private @Nullable Object lastValue;

  Operations(Workspace space) {
    this.space = space;
    patch = space.patch;
  }

  /**
   * Returns the value with which the last write can be made again: what a {@code SET} has stored,
   * the item that an {@code ADD} has made, or what a {@code RESET_ALL} has met.
   */
  @Nullable Object lastValue() {
    return lastValue;
  }

  /**
   * Makes a write at the place where its target is now, and returns true if it removed anything.
   */
  boolean perform(Write write, Address address) {
    // Only a name that may be new keeps its case.
    boolean mayCreate =
        address.isEntry() && (write.kind() == Write.Kind.SET || write.kind() == Write.Kind.ADD);
    Address target =
        mayCreate ? address.below(space.spelled(address.parent())) : space.spelled(address);
    lastValue = write.value();
    switch (write.kind()) {
      case SET -> set(target, write.value(), write.typed());
      case RESET -> reset(target);
      case ADD -> add(target.member().isSectionList() ? endOf(target) : target);
      case REMOVE -> {
        return remove(target);
      }
      case HIDE -> hide(target);
      case MOVE -> move(target, (Integer) requireNonNull(write.value()));
      case RESET_ALL -> lastValue = new Reset(space, this, (Set<?>) write.value()).all();
      case TEMPLATE -> Template.write(space);
    }
    return false;
  }

  static void requireUnlocked(State state, Address target) {
    Resolved setting = target.member().isSetting() ? state.find(target) : null;
    if (setting != null) {
      refuseIfLocked(target, setting.lock());
    }
  }

  private void set(Address setting, @Nullable Object given, @Nullable String typed) {
    requireParent(setting);
    requireUnlocked(space.lookup(), setting);
    if (setting.isEntry()) {
      refuseIfLocked(setting, space.lookup().lockOfEntry(setting));
    }
    Resolved identity = isIdentity(setting) ? space.lookup().get(setting) : null;
    begin(setting);
    space.dismiss(setting);
    unhide(setting);
    Object value;
    try {
      value = Assignment.store(patch, setting, given, typed);
    } catch (BadValueException e) {
      throw refusal(Messages.badValue(setting, e));
    }
    Resolved after = space.lookup().find(setting);
    lastValue = after == null ? null : after.value();
    if (lastValue == null || !setting.member().type().same(value, lastValue)) {
      throw refusal(setting.name() + ": " + whyNotReadBack(setting));
    }
    if (identity != null && !Comparison.sameValues(identity, requireNonNull(after))) {
      space.guard.watchIdentity(setting.parent());
    }
  }

  private static boolean isIdentity(Address setting) {
    return setting.parent().isItem()
        && setting.parent().parent().member().identity() == setting.index();
  }

  private String whyNotReadBack(Address setting) {
    if (space.stack.layers.isBlankUnset()) {
      return "a blank cannot be stored, because these layers read it as unset; use reset()";
    }
    return setting.isSecret()
        ? "this secret would not read back the same"
        : "a blank cannot be stored, because the file's program does not take it for no value;"
            + " use reset()";
  }

  void reset(Address setting) {
    requireUnlocked(space.lookup(), setting);
    if (setting.isEntry()) {
      remove(setting);
    } else if (space.lookup().existing(setting) != null && liesInAnothersList(setting)) {
      // The user has no value there, and adopting the list would replace their own.
      Address list = requireNonNull(setting.outermostList());
      space.touch(list);
      space.dismiss(list);
      space.locator.noteReplaced(list);
    } else if (space.lookup().existing(setting) != null) {
      begin(setting);
      boolean wasOverridden = space.dismiss(setting);
      if ((patch.remove(setting) || wasOverridden) && isRequiredAndMissing(setting)) {
        throw refusal(setting.name() + ": cannot be reset, as it is required and has no default");
      }
    }
    dropHollowEntries(setting.parent());
  }

  /**
   * The end of a soft blank above a list may uncover items, so it comes before they are counted.
   */
  private Address endOf(Address list) {

    begin(list);
    return list.item(space.lookup().sizeOf(list));
  }

  private void add(Address entry) {
    requireParent(entry);
    Resolved known = space.lookup().find(entry);
    boolean isNewSpelling =
        known != null
            && patch.store().contents().hasExactNames()
            && !known.address().equals(entry)
            && patch.find(known.address()) != null;
    if (known != null && !known.isAbsent() && !isNewSpelling) {
      return;
    }
    refuseIfLocked(entry, space.lookup().lockOfEntry(entry));
    begin(entry);
    if (entry.isItem()) {
      lastValue = space.rosters.append(entry.parent(), patch.store(), lastValue);
    } else {
      space.locator.noteReplaced(entry); // It may have been hidden, and bring its lists along.
    }
    if (!unhide(entry) || space.lookup().existing(entry) == null) {
      patch.addEntry(entry);
    }
    space.guard.watchEntry(entry);
  }

  boolean remove(Address entry) {
    refuseIfLocked(entry, space.lookup().lockOfEntry(entry));
    if (entry.isItem()) {
      move(entry, -1);
      return true;
    }
    if (space.lookup().existing(entry) == null && patch.find(entry) == null) {
      return false;
    }
    begin(entry);
    space.dismiss(entry);
    if (entry.member().isSection()) {
      space.locator.noteReplaced(entry);
      reachListsIn(entry, patch.find(entry));
    }
    boolean removed = patch.remove(entry);
    if (removed) {
      space.guard.watchEntry(entry);
      dropHollowEntries(entry.parent());
    }
    return removed;
  }

  /** A default list that a removal uncovers must not inherit the items of the user's. */
  private void reachListsIn(Address address, @Nullable StoredNode found) {
    if (address.member().isSectionList()) {
      space.rosters.reach(address);
    } else if (found instanceof StoredSection node) {
      node.children(address).forEach(child -> reachListsIn(child, node.child(child)));
    }
  }

  private void hide(Address entry) {
    remove(entry);
    if (space.lookup().existing(entry) != null && space.lookup().isSuppliedByDefault(entry)) {
      space.touch(entry);
      patch.hide(entry);
    }
  }

  /** Ends the hiding of an entry, and returns true if it was hidden. */
  private boolean unhide(Address entry) {
    return entry.isEntry() && entry.parent().member().hasNamedEntries() && patch.unhide(entry);
  }

  /** Gives an item another position, or for -1 none. */
  private void move(Address item, int to) {
    Address list = item.parent();
    if (space.lookup().existing(item) == null) {
      throw refusal(item.name() + ": this item has been removed");
    }
    refuseIfLocked(list, space.lookup().lockOfContainer(list));
    if (to == item.index()) {
      space.rosters.move(item, to); // The program may have known it at another position.
      return;
    }
    begin(list);
    space.rosters.move(item, to);
    patch.moveItem(item, to);
    boolean isEmpty = patch.find(list) instanceof StoredSection node && node.entryCount() == 0;
    if (isEmpty && space.lookup().sizeOf(list) > 0) {
      patch.setHiding(list, StoreValue.ofText("")); // Else a weaker layer's list would show.
    }
  }

  /**
   * Announces a change. A list comes whole from one layer, so another's first becomes the user's. A
   * soft override that blanks an optional section ends when anything in it is written.
   */
  private void begin(Address target) {
    Address list = target.outermostList();
    MatchedStore owner = list == null ? null : space.lookup().ownerOf(list);
    if (list != null && owner != null && !owner.equals(patch.store())) {
      space.touch(list);
      new Copy(space.lookup().get(list), List.of(owner), setting -> true).to(patch);
      space.dismiss(list);
      space.rosters.adopted(list, patch.store());
    }
    for (Address at = target; !at.isFixed(); at = at.parent()) {
      if (at.parent().member().isOptionalSection() && space.isBlankedSoftly(at.parent())) {
        space.touch(at);
        space.dismiss(at);
      }
    }
    space.touch(target);
  }

  private boolean liesInAnothersList(Address address) {
    Address list = address.outermostList();
    MatchedStore owner = list == null ? null : space.lookup().ownerOf(list);
    return owner != null && owner.layer() != Layer.USER;
  }

  private boolean isRequiredAndMissing(Address setting) {
    Resolved after = space.lookup().find(setting);
    return after != null && after.isMissing() && setting.member().defaultBody() == null;
  }

  /**
   * An empty section of the user's would keep another layer's entry alive, without its required
   * values, after that layer has dropped it.
   */
  private void dropHollowEntries(Address address) {
    if (address.isFixed() || address.outermostList() != null) {
      return;
    }
    if (address.isEntry()
        && patch.find(address) instanceof StoredSection node
        && node.sections().stream().allMatch(Operations::isEmpty)
        && space.lookup().outlivesUsers(address)) {
      patch.remove(address);
    }
    dropHollowEntries(address.parent());
  }

  private static boolean isEmpty(StoredSection section) {
    return !section.hasUnknown()
        && section.hidingKey() == null
        && section.entryCount() == 0
        && section.keys().isEmpty();
  }

  private void requireParent(Address address) {
    if (space.lookup().existing(address.parent()) == null) {
      throw refusal(address.name() + ": its entry has been removed");
    }
  }

  static void refuseIfLocked(Address address, @Nullable Candidate lock) {
    if (lock != null) {
      throw new SettingLockedException(address.name(), lock.origin());
    }
  }

  private ConfigException refusal(String message) {
    return new ConfigException(space.stack.userLocation(), message);
  }
}
