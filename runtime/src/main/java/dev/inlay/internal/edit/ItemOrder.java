package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.match.EntryTable;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.match.StoredNode;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.text.Header;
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
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Makes a store agree with the order that an edit has given a list of sections. The stored names
 * are slots that stay, gaps and all, and the items move between them.
 *
 * <p>Say {@code [p1]}, {@code [p2]} and {@code [p5]} hold a, b and c, and the edit removes a. Then
 * b moves to {@code [p1]} and c to {@code [p2]}, and {@code [p5]} is removed. In a file with
 * headers whole sections trade places, with their comments. In any other store the keys are
 * rewritten.
 */
final class ItemOrder {
  private final MatchedStore store;
  private final List<StoreChange> changes;
  private final List<Header> headersToRemove;
  private final String separator;
  private final boolean isFlat;

  /** Shows the store as it was before any item of these lists moved. */
  private final ItemParts.Finder finder;

  /** The items below entries such as {@code a} and {@code A}, whose names must match in case. */
  private final Set<StoredSection> caseVariants = new HashSet<>();

  private ItemOrder(
      MatchedStore store,
      MutableContents working,
      List<StoreChange> changes,
      List<Header> headersToRemove) {
    this.store = store;
    this.changes = changes;
    this.headersToRemove = headersToRemove;
    separator = store.contents().separator();
    isFlat = store.contents().layout() == Layout.FLAT;
    finder = new ItemParts.Finder(working, separator, isFlat);
    for (StoredSection container : store.root().sections()) {
      for (String name : container.entryNames()) {
        EntryTable<StoredNode> entries = container.entries();
        if (entries.caseVariants(name).size() > 1
            && entries.exact(name) instanceof StoredSection variant) {
          variant.sections().forEach(list -> caseVariants.addAll(list.slots()));
        }
      }
    }
  }

  /**
   * Adds the changes for each list that is out of order, those within items first.
   *
   * @param slotsOf gives the slots of a list, among which may be new and empty ones
   */
  static void restore(
      MatchedStore store,
      Function<StoredSection, List<StoredSection>> slotsOf,
      List<StoreChange> changes,
      List<Header> headersToRemove) {
    Collection<List<StoredSection>> groups = disorderedLists(store.root(), slotsOf);
    if (groups.isEmpty()) {
      return;
    }
    if (store.contents().layout() != Layout.FLAT && !store.cutEntries().isEmpty()) {
      var cutKeys = new CutItemKeys(store, changes);
      groups.forEach(lists -> lists.forEach(list -> cutKeys.gather(list, slotsOf.apply(list))));
    }
    var working = new MutableContents(store.contents(), store.location());
    int applied = 0;
    for (List<StoredSection> lists : groups) {
      changes.subList(applied, changes.size()).forEach(working::apply);
      applied = changes.size();
      var order = new ItemOrder(store, working, changes, headersToRemove);
      lists.forEach(list -> order.restore(slotsOf.apply(list), list.items()));
    }
  }

  /**
   * Groups the lists that are out of order by how many others they lie in, the innermost first. The
   * lists of one group share no name, so one look at the store serves them all.
   */
  private static Collection<List<StoredSection>> disorderedLists(
      StoredSection root, Function<StoredSection, List<StoredSection>> slotsOf) {
    var depths = new LinkedHashMap<StoredSection, Integer>();
    for (StoredSection list : root.sections()) {
      if (!list.slots().isEmpty() && !slotsOf.apply(list).equals(list.items())) {
        list.sections().forEach(inner -> depths.computeIfPresent(inner, (same, n) -> n + 1));
        depths.put(list, 0);
      }
    }
    var groups = new TreeMap<Integer, List<StoredSection>>(Comparator.reverseOrder());
    depths.forEach(
        (list, depth) -> groups.computeIfAbsent(depth, none -> new ArrayList<>()).add(list));
    return groups.values();
  }

  private void restore(List<StoredSection> slots, List<StoredSection> items) {
    for (int i = 0; i < slots.size(); i++) {
      if (i >= items.size() || !items.get(i).equals(slots.get(i))) {
        requireMovable(slots.get(i));
      }
    }
    if (store.contents().hasOrderedSections()) {
      trade(slots, items);
    } else {
      rewrite(slots, items);
    }
  }

  /** Lets whole sections trade slots, so that their comments and their layout go with them. */
  private void trade(List<StoredSection> slots, List<StoredSection> items) {
    var holders = new ArrayList<>(slots);
    var positions = new HashMap<StoredSection, Integer>();
    slots.forEach(item -> positions.put(item, positions.size()));
    for (int i = 0; i < items.size(); i++) {
      int from = requireNonNull(positions.get(items.get(i)));
      if (from != i) {
        trade(slots.get(i), holders.get(i), slots.get(from), holders.get(from));
        positions.put(holders.get(i), from);
        Collections.swap(holders, i, from);
      }
    }
    for (int i = items.size(); i < slots.size(); i++) {
      StoredSection slot = slots.get(i);
      if (!slot.isNumbered()) {
        headersToRemove.add(headerOf(slot));
      } else {
        // This slot is no longer needed. It may hold sections of the item that was traded to it.
        var sections = new LinkedHashSet<>(partsOf(slot).sections());
        endingsOf(holders.get(i)).forEach(ending -> sections.add(nameOf(slot) + ending));
        sections.forEach(section -> changes.add(new StoreChange.RemoveSection(section)));
      }
    }
  }

