package dev.inlay.internal.edit;

import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.text.Header;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A copy of a store's sections and keys to which changes can be applied, as the store itself would
 * apply them. Migrations and {@link ItemOrder} use it to see what a store will hold before anything
 * is saved. It knows nothing of what the names mean.
 *
 * <p>The keys are kept in blocks. In a file with headers, a block is one header and what stands
 * under it. In any other store it is a whole section, and where keys are full names, their section
 * is the name up to the last separator. A change or a look-up visits only the blocks that it names.
 * The methods that list everything take time in proportion to the store.
 */
final class MutableContents {
  private static final Comparator<Row> BY_POSITION = Comparator.comparingInt(Row::position);
  private static final Comparator<Block> IN_ORDER =
      Comparator.<Block>comparingInt(block -> block.anchor)
          .thenComparingInt(block -> block.position);

  private final StoreContents contents;
  private final String location;
  private final NameIdentity identity;

  /** The blocks of each section, in order, by the identity of its name. */
  private final Map<String, List<Block>> sections = new HashMap<>();

  /** Numbers rows and blocks as they come into being. */
  private int nextPosition;

  /** One occurrence of a key, and where it stands in the whole store. */
  private record Row(StoreEntry entry, int position) {}

  private static final class Block {
    String name;
    final int position;

    /**
     * Orders the blocks. It is the position of the block after which this was inserted, or its own.
     */
    final int anchor;

    /** Whether the contents name it among their sections. */
    boolean isListed;

    /** The rows of each key, in order, by the key's identity. */
    Map<String, List<Row>> keys = new HashMap<>();

    Block(String name, int position, int anchor) {
      this.name = name;
      this.position = position;
      this.anchor = anchor;
    }
  }

  /** A value that a change has stored. */
  private record Written(String section, String key, StoreValue value, String location)
      implements StoreEntry {
    @Override
    public StoreValue value(StoreValue.Form form) {
      return value;
    }
  }

  MutableContents(StoreContents contents, String location) {
    this.contents = contents;
    this.location = location;
    identity = new NameIdentity(contents);
    for (String name : contents.sections()) {
      if (contents.hasOrderedSections() || blocksNamed(name).isEmpty()) {
        addBlock(name, nextPosition).isListed = true;
      }
    }
    for (StoreEntry entry : contents.entries()) {
      String name = isFlat() ? parentOf(entry.key()) : entry.section();
      List<Block> blocks = blocksNamed(name);
      add(
          blocks.isEmpty()
              ? addBlock(name, nextPosition)
              : blocks.get(Math.min(entry.occurrence(), blocks.size() - 1)),
          new Row(entry, nextPosition++));
    }
  }

  /** Returns true if a change gave an entry its value. */
  static boolean isWritten(StoreEntry entry) {
    return RelocatedEntry.original(entry) instanceof Written;
  }

  /** Lists each section that has a header or a key, once. */
  List<String> sections() {
    var names = new LinkedHashMap<String, String>();
    for (Block block : blocks()) {
      if (block.isListed || !block.keys.isEmpty()) {
        String name = block.isListed || !isFlat() ? block.name : "";
        names.putIfAbsent(identity.ofSection(name), name);
      }
    }
    return List.copyOf(names.values());
  }

  /** Lists all entries, in the store's order. */
  List<StoreEntry> entries() {
    if (!contents.hasOrderedSections()) {
      return entriesOf(blocks());
    }
    var entries = new ArrayList<StoreEntry>();
    var counts = new HashMap<String, Integer>();
    for (Block block : blocks()) {
      int occurrence = counts.merge(identity.ofSection(block.name), 1, Integer::sum) - 1;
      for (StoreEntry entry : entriesOf(List.of(block))) {
        entries.add(RelocatedEntry.of(entry, block.name, occurrence, entry.key()));
      }
    }
    return entries;
  }

