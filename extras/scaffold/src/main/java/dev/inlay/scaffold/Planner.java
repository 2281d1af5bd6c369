package dev.inlay.scaffold;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.inlay.StoreContents.Layout;
import dev.inlay.scaffold.Member.Count;
import dev.inlay.scaffold.Member.Nested;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Decides on the sections: which stand alone, and which repeat as a list or a map. Each step plans
 * one interface for several blocks, of which a section that stands alone is the smallest case.
 */
final class Planner {
  /** Just within the processor's limit. */
  private static final int MOST_GETTERS = 2_900;

  private static final String NUMBER = "(0|[1-9]\\d{0,5})";

  private final SampleFile file;
  private final Notes notes;
  private final KeyPlanner keys;

  Planner(SampleFile file, Notes notes) {
    this.file = file;
    this.notes = notes;
    keys = new KeyPlanner(file, notes);
  }

  List<Member> plan() {
    return members(List.of(file.root()), StoredNames.ofRoot());
  }

  /** Returns what the plan has made of a line, unless that was left out. */
  Optional<KeyPlanner.Use> useOf(StoredKey key) {
    return keys.useOf(key);
  }

  private List<Member> members(List<Block> blocks, StoredNames names) {
    Map<String, Map<Block, List<Block>>> byParent = byNameAndParent(blocks);
    Map<String, List<Block>> children = new LinkedHashMap<>();
    byParent.forEach(
        (name, same) -> children.put(name, same.values().stream().flatMap(List::stream).toList()));
    Map<String, List<Block>> lists = numberedLists(children, names);
    List<Block> withLoneKeys =
        file.layout() == Layout.FLAT ? hoist(blocks, children, lists) : blocks;
    List<Member> members = keys.settings(withLoneKeys, names);

    List<Block> entries = new ArrayList<>(family(blocks, children, lists));
    NavigableSet<String> siblings = new TreeSet<>(children.keySet());
    Set<Block> placed = new HashSet<>(entries);
    for (List<Block> same : children.values()) {
      String name = same.get(0).name;
      List<Block> items = lists.getOrDefault(StoredNames.loose(stem(name)), List.of());
      if (placed.contains(same.get(0))) {
        continue;
      }
      placed.addAll(items);
      String declared = items.isEmpty() ? name : stem(name);
      if (!canDeclare(declared, siblings)
          || members.size() > MOST_GETTERS
          || !names.claimSection(declared)
          || (!items.isEmpty() && !names.claimList(declared))) {
        entries.addAll(items.isEmpty() ? same : items);
      } else if (items.isEmpty()) {
        Map<Block, List<Block>> spellings =
            byParent.getOrDefault(StoredNames.loose(name), Map.of());
        List<Block> padded = padded(name, spellings, blocks);
        // A map or a list would also take what stands under another spelling of its name.
        members.add(
            spellings.size() < same.size()
                ? single(name, padded, names)
                : section(name, padded, names, canBeList(name, siblings)));
      } else {
        members.add(list(declared, "", items, names));
      }
    }
    if (file.layout() == Layout.FLAT) {
      leaveOut(entries, "its section cannot be declared");
    } else if (!entries.isEmpty()) {
      // An entry may have any name, so this also takes what cannot be declared by its own.
      members.add(repeated(commonWord(entries), "", Count.INLINE_MAP, entries));
    }
    return members;
  }

  /** The subkey {@code a.b} beside {@code a} would pass for a section within that one. */
  private static boolean canDeclare(String section, Set<String> siblings) {
    for (int dot = section.indexOf('.'); dot >= 0; dot = section.indexOf('.', dot + 1)) {
      if (siblings.contains(StoredNames.loose(section.substring(0, dot)))) {
        return false;
      }
    }
    return StoredNames.isSection(section);
  }

  /** A list {@code a} would take {@code [a2]} for one of its items. */
  private static boolean canBeList(String section, NavigableSet<String> siblings) {
    String name = StoredNames.loose(section);
    return siblings.subSet(name + '0', name + (char) ('9' + 1)).isEmpty();
  }

  /** Every subkey has a header, so there it says nothing. */
  private boolean hasOwnHeader(List<Block> blocks) {
    return file.layout() != Layout.TREE && blocks.stream().anyMatch(block -> block.headers > 0);
  }

  /** Returns the children of some blocks by their loose names, and then by their parents. */
  private static Map<String, Map<Block, List<Block>>> byNameAndParent(List<Block> parents) {
    var children = new LinkedHashMap<String, Map<Block, List<Block>>>();
    for (Block parent : parents) {
      for (Block child : parent.children()) {
        children
            .computeIfAbsent(StoredNames.loose(child.name), name -> new LinkedHashMap<>())
            .computeIfAbsent(parent, absent -> new ArrayList<>())
            .add(child);
      }
    }
    return children;
  }

