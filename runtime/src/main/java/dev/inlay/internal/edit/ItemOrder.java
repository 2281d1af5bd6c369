package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.match.EntryTable;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.match.StoredSection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Makes the names in a store agree with the order that an edit has given a list of sections. The
 * names stay, gaps and all, and the items move between them. Names that are left over go.
 */
final class ItemOrder {
  private final MatchedStore store;
  private final List<StoreChange> changes;
  private final List<String> headersToRemove;
  private final String separator;
  private final boolean isFlat;

  /** Shows the store as it was before any item of these lists moved. */
  private final ItemParts.Finder finder;

  /** The items that only the case of their names tells from those of another entry. */
  private final Set<StoredSection> twins = new HashSet<>();

  private ItemOrder(
      MatchedStore store,
      MutableContents working,
      List<StoreChange> changes,
      List<String> headersToRemove) {
    this.store = store;
    this.changes = changes;
    this.headersToRemove = headersToRemove;
    separator = store.contents().separator();
    isFlat = store.contents().layout() == Layout.FLAT;
    finder = new ItemParts.Finder(working, separator, isFlat);
    for (StoredSection container : store.root().sections()) {
      for (String name : container.entryNames()) {
        EntryTable<Object> entries = requireNonNull(container.entries);
        if (entries.caseVariants(name).size() > 1
            && entries.exact(name) instanceof StoredSection twin) {
          twin.sections().forEach(list -> twins.addAll(list.places));
        }
      }
    }
  }

  /** Adds the changes for each list that is out of order, those within items first. */
  static void restore(MatchedStore store, List<StoreChange> changes, List<String> headersToRemove) {
    Collection<List<StoredSection>> groups = disorderedLists(store.root());
    if (groups.isEmpty()) {
      return;
    }
    var working = new MutableContents(store.contents(), store.location());
    int applied = 0;
    for (List<StoredSection> lists : groups) {
      changes.subList(applied, changes.size()).forEach(working::apply);
      applied = changes.size();
      var order = new ItemOrder(store, working, changes, headersToRemove);
      lists.forEach(list -> order.restore(list.places, list.items()));
    }
  }

  /**
   * Groups the lists that are out of order by how many others they lie in, the innermost first. The
   * lists of one group share no name, so one look at the store serves them all.
   */
  private static Collection<List<StoredSection>> disorderedLists(StoredSection root) {
    var depths = new LinkedHashMap<StoredSection, Integer>();
    for (StoredSection list : root.sections()) {
      if (!list.places.isEmpty() && !list.places.equals(list.items())) {
        list.sections().forEach(inner -> depths.computeIfPresent(inner, (same, n) -> n + 1));
        depths.put(list, 0);
      }
    }
    var groups = new TreeMap<Integer, List<StoredSection>>(Comparator.reverseOrder());
    depths.forEach(
        (list, depth) -> groups.computeIfAbsent(depth, none -> new ArrayList<>()).add(list));
    return groups.values();
  }

  private void restore(List<StoredSection> places, List<StoredSection> items) {
    for (int i = 0; i < places.size(); i++) {
      if (i >= items.size() || !items.get(i).equals(places.get(i))) {
        requireMovable(places.get(i));
      }
    }
    if (store.contents().hasOrderedSections()) {
      trade(places, items);
    } else {
      rewrite(places, items);
    }
  }

  /** Lets whole sections trade places, so that their comments and their layout go with them. */
  private void trade(List<StoredSection> places, List<StoredSection> items) {
    var holders = new ArrayList<>(places);
    var positions = new HashMap<StoredSection, Integer>();
    places.forEach(item -> positions.put(item, positions.size()));
    for (int i = 0; i < items.size(); i++) {
      int from = requireNonNull(positions.get(items.get(i)));
      if (from != i) {
        trade(places.get(i), holders.get(i), places.get(from), holders.get(from));
        positions.put(holders.get(i), from);
        Collections.swap(holders, i, from);
      }
    }
    for (int i = items.size(); i < places.size(); i++) {
      StoredSection place = places.get(i);
      if (place.number < 0) {
        headersToRemove.add(nameOf(place));
      } else {
        // The place has the sections of the item that was traded to it, or else still its own.
        var sections = new LinkedHashSet<>(partsOf(place).sections());
        endingsOf(holders.get(i)).forEach(ending -> sections.add(nameOf(place) + ending));
        sections.forEach(section -> changes.add(new StoreChange.RemoveSection(section)));
      }
    }
  }

  /** Makes two places trade the items that they hold by now. */
  private void trade(StoredSection a, StoredSection inA, StoredSection b, StoredSection inB) {
    List<String> endings = endingsOf(inA, inB);
    if ((a.number < 0 || b.number < 0)
        && (endings.size() > 1 || hasSubsections(inA) || hasSubsections(inB))) {
      throw unmovable(a.number < 0 ? a : b);
    }
    for (String ending : endings) {
      changes.add(new StoreChange.Move(nameOf(a) + ending, "", nameOf(b) + ending, ""));
    }
  }

