package dev.inlay.internal.match;

import dev.inlay.StoreEntry;
import dev.inlay.internal.match.StoredTree.SettingKey;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the settings behind a dialect's interpolation, as in {@code ${db:password}}, which names a
 * stored key. It describes the store as it was read, and does not follow an unsaved edit.
 * Immutable.
 */
public final class InterpolationTargets {
  private final Map<List<String>, List<SettingKey>> byName = new HashMap<>();

  InterpolationTargets(MatchedStore store) {
    for (SettingKey stored : StoredTree.keysOf(store)) {
      add(stored);
    }
    for (Address setting : store.schema().settings()) {
      StoredKey inherited = store.inherited.get(Names.normalize(setting.key()));
      if (inherited != null && !setting.isEntry()) {
        for (StoredKey key : inherited.all()) {
          add(new SettingKey(setting, key));
        }
      }
    }
  }

  /**
   * Returns the settings that a key names. Case is ignored, so that no secret can be overlooked. A
   * key of {@code [DEFAULT]} names every setting that could inherit it, with {@code *} for the name
   * of any entry.
   */
  public List<SettingKey> of(String section, String key) {
    return byName.getOrDefault(name(section, key), List.of());
  }

  private void add(SettingKey stored) {
    StoreEntry entry = stored.key().entry();
    byName
        .computeIfAbsent(name(entry.section(), entry.key()), none -> new ArrayList<>())
        .add(stored);
  }

  private static List<String> name(String section, String key) {
    return List.of(Names.fold(section), Names.fold(key));
  }
}
