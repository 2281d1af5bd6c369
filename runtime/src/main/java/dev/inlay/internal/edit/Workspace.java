package dev.inlay.internal.edit;

import dev.inlay.Layer;
import dev.inlay.internal.items.EditedLists;
import dev.inlay.internal.items.ItemFinder;
import dev.inlay.internal.items.SavedItems;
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

/** The state that the parts of one {@link Draft} share: the stores as the edit has them so far. */
final class Workspace {
  final LayerStack stack;
  final List<MatchedStore> stores;
  final DismissedOverrides dismissed;
  final Undo undo = new Undo();
  final Patch patch;
  final EditedLists lists;
  final ItemFinder finder;
  final RuleGuard guard;

  /** The addresses at or below which something may have changed. */
  final Set<Address> changed = new LinkedHashSet<>();

  /** The shown state, whose parts are reused where nothing has changed. */
  private final Resolved before;

  private final Map<Address, EditedEntries> maps = new HashMap<>();

  Workspace(
      LayerStack stack, List<MatchedStore> stores, ShownItems shown, @Nullable SavedItems saved) {
    this.stack = stack;
    this.stores = stores;
    before = shown.get(stack.schema.root());
    dismissed = stack.dismissed().copy(saved == null);
    MatchedStore user =
        stores.stream().filter(store -> store.layer() == Layer.USER).findFirst().orElseThrow();
    patch = new Patch(user, undo, this::spelled);
    lists = new EditedLists(shown, saved, this::lookup, undo::add);
    finder = new ItemFinder(lists);
    guard = new RuleGuard(this);
  }

  /** Returns the state of the edit, which is valid until its next change. */
  Lookup lookup() {
    return stack.lookUp(stores, dismissed, before);
  }

  /** Returns an address as its entries are spelled in the configuration, as far as they exist. */
  Address spelled(Address address) {
    Address existing = address.isFixed() ? address : lookup().existing(address);
    return existing != null ? existing : address.below(spelled(address.parent()));
  }

  /** Must be called before anything at or below an address is changed. */
  void beforeChange(Address address) {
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
        entries.markChanged(at.key());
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

  /** Returns true if a soft override sets an optional section to blank, which switches it off. */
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
