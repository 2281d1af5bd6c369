package dev.inlay.internal.edit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.inlay.ConfigException;
import dev.inlay.InvariantException;
import dev.inlay.Problem;
import dev.inlay.internal.items.Rosters;
import dev.inlay.internal.resolve.Identities;
import dev.inlay.internal.resolve.LayerStack;
import dev.inlay.internal.resolve.Lookup;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.BrokenRule;
import dev.inlay.internal.state.Invariants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Keeps an edit from leaving what a strict {@code open} would refuse: an entry without a required
 * value, a broken invariant, a default that cannot be computed. Nor may it give two items one
 * identity. What was broken before may stay so.
 *
 * <p>What is to be checked is kept by {@linkplain Rosters#tagged tagged} addresses, since its item
 * may move before the edit ends.
 */
final class RuleGuard {
  private final LayerStack stack;
  private final Supplier<Lookup> lookup;
  private final Rosters rosters;
  private final Undo undo;

  /** For each section with rules that the edit has reached, those that were broken already. */
  private Map<Address, Set<String>> brokenBefore = new LinkedHashMap<>();

  /** The entries that have come, or have lost the user's values. */
  private List<Address> entries = new ArrayList<>();

  /** The items that have been given another identity. */
  private List<Address> renamed = new ArrayList<>();

  RuleGuard(LayerStack stack, Supplier<Lookup> lookup, Rosters rosters, Undo undo) {
    this.stack = stack;
    this.lookup = lookup;
    this.rosters = rosters;
    this.undo = undo;
  }

  /**
   * A method sees its own section and those below, so only the sections above a change can object.
   */
  void beforeChange(Address address) {
    for (Address at = address; !at.isRoot(); ) {
      at = at.parent();
      if (at.member().isSection() && at.member().members().hasMethods()) {
        Address section = rosters.tagged(at);
        if (!brokenBefore.containsKey(section)) {
          brokenBefore.put(section, brokenIn(at).keySet());
          undo.add(() -> brokenBefore.remove(section));
        }
      }
    }
  }

  void watchEntry(Address entry) {
    undo.append(entries, rosters.tagged(entry));
  }

  void watchIdentity(Address item) {
    undo.append(renamed, rosters.tagged(item));
  }

  /** Checks all that has been done since the last check that passed. */
  void verify() {
    placesOf(entries).forEach(this::requireSound);
    placesOf(renamed)
        .collect(groupingBy(Address::parent, LinkedHashMap::new, toSet()))
        .forEach(this::requireDistinct);
    brokenBefore.forEach(
        (section, known) -> {
          Address place = rosters.placeOf(section);
          Map<String, BrokenRule> broken = place == null ? new HashMap<>() : brokenIn(place);
          broken.keySet().removeAll(known);
          refuse(List.copyOf(broken.values()));
        });
    startAfresh();
  }

  void requireSound(Address entry) {
    Lookup fresh = lookup.get();
    fresh.examine(entry);
    List<Problem> missing = stack.layers.isLenient() ? List.of() : stack.missing(fresh);
    if (!missing.isEmpty()) {
      throw new ConfigException(atUsersStore(missing.stream()));
    }
    refuse(fresh.brokenRules());
  }

  private void requireDistinct(Address list, Set<Address> items) {
    Identities.repeatedIn(lookup.get().get(list))
        .forEach(
            (repeat, first) -> {
              if (items.contains(repeat) || items.contains(first)) {
                throw new ConfigException(
                    stack.userLocation(),
                    items.contains(repeat)
                        ? Identities.clash(repeat, first)
                        : Identities.clash(first, repeat));
              }
            });
  }

  private void startAfresh() {
    Map<Address, Set<String>> sections = brokenBefore;
    List<Address> watched = entries;
    List<Address> identities = renamed;
    brokenBefore = new LinkedHashMap<>();
    entries = new ArrayList<>();
    renamed = new ArrayList<>();
    undo.add(
        () -> {
          brokenBefore = sections;
          entries = watched;
          renamed = identities;
        });
  }

  private Stream<Address> placesOf(List<Address> tagged) {
    return tagged.stream().map(rosters::placeOf).filter(Objects::nonNull);
  }

  private Map<String, BrokenRule> brokenIn(Address section) {
    Lookup fresh = lookup.get();
    if (fresh.existing(section) == null) {
      return new HashMap<>();
    }
    Map<String, BrokenRule> broken = new LinkedHashMap<>();
    for (int index : section.member().members().computed()) {
      int known = fresh.brokenRules().size();
      fresh.find(section.child(index));
      if (fresh.brokenRules().size() > known) {
        broken.put(section.child(index).key(), fresh.brokenRules().get(known));
      }
    }
    Invariants.brokenIn(fresh, section).forEach((name, rule) -> broken.put(name + "()", rule));
    return broken;
  }

  private void refuse(List<BrokenRule> rules) {
    if (rules.isEmpty()) {
      return;
    }
    List<Problem> problems = atUsersStore(rules.stream().map(BrokenRule::problem));
    for (BrokenRule rule : rules) {
      if (!rule.inputs().isEmpty()) {
        throw new InvariantException(problems, rule.reason(), rule.inputs());
      }
    }
    throw new ConfigException(problems);
  }

  private List<Problem> atUsersStore(Stream<Problem> problems) {
    return problems.map(problem -> Problem.error(stack.userLocation(), problem.message())).toList();
  }
}
