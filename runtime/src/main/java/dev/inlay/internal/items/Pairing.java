package dev.inlay.internal.items;

import dev.inlay.internal.state.Resolved;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the items of an old state of a list in a new state. Each method takes a position in
 * the old list and returns one in the new list, or {@link #NONE} if it cannot be sure.
 *
 * <pre>
 * old: {name=a} {name=b} {name=c}
 * new: {name=c} {name=b, port=1}
 * c is unchanged, b is the only other item that holds name=b, and a is gone: NONE, 1, 0
 * </pre>
 *
 * <p>In an unchanged list, position decides. Otherwise items are paired by their identity, if the
 * list declares one, and then by having equal values. An old item that is still unpaired is the
 * only unpaired new item that holds all its values, unless another old item fits that one as well.
 */
final class Pairing {
  static final int NONE = -1;

  /** An old item that fits a new one, and how many values they share. In a tie, neither fits. */
  private record Fit(int oldPosition, long sharedValues) {
    Fit orBetter(Fit other) {
      if (sharedValues == other.sharedValues) {
        return new Fit(NONE, sharedValues);
      }
      return sharedValues > other.sharedValues ? this : other;
    }
  }

  private final List<Set<ItemValue>> oldValues;
  private final List<Set<ItemValue>> newValues;
  private final int[] pairs;
  private final Set<Integer> unpairedOld = new TreeSet<>();
  private final Set<Integer> unpairedNew = new TreeSet<>();

  /** The only position that differs between the lists, if there is exactly one. */
  private int onlyChange = NONE;

  /** The unpaired new items that have each value, so that no search goes through them all. */
  private final Map<ItemValue, List<Integer>> holders = new HashMap<>();

  /** The results of {@link #pairChanged}, by the path that it ignored. */
  private final Map<String, Map<Integer, Integer>> changedPairs = new HashMap<>();

  Pairing(Resolved oldList, Resolved newList) {
    List<Resolved> oldItems = oldList.children();
    List<Resolved> newItems = newList.children();
    oldValues = oldItems.stream().map(ItemValue::allOf).toList();
    newValues = newItems.stream().map(ItemValue::allOf).toList();
    pairs = new int[oldValues.size()];
    if (!pairByPosition()) {
      Arrays.fill(pairs, NONE);
      IntStream.range(0, oldValues.size()).forEach(unpairedOld::add);
      IntStream.range(0, newValues.size()).forEach(unpairedNew::add);
    }
    int identity = newList.address().member().identity();
    if (identity >= 0 && !unpairedOld.isEmpty()) {
      pairByIdentity(byIdentity(oldItems, identity), byIdentity(newItems, identity));
    }
    pairUnchanged();
    for (int position : unpairedNew) {
      for (ItemValue value : newValues.get(position)) {
        holders.computeIfAbsent(value, none -> new ArrayList<>(1)).add(position);
      }
    }
  }

  /**
   * Finds the item that still holds every value that the old one had.
   *
   * @param ignored the {@linkplain ItemValue#pathOf path} that is being written, or empty
   */
  int find(int position, String ignored) {
    return unpairedOld.contains(position)
        ? changedPairs.computeIfAbsent(ignored, this::pairChanged).getOrDefault(position, NONE)
        : pairs[position];
  }

  /** Also finds the only item that has changed, if more than half of its values remain. */
  int findEvenIfEdited(int position) {
    int found = find(position, "");
    boolean wasEditedInPlace =
        position == onlyChange
            && unpairedOld.contains(position)
            && 2 * sharedValues(position, position) > oldValues.get(position).size();
    return found == NONE && wasEditedInPlace ? position : found;
  }

  /** Finds what to show for an item: itself, or else an unknown item that has taken its place. */
  int findToShow(int position) {
    int found = findEvenIfEdited(position);
    boolean mayBeThere = unpairedOld.contains(position) && unpairedNew.contains(position);
    return found == NONE && mayBeThere && oldValues.size() == newValues.size() ? position : found;
  }

  /** Pairs the items by position and returns true, provided that at most one has changed. */
  private boolean pairByPosition() {
    if (oldValues.size() != newValues.size()) {
      return false;
    }
    int[] differing =
        IntStream.range(0, pairs.length)
            .filter(i -> !oldValues.get(i).equals(newValues.get(i)))
            .toArray();
    if (differing.length > 1) {
      return false;
    }
    Arrays.setAll(pairs, position -> position);
    for (int position : differing) {
      onlyChange = position;
      pairs[position] = NONE;
      unpairedOld.add(position);
      unpairedNew.add(position);
    }
    return true;
  }

  /** An identity that several items share decides nothing. If one is gone, so is its item. */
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
   * Pairs items that have equal values, in order. If the number of such items has changed, nobody
   * can tell which is which, unless all have kept their positions and more have been added.
   */
  private void pairUnchanged() {
    Map<Set<ItemValue>, List<Integer>> after = grouped(unpairedNew, newValues::get);
    grouped(unpairedOld, oldValues::get)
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

  private void pair(int oldPosition, int newPosition) {
    pairs[oldPosition] = newPosition;
    unpairedOld.remove(oldPosition);
    unpairedNew.remove(newPosition);
  }

  /** Returns the new position of each unpaired old item that can be recognised. */
  private Map<Integer, Integer> pairChanged(String ignored) {
    var bestFits = new HashMap<Integer, Fit>();
    for (int position : unpairedOld) {
      int holder = onlyHolder(position, ignored);
      if (holder != NONE) {
        bestFits.merge(holder, new Fit(position, sharedValues(position, holder)), Fit::orBetter);
      }
    }
    var recognised = new HashMap<Integer, Integer>();
    bestFits.forEach((holder, fit) -> recognised.put(fit.oldPosition(), holder));
    return recognised;
  }

  /** Returns the unpaired new item that holds all values of an old one, if exactly one does. */
  private int onlyHolder(int position, String ignored) {
    List<ItemValue> values =
        oldValues.get(position).stream().filter(value -> !value.isWithin(ignored)).toList();
    if (values.isEmpty()) {
      // With no value to go by, only a write within the item is allowed, and only in its position.
      return !ignored.isEmpty() && unpairedNew.equals(Set.of(position)) ? position : NONE;
    }
    List<Integer> found =
        values.stream()
            .map(value -> holders.getOrDefault(value, List.of()))
            .min(Comparator.comparingInt(List::size))
            .orElseThrow()
            .stream()
            .filter(candidate -> newValues.get(candidate).containsAll(values))
            .limit(2)
            .toList();
    return found.size() == 1 ? found.get(0) : NONE;
  }

  private long sharedValues(int oldPosition, int newPosition) {
    return oldValues.get(oldPosition).stream().filter(newValues.get(newPosition)::contains).count();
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
