package dev.inlay.internal.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.ProblemList;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.state.BrokenRule;
import dev.inlay.internal.state.Candidate;
import dev.inlay.internal.state.Comparison;
import dev.inlay.internal.state.ComputedDefaults;
import dev.inlay.internal.state.ComputedValue;
import dev.inlay.internal.state.Invariants;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.Snapshot;
import dev.inlay.store.Layers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Picks the value of each setting from a list of stores, and gathers the problems with their
 * values. If policy has {@code port = 1} and the user {@code port = 2}, the result is 1, locked,
 * with the user's 2 as a shadowed candidate. It serves one thread, while the stores do not change.
 */
final class Resolver {
  private final Layers layers;
  final Overlay root;
  private final @Nullable Resolved previous;
  private final boolean keepsLostValues;
  private final ProblemList problems = new ProblemList();
  private final List<Address> missing = new ArrayList<>();
  private final List<BrokenRule> brokenRules = new ArrayList<>();
  private final Set<String> brokenAcrossLayers = new HashSet<>();
  private final Set<Layer> faulty = new HashSet<>();
  private @Nullable ComputedDefaults computed;
  private @Nullable Resolver quiet;

  /** Only the quiet resolver has it, and only if the layers expand references. */
  @Nullable ReferenceScope references;

  /**
   * Prepares to resolve.
   *
   * @param previous the last state, whose values stand in for those that have gone bad
   * @param keepsLostValues whether they also stand in for required values that have vanished
   */
  Resolver(Layers layers, Overlay root, @Nullable Resolved previous, boolean keepsLostValues) {
    this.layers = layers;
    this.root = root;
    this.previous = previous;
    this.keepsLostValues = keepsLostValues;
  }

  /** Returns the problems so far, except for missing values. */
  ProblemList problems() {
    return problems;
  }

  /** Returns the required settings that no layer has so far. */
  List<Address> missing() {
    return missing;
  }

  /** Returns the errors so far that lie in no one value: broken invariants and bad defaults. */
  List<BrokenRule> brokenRules() {
    return brokenRules;
  }

  /**
   * Names what is broken so far, though another layer's change may be to blame: invariants, and bad
   * values that have references.
   */
  Set<String> brokenAcrossLayers() {
    return brokenAcrossLayers;
  }

  /** Returns the layers that caused the errors so far. */
  Set<Layer> faulty() {
    for (Address setting : missing) {
      Candidate before = keepsLostValues ? winnerBefore(setting) : null;
      // An override that has gone must not be held back, or its lock would stay.
      if (before != null && before.layer() != Layer.OVERRIDE) {
        faulty.add(before.layer());
      }
      for (int i = 0; before == null && !setting.isFixed() && i < root.stores.size(); i++) {
        if (root.stores.get(i).find(innermostEntry(setting)) != null) {
          faulty.add(root.stores.get(i).layer());
        }
      }
    }
    return faulty;
  }

  Resolved resolveAll() {
    return resolve(root);
  }

  /** Checks the invariants of a section. */
  void check(Resolved section) {
    if (!section.address().member().members().invariants().isEmpty()) {
      for (Map.Entry<String, BrokenRule> broken :
          Invariants.brokenIn(new Snapshot(section), section.address()).entrySet()) {
        brokenAcrossLayers.add(section.address().name() + "." + broken.getKey());
        brokenRules.add(broken.getValue());
        problems.add(broken.getValue().problem());
      }
    }
  }

  Resolved resolve(Overlay at) {
    Declaration member = at.address.member();
    if (member.isSetting()) {
      return setting(at);
    }
    if (member.isContainer()) {
      return container(at);
    }
    var members = new Resolved[at.address.childCount()];
    for (int i = 0; i < members.length; i++) {
      members[i] = resolve(at.member(i));
    }
    Resolved section =
        Resolved.section(at.address, at.address.isEntry() ? at.entryLock() : null, members);
    check(section);
    return section;
  }

  private Resolved container(Overlay at) {
    var entries = new Entries(at);
    problems.addAll(entries.problems());
    Resolved container = Resolved.container(at.address, entries.lock());
    for (String name : entries.names()) {
      Overlay entry = entries.enter(name);
      Resolved resolved = entry == null ? null : entry(entry, entries.lock() != null);
      if (resolved != null) {
        container.put(name, resolved);
      }
    }
    if (at.address.member().identity() >= 0) {
      Identities.warn(container, problems);
    }
    return container;
  }

