package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.SettingLockedException;
import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.internal.items.Item;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredNode;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.state.Candidate;
import dev.inlay.internal.state.Comparison;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each kind of {@link Write} does to the user's store, and when it is refused. */
public final class Operations {
  final Workspace space;
  private final Patch patch;

  Operations(Workspace space) {
    this.space = space;
    patch = space.patch;
  }

  /** Refuses a write to a setting that is locked. */
  public static void requireUnlocked(State state, Address target) {
    Resolved setting = target.member().isSetting() ? state.find(target) : null;
    if (setting != null) {
      refuseIfLocked(target, setting.lock());
    }
  }

  /** Stores a value or a typed text, and returns the value as the layers now resolve it. */
  Object set(Address setting, @Nullable Object given, @Nullable String typed) {
    requireParent(setting);
    requireUnlocked(space.lookup(), setting);
    if (setting.isEntry()) {
      refuseIfLocked(setting, space.lookup().lockOfEntry(setting));
    }
    Resolved identity = setting.isIdentity() ? space.lookup().get(setting) : null;
    prepareChange(setting);
    space.dismiss(setting);
    unhide(setting);
    Object value;
    try {
      boolean isEmptied = setting.member().isNumbered() && emptyByRemoval(setting, given, typed);
      value =
          isEmptied
              ? setting.member().type().parse("")
              : Assignment.store(patch, space.lookup(), setting, given, typed);
    } catch (BadValueException e) {
      throw refusal(Messages.badValue(setting, e));
    }
    Resolved after = space.lookup().find(setting);
    Candidate own = after == null || !after.hasReferences() ? null : after.usersCandidate();
    if (own != null && own.value() == null) {
      // Only now does a cycle show.
      throw refusal(requireNonNull(requireNonNull(after).problem()).message());
    }
    Object readBack = after == null ? null : after.value();
    if (readBack == null || !setting.member().type().same(value, readBack)) {
      throw refusal(setting.name() + ": " + whyNotReadBack(setting));
    }
    if (identity != null && !Comparison.sameValues(identity, requireNonNull(after))) {
      space.guard.checkIdentityLater(setting.parent());
    }
    return readBack;
  }

  /**
   * Stores an empty numbered list as other programs do, with no key at all. Returns false, and
   * changes nothing, if the new list has items or if a default would then show.
   */
  private boolean emptyByRemoval(Address setting, @Nullable Object given, @Nullable String typed) {
    if (given != null ? !isEmptyList(given) : !requireNonNull(typed).isBlank()) {
      return false;
    }
    int mark = space.undo.mark();
    patch.remove(setting);
    if (setting.member().defaultBody() == null
        && isEmptyList(space.lookup().get(setting).value())) {
      return true;
    }
    space.undoTo(mark);
    return false;
  }