  /** Returns true if a section or a header has keys of its own. */
  boolean hasKeys(Header header) {
    return blocksOf(header).stream().anyMatch(block -> !block.keys.isEmpty());
  }

  boolean hasKey(Place place) {
    return !blocksWith(place).isEmpty();
  }

  /** Returns a form in which two places are equal if a change reaches the same key by both. */
  Place identityOf(Place place) {
    Header header = place.header();
    return new Place(
        header.withName(identity.ofSection(header.name())), identity.ofKey(place.key()));
  }

  /** Returns the contents that the store would give. */
  StoreContents toContents() {
    List<String> headers =
        blocks().stream().filter(block -> block.isListed).map(block -> block.name).toList();
    return contents.withEntries(entries(), headers);
  }

  void apply(StoreChange change) {
    Header header = headerOf(change.section());
    if (change instanceof StoreChange.Put put) {
      put(put);
    } else if (change instanceof StoreChange.Remove remove) {
      remove(new Place(header, remove.key()));
    } else if (change instanceof StoreChange.AddSection) {
      open(header).get(0).isListed |= !header.name().isEmpty();
    } else if (change instanceof StoreChange.RemoveSection) {
      detach(header);
    } else if (change instanceof StoreChange.Move move && contents.hasOrderedSections()) {
      if (move.key().isEmpty() && move.newKey().isEmpty()) {
        moveSection(header, headerOf(move.newSection()));
      } else {
        moveKey(
            new Place(header, move.key()), new Place(headerOf(move.newSection()), move.newKey()));
      }
    }
  }

  private void put(StoreChange.Put put) {
    var place = new Place(headerOf(put.section()), put.key());
    List<Block> blocks = blocksWith(place);
    if (blocks.isEmpty()) {
      Block block = blockForNewKey(place);
      var entry = new Written(isFlat() ? "" : block.name, put.key(), put.value(), location);
      add(block, new Row(entry, nextPosition++));
      return;
    }
    // A list replaces all rows of its key, where the first stood. Any other value replaces the
    // last.
    boolean isList = put.form().isList();
    Block block = blocks.get(isList ? 0 : blocks.size() - 1);
    List<Row> rows = rowsOf(block, put.key());
    Row old = rows.remove(isList ? 0 : rows.size() - 1);
    if (isList) {
      remove(place);
    }
    var entry = new Written(old.entry().section(), old.entry().key(), put.value(), location);
    add(block, new Row(entry, old.position()));
  }

  private void remove(Place place) {
    blocksOf(headerOf(place)).forEach(block -> block.keys.remove(identity.ofKey(place.key())));
  }

  /** A key that stays in its section keeps its lines. One that leaves it becomes a new key. */
  private void moveKey(Place from, Place to) {
    if (hasKey(to)) {
      return;
    }
    List<Block> sources = List.copyOf(blocksOf(headerOf(from)));
    boolean stays = sources.equals(blocksOf(headerOf(to)));
    for (Block source : sources) {
      for (Row row : rowsOf(source, from.key())) {
        StoreEntry entry = row.entry();
        entry = RelocatedEntry.of(entry, entry.section(), entry.occurrence(), to.key());
        add(
            stays ? source : blockForNewKey(to),
            new Row(entry, stays ? row.position() : nextPosition++));
      }
    }
    remove(from);
  }

  /** Lets two sections trade their keys, or renames the one that exists. */
  private void moveSection(Header one, Header other) {
    List<Block> ones = blocksOf(one);
    List<Block> others = blocksOf(other);
    if (ones.isEmpty() != others.isEmpty()) {
      rename(ones.isEmpty() ? other : one, ones.isEmpty() ? one.name() : other.name());
    } else if (!ones.isEmpty() && Collections.disjoint(ones, others)) {
      List<StoreEntry> oneBody = takeKeys(ones);
      takeKeys(others).forEach(entry -> add(ones.get(0), new Row(entry, nextPosition++)));
      oneBody.forEach(entry -> add(others.get(0), new Row(entry, nextPosition++)));
    }
  }

