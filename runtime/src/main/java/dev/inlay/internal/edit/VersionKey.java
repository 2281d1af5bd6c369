package dev.inlay.internal.edit;

import dev.inlay.ConfigException;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.internal.match.FlatNames;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.match.SectionedNames;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.text.Names;
import dev.inlay.store.Layers;
import java.util.List;

/**
 * The key that holds the version of the migrations. A name such as {@code meta.version} means
 * {@code version} under {@code [meta]}, or in the registry's subkey {@code meta}, or a key with
 * that whole name.
 */
final class VersionKey {
  private static final VersionKey STANDARD = new VersionKey("inlay-version");

  final String name;

  private VersionKey(String name) {
    this.name = name;
  }

  static VersionKey of(Layers layers) {
    return layers.versionKey().map(VersionKey::new).orElse(STANDARD);
  }

  /**
   * Refuses a name that a setter or a reset could reach. If that changed or removed the version,
   * the steps would run again on values that they have already migrated.
   */
  void requireUndeclared(ConfigSchema schema) {
    if (name.equals(STANDARD.name)) {
      return; // Released programs may declare this one.
    }
    NameMatch taken = FlatNames.key(schema, name);
    for (String section = StepName.sectionOf(name);
        taken == null && !section.isEmpty();
        section = StepName.sectionOf(section)) {
      NameMatch match = FlatNames.section(schema, section);
      boolean hasEntries =
          match != null && (!match.address().isFixed() || match.address().member().isContainer());
      taken = hasEntries ? match : null;
    }
    if (taken != null) {
      throw new ConfigException(
          schema.root().key(),
          name
              + ": cannot be the version key, since a write to "
              + taken.address().name()
              + " could change it; remove that declaration, or choose another key");
    }
  }

  /** Returns each occurrence of the key, in the store's order. */
  List<StoreEntry> findIn(ConfigSchema schema, StoreContents contents) {
    var names = new SectionedNames(schema, contents);
    String sought = Names.normalize(name);
    return contents.entries().stream()
        .filter(
            entry -> {
              String path = entry.section() + "." + entry.key();
              return (names.holdsRoot(entry.section()) && means(entry.key(), sought, contents))
                  || means(path, sought, contents);
            })
        .toList();
  }

  private static boolean means(String stored, String sought, StoreContents contents) {
    return Names.normalize(stored.replace(contents.separator(), ".")).equals(sought);
  }

  /**
   * Refuses a store that lacks this key but has the standard one. That version may be this
   * program's from before it chose a key, or another program's, and nothing tells which.
   */
  void requireNoStandardKeyIn(ConfigSchema schema, StoreContents contents) {
    List<StoreEntry> standard = STANDARD.findIn(schema, contents);
    if (!standard.isEmpty()) {
      throw new ConfigException(
          standard.get(standard.size() - 1).location(),
          STANDARD.name
              + ": this program keeps its version in "
              + name
              + ", which is missing; if this key is its own, rename it to "
              + name
              + ", and if it is another program's, add "
              + name
              + " with the version of this program's settings, or 0 if they were never migrated");
    }
  }

  /** Returns where the key goes in a store that lacks it. */
  Place newPlaceIn(MatchedStore store) {
    return new StepPlaces(store, new ItemKeys(store)).placeOf(StepName.ofKey(store, name));
  }
}
