package dev.inlay.internal.swing.draft;

import java.nio.charset.Charset;
import java.text.Collator;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The locales, character sets or time zones that Java knows, as the choices of one setting. */
public final class Catalog {
  private static final Map<Class<?>, Supplier<Stream<?>>> VALUES =
      Map.of(
          Locale.class, Catalog::locales,
          Charset.class, () -> Charset.availableCharsets().values().stream(),
          ZoneId.class, Catalog::zones);

  private final Notation notation;
  private final Locale language;
  private final Map<String, String> names = new HashMap<>();
  private final List<String> choices;

  /** Lists the values that a setting takes, by their names in a language. */
  public Catalog(Class<?> type, Notation notation, Locale language) {
    this.notation = notation;
    this.language = language;
    Collator alphabet = Collator.getInstance(language);
    choices =
        VALUES
            .getOrDefault(type, Stream::empty)
            .get()
            .flatMap(value -> notation.textOf(value).stream())
            .distinct()
            .filter(this::learn)
            .map(text -> Map.entry(alphabet.getCollationKey(nameOf(text)), text))
            .sorted(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .toList();
  }

  public static boolean lists(Class<?> type) {
    return VALUES.containsKey(type);
  }

  /** Returns the texts of the values, in the order of their names. */
  public List<String> choices() {
    return choices;
  }

  /** Returns the name of any text, be it a choice or not. */
  public String nameOf(String text) {
    if (!names.containsKey(text)) {
      learn(text);
    }
    return names.getOrDefault(text, text);
  }

  /** Notes the name of a text's value, and returns true if the setting takes the text. */
  private boolean learn(String text) {
    notation.valueOf(text).ifPresent(value -> names.put(text, describe(value)));
    return names.containsKey(text);
  }

  private String describe(Object value) {
    if (value instanceof Locale locale) {
      String name = locale.getDisplayName(language);
      return name.isEmpty() ? locale.toLanguageTag() : name;
    }
    if (value instanceof ZoneId zone && zone.getId().contains("/")) {
      ZoneOffset offset = zone.getRules().getStandardOffset(Instant.now());
      String hours = offset.equals(ZoneOffset.UTC) ? "" : offset.getId();
      return zone.getId().replace('_', ' ') + " (UTC" + hours + ")";
    }
    return value.toString();
  }

  /** Leaves out the root, and variants such as {@code en-US-POSIX}. */
  private static Stream<Locale> locales() {
    return Stream.of(Locale.getAvailableLocales())
        .filter(locale -> !locale.getLanguage().isEmpty() && locale.getVariant().isEmpty());
  }

  /** Leaves out the old aliases, such as {@code CST6CDT} and {@code US/Pacific}. */
  private static Stream<ZoneId> zones() {
    String current =
        "UTC|Etc/GMT[-+][1-9].*"
            + "|(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*";
    return ZoneId.getAvailableZoneIds().stream()
        .filter(Pattern.compile(current).asMatchPredicate())
        .map(ZoneId::of);
  }
}
