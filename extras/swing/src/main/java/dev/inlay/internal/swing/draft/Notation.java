package dev.inlay.internal.swing.draft;

import dev.inlay.ByteSize;
import dev.inlay.ConfigException;
import dev.inlay.Setting;
import dev.inlay.SettingInfo;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the values of one setting are written, in the store and on screen. A value here is a single
 * one: what an {@code Optional} holds, or one item of a list. Its text comes from the setting
 * itself, so a converter has its say.
 */
public final class Notation {
  /** A value of each type whose text may hold a fraction. */
  private static final Map<Class<?>, Object> SAMPLES =
      Map.of(
          Float.class,
          1.5f,
          Double.class,
          1.5,
          BigDecimal.class,
          new BigDecimal("1.5"),
          Duration.class,
          Duration.ofSeconds(90),
          ByteSize.class,
          ByteSize.ofBytes(64 << 20));

  private final Setting<Object> setting;
  private final SettingInfo info;
  private final boolean isDecimal;
  private final boolean hasDecimalComma;

  @SuppressWarnings("unchecked") // It is given only values of the type that it declares.
  Notation(Setting<?> declared) {
    setting = (Setting<Object>) declared;
    info = declared.info();
    isDecimal = SAMPLES.containsKey(info.type()) && samples().anyMatch(this::hasUsualText);
    hasDecimalComma =
        isDecimal
            && !declared.isSecret()
            && DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',';
  }

  /** Returns true if the text may hold a fraction, and no converter gives it another form. */
  public boolean isDecimal() {
    return isDecimal;
  }

  /** Returns true if the user reads and types a comma where the store has a point. */
  boolean hasDecimalComma() {
    return hasDecimalComma;
  }

  /**
   * Turns a value's stored text into the text on screen, and also back. For a user who writes a
   * decimal comma, points and commas change places. So the doubtful {@code 1.000} becomes {@code
   * 1,000}, which is refused, and nothing that was typed is lost.
   */
  public String swapSigns(String text) {
    if (!hasDecimalComma || isReference(text)) {
      return text;
    }
    char[] signs = text.toCharArray();
    for (int i = 0; i < signs.length; i++) {
      signs[i] = signs[i] == '.' ? ',' : signs[i] == ',' ? '.' : signs[i];
    }
    return new String(signs);
  }

  /** Returns the value of a text, unless that is bad or stands for no value. */
  public Optional<Object> valueOf(String text) {
    try {
      Object whole = setting.parse(info.isList() ? info.textOf(List.of(text)) : text);
      Object value = whole instanceof Optional<?> optional ? optional.orElse(null) : whole;
      return info.isList() && value instanceof Collection<?> items
          ? items.stream().findFirst().map(Object.class::cast)
          : Optional.ofNullable(value);
    } catch (ConfigException bad) {
      return Optional.empty();
    }
  }

  /** Returns the text of a value, unless that is not allowed or a converter cannot write it. */
  public Optional<String> textOf(Object value) {
    try {
      String text = setting.format(wrapped(value));
      return info.isList() ? info.itemsOf(text).stream().findFirst() : Optional.of(text);
    } catch (ConfigException unwritable) {
      return Optional.empty();
    }
  }

  /**
   * Returns a whole text as the setting writes it, {@code 16} for {@code 0x10}, unless it is bad.
   */
  Optional<String> usualText(String text) {
    try {
      return text.isEmpty() ? Optional.empty() : Optional.of(setting.format(setting.parse(text)));
    } catch (ConfigException bad) {
      return Optional.empty();
    }
  }

  /** Returns true if the setting's type takes a whole text, be it a list or a blank. */
  boolean accepts(String text) {
    try {
      setting.parse(text);
      return true;
    } catch (ConfigException bad) {
      return false;
    }
  }

  /** Returns true if a text names another setting, as in {@code ${Editor.zoom}}. */
  static boolean isReference(String text) {
    return text.contains("${");
  }

  /** The usual sample may be out of range, so the bounds and the default follow it. */
  private Stream<Object> samples() {
    return Stream.concat(
        Stream.ofNullable(SAMPLES.get(info.type())),
        Stream.of(info.min(), info.max(), info.defaultText())
            .flatMap(text -> text.flatMap(this::valueOf).stream()));
  }

  /** Returns true if the setting writes a value as Java does or, for a duration, reads it so. */
  private boolean hasUsualText(Object value) {
    if (value instanceof Duration) {
      return valueOf(value.toString()).equals(Optional.of(value));
    }
    // A whole number would not show which sign a converter puts before the fraction.
    Object shown = value instanceof BigDecimal big && big.scale() < 1 ? big.setScale(1) : value;
    return textOf(shown).equals(Optional.of(shown.toString()));
  }

  /** Only a blank shows whether a setting is a list or a set, an Optional or nullable. */
  private Object wrapped(Object value) {
    @Nullable Object blank =
        (info.isList() || info.isOptional()) && accepts("") ? setting.parse("") : null;
    Object whole = !info.isList() ? value : blank instanceof Set ? Set.of(value) : List.of(value);
    return blank instanceof Optional ? Optional.of(whole) : whole;
  }
}
