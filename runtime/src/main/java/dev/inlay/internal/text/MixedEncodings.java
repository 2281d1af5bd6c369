package dev.inlay.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

/** Finds one-byte ("narrow") text in a file of UTF-16 ("wide") text, and the other way round. */
final class MixedEncodings {
  private MixedEncodings() {}

  /** Returns true if a file begins as text, and has a UTF-16 line end or three UTF-16 letters. */
  static boolean hasWideText(byte[] bytes) {
    int narrow = 0;
    while (narrow < bytes.length && bytes[narrow] != 0) {
      narrow++;
    }
    if (narrow < 3) {
      return hasThreeLetters(bytes, narrow == 0 ? 1 : 0) && hasNarrowLine(bytes, 0);
    }
    if (Encodings.isBinary(new String(bytes, 0, narrow, US_ASCII))) {
      return false;
    }
    for (int i = narrow - 1; i + 2 < bytes.length; i++) {
      boolean endsLine = bytes[i] == '\r' && bytes[i + 1] == 0 && bytes[i + 2] == '\n';
      if (endsLine || hasThreeLetters(bytes, i)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasThreeLetters(byte[] bytes, int at) {
    return isPadded(bytes, at) && isPadded(bytes, at + 2) && isPadded(bytes, at + 4);
  }

  private static boolean isPadded(byte[] bytes, int at) {
    return at + 1 < bytes.length && bytes[at] >= '\t' && bytes[at + 1] == 0;
  }

  /**
   * Returns true for a line that has no zero byte. Two bytes of a Chinese character can each pass
   * for ASCII, so it must also have the shape of a line of settings.
   */
  static boolean hasNarrowLine(byte[] bytes, int from) {
    int start = from;
    boolean startsLine = true;
    for (int i = from; i <= bytes.length; i++) {
      boolean endsLine = i == bytes.length || bytes[i] == '\n';
      if (endsLine && isLine(bytes, start, i, startsLine)) {
        return true;
      }
      if (endsLine || bytes[i] == 0) {
        // The zero that completes a line feed of UTF-16LE still precedes the line.
        startsLine = endsLine || (i > 0 && bytes[i - 1] == '\n');
        start = i + 1;
      }
    }
    return false;
  }

  private static boolean isLine(byte[] bytes, int start, int end, boolean startsLine) {
    int ascii = start;
    while (ascii < end && (bytes[ascii] >= ' ' || bytes[ascii] == '\t')) {
      ascii++;
    }
    if (ascii - start < 2) {
      return false;
    }
    boolean hasCrLf = end < bytes.length && bytes[end - 1] == '\r';
    if (hasCrLf && ascii - start > 2) {
      return true;
    }
    String line = new String(bytes, start, ascii - start, US_ASCII);
    return (startsLine || hasCrLf)
        && line.matches("\\s*+([\"\\w][\"\\w .-]*+=.*|[\\w.-]++: .+|\\[[\\w .\"\\\\-]++]|[;#] .+)")
        && !followsWideLetter(bytes, start);
  }

  /** A byte that equals a line feed, as in 上, begins no line unless a zero stands beside it. */
  private static boolean followsWideLetter(byte[] bytes, int start) {
    return start > 3
        && bytes[start - 1] == '\n'
        && bytes[start - 2] != 0
        && bytes[start - 2] != '\r';
  }
}
