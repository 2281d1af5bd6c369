package dev.inlay.picocli;

import dev.inlay.ConfigException;
import dev.inlay.Origin;
import dev.inlay.Problem;
import dev.inlay.Setting;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Settings and problems as every command prints them. Only here is a value read for printing. */
final class Shown {
  static final String MASK = "********";

  private Shown() {}

  static String text(Setting<?> setting, boolean reveal) {
    return setting.isSecret() && !reveal ? MASK : setting.text();
  }

  /** Returns true if {@code list} hides the value, as it is a secret or stems from one. */
  static boolean isMasked(Setting<?> setting) {
    return setting.isSecret()
        || (setting.toString().endsWith(" = " + MASK) && !setting.text().equals(MASK));
  }

  /** Describes a setting that was asked for by name. */
  static Json json(Setting<?> setting, boolean reveal) {
    return json(setting, text(setting, reveal), !setting.isSecret());
  }

  /**
   * Describes a setting as its {@code toString} does, which also masks what stems from a secret.
   */
  static Json json(Setting<?> setting) {
    return isMasked(setting) ? json(setting, MASK, false) : json(setting, setting.text(), true);
  }

  private static Json json(Setting<?> setting, String text, boolean showsData) {
    var json = new Json().with("name", setting.name());
    boolean isMissing = isMissing(setting);
    if (isMissing) {
      json.with("value", null).with("layer", null).with("location", null);
    } else {
      withOrigin(json.with("value", text), setting.origin());
    }
    return json.with("locked", setting.isLocked())
        .with("secret", setting.isSecret())
        .with("data", showsData && !isMissing ? data(setting, text) : null);
  }

  /** Returns the value with the type that JSON has for it, or else as its text. */
  private static @Nullable Object data(Setting<?> setting, String text) {
    Object value = setting.get();
    if (value instanceof Optional<?> optional) {
      value = optional.orElse(null);
    }
    if (value instanceof Collection<?> items && setting.info().isList()) {
      return items.stream().allMatch(Json::hasTypeFor)
          ? List.copyOf(items)
          : setting.info().itemsOf(text);
    }
    return value == null || Json.hasTypeFor(value) ? value : text;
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

  /** Returns true if a required setting has no value. */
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
