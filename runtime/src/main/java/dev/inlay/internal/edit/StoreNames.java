package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.internal.match.FlatNames;
import dev.inlay.internal.match.ListedItems;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.ProgramNames;
import dev.inlay.internal.match.SectionedNames;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names sections and keys as one store spells them, and refuses what would read back as another.
 */
final class StoreNames {
  /** Where a change reaches a key. In a store without sections, the key is the full name. */
  record Place(String section, String key) {}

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

  /** Returns the node or the keys at an address whose entries are spelled as the store has them. */
  @Nullable Object find(Address address) {
    if (address.isRoot()) {
      return store.root();
    }
    if (!(find(address.parent()) instanceof StoredSection parent)) {
      return null;
    }
    return parent.entries != null ? parent.entries.exact(address.key()) : parent.child(address);
  }

  /** Returns the place of a key in a section. */
  Place placeIn(Address section, String key) {
    String name = sectionOf(section);
    return isFlat() ? new Place("", joined(name, key)) : new Place(name, key);
  }

  /** Returns how the key at a place is read, which must be as the given setting or mark. */
  NameMatch readBack(Place place, Address address) {
    String section = withoutOccurrence(place.section());
    NameMatch match =
        isFlat()
            ? FlatNames.key(store.schema(), place.key(), contents.separator())
            : names.key(names.section(section), names.holdsRoot(section), place.key());
    if (match == null && contents.program().isPresent()) {
      String plain = ProgramNames.plainKey(contents, place.key());
      match = names.key(names.section(section), names.holdsRoot(section), plain);
    }
    if (match == null || !match.means(address)) {
      throw badName(address, "in this store it is that of another setting");
    }
    return match;
  }

  /** Returns the name under which a section is written. */
  String sectionOf(Address section) {
    var node = (StoredSection) find(section);
    if (node != null && node.spelling != null) {
      return node.spelling;
    }
    if (section.isRoot()) {
      return names.rootSection();
    }
    Address parent = section.parent();
    if (parent.member().isOptionalSection() || (node != null && node.number < 0)) {
      return sectionOf(parent);
    }
    if (section.isEntry()) {
      checkEntryName(section);
    }
    parent = parent.member().isInline() ? parent.parent() : parent;
    String above = parent.isRoot() ? "" : sectionOf(parent);
    if (!withoutOccurrence(above).equals(above)) {
      throw needsNumbers(parent);
    }
    String name = joined(above, section.key());
    NameMatch readBack = isFlat() ? null : names.section(name);
    // The header of a list or an optional section reads as that of its entry.
    Address read =
        section.member().isContainer() && !section.member().hasNamedEntries()
            ? section.entry("")
            : section;
    if (!isFlat() && (readBack == null || !readBack.means(read))) {
      throw badName(section, "it would be read as another section");
    }
    return name;
  }

  /**
   * Names a new item of a list as the last one is named: {@code profile 2} after {@code profile 1}.
   */
  void nameNewItem(Address list, List<StoredSection> places, StoredSection item) {
    StoredSection last = places.isEmpty() ? null : places.get(places.size() - 1);
    String model = last == null ? null : last.spelling;
    boolean isNumbered = last != null && last.number >= 0;
    item.number = isNumbered ? requireNonNull(last).number + 1 : places.size() + 1;
    if (model != null && isNumbered) {
      String stem = model.replaceFirst("0*" + requireNonNull(last).number + "\\s*$", "");
      String number = Long.toString(item.number);
      item.spelling =
          stem
              + "0".repeat(Math.max(0, model.strip().length() - stem.length() - number.length()))
              + number;
    } else if (model != null && takesRepeatedHeader(list, model)) {
      int occurrence = Integer.parseInt(model.substring(model.indexOf('\n') + 1));
      item.number = requireNonNull(last).number + 1;
      item.spelling = ListedItems.header(withoutOccurrence(model), occurrence + 1);
    } else {
      String section = sectionOf(list);
      item.spelling = joined(section, Long.toString(item.number));
    }
  }

  /** Returns the name of what lies directly below a section whose name is known. */
  String below(String section, Address child, Object found) {
    if (found instanceof StoredSection node && node.spelling != null) {
      return node.spelling;
    }
    return child.key().isEmpty() || child.member().isInline()
        ? section
        : joined(section, child.key());
  }

  /** Only a number ties a subsection to its item for certain. */
  private static boolean takesRepeatedHeader(Address list, String model) {
    return model.contains("\n")
        && list.parent().outermostList() == null
        && list.member().entry().members().all().stream().allMatch(Declaration::isSetting);
  }

  /** Refuses an entry of a store without sections whose name would be read as another. */
  void checkFlatEntry(Address entry, String name) {
    NameMatch readBack = FlatNames.section(store.schema(), name, contents.separator());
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

  boolean isSame(String a, String b) {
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

  String withoutOccurrence(String section) {
    int end = contents.hasOrderedSections() ? section.indexOf('\n') : -1;
    return end < 0 ? section : section.substring(0, end);
  }
}
