package dev.inlay.convert;

import dev.inlay.StoreValue.Form;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Regular expressions, as values and as tests of other values. */
final class PatternType extends ValueType<Pattern> {
  /** The inline letter of each of Pattern's flags, from the lowest bit. */
  private static final String FLAG_LETTERS = "dixm su U";

  private PatternType() {}

  static ValueType<Pattern> create() {
    return new PatternType();
  }

  /** Returns a test that the whole of a text matches. */
  static Predicate<String> test(String regex) {
    Pattern pattern = regex.isEmpty() ? Pattern.compile("") : create().parse(regex);
    return text -> {
      try {
        return pattern.matcher(text).matches();
      } catch (StackOverflowError e) {
        // The JDK's matcher recurses once for each repetition of a group.
        throw new IllegalArgumentException("it is too long to match", e);
      }
    };
  }

  @Override
  String noun() {
    return "a regular expression";
  }

  @Override
  public Form form() {
    return Form.TEXT;
  }

  @Override
  boolean holdsSpaces() {
    return true;
  }

  @Override
  Pattern decode(String text) {
    try {
      return Pattern.compile(text);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(e.getDescription(), e);
    }
  }

  /** Spells the flags that were given to {@code compile}, which the pattern's own text lacks. */
  @Override
  public String format(Pattern value) {
    String text = value.pattern();
    if (value.flags() == 0) {
      return text;
    }
    if ((value.flags() & Pattern.CANON_EQ) != 0) {
      throw Refusals.badText(this, text, "CANON_EQ has no text form");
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
  public boolean same(Pattern a, Pattern b) {
    return format(a).equals(format(b));
  }

  @Override
  public int hash(Pattern value) {
    return format(value).hashCode();
  }
}
