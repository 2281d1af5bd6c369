package dev.inlay.internal.scalar;

/** Examines the text of numbers. Only the ASCII digits count as digits. */
public final class Digits {
  private Digits() {}

  /** Returns true if text is one or more digits. */
  public static boolean isDigits(String text) {
    return !text.isEmpty() && skip(text, 0) == text.length();
  }

  /** Returns true if text is digits, which may have one point between them. */
  static boolean isDecimal(String text) {
    int point = text.indexOf('.');
    return point < 0
        ? isDigits(text)
        : isDigits(text.substring(0, point)) && isDigits(text.substring(point + 1));
  }

  /** Returns the index after the digits that begin at an index. */
  public static int skip(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  /** Returns a number without its sign. */
  public static String unsigned(String text) {
    return text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
  }
}
