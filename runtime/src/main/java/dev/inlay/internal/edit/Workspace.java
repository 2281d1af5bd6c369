package dev.inlay.internal.edit;

import dev.inlay.internal.items.Baseline;
import dev.inlay.internal.items.Locator;
import dev.inlay.internal.items.Rosters;
import dev.inlay.internal.items.ShownItems;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.resolve.DismissedOverrides;
import dev.inlay.internal.resolve.LayerStack;
import dev.inlay.internal.resolve.Lookup;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stores as an edit has them so far, and all that must be taken back if a step fails. */
final class Workspace {
  final LayerStack stack;
  final List<MatchedStore> stores;
  final DismissedOverrides dismissed;
  final Undo undo = new Undo();
  final Patch patch;
  final Rosters rosters;
  final Locator locator;
  final RuleGuard guard;
  final Set<Address> changed = new LinkedHashSet<>();

  private final Resolved before;
  private final Map<Address, EditedEntries> maps = new HashMap<>();

  Workspace(
      LayerStack stack,
      List<MatchedStore> stores,
      MatchedStore user,
      ShownItems shown,
      @Nullable Baseline baseline) {
    this.stack = stack;
    this.stores = stores;
    before = shown.get(stack.schema.root());
    dismissed = stack.dismissed().copy(baseline == null);
    patch = new Patch(user, undo, this::spelled);
    rosters = new Rosters(shown, baseline, this::lookup, undo::add);
    locator = new Locator(rosters);
    guard = new RuleGuard(stack, this::lookup, rosters, undo);
  }

  /** Returns a state that is good until the next change. */
  Lookup lookup() {
    return stack.lookUp(stores, dismissed, before);
  }

  /** Returns an address as its entries are spelled in the configuration, as far as they exist. */
  Address spelled(Address address) {
    Address existing = address.isFixed() ? address : lookup().existing(address);
    return existing != null ? existing : address.below(spelled(address.parent()));
  }

  /** Announces a change at or below an address. */
  void touch(Address address) {
    guard.beforeChange(address);
    changed.add(address);
    if (maps.isEmpty()) {
      return;
    }
    if (!address.member().isSetting()) {
      maps.keySet().removeIf(container -> container.isWithin(address));
    }
    for (Address at = address; !at.isFixed(); at = at.parent()) {
      EditedEntries entries = at.isEntry() ? maps.get(spelled(at.parent())) : null;
      if (entries != null) {
        entries.touch(at.key());
      }
    }
  }

  /**
   * Stops soft overrides from counting at an address, and returns true if one has anything there.
   */
  boolean dismiss(Address address) {
    if (stack.layers.softOverrides().isEmpty()) {
      return false;
    }
    boolean isNew = !dismissed.contains(address);
    undo.add(dismissed.add(address));
    return isNew
        && stores.stream().anyMatch(store -> store.isSoft() && store.find(address) != null);
  }

  boolean isBlankedSoftly(Address container) {
    return stores.stream()
        .anyMatch(
            store ->
                store.isSoft()
                    && store.find(container) instanceof StoredSection node
                    && node.hidingKey() != null);
  }

  /** Returns what the getter of a map or a repeated section gives now. */
  Map<Object, Object> entriesOf(Address container) {
    return maps.computeIfAbsent(
            spelled(container), address -> new EditedEntries(lookup().get(address)))
        .now(lookup());
  }

  void undoTo(int mark) {
    if (undo.mark() > mark) {
      undo.backTo(mark);
      maps.clear();
    }
  }
}