  private void rename(Header header, String name) {
    List<Block> renamed = detach(header);
    renamed.forEach(block -> block.name = name);
    blocksNamed(name).addAll(renamed);
    blocksNamed(name).sort(IN_ORDER);
  }

  private List<StoreEntry> takeKeys(List<Block> blocks) {
    var entries = new ArrayList<StoreEntry>();
    for (Block block : blocks) {
      entries.addAll(entriesOf(List.of(block)));
      block.keys = new HashMap<>();
    }
    return entries;
  }

  /** Removes the blocks that a header means, and returns them. */
  private List<Block> detach(Header header) {
    List<Block> view = blocksOf(header);
    List<Block> detached = List.copyOf(view);
    view.clear();
    return detached;
  }

  /** Returns the blocks that a header means, of which it makes one if there is none. */
  private List<Block> open(Header header) {
    String name = header.name();
    if (!blocksOf(header).isEmpty()) {
      return blocksOf(header);
    }
    if (contents.layout() == Layout.TREE && !parentOf(name).isEmpty()) {
      open(Header.of(parentOf(name)));
    }
    List<Block> earlier = blocksNamed(name);
    // Keys outside any section come before the first header, and a repeated header after its last.
    int anchor =
        name.isEmpty()
            ? -1
            : earlier.isEmpty() ? nextPosition : earlier.get(earlier.size() - 1).anchor;
    Block block = addBlock(name, anchor);
    block.isListed = !name.isEmpty() && !isFlat();
    return List.of(block);
  }

  /** A new key follows the last one of its section. */
  private Block blockForNewKey(Place place) {
    List<Block> blocks = open(headerOf(place));
    int index = blocks.size() - 1;
    while (index > 0 && blocks.get(index).keys.isEmpty()) {
      index--;
    }
    return blocks.get(index);
  }

  private List<Block> blocksWith(Place place) {
    return blocksOf(headerOf(place)).stream()
        .filter(block -> !rowsOf(block, place.key()).isEmpty())
        .toList();
  }

  private Block addBlock(String name, int anchor) {
    var block = new Block(name, nextPosition++, anchor);
    blocksNamed(name).add(block);
    return block;
  }

  private void add(Block block, Row row) {
    block
        .keys
        .computeIfAbsent(identity.ofKey(row.entry().key()), none -> new ArrayList<>(1))
        .add(row);
  }

  private List<Row> rowsOf(Block block, String key) {
    return block.keys.getOrDefault(identity.ofKey(key), List.of());
  }

  private static List<StoreEntry> entriesOf(List<Block> blocks) {
    return blocks.stream()
        .flatMap(block -> block.keys.values().stream())
        .flatMap(List::stream)
        .sorted(BY_POSITION)
        .map(Row::entry)
        .toList();
  }

  private List<Block> blocks() {
    return sections.values().stream().flatMap(List::stream).sorted(IN_ORDER).toList();
  }

  /** Returns a view of the blocks that a header means. */
  private List<Block> blocksOf(Header header) {
    List<Block> all = blocksNamed(header.name());
    int index = header.occurrence();
    return index < 0
        ? all
        : all.subList(Math.min(index, all.size()), Math.min(index + 1, all.size()));
  }

  private List<Block> blocksNamed(String name) {
    return sections.computeIfAbsent(identity.ofSection(name), none -> new ArrayList<>(1));
  }

  private Header headerOf(Place place) {
    return isFlat() ? Header.of(parentOf(place.key())) : place.header();
  }

  private Header headerOf(String section) {
    return contents.hasOrderedSections() ? Header.decode(section) : Header.of(section);
  }

  private String parentOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf(contents.separator())));
  }

  private boolean isFlat() {
    return contents.layout() == Layout.FLAT;
  }
}
