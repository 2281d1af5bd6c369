package dev.inlay.whole;

import dev.inlay.Setting;
import dev.inlay.Settings;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a dialog does with the settings that it shows. */
final class Forms {
  private Forms() {}

  /** Returns the text of each setting by its name, in order. */
  static Map<String, String> texts(Settings settings) {
    var texts = new LinkedHashMap<String, String>();
    settings.all().forEach(setting -> texts.put(setting.name(), setting.text()));
    return texts;
  }

  /** Sends a setting's value back to it unchanged, as an object and as text. */
  static <T> void resubmit(Setting<T> setting) {
    setting.set(setting.get());
    setting.setText(setting.text());
  }
}
