package dev.inlay.internal.state;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Origin;
import dev.inlay.Problem;
import dev.inlay.convert.BadValueException;
import dev.inlay.internal.match.EntryTable;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.schema.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The resolved value of one setting, or of a section or a container and everything in it. It does
 * not change once the resolver has returned it.
 *
 * <p>Most settings have a winning value and no lock, problem or other candidate. A parent then
 * keeps only that {@link Candidate}, and wraps it when asked, which halves the memory of a large
 * tree.
 */
public final class Resolved {
  private final Address address;
  private final @Nullable Candidate lock;
  private @Nullable Candidate winner;
  private List<Candidate> shadowed = List.of();
  private @Nullable Problem problem;
  private @Nullable ComputedValue computedValue;

  // Each child is a Resolved, or just the Candidate of a plain setting; see compact and expand.
  private Object @Nullable [] members;
  private @Nullable EntryTable<Object> entries;

  private boolean orphaned;

  /** What a getter hands out for an entry or a container, made when first asked for. */
  private volatile @Nullable Object bound;

  private Resolved(Address address, @Nullable Candidate lock) {
    this.address = address;
    this.lock = lock;
  }

  /** Makes a setting. If no layer has a value for it, the winner has none either. */
  public static Resolved setting(
      Address address,
      @Nullable Candidate lock,
      Candidate winner,
      List<Candidate> shadowed,
      @Nullable Problem problem,
      @Nullable ComputedValue computedValue) {
    var setting = new Resolved(address, lock);
    setting.winner = winner;
    setting.shadowed = shadowed;
    setting.problem = problem;
    setting.computedValue = computedValue;
    return setting;
  }

  /** Makes a section, given its members in the order of their declaration. */
  public static Resolved section(Address address, @Nullable Candidate lock, Resolved[] members) {
    var section = new Resolved(address, lock);
    section.members = new Object[members.length];
    for (int i = 0; i < members.length; i++) {
      section.members[i] = members[i].compact();
    }
    return section;
  }

  /** Makes an empty container, which the resolver then {@linkplain #put fills}. */
  public static Resolved container(Address address, @Nullable Candidate lock) {
    var container = new Resolved(address, lock);
    container.entries = new EntryTable<>();
    return container;
  }

  /** Gives a container an entry, before anybody but the resolver has seen it. */
  public void put(String name, Resolved entry) {
    requireNonNull(entries).put(name, entry.compact());
  }

  /** Makes an entry that an administrator has withdrawn, and that now lacks a required value. */
  public static Resolved orphaned(Address entry) {
    Resolved remains = section(entry, null, new Resolved[0]);
    remains.orphaned = true;
    return remains;
  }

  private Object compact() {
    boolean isPlain =
        lock == null && shadowed.isEmpty() && problem == null && computedValue == null;
    return winner != null && winner.value() != null && isPlain ? winner : this;
  }

  private static Resolved expand(Address address, Object compact) {
    return compact instanceof Candidate winner
        ? setting(address, null, winner, List.of(), null, null)
        : (Resolved) compact;
  }

  /** Returns a copy of this section with another member. */
  public Resolved with(Resolved member) {
    var copy = new Resolved(address, lock);
    copy.members = requireNonNull(members).clone();
    copy.members[member.address.index()] = member.compact();
    return copy;
  }

  /** Returns a copy of this setting with a problem. */
  public Resolved withProblem(Problem found) {
    return setting(address, lock, winner(), shadowed, found, computedValue);
  }

  public Address address() {
    return address;
  }

  /**
   * Returns what keeps a setting from being written, an entry from being removed, or a container
   * from gaining entries.
   */
  public @Nullable Candidate lock() {
    return lock;
  }

  /** Returns the candidate whose value this setting has. */
  public Candidate winner() {
    return requireNonNull(winner);
  }

  /** Returns the candidates that lost or were bad, strongest first. */
  public List<Candidate> shadowed() {
    return shadowed;
  }

  /** Returns what the user's store has for this setting, if anything. */
  public @Nullable Candidate usersCandidate() {
    return Stream.concat(shadowed.stream(), Stream.of(winner()))
        .filter(candidate -> candidate.layer() == Layer.USER)
        .findFirst()
        .orElse(null);
  }

  /** Returns true if this is a setting, and some layer's text for it has references. */
  public boolean hasReferences() {
    return winner != null
        && (winner.hasReferences() || shadowed.stream().anyMatch(Candidate::hasReferences));
  }

  /** Returns the most severe problem with this setting's stored values, if there is one. */
  public @Nullable Problem problem() {
    return problem;
  }

  public @Nullable ComputedValue computedValue() {
    return computedValue;
  }