  private static List<Block> childrenOf(List<Block> blocks) {
    return blocks.stream().flatMap(block -> block.children().stream()).toList();
  }

  /** Returns a block for each parent, an empty one where the parent has none. */
  private List<Block> padded(String name, Map<Block, List<Block>> spellings, List<Block> parents) {
    var blocks = new ArrayList<Block>();
    for (Block parent : parents) {
      List<Block> own = spellings.getOrDefault(parent, List.of(new Block(name)));
      blocks.add(own.get(0));
      if (own.size() > 1) {
        leaveOut(own.subList(1, own.size()), "its section would be one with " + own.get(0).name);
      }
    }
    return blocks;
  }

  private void leaveOut(List<Block> blocks, String reason) {
    blocks.stream().flatMap(Block::allKeys).forEach(key -> notes.leftOut(key, reason));
  }

  /** Plans what has one name: a section, a map of keys, or a list or map of sections. */
  private Member section(String name, List<Block> blocks, StoredNames names, boolean canBeList) {
    String comment = blocks.get(0).comment;
    List<Block> children = childrenOf(blocks);
    if (children.isEmpty()) {
      List<Block> occurrences = blocks.stream().flatMap(b -> b.occurrences().stream()).toList();
      boolean repeats = blocks.stream().anyMatch(block -> block.headers > 1);
      if (canBeList && repeats && Likeness.areAlike(occurrences) && names.claimList(name)) {
        return repeated(name, comment, Count.LIST, occurrences);
      }
      Optional<Member> map = keys.freeKeys(name, comment, blocks);
      if (map.isPresent()) {
        return map.get();
      }
    } else if (blocks.stream().allMatch(block -> block.keys.isEmpty())) {
      if (canBeList
          && !hasOwnHeader(blocks)
          && children.stream().allMatch(child -> child.name.matches(NUMBER))
          && names.claimList(name)) {
        return list(name, comment, children, names);
      }
      Optional<Member> prefixed = prefixed(name, comment, blocks, names);
      if (prefixed.isPresent()) {
        return prefixed.get();
      }
    }
    return single(name, blocks, names);
  }

  private Member single(String name, List<Block> blocks, StoredNames names) {
    return new Nested(name, blocks.get(0).comment, Count.ONE, members(blocks, names.within(name)));
  }

  /** Plans a name that is only the start of others, if there is more to say than that. */
  private Optional<Member> prefixed(
      String name, String comment, List<Block> blocks, StoredNames names) {
    List<Block> children = childrenOf(blocks);
    // server.web1 and server.web2 may be names that someone chose, but nobody begins with web0.
    if (children.stream().anyMatch(Block::isIndexed)
        || (!file.namesEntries()
            && children.stream().allMatch(child -> child.numbered.equals(Optional.of("0"))))) {
      return Optional.empty();
    }
    if (file.layout() != Layout.TREE && file.layout() != Layout.FLAT) {
      // The names of entries may hold dots: [host.example.org].
      List<Block> leaves =
          blocks.stream()
              .flatMap(Block::descendants)
              .filter(block -> block.headers > 0)
              .map(Block::withoutChildren)
              .toList();
      if (file.namesEntries() || Likeness.areAlike(leaves)) {
        return Optional.of(repeated(name, comment, Count.MAP, leaves));
      }
    }
    if (Likeness.areAlike(children) && children.size() > blocks.size()) {
      return Optional.of(repeated(name, comment, Count.MAP, children));
    }
    String longer = name + "." + children.get(0).name;
    // In the registry, a dot is part of one subkey's name.
    boolean isChain =
        file.layout() != Layout.TREE
            && blocks.size() == 1
            && children.size() == 1
            && !hasOwnHeader(blocks);
    return isChain && StoredNames.isSection(longer) && names.claimSection(longer)
        ? Optional.of(section(longer, children, names, true))
        : Optional.empty();
  }

  private Member repeated(String name, String comment, Count count, List<Block> entries) {
    return new Nested(name, comment, count, members(entries, StoredNames.ofEntry()));
  }

  /** Plans sections with numbers in their names, which an emptied list is to begin with again. */
  private Member list(String name, String comment, List<Block> items, StoredNames names) {
    // Without the annotation, a new list begins with step.1.
    Optional<String> numbered =
        numberingOf(items, name, names).filter(first -> !first.equals(".1"));
    return new Nested(name, comment, Count.LIST, members(items, StoredNames.ofEntry()), numbered);
  }

