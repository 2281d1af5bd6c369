package dev.inlay.internal.edit;

import dev.inlay.ConfigException;
import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.internal.match.CutNames;
import dev.inlay.internal.match.FlatNames;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.match.ProgramNames;
import dev.inlay.internal.match.SectionedNames;
import dev.inlay.internal.match.StoredNode;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Header;
import dev.inlay.internal.text.Names;
import dev.inlay.internal.text.Numbering;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives sections and keys the names under which one store writes them. It checks that each new name
 * would be read back as the same setting, and refuses it otherwise. An entry {@code a.tls} cannot
 * be added, for example, if {@code [server.a.tls]} is a subsection of the entry {@code a}.
 */
final class StoreNames {
  private final MatchedStore store;
  private final StoreContents contents;
  private final SectionedNames names;

  StoreNames(MatchedStore store) {
    this.store = store;
    contents = store.contents();
    names = new SectionedNames(store.schema(), contents);
  }

  boolean isFlat() {
    return contents.layout() == Layout.FLAT;
  }

  /** Returns what the store has at an address whose entries are spelled exactly as it has them. */
  @Nullable StoredNode find(Address address) {
    if (address.isRoot()) {
      return store.root();
    }
    StoredSection parent = findSection(address.parent());
    return parent == null ? null : parent.exactChild(address);
  }

  @Nullable StoredSection findSection(Address address) {
    return find(address) instanceof StoredSection section ? section : null;
  }

  /** Returns the place of a key in a section. */
  Place placeIn(Address section, String key) {
    Header header = headerOf(section);
    return isFlat() ? new Place(Header.of(""), joined(header.name(), key)) : new Place(header, key);
  }

  /** Returns how the key at a place would be read, and refuses it if not as the given address. */
  NameMatch readBack(Place place, Address address) {
    String section = place.header().name();
    NameMatch match =
        isFlat()
            ? FlatNames.key(store, place.key())
            : names.key(names.section(section), names.holdsRoot(section), place.key());
    if (match == null && contents.program().isPresent()) {
      String plain = ProgramNames.plainKey(contents, place.key());
      match = names.key(names.section(section), names.holdsRoot(section), plain);
    }
    match = match != null ? match : new CutNames(store).key(section, place.key());
    if (match == null || !match.means(address)) {
      throw badName(address, "in this store it is that of another setting");
    }
    return match;
  }

  /** Returns the header under which a section is written, whether or not the store has it yet. */
  Header headerOf(Address section) {
    StoredSection node = findSection(section);
    Header known = node == null ? null : node.spelling();
    if (known != null) {
      return known;
    }
    if (section.isRoot()) {
      return Header.of(names.rootSection());
    }
    Address parent = section.parent();
    if (parent.member().isOptionalSection() || (node != null && !node.isNumbered())) {
      return headerOf(parent);
    }
    if (section.isEntry()) {
      checkEntryName(section);
    }
    String name =
        parent.member().isNumbered() && !section.key().isEmpty()
            ? itemName(parent, Long.parseLong(section.key()) - 1)
            : nameBelow(parent.member().isInline() ? parent.parent() : parent, section.key());
    NameMatch readBack = isFlat() ? null : names.section(name);
    // The header of a list or an optional section reads as that of its entry.
    Address read =
        section.member().isContainer() && !section.member().hasNamedEntries()
            ? section.entry("")
            : section;
    if (!isFlat() && (readBack == null || !readBack.means(read))) {
      throw badName(section, "it would be read as another section");
    }
    return Header.of(name);
  }

  private String nameBelow(Address parent, String key) {
    Header above = parent.isRoot() ? Header.of("") : headerOf(parent);
    if (above.isRepeatable()) {
      throw needsNumbers(parent);
    }
    return joined(above.name(), key);
  }