  /**
   * Also knows those that deferred edits have added, which the store's contents do not have yet.
   */
  private static boolean hasSubsections(StoredSection item) {
    return item.sections().stream()
        .flatMap(section -> section.headers.stream())
        .anyMatch(header -> header.length() > nameOf(item).length());
  }

  /** Lists what follows an item's name in the sections of some items: first nothing, then .tls. */
  private List<String> endingsOf(StoredSection... items) {
    var endings = new ArrayList<>(List.of(""));
    Set<String> known =
        new TreeSet<>(store.contents().ignoresCase() ? String.CASE_INSENSITIVE_ORDER : null);
    known.add("");
    for (StoredSection item : items) {
      ItemParts parts = partsOf(item);
      for (String section : parts.sections()) {
        if (known.add(parts.endingOf(section))) {
          endings.add(parts.endingOf(section));
        }
      }
    }
    return endings;
  }

  /** Moves items key by key. One that is in the way waits under a name of its own. */
  private void rewrite(List<StoredSection> places, List<StoredSection> items) {
    Set<StoredSection> staying = new HashSet<>(items);
    places.stream().filter(place -> !staying.contains(place)).forEach(this::erase);
    var waiting = new HashMap<StoredSection, ItemParts>();
    for (int i = 0; i < items.size(); i++) {
      StoredSection item = items.get(i);
      StoredSection place = places.get(i);
      staying.remove(item);
      if (staying.contains(place)) {
        waiting.put(place, rename(partsOf(place), nameOf(place) + "~"));
      }
      if (!item.equals(place)) {
        ItemParts waited = waiting.remove(item);
        rename(waited != null ? waited : partsOf(item), nameOf(place));
      }
    }
  }

  /** Gives the parts of an item another name, and returns them as they then are. */
  private ItemParts rename(ItemParts from, String to) {
    List<String> sections = from.sections().stream().map(old -> to + from.endingOf(old)).toList();
    sections.forEach(section -> changes.add(new StoreChange.AddSection(section)));
    var entries = new ArrayList<StoreEntry>();
    for (StoreEntry entry : from.entries()) {
      String section = isFlat ? "" : to + from.endingOf(entry.section());
      String key = isFlat ? to + from.endingOf(entry.key()) : entry.key();
      StoreValue value = entry.value(StoreValue.Form.TEXT);
      changes.add(new StoreChange.Move(entry.section(), entry.key(), section, key));
      changes.add(new StoreChange.Remove(entry.section(), entry.key()));
      changes.add(new StoreChange.Put(section, key, value, StoreValue.Form.TEXT, ""));
      entries.add(StoreEntry.of(section, key, value, store.location()));
    }
    from.sections().forEach(section -> changes.add(new StoreChange.RemoveSection(section)));
    return new ItemParts(to, sections, entries);
  }

  private void erase(StoredSection item) {
    ItemParts parts = partsOf(item);
    if (isFlat || item.number < 0) {
      parts.entries().forEach(key -> changes.add(new StoreChange.Remove(key.section(), key.key())));
    }
    parts.sections().forEach(section -> changes.add(new StoreChange.RemoveSection(section)));
  }

  private ItemParts partsOf(StoredSection item) {
    ItemParts inAnyCase = finder.find(nameOf(item), item.number >= 0);
    return twins.contains(item) ? inAnyCase.inExactCase(isFlat) : inAnyCase;
  }

  private boolean isWithin(String part, StoredSection item) {
    String name = nameOf(item);
    return part.regionMatches(!twins.contains(item), 0, name, 0, name.length())
        && (part.length() == name.length()
            || (item.number >= 0 && part.startsWith(separator, name.length())));
  }

  /** Refuses an item of which a part would stay behind. */
  private void requireMovable(StoredSection item) {
    for (StoredSection section : item.sections()) {
      Stream<String> parts =
          isFlat ? section.keys().stream().map(key -> key.entry().key()) : section.headers.stream();
      if (item.spelling == null
          || !parts.allMatch(
              part -> isWithin(part, item) && (item.number < 0 || !part.contains("\n")))) {
        throw unmovable(item);
      }
    }
  }

  private ConfigException unmovable(StoredSection item) {
    StoredKey key = item.firstKey();
    return new ConfigException(
        key == null ? store.location() : key.entry().location(),
        "this item of a list cannot move, since its sections do not share one numbered name; give them one");
  }

  private static String nameOf(StoredSection place) {
    return requireNonNull(place.spelling);
  }
}
