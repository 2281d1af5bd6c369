package dev.inlay.internal.resolve;

import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.scalar.ReferenceText;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.state.BrokenRule;
import dev.inlay.internal.state.Candidate;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import dev.inlay.store.Layers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values that some stores give, resolved only as far as they are asked for. An edit uses it to
 * see the effect of a write without resolving everything. It serves one thread, while the stores do
 * not change.
 */
public final class Lookup implements State {
  final Resolver resolver;

  Lookup(Resolver resolver) {
    this.resolver = resolver;
  }

  /** Resolves an entry that does not exist from the application's defaults alone. */
  public static Resolved template(Address entry) {
    var top = new Overlay(entry, List.of(), null);
    return new Resolver(Layers.builder().lenient().build(), top, null, false).resolve(top);
  }

  /** Reads the keys that a store has for a setting. References find the values of this look-up. */
  public ParsedValue parse(MatchedStore store, Address setting, List<StoredKey> keys) {
    return resolver.parse(store, setting, keys);
  }

  /** Returns what references would stand for in text that the user gives a setting. */
  public ReferenceText.Values referencesOf(Address setting) {
    return resolver.references().valuesFor(setting);
  }

  /** Returns the errors so far that lie in no one value: broken invariants and bad defaults. */
  public List<BrokenRule> brokenRules() {
    return resolver.brokenRules();
  }

  @Override
  public @Nullable Resolved find(Address address) {
    Overlay at = overlay(address);
    if (at == null || !address.isEntry()) {
      return at == null ? null : resolver.resolve(at);
    }
    return resolver.entry(
        at, address.member().isSetting() && lockOfContainer(address.parent()) != null);
  }

  /** Resolves an entry, even an orphaned one, to gather its missing values and broken rules. */
  public void examine(Address entry) {
    Overlay at = overlay(entry);
    if (at != null) {
      resolver.resolve(at);
    }
  }

  @Override
  public @Nullable Candidate lockOfContainer(Address container) {
    return entriesOf(container).lock();
  }

  @Override
  public int sizeOf(Address list) {
    return entriesOf(list).size();
  }

  /**
   * Returns an address as the entries on the way to it are spelled, or null if one does not exist.
   */
  public @Nullable Address existing(Address address) {
    Overlay at = address.isFixed() ? null : overlay(address);
    return at != null ? at.address : address.isFixed() ? address : null;
  }

  /** Returns the store that supplies a list of sections, if one does. */
  public @Nullable MatchedStore ownerOf(Address list) {
    return entriesOf(list).listOwner();
  }

  /** Returns true if an administrator's default has an entry, hidden or not. */
  public boolean isSuppliedByDefault(Address entry) {
    return entriesOf(entry.parent()).isSuppliedByDefault(entry.key());
  }

  /** Returns true if an entry would exist without the user's store. */
  public boolean outlivesUsers(Address entry) {
    Overlay at = overlay(entry);
    return at != null && !at.isUsersAlone();
  }

  private @Nullable Overlay overlay(Address address) {
    if (address.member().equals(resolver.root.address.member())) {
      return resolver.root;
    }
    Overlay parent = overlay(address.parent());
    if (parent == null) {
      return null;
    }
    return address.isEntry()
        ? new Entries(parent).enter(address.key())
        : parent.member(address.index());
  }

  private Entries entriesOf(Address container) {
    Overlay at = overlay(container);
    if (at == null) {
      throw Messages.removed(container);
    }
    return new Entries(at);
  }
}
