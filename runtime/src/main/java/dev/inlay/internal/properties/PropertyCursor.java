package dev.inlay.internal.properties;

import java.util.HexFormat;

/** Reads through a line and those that continue it, as {@link java.util.Properties#load} does. */
final class PropertyCursor {
  private final String text;
  private int at;
  private boolean hasBadEscape;
  private boolean hasDroppedBackslash;
  private boolean hasDeliberateEscape;
  private boolean isContinued;

  PropertyCursor(String text, int at) {
    this.text = text;
    this.at = at;
  }

  /** Moves to the key, and returns true if the line has one. A lone backslash continues nothing. */
  boolean findKey() {
    skipBlanks();
    return !endsLine(at) && !isAtAnyOf("#!") && !isContinuation();
  }

  String key() {
    return readUpTo("=: \t\f");
  }

  /** Moves past the spaces and the {@code =} or {@code :} after the key, and returns their end. */
  int skipSeparator() {
    int end = at;
    boolean sawDelimiter = false;
    while (hasMore() && (isAtAnyOf(" \t\f") || (!sawDelimiter && isAtAnyOf("=:")))) {
      sawDelimiter |= isAtAnyOf("=:");
      end = ++at;
    }
    return end;
  }

  String value() {
    return readUpTo("");
  }

  /** Moves to the start of the next line, and returns that. */
  int finishLine() {
    while (!endsLine(at)) {
      at++;
    }
    at = Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
    return at;
  }

  int offset() {
    return at;
  }

  boolean hasBadEscape() {
    return hasBadEscape;
  }

  /** Returns true if the cursor has passed an unknown escape, such as {@code \d} or {@code \1}. */
  boolean hasDroppedBackslash() {
    return hasDroppedBackslash;
  }

  /**
   * Returns true if the cursor has passed an escaped sign or a Unicode escape. Whoever writes those
   * knows the format, and means the value exactly as it is.
   */
  boolean hasDeliberateEscape() {
    return hasDeliberateEscape;
  }

  /** Returns true if the cursor has passed a backslash at the end of a line. */
  boolean isContinued() {
    return isContinued;
  }

  /** Leaves the cursor right after the last character, and so before any continuation. */
  private String readUpTo(String stops) {
    var read = new StringBuilder();
    int end = at;
    while (hasMore() && !isAtAnyOf(stops)) {
      char c = text.charAt(at++);
      read.append(c == '\\' ? escaped(text.charAt(at++)) : c);
      end = at;
    }
    at = stops.isEmpty() ? at : end;
    return read.toString();
  }

  private char escaped(char letter) {
    int control = "tnrf".indexOf(letter);
    if (control >= 0) {
      return "\t\n\r\f".charAt(control);
    }
    hasDeliberateEscape |= letter == 'u' || isSign(letter);
    if (letter != 'u') {
      hasDroppedBackslash |= Character.isLetterOrDigit(letter);
      return letter;
    }
    int code = 0;
    for (int i = 0; i < 4; i++) {
      if (!hasMore() || !HexFormat.isHexDigit(text.charAt(at))) {
        hasBadEscape = true;
        return letter;
      }
      code = code << 4 | HexFormat.fromHexDigit(text.charAt(at++));
    }
    return (char) code;
  }

  /** Returns true for ASCII punctuation other than the backslash. */
  static boolean isSign(char c) {
    return c > ' ' && c < 0x7f && c != '\\' && !Character.isLetterOrDigit(c);
  }

  /** Moves past any continuations, and returns true if a character follows. */
  private boolean hasMore() {
    while (isContinuation()) {
      isContinued = true;
      finishLine();
      skipBlanks();
    }
    return !endsLine(at);
  }

  private boolean isContinuation() {
    return isAtAnyOf("\\") && endsLine(at + 1);
  }

  private void skipBlanks() {
    while (isAtAnyOf(" \t\f")) {
      at++;
    }
  }

  private boolean isAtAnyOf(String characters) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }

  private boolean endsLine(int index) {
    return index >= text.length() || text.charAt(index) == '\n' || text.charAt(index) == '\r';
  }
}
