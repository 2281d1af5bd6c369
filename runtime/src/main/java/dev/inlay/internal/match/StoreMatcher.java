package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.internal.reference.ReferringEntry;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.text.Header;
import dev.inlay.internal.text.Names;
import dev.inlay.store.Layers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the tree of a {@link MatchedStore}. An instance serves one reading of one store. */
public final class StoreMatcher {
  private final MatchedStore store;
  private final StoreContents contents;

  /** Where one setting has several keys, by the section that holds it. */
  private final Map<StoredSection, Set<Address>> repeated = new LinkedHashMap<>();

  private @Nullable UnknownSections unknown;
  private @Nullable CutKeys cutKeys;
  private @Nullable ListedItems items;
  private @Nullable NameWarnings warnings;
  private @Nullable ProgramNames programNames;

  private StoreMatcher(MatchedStore store) {
    this.store = store;
    contents = store.contents();
  }

  /** Matches the names of some contents, but not those of their fallbacks. */
  public static MatchedStore match(
      ConfigSchema schema,
      Layers layers,
      Layer layer,
      boolean locks,
      String location,
      StoreContents contents) {
    if (layers.isExpandingReferences() && contents.hasInterpolation()) {
      throw new ConfigException(
          location,
          "its dialect interpolates, so the layers cannot expand references in it;"
              + " leave out references(), or the dialect's interpolation");
    }
    var store = new MatchedStore(schema, layers, layer, locks, location, contents);
    if (!contents.entries().isEmpty() || !contents.sections().isEmpty()) {
      new StoreMatcher(store).matchAll(Map.of());
    }
    return store;
  }

  /**
   * Matches the contents of a reading again, and leaves some {@linkplain CutNames cut names}
   * unknown.
   *
   * @param refused the reason for each, by its {@linkplain Place place}
   */
  public static MatchedStore rematch(MatchedStore old, Map<Place, String> refused) {
    var store =
        new MatchedStore(
            old.schema(), old.layers(), old.layer(), old.locks(), old.location(), old.contents());
    new StoreMatcher(store).matchAll(refused);
    return store;
  }

  MatchedStore store() {
    return store;
  }

  NameWarnings warnings() {
    if (warnings == null) {
      warnings = new NameWarnings(store);
    }
    return warnings;
  }

  CutKeys cutKeys() {
    if (cutKeys == null) {
      cutKeys = new CutKeys(this);
    }
    return cutKeys;
  }

  private void matchAll(Map<Place, String> refused) {
    if (contents.layout() == Layout.FLAT) {
      FlatEntries.matchAll(this);
    } else {
      matchSections(new SectionedNames(store.schema(), contents));
    }
    if (cutKeys != null) {
      cutKeys.finish(refused);
    }
    if (unknown != null) {
      unknown.finish();
    }
    if (!repeated.isEmpty()) {
      warnOfRepeatedKeys();
    }
    if (items != null) {
      items.putInOrder(store);
    }
    for (StoreEntry entry : contents.entries()) {
      if (entry instanceof ReferringEntry) {
        store.interpolationTargets = new InterpolationTargets(store);
        break;
      }
    }
  }

  private void warnOfRepeatedKeys() {
    for (Map.Entry<StoredSection, Set<Address>> section : repeated.entrySet()) {
      for (Address setting : section.getValue()) {
        if (section.getKey().child(setting) instanceof StoredKey keys) {
          warnings().repeated(setting, keys);
        }
      }
    }
  }

  private void matchSections(SectionedNames names) {
    programNames = contents.program().isPresent() ? ProgramNames.of(store, names) : null;
    for (String name : contents.sections()) {
      NameMatch section = names.section(name);
      if (section == null || !section.passesUnnumberedItem()) {
        enter(names, Header.of(name), section);
      } else if (contents.hasOrderedSections()) {
        Header header = items().nextHeader(name, section);
        items().remember(header, enter(names, header, section));
      } else if (section.address().isItem()
          && !requireNonNull(section.parent()).passesUnnumberedItem()) {
        // The registry keeps an emptied list's own key. Note it, or the entry above could not be
        // removed.
        sectionAt(requireNonNull(section.parent())).addHeader(Header.of(name));
      }
    }
    // A cold JVM has ArrayList's sublists ready, but not those of an immutable list.
    List<StoreEntry> entries = new ArrayList<>(contents.entries());
    for (int start = 0, end = 0; start < entries.size(); start = end) {
      StoreEntry first = entries.get(start);
      while (end < entries.size()
          && entries.get(end).section().equals(first.section())
          && entries.get(end).occurrence() == first.occurrence()) {
        end++;
      }
      matchKeys(names, entries.subList(start, end));
    }
  }

