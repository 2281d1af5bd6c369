package dev.inlay.internal.scalar;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A regular expression, with its flags inline. */
public final class PatternNotation implements Notation<Pattern> {
  public static final Notation<Pattern> INSTANCE = new PatternNotation();

  /** The inline letter of each of Pattern's flags, from the lowest bit. */
  private static final String FLAG_LETTERS = "dixm su U";

  @Override
  public Pattern parse(String text) {
    try {
      return Pattern.compile(text);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(e.getDescription(), e);
    }
  }

  /** Adds the flags that were given to {@code compile} to the text, as in {@code (?i)}. */
  @Override
  public String format(Pattern value) {
    String text = value.pattern();
    if (value.flags() == 0) {
      return text;
    }
    if ((value.flags() & Pattern.CANON_EQ) != 0) {
      throw new IllegalArgumentException("CANON_EQ has no text form");
    }
    boolean literal = (value.flags() & Pattern.LITERAL) != 0;
    if (!literal && hasOwnFlags(value)) {
      return text;
    }
    var letters = new StringBuilder();
    for (int bit = 0; bit < FLAG_LETTERS.length(); bit++) {
      if ((value.flags() >> bit & 1) != 0 && FLAG_LETTERS.charAt(bit) != ' ') {
        letters.append(FLAG_LETTERS.charAt(bit));
      }
    }
    return (letters.isEmpty() ? "" : "(?" + letters + ")") + (literal ? Pattern.quote(text) : text);
  }

  private static boolean hasOwnFlags(Pattern value) {
    try {
      return Pattern.compile(value.pattern()).flags() == value.flags();
    } catch (PatternSyntaxException e) {
      return false;
    }
  }

  @Override
  public boolean comparesByText() {
    return true;
  }
}