  /**
   * Makes a new item for the end of a list, and names it in the style of the last one. So {@code
   * [profile 02]} follows {@code [profile 01]}, and one more {@code [profile]} follows {@code
   * [profile]}.
   */
  StoredSection newItem(Address item, List<StoredSection> slots) {
    StoredSection last = slots.isEmpty() ? null : slots.get(slots.size() - 1);
    if (isRenumbered(item.parent(), slots)) {
      // Any free number will do, since the items are numbered anew before they are saved.
      Set<Long> taken = slots.stream().map(StoredSection::number).collect(Collectors.toSet());
      int position = slots.size();
      while (taken.contains(item.parent().member().numbering().first() + position)) {
        position++;
      }
      return declaredSlot(item.parent(), position);
    }
    Header previous = last == null ? null : last.spelling();
    if (last != null && previous != null) {
      long next = last.number() + 1;
      if (last.isNumbered() && !previous.isRepeatable()) {
        return new StoredSection(item, next, Header.of(renumbered(previous.name(), last.number())));
      }
      if (!last.isNumbered() && previous.isRepeatable() && hasNoSubsections(item)) {
        return new StoredSection(
            item, next, new Header(previous.name(), previous.occurrence() + 1));
      }
    }
    long number = last != null && last.isNumbered() ? last.number() + 1 : slots.size() + 1;
    return new StoredSection(
        item, number, Header.of(nameBelow(item.parent(), Long.toString(number))));
  }

  /** Returns true if a write gives the items of a list their declared names, without gaps. */
  static boolean isRenumbered(Address list, List<StoredSection> slots) {
    return list.member().isNumbered() && slots.stream().allMatch(StoredSection::isNumbered);
  }

  /** Makes an empty item with the name that a numbered list declares for a position. */
  StoredSection declaredSlot(Address list, int position) {
    long number = list.member().numbering().first() + position;
    return new StoredSection(list.item(position), number, Header.of(itemName(list, position)));
  }

  private String itemName(Address list, long position) {
    Numbering numbering = list.member().numbering();
    return numbering.sign().equals(".")
        ? nameBelow(list, numbering.digits(position))
        : nameBelow(list.parent(), list.key() + numbering.ending(position));
  }

  /** Gives a name that ends in a number the next number, with as many digits or more. */
  private static String renumbered(String name, long number) {
    String stem = name.replaceFirst("0*" + number + "\\s*$", "");
    String next = Long.toString(number + 1);
    return stem
        + "0".repeat(Math.max(0, name.strip().length() - stem.length() - next.length()))
        + next;
  }

  /** Only a number ties a subsection to its item for certain, so other items get one. */
  private static boolean hasNoSubsections(Address item) {
    return item.parent().parent().outermostList() == null
        && item.member().members().all().stream().allMatch(Declaration::isSetting);
  }

  /** Returns the stored name of what lies directly below a section whose name is known. */
  String below(String section, Address child, StoredNode found) {
    Header known = found instanceof StoredSection node ? node.spelling() : null;
    if (known != null) {
      return known.name();
    }
    return child.key().isEmpty() || child.member().isInline()
        ? section
        : joined(section, child.key());
  }

  /** Refuses an entry of a store without sections whose name would be read as another. */
  void checkFlatEntry(Address entry, String name) {
    NameMatch readBack = FlatNames.section(store, name);
    readBack = readBack != null ? readBack : new CutNames(store).flatSection(name);
    if (readBack == null || !readBack.means(entry)) {
      throw badName(entry, "it would be read as another section");
    }
  }

  void checkEntryName(Address entry) {
    String name = entry.key();
    if (name.isEmpty() || !Names.trim(name).equals(name)) {
      throw badName(entry, "it is empty, or begins or ends with a space");
    }
    if (name.equalsIgnoreCase(Names.CLOSED)) {
      throw badName(entry, "it is reserved for policy");
    }
    if (entry.member().isSection()
        && contents.layout() == Layout.TREE
        && name.contains(contents.separator())) {
      throw badName(entry, "this store parts sections with " + contents.separator());
    }
    if (entry.member().isSection() && contents.hasOrderedSections() && name.contains("\n")) {
      throw badName(entry, "a header cannot hold a line break");
    }
  }

  /** Returns true if the store takes two places for the same one. */
  boolean isSame(Place a, Place b) {
    return a.header().occurrence() == b.header().occurrence()
        && isSame(a.header().name(), b.header().name())
        && isSame(a.key(), b.key());
  }

  private boolean isSame(String a, String b) {
    return contents.ignoresCase() ? a.equalsIgnoreCase(b) : a.equals(b);
  }

  ConfigException badName(Address address, String reason) {
    return new ConfigException(
        store.location(),
        Messages.oneLine(address.name()) + ": the name cannot be stored: " + reason);
  }

  private ConfigException needsNumbers(Address item) {
    return new ConfigException(
        store.location(),
        Messages.oneLine(item.name())
            + ": cannot gain a subsection while its header has no number; number the headers of the list");
  }

  private String joined(String above, String name) {
    return above.isEmpty() ? name : above + contents.separator() + name;
  }
}