  private static Optional<String> numberingOf(List<Block> items, String list, StoredNames names) {
    return items
        .get(0)
        .numbered
        .filter(first -> items.stream().allMatch(item -> item.numbered.equals(Optional.of(first))))
        .filter(first -> names.canNumber(list));
  }

  /** Finds the likes of {@code [profile1]} and {@code [profile 2]}, by their loose stem. */
  private Map<String, List<Block>> numberedLists(
      Map<String, List<Block>> children, StoredNames names) {
    Map<String, List<Block>> lists =
        children.values().stream()
            .flatMap(List::stream)
            .collect(groupingBy(child -> StoredNames.loose(stem(child.name)), toList()));
    lists.values().removeIf(items -> !areItems(items, names));
    return lists;
  }

  private boolean areItems(List<Block> items, StoredNames names) {
    if (file.layout() == Layout.FLAT) {
      String list = stem(items.get(0).name);
      return !list.equals(items.get(0).name)
          && numberingOf(items, list, names).isPresent()
          && (items.get(0).isIndexed() || Likeness.areAlike(items));
    }
    return items.stream().allMatch(Planner::isNumbered)
        && items.stream().map(item -> item.name).distinct().count() > 1
        && items.stream().anyMatch(Planner::isFirst)
        && Likeness.areAlike(items);
  }

  private static boolean isNumbered(Block block) {
    return block.headers == 1 && block.name.matches(".*\\p{L} ?" + NUMBER);
  }

  /** Numbers that start higher are part of a name, as in {@code [ipv4]} and {@code [ipv6]}. */
  private static boolean isFirst(Block block) {
    return block.name.matches(".*\\D[01]");
  }

  private static String stem(String name) {
    return NumberedNames.withoutNumber(name);
  }

  /** Finds sections that repeat with no name in common, as the profiles of AWS do. */
  private List<Block> family(
      List<Block> parents, Map<String, List<Block>> children, Map<String, List<Block>> lists) {
    if (file.layout() == Layout.FLAT) {
      return List.of();
    }
    List<Block> candidates =
        children.values().stream()
            .flatMap(List::stream)
            .filter(child -> !lists.containsKey(StoredNames.loose(stem(child.name))))
            .filter(child -> child.headers == 1)
            .filter(child -> child.children().isEmpty() || file.layout() == Layout.TREE)
            .toList();
    boolean isRoot = parents.contains(file.root());
    if (file.namesEntries()) {
      return isRoot ? List.of() : childrenOf(parents);
    }
    List<Block> family =
        Likeness.areAlike(candidates) && !isRoot ? candidates : Likeness.largestFamily(candidates);
    Set<String> names = new HashSet<>();
    family.forEach(member -> names.add(StoredNames.loose(member.name)));
    // Two sections at the top, such as [primary] and [backup], are likelier to be just those two.
    return names.size() < (isRoot ? 3 : 2)
        ? List.of()
        : children.entrySet().stream()
            .filter(same -> names.contains(same.getKey()))
            .flatMap(same -> same.getValue().stream())
            .toList();
  }

  /** Returns the word that most entries begin with, as in {@code [profile work]}. */
  private static String commonWord(List<Block> entries) {
    return entries.stream()
        .flatMap(entry -> JavaNames.words(entry.name).stream().limit(1))
        .collect(groupingBy(word -> word))
        .values()
        .stream()
        .filter(same -> same.size() > 1 && same.size() * 2 > entries.size())
        .map(same -> same.get(0))
        .findFirst()
        .orElse(Nested.NAMELESS);
  }

  /** Declares {@code app.name} as one key, where {@code app} would be a section for it alone. */
  private static List<Block> hoist(
      List<Block> blocks, Map<String, List<Block>> children, Map<String, List<Block>> lists) {
    Set<Block> lone = new HashSet<>();
    for (List<Block> same : children.values()) {
      if (same.stream().allMatch(child -> child.allKeys().count() == 1)
          && !lists.containsKey(StoredNames.loose(stem(same.get(0).name)))) {
        lone.addAll(same);
      }
    }
    children.values().removeIf(lone::containsAll);
    var hoisted = new ArrayList<Block>();
    for (Block block : blocks) {
      Block copy = block.withoutChildren();
      block.children().stream()
          .filter(lone::contains)
          .flatMap(Planner::keysFrom)
          .forEach(copy.keys::add);
      hoisted.add(copy);
    }
    return hoisted;
  }

  private static Stream<StoredKey> keysFrom(Block block) {
    return Stream.concat(block.keys.stream(), block.children().stream().flatMap(Planner::keysFrom))
        .map(key -> key.renamed(block.name + "." + key.name()));
  }
}