  /**
   * Resolves an entry. Returns null for a map's entry that has no value, lock or problem. If the
   * map is closed, such an entry stays, because policy names it with a blank in order to allow it.
   */
  @Nullable Resolved entry(Overlay at, boolean isClosed) {
    int missingBefore = missing.size();
    Resolved entry = resolve(at);
    if (entry.isMissing() && entry.lock() == null && entry.problem() == null && !isClosed) {
      return null;
    }
    if (missing.size() == missingBefore || !OrphanedEntries.mayBeOrphan(at, layers, previous)) {
      return entry;
    }
    List<Address> lacking = missing.subList(missingBefore, missing.size());
    problems.add(OrphanedEntries.warning(at, lacking.get(0)));
    lacking.clear();
    return Resolved.orphaned(at.address);
  }

  private Resolved setting(Overlay at) {
    Address address = at.address;
    List<Candidate> shadowed = List.of();
    Candidate winner = null;
    Candidate lock = null;
    Problem worst = null;
    for (int i = 0; i < at.found.length; i++) {
      List<StoredKey> keys = at.winners(i);
      if (keys.isEmpty()) {
        continue;
      }
      MatchedStore store = at.stores.get(i);
      // There is a lock but no winner only if the mandated value is bad. Then a default applies,
      // and neither an override nor the user may take over.
      boolean barred =
          lock != null && (store.layer() == Layer.OVERRIDE || store.layer() == Layer.USER);
      boolean decides = winner == null && !barred;
      if (!decides && references != null) {
        continue; // The references of a value that is not in force must not seem to close a cycle.
      }
      ParsedValue stored = parse(store, address, keys);
      worst = report(stored.problem(decides, winner), worst);
      Candidate candidate = stored.candidate();
      if (candidate == null) {
        continue;
      }
      if (decides) {
        worst = report(missedLock(stored, candidate), worst);
        winner = candidate.value() != null ? candidate : lastGood(at, candidate);
        if (lock == null
            && (store.layer() == Layer.MANDATED || (store.locks() && winner != null))) {
          lock = candidate;
        }
      }
      if (!decides || candidate.value() == null) {
        shadowed = new ArrayList<>(shadowed);
        shadowed.add(candidate);
      }
    }
    lock = lock != null ? lock : at.listLock;
    return winner != null
        ? Resolved.setting(address, lock, winner, shadowed, worst, null)
        : byDefault(at, lock, shadowed, worst);
  }

  /** Reads the keys that one store has for a setting. */
  ParsedValue parse(MatchedStore store, Address setting, List<StoredKey> keys) {
    return layers.isExpandingReferences()
        ? references().read(store, setting, keys)
        : new ParsedValue(store, setting, keys);
  }

  /** Returns what references can reach, for layers that expand them. */
  ReferenceScope references() {
    return requireNonNull(quiet().references);
  }

  /** Resolves a setting that no store has a good value for, from the application's default. */
  private Resolved byDefault(
      Overlay at, @Nullable Candidate lock, List<Candidate> bad, @Nullable Problem problem) {
    Address address = at.address;
    ComputedValue computedValue = address.isEntry() ? null : computedValueOf(address);
    Object value =
        computedValue != null
            ? computedValue.value()
            : address.isEntry() ? null : address.member().defaultValue();
    var winner =
        new Candidate(
            Layer.APPLICATION_DEFAULT,
            address.root().key(),
            value,
            computedValue != null && computedValue.isFromSecret());
    Problem worst = problem;
    if (value == null && !address.isEntry()) {
      if (computedValue != null && !computedValue.fault().isEmpty()) {
        Problem fault =
            Problem.error(
                winner.place(), address.name() + ": bad default: " + computedValue.fault());
        brokenRules.add(new BrokenRule(fault, "", List.of()));
        problems.add(fault);
        worst = worst != null ? worst : fault;
      } else if (computedValue == null && bad.isEmpty()) {
        missing.add(address);
      }
      Candidate before = keepsLostValues ? winnerBefore(address) : null;
      winner = before != null && isInSameItems(at) ? before : winner;
    }
    return Resolved.setting(address, lock, winner, bad, worst, computedValue);
  }

