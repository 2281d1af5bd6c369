package dev.inlay.internal.edit;

import dev.inlay.ConfigException;
import dev.inlay.StoreContents;
import dev.inlay.internal.match.FlatNames;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.match.SectionedNames;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Header;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the places in a store for the names that a migration adds. */
final class StepPlaces {
  private final MatchedStore store;
  private final StoreContents contents;
  private final ItemKeys items;
  private final StoreNames names;
  private final SectionedNames sectioned;

  /** The stored spellings of each section, by its {@linkplain StepName#strict strict} name. */
  private final Map<List<String>, List<String>> sections = new HashMap<>();

  StepPlaces(MatchedStore store, ItemKeys items) {
    this.store = store;
    this.items = items;
    contents = store.contents();
    names = new StoreNames(store);
    sectioned = new SectionedNames(store.schema(), contents);
    for (String section : new LinkedHashSet<>(contents.sections())) {
      sections
          .computeIfAbsent(
              StepName.ofSection(store, section.replace(contents.separator(), ".")).strict(),
              none -> new ArrayList<>(1))
          .add(section);
    }
  }

  Place placeOf(StepName name) {
    if (contents.hasOrderedSections()
        && (name.text().contains("\n") || name.text().contains("\r"))) {
      throw refusal(name, "a header or a key cannot hold a line break");
    }
    NameMatch item = FlatNames.key(store.schema(), name.text());
    if (item != null && item.isItem() && item.rank() < NameMatch.FORMER) {
      Address list = item.address();
      return names.placeIn(
          items.numbered(list.parent()),
          list.key() + list.member().numbering().around(item.number()));
    }
    Address setting = name.declared();
    Address section = setting != null ? setting.parent() : items.sectionOf(name.text());
    if (section != null) {
      return names.placeIn(items.numbered(section), setting != null ? setting.key() : name.key());
    }
    if (names.isFlat() || !name.text().contains(".")) {
      return names.placeIn(store.schema().root(), name.text());
    }
    List<String> known =
        sections.getOrDefault(StepName.ofSection(store, name.section()).strict(), List.of());
    String spelling =
        known.size() == 1 ? known.get(0) : name.section().replace(".", contents.separator());
    return new Place(Header.of(spelling), name.key());
  }

  /** Returns how a new key will be read, if as a setting. It may be under a former name. */
  @Nullable NameMatch readingOf(StepName name, Place place) {
    Address declared = name.declared();
    if (declared != null) {
      return names.readBack(place, declared);
    }
    NameMatch match = FlatNames.key(store.schema(), names.isFlat() ? place.key() : name.text());
    boolean hasMoved = match != null && match.rank() == NameMatch.FORMER && match.part().isEmpty();
    if (!names.isFlat() && !hasMoved) {
      String section = place.header().name();
      match = sectioned.key(sectioned.section(section), sectioned.holdsRoot(section), place.key());
    }
    return match != null && match.address().member().isSetting() ? match : null;
  }

  ConfigException refusal(StepName name, String reason) {
    return new ConfigException(
        store.location(), Messages.oneLine(name.text()) + ": the name cannot be stored: " + reason);
  }
}
