package dev.inlay.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Finds the ends of lines, which are CR, LF and CRLF. */
public final class LineEnds {
  private LineEnds() {}

  /** Returns true if a line, or the text, ends at an index. */
  public static boolean isAt(String text, int at) {
    return at == text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }

  /** Returns where the line that holds an index ends. */
  public static int next(String text, int from) {
    int i = from;
    while (!isAt(text, i)) {
      i++;
    }
    return i;
  }

  /** Returns the index after the line end, or any other character, that stands at an index. */
  public static int after(String text, int at) {
    if (at == text.length()) {
      return at;
    }
    return at + (text.charAt(at) == '\r' && text.startsWith("\n", at + 1) ? 2 : 1);
  }

  /** Returns the line end that a text ends with, or {@code ""}. */
  public static String atEnd(String text) {
    if (text.endsWith("\n")) {
      return text.endsWith("\r\n") ? "\r\n" : "\n";
    }
    return text.endsWith("\r") ? "\r" : "";
  }

  /** Returns an index, moved before the last line end if it is the end of the text. */
  public static int beforeLast(String text, int end) {
    return end < text.length() ? end : end - atEnd(text).length();
  }

  /** Returns the lines, of which there is always one more than there are line ends. */
  public static List<String> split(String text) {
    var lines = new ArrayList<String>();
    for (int start = 0; ; ) {
      int end = next(text, start);
      lines.add(text.substring(start, end));
      if (end == text.length()) {
        return lines;
      }
      start = after(text, end);
    }
  }

  /** Counts the line ends that begin in a range. */
  public static int count(String text, int start, int end) {
    int count = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c == '\r' || (c == '\n' && (i == 0 || text.charAt(i - 1) != '\r'))) {
        count++;
      }
    }
    return count;
  }
}
