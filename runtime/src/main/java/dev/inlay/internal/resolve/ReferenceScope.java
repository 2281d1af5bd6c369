package dev.inlay.internal.resolve;

import dev.inlay.Layer;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.ProblemList;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.match.StoredTree;
import dev.inlay.internal.match.UndeclaredKeys;
import dev.inlay.internal.scalar.ReferenceText;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.ComputedDefaults;
import dev.inlay.internal.state.ComputedValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the references in stored values can reach, for one state of the stores. For one thread.
 *
 * <p>To read {@code log = ${data}/log}, it asks for the value of {@code data} as a computed default
 * would: through a {@link Lookup} on the quiet resolver. That may come back here for {@code data}'s
 * own text. If it comes back to a value that is still being read, there is a cycle, and every value
 * on it is bad. Each text is expanded only once, so a value is the same to all who ask.
 *
 * <p>A mandated value has a narrower scope, {@link #forValuesOf}, in which only policy and defaults
 * exist. Otherwise a user could change it by setting what it refers to.
 */
final class ReferenceScope {
  private record Reading(MatchedStore store, Expansion expansion) {}

  /** The values in force in this scope. */
  final Lookup values;

  private final Resolver resolver;
  private final Map<MatchedStore, Map<Address, ParsedValue>> done = new HashMap<>();

  /** The values that are being read, outermost first. Each refers to the next. */
  private final List<Reading> running = new ArrayList<>();

  /** For each setting, the expansion of its strongest good value that has references. */
  private final Map<Address, Expansion> expansions = new HashMap<>();

  // The next three are shared with the scope of policy.
  private final List<MatchedStore> allStores;
  private final Set<UndeclaredKeys.Key> usedKeys;
  private final Map<Address, ComputedValue> computedDefaults;

  private @Nullable ReferenceScope ofPolicy;

  /** Takes the quiet resolver. */
  ReferenceScope(Resolver resolver) {
    this(resolver, null);
  }

  private ReferenceScope(Resolver resolver, @Nullable ReferenceScope wider) {
    this.resolver = resolver;
    allStores = wider == null ? resolver.root.stores : wider.allStores;
    usedKeys = wider == null ? new HashSet<>() : wider.usedKeys;
    computedDefaults = wider == null ? new HashMap<>() : wider.computedDefaults;
    values = new Lookup(resolver);
  }

  /** Returns true if only policy and defaults exist in this scope. */
  boolean isOfPolicy() {
    return equals(ofPolicy);
  }

  /** Returns the scope of the references that a store has. */
  ReferenceScope forValuesOf(MatchedStore store) {
    if (store.layer() != Layer.MANDATED) {
      return this;
    }
    if (ofPolicy == null) {
      var stores = new ArrayList<MatchedStore>();
      for (MatchedStore other : resolver.root.stores) {
        if (other.layer() == Layer.MANDATED || other.layer() == Layer.ADMIN_DEFAULT) {
          stores.add(other);
        }
      }
      Resolver narrower = resolver.quietOver(new Overlay(resolver.root.address, stores, null));
      ofPolicy = new ReferenceScope(narrower, this);
      ofPolicy.ofPolicy = ofPolicy;
      narrower.references = ofPolicy;
    }
    return ofPolicy;
  }

  /** Reads the keys that a store has for a setting, and follows their references. */
  ParsedValue read(MatchedStore store, Address setting, List<StoredKey> keys) {
    if (store.layer() == Layer.MANDATED && !isOfPolicy()) {
      return forValuesOf(store).read(store, setting, keys);
    }
    done.putIfAbsent(store, new HashMap<>());
    Map<Address, ParsedValue> ofStore = done.getOrDefault(store, Map.of());
    ParsedValue known = ofStore.get(setting);
    if (known != null) {
      return known;
    }
    var expansion = new Expansion(this, setting);
    running.add(new Reading(store, expansion));
    try {
      refuseCycleOrExcess(store, setting);
      known = new ParsedValue(store, setting, keys, expansion);
    } finally {
      running.remove(running.size() - 1);
    }
    if (expansion.hasReferences()) {
      ofStore.put(setting, known);
      if (known.value() != null) {
        expansions.putIfAbsent(setting, expansion);
      }
    }
    return known;
  }

  /** Dooms the running expansions if the last has closed a cycle, or lies too deep. */
  private void refuseCycleOrExcess(MatchedStore store, Address setting) {
    int first = 0;
    int depth = 0;
    for (Reading reading : running) {
      if (reading.store().equals(store) && reading.expansion().setting.equals(setting)) {
        break;
      }
      first++;
      depth += reading.expansion().level();
    }
    if (first < running.size() - 1) {
      doomFrom(first, Expansion.cycleThrough(setting.name()));
    } else if (depth > ReferenceText.MOST_DEPTH) {
      doomFrom(0, Expansion.TOO_DEEP);
    }
  }

  private void doomFrom(int first, String cause) {
    for (Reading reading : running.subList(first, running.size())) {
      reading.expansion().fail(cause);
    }
  }

  /** Returns what the references in text for a setting would stand for, before it is stored. */
  ReferenceText.Values valuesFor(Address setting) {
    return name -> new Expansion(this, setting).valueOf(name);
  }

  /** Computes a default, so that a random one is the same in both scopes if its inputs are. */
  ComputedValue compute(
      ComputedDefaults methods, Address setting, @Nullable ComputedValue earlier) {
    ComputedValue value =
        methods.of(setting, earlier != null ? earlier : computedDefaults.get(setting));
    computedDefaults.putIfAbsent(setting, value);
    return value;
  }

  /** Returns true if a secret's value is stored at a place, such as {@code APP_PASSWORD}. */
  boolean hasSecretAt(String location) {
    for (MatchedStore store : allStores) {
      if (store.layer() != Layer.USER && !store.contents().isFile()) {
        for (StoredTree.SettingKey stored : StoredTree.keysOf(store)) {
          if (stored.setting().isSecret()
              && stored.key().entry().location().equalsIgnoreCase(location)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns how the references of a setting's value were expanded, if it has any. */
  @Nullable Expansion expansionOf(Address setting) {
    return expansions.get(setting);
  }

  /**
   * Returns the strongest store that has an undeclared key of a name, if any has. That key is no
   * longer unknown, and nor are those that it shadows.
   */
  @Nullable MatchedStore useKey(String name) {
    MatchedStore strongest = null;
    for (MatchedStore store : resolver.root.stores) {
      List<UndeclaredKeys.Key> keys = store.undeclaredKeys().named(name);
      usedKeys.addAll(keys);
      strongest = strongest == null && !keys.isEmpty() ? store : strongest;
    }
    return strongest;
  }

  /** Reports the undeclared keys that no value has referred to so far. */
  void reportUnknownKeys(ProblemList problems) {
    for (MatchedStore store : resolver.root.stores) {
      store.undeclaredKeys().report(usedKeys, problems);
    }
  }
}
