package dev.inlay.internal.edit;

import dev.inlay.StoreEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * What a store holds under the name of one item of a list, whether it is declared or not.
 *
 * @param sections the item's own section and those below it, the deepest first
 * @param entries the keys in those sections, in the store's order
 */
record ItemParts(String name, List<String> sections, List<StoreEntry> entries) {
  /** Returns what follows the item's name in the name of one of its parts. */
  String endingOf(String part) {
    return part.substring(name.length());
  }

  /** Leaves out the parts that spell the item's name in another case. */
  ItemParts inExactCase(boolean isFlat) {
    return new ItemParts(
        name,
        sections.stream().filter(section -> section.startsWith(name)).toList(),
        entries.stream()
            .filter(entry -> (isFlat ? entry.key() : entry.section()).startsWith(name))
            .toList());
  }

  /** Finds the parts of any item, in any case, without a search through the whole store. */
  static final class Finder {
    private final String separator;
    private final ByName<String> sections;
    private final ByName<StoreEntry> entries;

    /**
     * Indexes a store as it is now.
     *
     * @param isFlat whether the store has no sections, so that each key begins with its item's name
     */
    Finder(MutableContents working, String separator, boolean isFlat) {
      this.separator = separator;
      sections = new ByName<>(working.sections(), Function.identity());
      entries = new ByName<>(working.entries(), isFlat ? StoreEntry::key : StoreEntry::section);
    }

    ItemParts find(String name, boolean withSubsections) {
      List<String> deepestFirst =
          sections.within(name, withSubsections).stream()
              .sorted(Comparator.comparingInt(String::length).reversed())
              .toList();
      return new ItemParts(name, deepestFirst, entries.within(name, withSubsections));
    }

    /**
     * The positions of some elements, sorted by name so that those with one prefix are adjacent.
     */
    private final class ByName<T> {
      private final List<T> elements;
      private final NavigableMap<String, List<Integer>> positions =
          new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

      ByName(List<T> elements, Function<T, String> nameOf) {
        this.elements = elements;
        for (int i = 0; i < elements.size(); i++) {
          positions
              .computeIfAbsent(nameOf.apply(elements.get(i)), none -> new ArrayList<>())
              .add(i);
        }
      }

      List<T> within(String name, boolean withSubsections) {
        var found = new ArrayList<>(positions.getOrDefault(name, List.of()));
        if (withSubsections) {
          String prefix = name + separator;
          for (var below : positions.tailMap(prefix, true).entrySet()) {
            if (!below.getKey().regionMatches(true, 0, prefix, 0, prefix.length())) {
              break;
            }
            found.addAll(below.getValue());
          }
        }
        return found.stream().sorted().map(elements::get).toList();
      }
    }
  }
}
