package dev.inlay.internal.scalar;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A language tag whose codes are assigned, in which {@code _} may stand for {@code -}. */
public final class LocaleNotation implements Notation<Locale> {
  public static final Notation<Locale> INSTANCE = new LocaleNotation();
  private static final String LANGUAGE_TAG =
      "(?i)(?<language>[a-z]{2,3})(-[a-z]{4})?(-(?<country>[a-z]{2})|-\\d{3})?"
          + "(-[a-z\\d]{5,8}|-\\d[a-z\\d]{3}){0,4}(-[tux](-[a-z\\d]{1,8}){1,30})?";

  /** Regions that locales use and ISO 3166 reserves or leaves to private use. */
  private static final String OTHER_REGIONS = "AC|CP|CS|DG|EA|EU|IC|TA|X.";

  @Override
  public Locale parse(String text) {
    String tag = text.replace('_', '-');
    Matcher parts = Pattern.compile(LANGUAGE_TAG).matcher(tag);
    if (!parts.matches()) {
      throw new IllegalArgumentException();
    }
    String language = parts.group("language").toLowerCase(Locale.ROOT);
    if (language.length() == 2 && !List.of(Locale.getISOLanguages()).contains(language)) {
      throw new IllegalArgumentException("no language has the code " + language);
    }
    if (parts.group("country") != null) {
      String country = parts.group("country").toUpperCase(Locale.ROOT);
      if (!List.of(Locale.getISOCountries()).contains(country) && !country.matches(OTHER_REGIONS)) {
        throw new IllegalArgumentException("no country has the code " + country);
      }
    }
    new Locale.Builder().setLanguageTag(tag); // Refuses the extensions that the next line drops.
    return Locale.forLanguageTag(tag);
  }

  @Override
  public String format(Locale value) {
    return value.toLanguageTag();
  }

  @Override
  public String formatLike(Locale value, String oldText) {
    return oldText.contains("_") ? format(value).replace('-', '_') : format(value);
  }
}