  private static boolean isEmptyList(@Nullable Object value) {
    return value instanceof Collection<?> items && items.isEmpty();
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
    } else if (space.lookup().existing(setting) != null && isInListOfOtherLayer(setting)) {
      // The user has no value there, and a copy of that list would overwrite the user's own list.
      Address list = requireNonNull(setting.outermostList());
      space.beforeChange(list);
      space.dismiss(list);
      space.finder.noteReplaced(list);
    } else if (space.lookup().existing(setting) != null) {
      prepareChange(setting);
      boolean wasOverridden = space.dismiss(setting);
      if ((patch.remove(setting) || wasOverridden) && isRequiredAndMissing(setting)) {
        throw refusal(setting.name() + ": cannot be reset, as it is required and has no default");
      }
    }
    dropEmptyEntries(setting.parent());
  }

  /**
   * Adds an entry unless it exists. If the target is a list, this appends an item and returns it.
   *
   * @param earlier the item that the same write appended when it was first made, if it was
   */
  @Nullable Item add(Address target, @Nullable Item earlier) {
    Address entry = target;
    if (target.member().isSectionList()) {
      prepareChange(target); // This comes first, since a blank soft override may hide the items.
      entry = target.item(space.lookup().sizeOf(target));
    }
    requireParent(entry);
    Resolved known = space.lookup().find(entry);
    // In a store whose names are case-sensitive, "Alpha" is a new entry beside its own "alpha".
    boolean isNewSpelling =
        known != null
            && patch.store().contents().hasExactNames()
            && !known.address().equals(entry)
            && patch.find(known.address()) != null;
    if (known != null && !known.isAbsent() && !isNewSpelling) {
      return earlier;
    }
    refuseIfLocked(entry, space.lookup().lockOfEntry(entry));
    prepareChange(entry);
    Item item = entry.isItem() ? space.lists.append(entry.parent(), patch.store(), earlier) : null;
    if (item == null) {
      space.finder.noteReplaced(entry); // If it was hidden, its lists appear with it.
    }
    if (!unhide(entry) || space.lookup().existing(entry) == null) {
      patch.addEntry(entry);
    }
    space.guard.checkEntryLater(entry);
    return item;
  }

  void hide(Address entry) {
    remove(entry);
    if (space.lookup().existing(entry) != null && space.lookup().isSuppliedByDefault(entry)) {
      space.beforeChange(entry);
      patch.hide(entry);
    }
  }

  /** Removes an item or the user's entry, and returns true if there was one. */
  boolean remove(Address entry) {
    refuseIfLocked(entry, space.lookup().lockOfEntry(entry));
    if (entry.isItem()) {
      move(entry, -1);
      return true;
    }
    if (space.lookup().existing(entry) == null && patch.find(entry) == null) {
      return false;
    }
    prepareChange(entry);
    space.dismiss(entry);
    if (entry.member().isSection()) {
      space.finder.noteReplaced(entry);
      trackListsIn(entry, patch.find(entry));
    }
    boolean removed = patch.remove(entry);
    if (removed) {
      space.guard.checkEntryLater(entry);
      dropEmptyEntries(entry.parent());
    }
    return removed;
  }

  /** Notes the user's items, so that those of a default list are not taken for them afterwards. */
  private void trackListsIn(Address address, @Nullable StoredNode found) {
    if (address.member().isSectionList()) {
      space.lists.track(address);
    } else if (found instanceof StoredSection node) {
      node.children(address).forEach(child -> trackListsIn(child, node.child(child)));
    }
  }

  /** Ends the hiding of an entry, and returns true if it was hidden. */
  private boolean unhide(Address entry) {
    return entry.isEntry() && entry.parent().member().hasNamedEntries() && patch.unhide(entry);
  }

  /** Moves an item to another position, or removes it if that is -1. */
  void move(Address item, int to) {
    Address list = item.parent();
    if (space.lookup().existing(item) == null) {
      throw refusal(item.name() + ": this item has been removed");
    }
    refuseIfLocked(list, space.lookup().lockOfContainer(list));
    if (to == item.index()) {
      space.lists.move(item, to); // The program may have known it at another position.
      return;
    }
    prepareChange(list);
    space.lists.move(item, to);
    patch.moveItem(item, to);
    boolean isEmpty = patch.find(list) instanceof StoredSection node && node.entryCount() == 0;
    if (isEmpty && space.lookup().sizeOf(list) > 0) {
      patch.setHiding(list, StoreValue.ofText("")); // Else a weaker layer's list would show.
    }
  }

  /**
   * Prepares the user's store for a change to a target. A list comes whole from one layer, so
   * another layer's list is first copied there. A soft override that blanks an optional section
   * around the target is dismissed.
   */
  private void prepareChange(Address target) {
    Address list = target.outermostList();
    MatchedStore owner = list == null ? null : space.lookup().ownerOf(list);
    if (list != null && owner != null && !owner.equals(patch.store())) {
      space.beforeChange(list);
      new Copy(space.lookup().get(list), List.of(owner), setting -> true).to(patch);
      space.dismiss(list);
      space.lists.noteCopied(list, patch.store());
    }
    for (Address at = target; !at.isFixed(); at = at.parent()) {
      if (at.parent().member().isOptionalSection() && space.isBlankedSoftly(at.parent())) {
        space.beforeChange(at);
        space.dismiss(at);
      }
    }
    space.beforeChange(target);
  }

  private boolean isInListOfOtherLayer(Address address) {
    Address list = address.outermostList();
    MatchedStore owner = list == null ? null : space.lookup().ownerOf(list);
    return owner != null && owner.layer() != Layer.USER;
  }

  private boolean isRequiredAndMissing(Address setting) {
    Resolved after = space.lookup().find(setting);
    return after != null && after.isMissing() && setting.member().defaultBody() == null;
  }

  /**
   * Removes the user's empty entries at and above an address, if another layer has them too. Such
   * an entry would otherwise stay, without its required values, when that layer drops it.
   */
  private void dropEmptyEntries(Address address) {
    if (address.isFixed() || address.outermostList() != null) {
      return;
    }
    if (address.isEntry()
        && patch.find(address) instanceof StoredSection node
        && node.sections().stream().allMatch(Operations::isEmpty)
        && space.lookup().outlivesUsers(address)) {
      patch.remove(address);
    }
    dropEmptyEntries(address.parent());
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
