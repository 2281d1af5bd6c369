package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.internal.schema.Address;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Walks the whole tree of a {@link MatchedStore}. */
public final class StoredTree {
  /** A stored key, and the setting that it names. */
  public record SettingKey(Address setting, StoredKey key) {}

  private StoredTree() {}

  /** Returns every section and container that a store has, each before those that it holds. */
  public static Map<Address, StoredSection> sectionsOf(MatchedStore store) {
    var sections = new LinkedHashMap<Address, StoredSection>();
    collect(store.schema().root(), store.root(), sections);
    return sections;
  }

  private static void collect(
      Address address, StoredSection node, Map<Address, StoredSection> sections) {
    sections.put(address, node);
    for (Address child : node.children(address)) {
      if (node.child(child) instanceof StoredSection section) {
        collect(child, section, sections);
      }
    }
  }

  /** Returns every key that names a setting, with that setting. Keys that lose are included. */
  public static List<SettingKey> keysOf(MatchedStore store) {
    var keys = new ArrayList<SettingKey>();
    collect(store.schema().root(), store.root(), keys);
    return keys;
  }

  private static void collect(Address address, StoredNode node, List<SettingKey> keys) {
    if (node instanceof StoredSection section) {
      for (Address child : section.children(address)) {
        collect(child, requireNonNull(section.child(child)), keys);
      }
    } else if (node instanceof StoredKey last) {
      for (StoredKey key : last.all()) {
        keys.add(new SettingKey(address, key));
      }
    }
  }
}
