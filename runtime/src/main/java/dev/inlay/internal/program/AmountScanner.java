package dev.inlay.internal.program;

import dev.inlay.internal.scalar.Digits;

/** Steps through the amounts in a value of systemd, such as {@code 1h 30min} or {@code 1.5G}. */
final class AmountScanner {
  /** The digits before the point. */
  String whole = "";

  boolean hasPoint;

  /** The digits after the point. */
  String fraction = "";

  /** The letters after the number, if any. */
  String unit = "";

  private final String text;
  private int at;

  AmountScanner(String text) {
    this.text = text;
  }

  boolean hasMore() {
    skipSpaces();
    return at < text.length();
  }

  /**
   * Moves to the next part, and returns true if it is a number that a unit, a space or the end
   * follows.
   */
  boolean advance() {
    skipSpaces();
    skip('+');
    whole = digits();
    hasPoint = skip('.');
    fraction = digits();
    int numberEnd = at;
    skipSpaces();
    int unitStart = at;
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      at++;
    }
    unit = text.substring(unitStart, at);
    return !(whole.isEmpty() && fraction.isEmpty()) && (at > numberEnd || at == text.length());
  }

  private String digits() {
    int start = at;
    at = Digits.skip(text, start);
    return text.substring(start, at);
  }

  private boolean skip(char c) {
    boolean isThere = at < text.length() && text.charAt(at) == c;
    at += isThere ? 1 : 0;
    return isThere;
  }

  private void skipSpaces() {
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
  }
}
