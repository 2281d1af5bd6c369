package dev.inlay.internal.text;

/**
 * The quoted forms of a string: {@code "a ""b"""} or {@code 'a'}, where a doubled quote is a quote
 * and a backslash is a backslash, and {@code e"a\r\nb"}, the one form with escapes.
 */
public final class Quoting {
  private static final String ESCAPED = "\\\"\n\r\t";
  private static final String LETTERS = "\\\"nrt";

  private Quoting() {}

  /** Returns true if text has a line end, a control character or half a surrogate pair. */
  public static boolean needsEscapes(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != '\t' && isUnprintable(text, i)) {
        return true;
      }
    }
    return false;
  }

  /** Returns text on one line in double quotes, with escapes only if it needs them. */
  public static String quote(String text) {
    if (!needsEscapes(text)) {
      return '"' + text.replace("\"", "\"\"") + '"';
    }
    return escape(text);
  }

  /** Returns text in the form with escapes. */
  public static String escape(String text) {
    var quoted = new StringBuilder("e\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = ESCAPED.indexOf(c);
      if (escape >= 0) {
        quoted.append('\\').append(LETTERS.charAt(escape));
      } else if (isUnprintable(text, i)) {
        quoted.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  /** Returns true if text begins and ends with the same quote, whatever stands between. */
  public static boolean hasOuterPair(String text) {
    char first = text.length() < 2 ? ' ' : text.charAt(0);
    return (first == '"' || first == '\'') && text.charAt(text.length() - 1) == first;
  }

  /** Returns true if one of the quoted forms opens at {@code start}. */
  public static boolean opensAt(String text, int start) {
    char first = start < text.length() ? text.charAt(start) : ' ';
    return first == '"' || first == '\'' || (first == 'e' && text.startsWith("\"", start + 1));
  }

  /**
   * Returns the index after the quoted string that opens at {@code start}, or {@code start} itself
   * if no well-formed one does.
   */
  public static int skip(String text, int start) {
    if (!opensAt(text, start)) {
      return start;
    }
    boolean escapes = text.charAt(start) == 'e';
    int open = escapes ? start + 1 : start;
    char quote = text.charAt(open);
    for (int i = open + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (escapes && c == '\\') {
        if (!isEscape(text, ++i)) {
          return start;
        }
      } else if (c == quote) {
        if (escapes || i + 1 == text.length() || text.charAt(i + 1) != quote) {
          return i + 1;
        }
        i++;
      }
    }
    return start;
  }

  /** Returns the content of a quoted string that {@link #skip} has found. */
  public static String unquote(String text, int start, int end) {
    if (text.charAt(start) != 'e') {
      String quote = text.substring(start, start + 1);
      return text.substring(start + 1, end - 1).replace(quote + quote, quote);
    }
    var content = new StringBuilder();
    for (int i = start + 2; i < end - 1; i++) {
      char c = text.charAt(i);
      if (c != '\\') {
        content.append(c);
      } else if (text.charAt(++i) == 'u') {
        content.append((char) Integer.parseInt(text, i + 1, i + 5, 16));
        i += 4;
      } else {
        content.append(ESCAPED.charAt(LETTERS.indexOf(text.charAt(i))));
      }
    }
    return content.toString();
  }

  /** Returns true if an odd number of backslashes stands right before an index. */
  public static boolean followsBackslash(String text, int index) {
    int start = index;
    while (start > 0 && text.charAt(start - 1) == '\\') {
      start--;
    }
    return (index - start) % 2 == 1;
  }

  private static boolean isEscape(String text, int at) {
    if (!text.startsWith("u", at)) {
      return at < text.length() && LETTERS.indexOf(text.charAt(at)) >= 0;
    }
    for (int i = at + 1; i <= at + 4; i++) {
      if (i >= text.length() || "0123456789abcdefABCDEF".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean isUnprintable(String text, int i) {
    char c = text.charAt(i);
    if (Character.isHighSurrogate(c)) {
      return i + 1 == text.length() || !Character.isLowSurrogate(text.charAt(i + 1));
    }
    if (Character.isLowSurrogate(c)) {
      return i == 0 || !Character.isHighSurrogate(text.charAt(i - 1));
    }
    return Character.isISOControl(c) || c == '\u2028' || c == '\u2029';
  }
}