  /** Matches the keys under one header. */
  private void matchKeys(SectionedNames names, List<StoreEntry> keys) {
    String name = keys.get(0).section();
    boolean holdsRoot = names.holdsRoot(name);
    NameMatch section = names.section(name);
    Header header = Header.of(name);
    StoredSection node;
    if (section != null && contents.hasOrderedSections() && section.passesUnnumberedItem()) {
      header = new Header(name, keys.get(0).occurrence());
      node = items().recall(header);
    } else {
      node = enter(names, header, section);
    }
    for (int i = 0; i < keys.size(); i++) {
      StoreEntry entry = keys.get(i);
      NameMatch match = names.key(section, holdsRoot, entry.key());
      match = match != null ? match : names.strayKey(entry);
      if (programNames != null) {
        ProgramNames.Line line = programNames.read(header, section, entry, match);
        entry = line.entry();
        match = line.match();
      }
      if (match != null && match.address().isFixed() && match.address().member().isSetting()) {
        add(match, sectionAt(requireNonNull(match.parent())), header, entry);
      } else if (warnings().isPastedSecret(keys, i, match)) {
        warnings().unknownAndHidden(entry);
      } else if (match != null) {
        NameMatch parent = requireNonNull(match.parent());
        boolean isHere =
            node != null && section != null && parent.address().equals(section.address());
        add(match, isHere ? requireNonNull(node) : sectionAt(parent), header, entry);
      } else if (holdsRoot
          && contents.layout() == Layout.INHERITED_ROOT
          && warnings().isDeclaredKey(entry.key())) {
        String key = Names.normalize(entry.key());
        store.inherited.put(
            key, new StoredKey(entry, header, NameMatch.INHERITED, key, store.inherited.get(key)));
      } else if (!cutKeys().take(entry, header, holdsRoot ? null : section, node)) {
        reportUnknown(entry, holdsRoot, section, node);
      }
    }
  }

  private void reportUnknown(
      StoreEntry entry,
      boolean isInRoot,
      @Nullable NameMatch section,
      @Nullable StoredSection node) {
    if (isInRoot) {
      warnings().unknown(entry, "", store.schema().root());
    } else if (section != null && node != null) {
      node.noteUnknownKey();
      warnings().unknown(entry, entry.section(), section.address());
    } else {
      warnings().unknown(entry, entry.section(), null);
    }
  }

  /** Notes that a section exists, and how the store spells it. */
  private @Nullable StoredSection enter(
      SectionedNames names, Header header, @Nullable NameMatch section) {
    String name = header.name();
    if (names.holdsRoot(name)) {
      store.root().setSpelling(Header.of(name));
    } else if (section == null && !name.isEmpty()) {
      unknown = unknown != null ? unknown : new UnknownSections(this, names);
      unknown.add(name);
    }
    if (section == null) {
      return null;
    }
    StoredSection node = sectionAt(section);
    node.addHeader(header);
    boolean takesNewKeys =
        node.spelling() == null
            ? section.rank() < NameMatch.FORMER || section.passesUnnumberedItem()
            : section.rank() == NameMatch.DECLARED
                && (programNames == null || programNames.knowsSection(name, section));
    if (takesNewKeys) {
      node.setSpelling(header);
    }
    return node;
  }

  /** Returns the node of a section or a container, and makes it if need be. */
  StoredSection sectionAt(NameMatch match) {
    NameMatch above = match.parent();
    return above == null ? store.root() : sectionIn(sectionAt(above), match);
  }

  StoredSection sectionIn(StoredSection parent, NameMatch match) {
    Address address = match.address();
    if (address.isItem()) {
      return items().itemOf(parent, match);
    }
    if (existing(parent, address) instanceof StoredSection known) {
      return known;
    }
    var node = new StoredSection(address);
    parent.setChild(address, node);
    return node;
  }

  /** Records that a key in a section names a setting, or is a directive for a container. */
  void add(NameMatch match, StoredSection section, Header header, StoreEntry entry) {
    Address address = match.address();
    if (address.member().isContainer()) {
      addDirective(match, section, header, entry);
      return;
    }
    StoredKey earlier = existing(section, address) instanceof StoredKey key ? key : null;
    if (earlier != null) {
      if (address.isEntry() && !contents.hasExactNames()) {
        address = address.parent().entry(requireNonNull(section.entries().spelling(address.key())));
      }
      repeated.computeIfAbsent(section, none -> new LinkedHashSet<>()).add(address);
    }
    String secretName = address.isSecret() ? match.secretName() : "";
    section.setChild(
        address, new StoredKey(entry, header, match.rank(), secretName, match.number(), earlier));
    if (match.rank() > NameMatch.RESPELLED || !address.isFixed()) {
      warnings().doubtName(entry, match);
    }
  }

  private void addDirective(
      NameMatch match, StoredSection section, Header header, StoreEntry entry) {
    if (!Directives.fits(entry, match.address())) {
      warnings().badDirective(entry, match.address());
    } else if (!Directives.closes(entry.key())) {
      sectionIn(section, match).addHidingKey(entry, header, match.rank());
    } else if (store.locks()) {
      sectionIn(section, match).addClosingKey(entry, header, match.rank());
    } else {
      warnings().cannotClose(entry);
    }
  }

  private @Nullable StoredNode existing(StoredSection parent, Address address) {
    return contents.hasExactNames() ? parent.exactChild(address) : parent.child(address);
  }

  private ListedItems items() {
    if (items == null) {
      items = new ListedItems(contents);
    }
    return items;
  }
}
