package dev.inlay.picocli;

import dev.inlay.ConfigException;
import dev.inlay.Origin;
import dev.inlay.Problem;
import dev.inlay.Setting;
import java.util.Locale;

/** Settings and problems as every command prints them. Only here is a value read for printing. */
final class Shown {
  private static final String MASK = "********";

  private Shown() {}

  static String text(Setting<?> setting, boolean reveal) {
    return setting.isSecret() && !reveal ? MASK : setting.text();
  }

  /** Describes a setting that was asked for by name. */
  static Json json(Setting<?> setting, boolean reveal) {
    return json(setting, text(setting, reveal));
  }

  /**
   * Describes a setting as its {@code toString} does, which also masks what stems from a secret.
   */
  static Json json(Setting<?> setting) {
    return json(setting, setting.toString().endsWith(" = " + MASK) ? MASK : text(setting, false));
  }

  private static Json json(Setting<?> setting, String text) {
    var json = new Json().with("name", setting.name());
    if (isMissing(setting)) {
      json.with("value", null).with("layer", null).with("location", null);
    } else {
      withOrigin(json.with("value", text), setting.origin());
    }
    return json.with("locked", setting.isLocked()).with("secret", setting.isSecret());
  }

  static Json json(Problem problem) {
    return new Json()
        .with("severity", word(problem.severity()))
        .with("location", problem.location())
        .with("message", problem.message());
  }

  static Json withOrigin(Json json, Origin origin) {
    return json.with("layer", word(origin.layer())).with("location", origin.location());
  }

  /** Tells whether a required setting has no value. */
  static boolean isMissing(Setting<?> setting) {
    try {
      setting.get();
      return false;
    } catch (ConfigException missing) {
      return true;
    }
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
