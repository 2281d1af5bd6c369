package dev.inlay.internal.items;

import static dev.inlay.internal.items.Pairing.NONE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The items that are left on both sides of a {@link Pairing}. One that was seen is now the only
 * remaining item that holds all its values, unless another that was seen fits that item as well.
 */
final class ChangedItems {
  /** The best claim on an item of today's list: whose it is, and how many values bear it out. */
  private record Claim(int claimant, long sharedValues) {
    Claim against(Claim other) {
      if (sharedValues == other.sharedValues) {
        return new Claim(NONE, sharedValues);
      }
      return sharedValues > other.sharedValues ? this : other;
    }
  }

  private final List<Set<ItemValue>> seen;
  private final Set<Integer> openSeen;
  private final List<Set<ItemValue>> now;
  private final Set<Integer> openNow;

  /** The remaining items that have each value, so that no search goes through them all. */
  private final Map<ItemValue, Collection<Integer>> holders = new HashMap<>();

  /** For each path that has been set aside, the new position of each item that is recognised. */
  private final Map<String, Map<Integer, Integer>> answers = new HashMap<>();

  ChangedItems(
      List<Set<ItemValue>> seen,
      Set<Integer> openSeen,
      List<Set<ItemValue>> now,
      Set<Integer> openNow) {
    this.seen = seen;
    this.openSeen = openSeen;
    this.now = now;
    this.openNow = openNow;
    for (int position : openNow) {
      for (ItemValue value : now.get(position)) {
        holders.computeIfAbsent(value, none -> new ArrayList<>(1)).add(position);
      }
    }
  }

  int holderOf(int position, String apartFrom) {
    return answers.computeIfAbsent(apartFrom, this::recognise).getOrDefault(position, NONE);
  }

  private Map<Integer, Integer> recognise(String apartFrom) {
    var claims = new HashMap<Integer, Claim>();
    for (int position : openSeen) {
      int holder = onlyHolder(position, apartFrom);
      if (holder != NONE) {
        long shared = seen.get(position).stream().filter(now.get(holder)::contains).count();
        claims.merge(holder, new Claim(position, shared), Claim::against);
      }
    }
    var recognised = new HashMap<Integer, Integer>();
    claims.forEach((holder, claim) -> recognised.put(claim.claimant(), holder));
    return recognised;
  }

  private int onlyHolder(int position, String apartFrom) {
    List<ItemValue> values =
        seen.get(position).stream().filter(value -> !value.isWithin(apartFrom)).toList();
    if (values.isEmpty()) {
      // With no value to go by, the position must agree too, and the item cannot be removed.
      return !apartFrom.isEmpty() && openNow.equals(Set.of(position)) ? position : NONE;
    }
    List<Integer> found =
        values.stream()
            .map(value -> holders.getOrDefault(value, List.of()))
            .min(Comparator.comparingInt(Collection::size))
            .orElseThrow()
            .stream()
            .filter(candidate -> now.get(candidate).containsAll(values))
            .limit(2)
            .toList();
    return found.size() == 1 ? found.get(0) : NONE;
  }
}
