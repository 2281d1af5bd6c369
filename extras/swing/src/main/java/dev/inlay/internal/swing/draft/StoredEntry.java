package dev.inlay.internal.swing.draft;

import dev.inlay.Origin;
import dev.inlay.Setting;
import dev.inlay.SettingGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An entry as it was read.
 *
 * @param setting the value, in a map
 * @param group the section, in all else
 * @param id equals that of the same entry in another reading: its key, or for an item of a list,
 *     whose number may change, its {@linkplain SettingGroup#pinned pinned} group
 */
record StoredEntry(
    String key,
    int position,
    @Nullable Setting<?> setting,
    @Nullable SettingGroup group,
    Optional<Origin> lock,
    Object id) {

  static List<StoredEntry> allOf(SettingGroup container) {
    List<String> keys;
    List<Setting<?>> settings;
    List<SettingGroup> groups;
    do { // Another thread may change the entries between two calls.
      keys = container.keys();
      settings = container.settings();
      groups = container.groups();
    } while (keys.size() != settings.size() + groups.size() || !keys.equals(container.keys()));

    var entries = new ArrayList<StoredEntry>();
    for (Setting<?> setting : settings) {
      int i = entries.size();
      Optional<Origin> lock = Optional.of(setting).filter(Setting::isLocked).map(Setting::origin);
      entries.add(new StoredEntry(keys.get(i), i, setting, null, lock, keys.get(i)));
    }
    boolean isList = container.kind() == SettingGroup.Kind.LIST;
    for (SettingGroup found : groups) {
      int i = entries.size();
      SettingGroup group = found.pinned();
      Object id = isList ? group : keys.get(i);
      entries.add(new StoredEntry(keys.get(i), i, null, group, group.lock(), id));
    }
    return entries;
  }
}
