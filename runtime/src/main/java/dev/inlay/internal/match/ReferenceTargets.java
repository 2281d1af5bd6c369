package dev.inlay.internal.match;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Looks up which settings the keys of a store stand for, to a value that refers to those keys. It
 * describes the store as it was read, as references do until an edit has been saved. Immutable.
 */
public final class ReferenceTargets {
  /**
   * A setting and a key that the store has for it. An inherited key is there for every setting of
   * its name, and then the address has {@code *} for any entry.
   */
  public record Target(Address setting, StoredKey key) {}

  private final Map<List<String>, List<Target>> byName = new HashMap<>();

  ReferenceTargets(MatchedStore store) {
    addAll(store.schema().root(), store.root());
    for (Address setting : store.schema().settings()) {
      StoredKey inherited = store.inherited.get(Names.normalize(setting.key()));
      if (inherited != null && !setting.isEntry()) {
        add(setting, inherited);
      }
    }
  }

  /** Returns what a key stands for. Case is ignored, so that no secret can be overlooked. */
  public List<Target> of(String section, String key) {
    return byName.getOrDefault(name(section, key), List.of());
  }

  private void addAll(Address address, StoredSection section) {
    for (Address child : section.children(address)) {
      if (section.child(child) instanceof StoredSection below) {
        addAll(child, below);
      } else if (section.child(child) instanceof StoredKey keys) {
        add(child, keys);
      }
    }
  }

  private void add(Address setting, StoredKey keys) {
    for (StoredKey key : keys.all()) {
      byName
          .computeIfAbsent(
              name(key.entry().section(), key.entry().key()), none -> new ArrayList<>())
          .add(new Target(setting, key));
    }
  }

  private static List<String> name(String section, String key) {
    return List.of(Names.fold(section), Names.fold(key));
  }
}
