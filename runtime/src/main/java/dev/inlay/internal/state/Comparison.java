package dev.inlay.internal.state;

import static java.util.Objects.requireNonNull;

import dev.inlay.Layer;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.text.Names;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Compares resolved trees of one shape. */
public final class Comparison {
  private Comparison() {}

  public static boolean sameValues(Resolved a, Resolved b) {
    return walk(a, b, false, name -> false);
  }

  /** Compares values, but not the computed defaults of {@code b}, which may differ each time. */
  public static boolean sameButForComputedDefaults(Resolved a, Resolved b) {
    return walk(
        a,
        b,
        false,
        address -> {
          Resolved setting = address.member().defaultBody() == null ? null : b.find(address);
          return setting != null && setting.winner().layer() == Layer.APPLICATION_DEFAULT;
        });
  }

  public static boolean sameValuesAndLocks(Resolved a, Resolved b) {
    return walk(a, b, true, name -> false);
  }

  /** Lists what has come, gone, or changed its value or its lock. */
  public static Set<String> changedNames(Resolved before, Resolved after) {
    var names = new LinkedHashSet<String>();
    walk(
        before,
        after,
        true,
        address -> {
          names.add(address.name());
          return true;
        });
    return Collections.unmodifiableSet(names);
  }

  public static int hash(Resolved node) {
    Declaration member = node.address().member();
    if (member.isSetting()) {
      Object value = node.value();
      try {
        return value == null ? 0 : member.type().hash(value);
      } catch (RuntimeException e) {
        throw node.withoutSecret(e);
      }
    }
    int hash = 0;
    for (Resolved child : node.present()) {
      // The order of named entries does not count.
      hash =
          member.hasNamedEntries()
              ? hash + (Names.fold(child.address().key()).hashCode() ^ hash(child))
              : 31 * hash + hash(child);
    }
    return hash;
  }

  /**
   * Passes each address that differs to {@code goOn}, and stops as soon as that returns false.
   * Returns true if it was never stopped.
   */
  @SuppressWarnings("ReferenceEquality") // States share what has not changed.
  private static boolean walk(Resolved a, Resolved b, boolean withLocks, Predicate<Address> goOn) {
    if (a == b) {
      return true;
    }
    Declaration member = b.address().member();
    boolean differs =
        (withLocks && (a.lock() == null) != (b.lock() == null))
            || (member.isSetting() && !sameValue(a, b));
    if (differs && !goOn.test(b.address())) {
      return false;
    }
    for (int i = 0; i < b.address().childCount(); i++) {
      if (!a.shares(i, b) && !walk(a.member(i), b.member(i), withLocks, goOn)) {
        return false;
      }
    }
    return !member.isContainer() || walkEntries(a, b, withLocks, goOn);
  }

  private static boolean walkEntries(
      Resolved a, Resolved b, boolean withLocks, Predicate<Address> goOn) {
    Predicate<Resolved> counts = entry -> !entry.isAbsent() || (withLocks && entry.lock() != null);
    var paired = new HashSet<String>();
    for (Resolved entry : b.children().stream().filter(counts).toList()) {
      Resolved old = a.entry(entry.address().key());
      boolean isPair = old != null && counts.test(old) && isCounterpart(old, b, entry);
      if (isPair) {
        paired.add(requireNonNull(old).address().key());
      }
      if (!(isPair
          ? walk(requireNonNull(old), entry, withLocks, goOn)
          : reportWhole(entry, goOn))) {
        return false;
      }
    }
    return a.children().stream()
        .filter(counts)
        .allMatch(old -> paired.contains(old.address().key()) || reportWhole(old, goOn));
  }

  /** A name in another case is the same entry, unless both are there. */
  private static boolean isCounterpart(Resolved old, Resolved container, Resolved entry) {
    Resolved back = container.entry(old.address().key());
    return back != null && back.address().key().equals(entry.address().key());
  }

  private static boolean reportWhole(Resolved entry, Predicate<Address> goOn) {
    List<Address> settings = entry.settings().map(Resolved::address).toList();
    return (settings.isEmpty() ? List.of(entry.address()) : settings).stream().allMatch(goOn);
  }

  private static boolean sameValue(Resolved a, Resolved b) {
    // The one that may hold a secret compares, so that a failure of its converter is masked.
    Resolved one = b.winner().isFromSecret() ? b : a;
    Object other = (b.winner().isFromSecret() ? a : b).value();
    return other == null ? one.value() == null : one.hasValue(other);
  }
}
