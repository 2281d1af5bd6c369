package dev.inlay.internal.scalar;

import dev.inlay.StoreValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How references are spelled in text: <code>${name}</code>, <code>${name:-fallback}</code>, and
 * <code>$${</code> for a literal <code>${</code>. What a name stands for is not known here.
 */
public final class ReferenceText {
  /** Says what the names in references stand for. */
  public interface Values {
    /**
     * Returns the text for a name, or null if nothing has that name.
     *
     * @throws IllegalArgumentException if the name may not be used, with a message that says why
     */
    @Nullable String valueOf(String name);

    /**
     * Hears how much a value or an item has grown, so that a whole list can be bounded.
     *
     * @throws IllegalArgumentException if that is too much
     */
    default void noteGrowth(int characters) {}
  }

  /** For text that is only escaped and unescaped. It refuses every reference. */
  public static final Values NO_VALUES =
      new Values() {
        @Override
        public String valueOf(String name) {
          throw new IllegalArgumentException("a reference cannot be followed here");
        }
      };

  // The limits are those of a dialect's interpolation.
  public static final int MOST_DEPTH = 32;
  private static final int MOST_REFERENCES = 10_000;
  private static final int MOST_CHARACTERS = 1 << 20;

  private static final String OPENER = "${";
  private static final String ESCAPED_OPENER = "$${";
  private static final String BEFORE_FALLBACK = ":-";

  private ReferenceText() {}

  /** Returns text that expands to the given text. */
  public static String escape(String text) {
    return text.replace(OPENER, ESCAPED_OPENER);
  }

  /** Escapes a value that is text, and keeps it literal if it is. */
  public static StoreValue escape(StoreValue value) {
    if (value.kind() != StoreValue.Kind.TEXT || !mayChange(value.text())) {
      return value;
    }
    StoreValue escaped = StoreValue.ofText(escape(value.text()));
    return value.isLiteral() ? escaped.asLiteral() : escaped;
  }

  /** Does the reverse of {@link #escape(String)}. */
  public static String unescape(String text) {
    return text.replace(ESCAPED_OPENER, OPENER);
  }

  /** Returns true if text has a reference or an escape, so that expanding it may change it. */
  public static boolean mayChange(String text) {
    return text.contains(OPENER);
  }

  /** Returns true if text has a reference, well formed or not. */
  public static boolean hasReference(String text) {
    return nextReference(text, 0, false) >= 0;
  }

  /** Lists the names that text refers to. */
  public static List<String> namesIn(String text) {
    var names = new ArrayList<String>();
    int end = 0;
    for (int at;
        (at = nextReference(text, end, false)) >= 0 && (end = text.indexOf('}', at)) >= 0; ) {
      names.add(text.substring(at + OPENER.length(), end).split(BEFORE_FALLBACK, 2)[0]);
    }
    return names;
  }

  /** Returns true if text is one reference without a fallback, and so gives away no value. */
  public static boolean isBareReference(String text) {
    return text.startsWith(OPENER)
        && text.indexOf('}') == text.length() - 1
        && !text.contains(BEFORE_FALLBACK);
  }

  /**
   * Replaces each reference, in one pass.
   *
   * @param isPath whether the text is a path with variables. These are then expanded in the same
   *     pass, and a reference to an unknown name is one of them.
   * @throws IllegalArgumentException if a reference is malformed or cannot be followed
   */
  public static String expand(String text, Values values, boolean isPath) {
    var result = new StringBuilder();
    int done = 0;
    int count = 0;
    for (int at; (at = nextReference(text, done, isPath)) >= 0; ) {
      int end = text.indexOf('}', at);
      if (end < 0) {
        throw new IllegalArgumentException("a reference lacks its }; write $${ for a literal ${");
      }
      String reference = text.substring(at + OPENER.length(), end);
      result.append(literal(text.substring(done, at), isPath));
      result.append(follow(reference, values, isPath));
      done = end + 1;
      requireWithinLimits(++count, result.length() - done);
    }
    return result.append(literal(text.substring(done), isPath)).toString();
  }

  /** Refuses a value that has followed too many references, or has grown by too much. */
  public static void requireWithinLimits(int references, long growth) {
    if (references > MOST_REFERENCES || growth > MOST_CHARACTERS) {
      throw new IllegalArgumentException(
          "the value expands past the limit of "
              + (MOST_REFERENCES + " references or " + MOST_CHARACTERS + " characters"));
    }
  }

  private static String follow(String reference, Values values, boolean isPath) {
    if (reference.contains(OPENER)) {
      throw new IllegalArgumentException("a reference cannot be nested in another");
    }
    int cut = reference.indexOf(BEFORE_FALLBACK);
    String name = cut < 0 ? reference : reference.substring(0, cut);
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a reference has no name; write $${ for a literal ${");
    }
    String value = values.valueOf(name);
    value = value == null && isPath ? variable(name) : value;
    if (cut >= 0 && (value == null || value.isEmpty())) {
      return literal(reference.substring(cut + BEFORE_FALLBACK.length()), isPath);
    }
    if (value == null) {
      throw new IllegalArgumentException(
          name + " is unknown or has no value; write $${ for a literal ${");
    }
    return value;
  }

  private static @Nullable String variable(String name) {
    return System.getenv(name);
  }

  private static String literal(String text, boolean isPath) {
    return isPath ? PathText.expand(text, ReferenceText::variable) : unescape(text);
  }

  /**
   * In a path every dollar sign is escaped by doubling, so only an odd one out opens a reference.
   */
  private static int nextReference(String text, int from, boolean isPath) {
    for (int at = text.indexOf(OPENER, from); at >= 0; at = text.indexOf(OPENER, at + 1)) {
      int signsBefore = 0;
      while (at - signsBefore > from && text.charAt(at - signsBefore - 1) == '$') {
        signsBefore++;
      }
      if (isPath ? signsBefore % 2 == 0 : signsBefore == 0) {
        return at;
      }
    }
    return -1;
  }
}