  /** Returns the default if it is not a constant, because it is computed or has variables. */
  private @Nullable ComputedValue computedValueOf(Address setting) {
    Declaration member = setting.member();
    if (member.defaultBody() != null) {
      return derive(setting);
    }
    return layers.isResolvingPaths() ? ComputedDefaults.withVariables(setting) : null;
  }

  private ComputedValue derive(Address setting) {
    if (!equals(quiet())) {
      return quiet().derive(setting);
    }
    computed = computed != null ? computed : new ComputedDefaults(new Lookup(this));
    Resolved before = previous == null ? null : previous.find(setting);
    ComputedValue earlier = before == null ? null : before.computedValue();
    return references == null
        ? computed.of(setting, earlier)
        : references.compute(computed, setting, earlier);
  }

  /**
   * Returns a second resolver for the settings that a value depends on. Their problems are reported
   * when their own turn comes, so nobody asks for those that it gathers.
   */
  private Resolver quiet() {
    if (quiet == null) {
      quiet = quietOver(root);
      quiet.references = layers.isExpandingReferences() ? new ReferenceScope(quiet) : null;
    }
    return quiet;
  }

  /** Returns a resolver that is its own quiet one. */
  Resolver quietOver(Overlay stores) {
    var other = new Resolver(layers, stores, previous, false);
    other.quiet = other;
    return other;
  }

  /**
   * Warns of interpolation that bypasses a lock. The quiet resolver skips this, or it would loop.
   */
  private @Nullable Problem missedLock(ParsedValue stored, Candidate candidate) {
    InterpolatedSettings interpolated = stored.interpolated();
    return interpolated == null || candidate.value() == null || equals(quiet)
        ? null
        : interpolated.missedLock(new Lookup(quiet()), candidate.origin().location());
  }

  /** Notes a problem with a stored value, and returns the worse of it and an earlier one. */
  private @Nullable Problem report(@Nullable Problem problem, @Nullable Problem earlier) {
    if (problem == null || !problems.add(problem)) {
      return earlier;
    }
    return earlier == null || (ProblemList.isError(problem) && !ProblemList.isError(earlier))
        ? problem
        : earlier;
  }

  /**
   * Notes that a layer has a bad value, and returns the value that it had before, if that was in
   * force. An item of a list gets none, since another item may have had its position.
   */
  private @Nullable Candidate lastGood(Overlay at, Candidate bad) {
    Layer layer = bad.layer();
    if (bad.hasReferences()) {
      brokenAcrossLayers.add(at.address.name() + " in " + layer);
    } else {
      faulty.add(layer);
    }
    if (references != null && references.isOfPolicy() && layer != Layer.MANDATED) {
      return null; // What a default came to before may have followed the user's values.
    }
    Candidate before = at.listOwner != null ? null : winnerBefore(at.address);
    return before != null && before.layer() == layer ? before : null;
  }

  /**
   * Returns true if each item that contains an address is surely the one that had its position
   * before: its list is as long, and it has only lost values. Otherwise the last value at that
   * address may be another item's.
   */
  private boolean isInSameItems(Overlay inner) {
    for (Overlay at = inner; at.parent != null; at = at.parent) {
      if (at.address.isItem() && !isSameItem(at, at.parent)) {
        return false;
      }
    }
    return true;
  }

  private boolean isSameItem(Overlay item, Overlay list) {
    Resolved before = requireNonNull(previous).find(list.address);
    return before != null
        && before.entryCount() == new Entries(list).size()
        && quiet()
            .resolve(item)
            .settings()
            .filter(now -> now.winner().layer() != Layer.APPLICATION_DEFAULT)
            .allMatch(
                now -> {
                  Resolved earlier = before.find(now.address());
                  return earlier != null && Comparison.sameValues(earlier, now);
                });
  }

  private @Nullable Candidate winnerBefore(Address address) {
    Resolved before = previous == null ? null : previous.find(address);
    return before == null || before.isMissing() ? null : before.winner();
  }

  private static Address innermostEntry(Address address) {
    return address.isEntry() ? address : innermostEntry(address.parent());
  }
}
