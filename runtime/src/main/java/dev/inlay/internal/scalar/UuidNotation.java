package dev.inlay.internal.scalar;

import java.util.UUID;

/** All 36 characters of a UUID, with or without braces. */
public final class UuidNotation implements Notation<UUID> {
  public static final Notation<UUID> INSTANCE = new UuidNotation();
  private static final String DIGITS = "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

  @Override
  public UUID parse(String text) {
    String digits = hasBraces(text) ? text.substring(1, text.length() - 1) : text;
    if (!digits.matches(DIGITS)) {
      throw new IllegalArgumentException();
    }
    return UUID.fromString(digits);
  }

  @Override
  public String formatLike(UUID value, String oldText) {
    String digits = SameStyle.caseLike(format(value), oldText);
    return hasBraces(oldText) ? "{" + digits + "}" : digits;
  }

  private static boolean hasBraces(String text) {
    return text.startsWith("{") && text.endsWith("}");
  }
}
