package dev.inlay.internal.edit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.inlay.ConfigException;
import dev.inlay.InvariantException;
import dev.inlay.Problem;
import dev.inlay.internal.items.EditedLists;
import dev.inlay.internal.resolve.Identities;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an edit from leaving what a strict {@code open} would refuse: an entry without a required
 * value, a broken invariant, a default that cannot be computed. Nor may it give two items one
 * identity. What was broken before may stay so.
 *
 * <p>Most checks wait for the end of the edit, since {@code first = 150} may break a rule until
 * {@code last = 200} follows. Their addresses are {@linkplain EditedLists#pin pinned} meanwhile.
 */
final class RuleGuard {
  /**
   * The checks that are still to be made.
   *
   * @param brokenBefore for each changed section that has rules, those that were broken already
   * @param entries the entries that were added, or have lost the user's values
   * @param renamed the items that have been given another identity
   */
  private record Due(
      Map<Address, Set<String>> brokenBefore, List<Address> entries, List<Address> renamed) {
    Due() {
      this(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
    }
  }

  private final Workspace space;
  private Due due = new Due();

  /** Null unless the layers expand references, and something has changed since the last check. */
  private @Nullable ReferenceGuard references;

  RuleGuard(Workspace space) {
    this.space = space;
  }

  /** Notes what is broken above an address. A rule can only see its own section and those below. */
  void beforeChange(Address address) {
    if (references == null && space.stack.layers.isExpandingReferences()) {
      setReferences(new ReferenceGuard(space));
    }
    for (Address at = address; !at.isRoot(); ) {
      at = at.parent();
      if (at.member().isSection() && at.member().members().hasMethods()) {
        Address section = space.lists.pin(at);
        if (!due.brokenBefore().containsKey(section)) {
          due.brokenBefore().put(section, brokenIn(at).keySet());
          space.undo.add(() -> due.brokenBefore().remove(section));
        }
      }
    }
  }

  void checkEntryLater(Address entry) {
    space.undo.append(due.entries(), space.lists.pin(entry));
  }

  void checkIdentityLater(Address item) {
    space.undo.append(due.renamed(), space.lists.pin(item));
  }

  /** Checks all that has been done since the last check that passed. */
  void verify() {
    if (references == null
        && due.entries().isEmpty()
        && due.renamed().isEmpty()
        && due.brokenBefore().isEmpty()) {
      return;
    }
    located(due.entries()).forEach(this::requireValid);
    located(due.renamed())
        .collect(groupingBy(Address::parent, LinkedHashMap::new, toSet()))
        .forEach(this::requireDistinct);
    due.brokenBefore()
        .forEach(
            (section, known) -> {
              Address current = space.lists.locate(section);
              Map<String, BrokenRule> broken =
                  current == null ? new HashMap<>() : brokenIn(current);
              broken.keySet().removeAll(known);
              refuse(List.copyOf(broken.values()));
            });
    if (references != null) {
      refuse(references.newlyBroken());
      setReferences(null);
    }
    Due made = due;
    due = new Due();
    space.undo.add(() -> due = made);
  }

  private void setReferences(@Nullable ReferenceGuard next) {
    ReferenceGuard previous = references;
    references = next;
    space.undo.add(() -> references = previous);
  }

  /** Refuses an entry that lacks a required value or breaks a rule. */
  void requireValid(Address entry) {
    Lookup fresh = space.lookup();
    fresh.examine(entry);
    List<Problem> missing = space.stack.layers.isLenient() ? List.of() : space.stack.missing(fresh);
    if (!missing.isEmpty()) {
      throw new ConfigException(atUsersStore(missing.stream()));
    }
    refuse(fresh.brokenRules());
  }

  private void requireDistinct(Address list, Set<Address> items) {
    Identities.repeatedIn(space.lookup().get(list))
        .forEach(
            (repeat, first) -> {
              if (items.contains(repeat) || items.contains(first)) {
                throw new ConfigException(
                    space.stack.userLocation(),
                    items.contains(repeat)
                        ? Identities.clash(repeat, first)
                        : Identities.clash(first, repeat));
              }
            });
  }

  private Stream<Address> located(List<Address> pinned) {
    return pinned.stream().map(space.lists::locate).filter(Objects::nonNull);
  }

  /** Returns the failing defaults and the broken invariants of a section, by their names. */
  private Map<String, BrokenRule> brokenIn(Address section) {
    Lookup fresh = space.lookup();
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
    return problems
        .map(problem -> Problem.error(space.stack.userLocation(), problem.message()))
        .toList();
  }
}
