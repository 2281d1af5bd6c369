package dev.inlay.picocli;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A JSON object on one line. It is ASCII, so no console's encoding can spoil it. */
final class Json {
  private static final Set<Class<?>> BARE_TYPES =
      Set.of(
          Boolean.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class);

  /** JSON has no such numbers, so they are written as text. */
  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

  private final StringJoiner members = new StringJoiner(", ", "{", "}");

  /** Returns true for a boolean or a number. */
  static boolean hasTypeFor(Object value) {
    return BARE_TYPES.contains(value.getClass());
  }

  /** Returns an array with an object on each line. */
  static String array(List<Json> objects) {
    String newline = System.lineSeparator();
    return objects.isEmpty()
        ? "[]"
        : objects.stream()
            .map(object -> "  " + object)
            .collect(joining("," + newline, "[" + newline, newline + "]"));
  }

  /**
   * Adds null, a boolean, a number, an object, a list of any of these, or else the value's text.
   */
  Json with(String name, @Nullable Object value) {
    members.add(quote(name) + ": " + text(value));
    return this;
  }

  @Override
  public String toString() {
    return members.toString();
  }

  private static String text(@Nullable Object value) {
    if (value == null
        || value instanceof Json
        || (hasTypeFor(value) && !NOT_FINITE.contains(value.toString()))) {
      return String.valueOf(value);
    }
    return value instanceof List<?> items
        ? items.stream().map(Json::text).collect(joining(", ", "[", "]"))
        : quote(value.toString());
  }

  private static String quote(String text) {
    var quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c >= ' ' && c <= '~') {
        quoted.append(c);
      } else {
        quoted.append(c == '\n' ? "\\n" : "\\u" + HexFormat.of().toHexDigits(c));
      }
    }
    return quoted.append('"').toString();
  }
}
