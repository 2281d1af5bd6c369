package dev.inlay.internal.items;

import dev.inlay.internal.state.Resolved;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the items of a list that was seen in the list as it is now. Each method takes a
 * position in the first, and returns one in the second, or {@link #NONE} if it cannot be sure.
 *
 * <p>In an unchanged list, position decides. Otherwise items are paired by their identity, if the
 * list declares one, and then the unchanged items pair off. What remains is left to {@link
 * ChangedItems}.
 */
final class Pairing {
  static final int NONE = -1;

  private final List<Set<ItemValue>> seen;
  private final List<Set<ItemValue>> now;
  private final int[] pairs;

  /** The positions that are not accounted for, in the list that was seen and in today's. */
  private final Set<Integer> openSeen = new TreeSet<>();

  private final Set<Integer> openNow = new TreeSet<>();

  /** The only position that differs between the lists, if there is exactly one. */
  private int onlyChange = NONE;

  private @Nullable ChangedItems changed;

  Pairing(Resolved seenList, Resolved nowList) {
    List<Resolved> seenItems = seenList.children();
    List<Resolved> nowItems = nowList.children();
    seen = seenItems.stream().map(ItemValue::allOf).toList();
    now = nowItems.stream().map(ItemValue::allOf).toList();
    pairs = new int[seen.size()];
    if (!pairByPosition()) {
      Arrays.fill(pairs, NONE);
      IntStream.range(0, seen.size()).forEach(openSeen::add);
      IntStream.range(0, now.size()).forEach(openNow::add);
    }
    int identity = nowList.address().member().identity();
    if (identity >= 0 && !openSeen.isEmpty()) {
      pairByIdentity(byIdentity(seenItems, identity), byIdentity(nowItems, identity));
    }
    pairUnchanged();
  }

  /**
   * Finds the item that still holds every value that was seen in it.
   *
   * @param apartFrom the {@linkplain ItemValue#pathOf path} that is being written, or empty
   */
  int find(int position, String apartFrom) {
    if (!openSeen.contains(position)) {
      return pairs[position];
    }
    if (changed == null) {
      changed = new ChangedItems(seen, openSeen, now, openNow);
    }
    return changed.holderOf(position, apartFrom);
  }

  /** Finds the item as {@link #find} does, or else if it was edited in place. */
  int follow(int position) {
    int found = find(position, "");
    return found == NONE && wasEditedInPlace(position) ? position : found;
  }

  /** Finds what to show for an item: itself, or else an unknown item that has taken its place. */
  int toShow(int position) {
    int found = follow(position);
    boolean mayBeThere = openSeen.contains(position) && openNow.contains(position);
    return found == NONE && mayBeThere && seen.size() == now.size() ? position : found;
  }

  /** No other item has changed, and more than half of this one's values remain. */
  private boolean wasEditedInPlace(int position) {
    Set<ItemValue> values = seen.get(position);
    return position == onlyChange
        && openSeen.contains(position)
        && 2 * values.stream().filter(now.get(position)::contains).count() > values.size();
  }

  /** Pairs all that has stayed in its place, if at most one item has changed. */
  private boolean pairByPosition() {
    if (seen.size() != now.size()) {
      return false;
    }
    int[] differing =
        IntStream.range(0, seen.size()).filter(i -> !seen.get(i).equals(now.get(i))).toArray();
    if (differing.length > 1) {
      return false;
    }
    Arrays.setAll(pairs, position -> position);
    for (int position : differing) {
      onlyChange = position;
      pairs[position] = NONE;
      openSeen.add(position);
      openNow.add(position);
    }
    return true;
  }

  /** An identity that several items share decides nothing. One that is gone was removed. */
  private void pairByIdentity(
      Map<ItemValue, List<Integer>> before, Map<ItemValue, List<Integer>> after) {
    before.forEach(
        (identity, positions) -> {
          List<Integer> found = after.getOrDefault(identity, List.of());
          if (positions.size() == 1 && found.size() <= 1) {
            pair(positions.get(0), found.isEmpty() ? NONE : found.get(0));
          }
        });
  }

  /**
   * Items with equal values pair off in order. If their number has changed, nobody can tell which
   * is which, unless all have kept their positions and more have come.
   */
  private void pairUnchanged() {
    Map<Set<ItemValue>, List<Integer>> after = grouped(openNow, now::get);
    grouped(openSeen, seen::get)
        .forEach(
            (values, positions) -> {
              List<Integer> found = after.getOrDefault(values, List.of());
              boolean isSameCount = found.size() == positions.size();
              if (isSameCount || Set.copyOf(found).containsAll(positions)) {
                for (int i = 0; i < positions.size(); i++) {
                  pair(positions.get(i), (isSameCount ? found : positions).get(i));
                }
              }
            });
  }

  private void pair(int before, int after) {
    pairs[before] = after;
    openSeen.remove(before);
    openNow.remove(after);
  }

  private static Map<ItemValue, List<Integer>> byIdentity(List<Resolved> items, int identity) {
    return grouped(
        IntStream.range(0, items.size()).boxed().toList(),
        position -> ItemValue.of(items.get(position).member(identity), ""));
  }

  private static <K> Map<K, List<Integer>> grouped(
      Iterable<Integer> positions, IntFunction<@Nullable K> keyOf) {
    var groups = new HashMap<K, List<Integer>>();
    for (int position : positions) {
      K key = keyOf.apply(position);
      if (key != null) {
        groups.computeIfAbsent(key, none -> new ArrayList<>(1)).add(position);
      }
    }
    return groups;
  }
}
