package dev.inlay.picocli;

import dev.inlay.Setting;
import dev.inlay.Settings;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Names the changed settings that a running application does not follow. It compares values, so it
 * also finds a setting that has come or gone with its entry, or whose computed default has changed.
 */
final class RestartNotice {
  private final Settings settings;
  private final Map<String, String> before;

  /** Notes the values before a change. */
  RestartNotice(Settings settings) {
    this.settings = settings;
    before = values();
  }

  void printTo(PrintWriter err) {
    Map<String, String> after = values();
    Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .filter(name -> !Objects.equals(before.get(name), after.get(name)))
        .forEach(name -> err.println(name + ": the change takes effect after a restart"));
  }

  private Map<String, String> values() {
    var values = new LinkedHashMap<String, String>();
    for (Setting<?> setting : settings.all()) {
      if (setting.info().needsRestart()) {
        values.put(setting.name(), setting.text());
      }
    }
    return values;
  }
}