  /** Returns true if a value at or below this address is a secret, or derived from one. */
  boolean holdsSecret() {
    if (winner != null) {
      Object value = winner.value();
      return value != null && (winner.isFromSecret() || Messages.isSecret(address, value));
    }
    for (Resolved child : children()) {
      if (child.holdsSecret()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns what to throw when this setting's converter has failed on its value. That is the
   * failure itself, unless it could quote a secret.
   */
  public RuntimeException withoutSecret(RuntimeException failure) {
    if (!address.isSecret() && !holdsSecret()) {
      return failure;
    }
    return new ConfigException(
        address.name(),
        failure instanceof BadValueException bad
            ? bad.maskedMessage()
            : failure.getClass().getName());
  }

  /** Returns true if this setting has a certain value. */
  public boolean hasValue(Object other) {
    Object value = value();
    try {
      return value != null && address.member().type().same(value, other);
    } catch (RuntimeException e) {
      throw withoutSecret(e);
    }
  }

  public Origin origin() {
    return (lock != null ? lock : winner()).origin();
  }

  /** Returns true if this is a setting and has no value. */
  public boolean isMissing() {
    return winner != null && winner.value() == null;
  }

  public boolean isOrphaned() {
    return orphaned;
  }

  /**
   * Returns true if this is an entry that the getter leaves out, and that is kept only for its lock
   * or its problem.
   */
  public boolean isAbsent() {
    return orphaned || (isMissing() && address.isEntry());
  }

  /** Returns the value of a setting, or what the getter of an entry or a container gives. */
  public @Nullable Object value() {
    if (winner != null || !(address.isEntry() || entries != null)) {
      return winner == null ? null : winner.value();
    }
    Object made = bound;
    if (made == null) {
      made = EntryMap.bind(this);
      bound = made;
    }
    return made;
  }

  /** Returns the value as a getter does. */
  public Object valueForCaller() {
    Object value = value();
    if (value == null) {
      boolean isDefaultBad = problem != null && shadowed.isEmpty();
      throw isDefaultBad
          ? new ConfigException(List.of(requireNonNull(problem)))
          : new ConfigException(winner().place(), Messages.missing(address));
    }
    return winner != null ? address.member().type().copy(value) : value;
  }

  /**
   * Returns the values for the fields of a generated section. A member's is null if its getter must
   * ask each time, because the value is missing or has to be copied.
   */
  public @Nullable Object[] values() {
    Object[] all = requireNonNull(members);
    List<Declaration> declared = address.member().members().all();
    @Nullable Object[] values = new Object[all.length];
    for (int i = 0; i < all.length; i++) {
      if (!declared.get(i).isSetting() || !declared.get(i).type().isMutable()) {
        values[i] =
            all[i] instanceof Candidate candidate ? candidate.value() : ((Resolved) all[i]).value();
      }
    }
    return values;
  }

  public Resolved member(int index) {
    return expand(address.child(index), requireNonNull(members)[index]);
  }

  /** Returns true if another state of this section has the same object for a member. */
  public boolean shares(int index, Resolved other) {
    return requireNonNull(members)[index] == requireNonNull(other.members)[index];
  }

  /** Returns the entry of this name, or else of this name in another case. */
  public @Nullable Resolved entry(String name) {
    EntryTable<Object> table = requireNonNull(entries);
    String spelling = table.spelling(name);
    if (spelling == null || (address.member().keyType() != null && !spelling.equals(name))) {
      return null;
    }
    return expand(address.entry(spelling), requireNonNull(table.exact(spelling)));
  }

  /** Counts the entries, absent ones too. */
  public int entryCount() {
    return requireNonNull(entries).size();
  }

  /** Lists the members or the entries, absent ones too. */
  public List<Resolved> children() {
    var children = new ArrayList<Resolved>();
    for (int i = 0; members != null && i < members.length; i++) {
      children.add(member(i));
    }
    for (String name : entries == null ? List.<String>of() : entries.names()) {
      children.add(requireNonNull(entry(name)));
    }
    return children;
  }

  /** Lists the members, or the entries that the getter has. */
  public List<Resolved> present() {
    List<Resolved> children = children();
    children.removeIf(Resolved::isAbsent);
    return children;
  }

  /** Returns what is at an address at or below this one, if it exists. */
  public @Nullable Resolved find(Address target) {
    // No interface contains itself, so a declaration marks one place on any path.
    if (target.member().equals(address.member())) {
      return this;
    }
    Resolved parent = find(target.parent());
    if (parent == null || parent.orphaned) {
      return null;
    }
    return target.isEntry() ? parent.entry(target.key()) : parent.member(target.index());
  }

  /** Streams the settings at and below this address in order, absent ones too. */
  public Stream<Resolved> settings() {
    return winner != null ? Stream.of(this) : children().stream().flatMap(Resolved::settings);
  }
}