  /** Makes the slots a and b trade the items that they hold by now. */
  private void trade(StoredSection a, StoredSection inA, StoredSection b, StoredSection inB) {
    List<String> endings = endingsOf(inA, inB);
    if ((!a.isNumbered() || !b.isNumbered())
        && (endings.size() > 1 || hasSubsections(inA) || hasSubsections(inB))) {
      throw unmovable(a.isNumbered() ? b : a);
    }
    for (String ending : endings) {
      changes.add(sectionOf(a, ending).moveTo(sectionOf(b, ending)));
    }
  }

  /** Asks the tree, which also has the subsections that deferred edits have added. */
  private static boolean hasSubsections(StoredSection item) {
    return item.sections().stream()
        .flatMap(section -> section.headers().stream())
        .anyMatch(header -> header.name().length() > nameOf(item).length());
  }

  /** Lists what follows the name in the sections of some items, such as "" and ".tls". */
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

  /** Moves items key by key. One that is in the way is parked under a temporary name. */
  private void rewrite(List<StoredSection> slots, List<StoredSection> items) {
    Set<StoredSection> staying = new HashSet<>(items);
    slots.stream().filter(slot -> !staying.contains(slot)).forEach(this::erase);
    var waiting = new HashMap<StoredSection, ItemParts>();
    for (int i = 0; i < items.size(); i++) {
      StoredSection item = items.get(i);
      StoredSection slot = slots.get(i);
      staying.remove(item);
      if (staying.contains(slot)) {
        waiting.put(slot, rename(partsOf(slot), nameOf(slot) + "~"));
      }
      if (!item.equals(slot)) {
        ItemParts waited = waiting.remove(item);
        rename(waited != null ? waited : partsOf(item), nameOf(slot));
      }
    }
  }

  /** Gives the parts of an item another name, and returns them as they then are. */
  private ItemParts rename(ItemParts from, String to) {
    List<String> sections = from.sections().stream().map(old -> to + from.endingOf(old)).toList();
    sections.forEach(section -> changes.add(new StoreChange.AddSection(section)));
    var entries = new ArrayList<StoreEntry>();
    // All lines of a repeated key move together, and a put reaches only the last of them.
    var lastLines = new LinkedHashMap<List<String>, StoreEntry>();
    from.entries().forEach(entry -> lastLines.put(List.of(entry.section(), entry.key()), entry));
    for (StoreEntry entry : lastLines.values()) {
      String section = isFlat ? "" : to + from.endingOf(entry.section());
      String key = isFlat ? to + from.endingOf(entry.key()) : entry.key();
      StoreValue value = entry.value(StoreValue.Form.TEXT);
      Place old = new Place(Header.of(entry.section()), entry.key());
      changes.addAll(old.carry(value, new Place(Header.of(section), key)));
      entries.add(StoreEntry.of(section, key, value, store.location()));
    }
    from.sections().forEach(section -> changes.add(new StoreChange.RemoveSection(section)));
    return new ItemParts(to, sections, entries);
  }

  private void erase(StoredSection item) {
    ItemParts parts = partsOf(item);
    if (isFlat || !item.isNumbered()) {
      parts.entries().forEach(key -> changes.add(new StoreChange.Remove(key.section(), key.key())));
    }
    parts.sections().forEach(section -> changes.add(new StoreChange.RemoveSection(section)));
  }

  private ItemParts partsOf(StoredSection item) {
    if (headerOf(item).isRepeatable()) {
      return new ItemParts(nameOf(item), List.of(), List.of()); // Its one header is all that moves.
    }
    ItemParts inAnyCase = finder.find(nameOf(item), item.isNumbered());
    return caseVariants.contains(item) ? inAnyCase.inExactCase(isFlat) : inAnyCase;
  }

  /** Returns true if a header, or a key of a store without sections, moves with an item's name. */
  private boolean isWithin(Header part, StoredSection item) {
    String name = nameOf(item);
    if (!part.name().regionMatches(!caseVariants.contains(item), 0, name, 0, name.length())) {
      return false;
    }
    boolean isItself = part.name().length() == name.length();
    return item.isNumbered()
        ? !part.isRepeatable() && (isItself || part.name().startsWith(separator, name.length()))
        : isItself && part.occurrence() == headerOf(item).occurrence();
  }

  /** Refuses an item of which a part would stay behind. */
  private void requireMovable(StoredSection item) {
    for (StoredSection section : item.sections()) {
      Stream<Header> parts =
          isFlat
              ? section.keys().stream().map(key -> Header.of(key.entry().key()))
              : Stream.concat(section.headers().stream(), cutItemName(section));
      if (item.spelling() == null || !parts.allMatch(part -> isWithin(part, item))) {
        throw unmovable(item);
      }
    }
  }

  /** Returns the header that {@link CutItemKeys} has given an item which had none. */
  private static Stream<Header> cutItemName(StoredSection section) {
    return section.headers().isEmpty() ? Stream.ofNullable(section.spelling()) : Stream.empty();
  }

  private ConfigException unmovable(StoredSection item) {
    StoredKey key = item.firstKey();
    return new ConfigException(
        key == null ? store.location() : key.entry().location(),
        "this item of a list cannot move, since its sections do not share one numbered name; give them one");
  }

  /** Returns an item's own section or one below it, as a place with no key. */
  private static Place sectionOf(StoredSection item, String ending) {
    return new Place(headerOf(item).withName(nameOf(item) + ending), "");
  }

  private static Header headerOf(StoredSection item) {
    return requireNonNull(item.spelling());
  }

  private static String nameOf(StoredSection item) {
    return headerOf(item).name();
  }
}
