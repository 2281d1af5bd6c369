package dev.inlay.internal.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads the text of a list: {@code 3, Hello, "a, b"}. Text of several lines has one item a line,
 * commas and all, unless some line ends with a comma; then both commas and line ends part the
 * items. An item may be in any form of {@link Quoting}. A comma at the end of a line adds no item.
 */
public final class ListText {
  private static final String LINE_ENDS = "\n\r";
  private static final String SEPARATORS = "," + LINE_ENDS;

  private ListText() {}

  /** Returns true if an item {@link #asWritten} is in quotes. */
  public static boolean isQuoted(String written) {
    return !written.isEmpty() && Quoting.skip(written, 0) == written.length();
  }

  /** Returns what an item {@link #asWritten} stands for. */
  public static String unquoted(String written) {
    return isQuoted(written) ? Quoting.unquote(written, 0, written.length()) : written;
  }

  /**
   * Returns the items.
   *
   * @throws IllegalArgumentException if an item opens a double quote and does not end with it
   */
  public static List<String> split(String text) {
    List<String> items = asWritten(text);
    for (int i = 0; i < items.size(); i++) {
      items.set(i, unquoted(items.get(i)));
    }
    return items;
  }

  /** As {@link #split}, but the items keep their quotes. */
  public static List<String> asWritten(String text) {
    var items = new ArrayList<String>();
    boolean hasItemPerLine = hasItemPerLine(text);
    boolean followsComma = false;
    for (int start = skipSpaces(text, 0); start < text.length(); ) {
      // A line such as "a", "b" cannot be one item, so commas part it in any text.
      boolean isWholeLine = hasItemPerLine && !followsComma && text.charAt(start) != '"';
      String separators = isWholeLine ? LINE_ENDS : SEPARATORS;
      int quoteEnd = Quoting.skip(text, start);
      int end = itemEnd(text, quoteEnd, separators);
      if (quoteEnd > start && skipSpaces(text, quoteEnd) >= end) {
        items.add(text.substring(start, quoteEnd));
      } else if (text.charAt(start) == '"') {
        throw new IllegalArgumentException(
            "item " + (items.size() + 1) + " opens a quote and does not end with it");
      } else {
        end = itemEnd(text, start, separators);
        items.add(Names.trim(text.substring(start, end)));
      }
      followsComma = text.startsWith(",", end);
      start = skipSpaces(text, end + 1);
    }
    return items;
  }

  /** Returns true if the text has several lines, and none of them ends with a comma. */
  public static boolean hasItemPerLine(String text) {
    boolean spansLines = false;
    boolean followsLineEnd = false;
    char last = '\n';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r') {
        if (last == ',') {
          return false;
        }
        followsLineEnd = true;
        last = '\n';
      } else if (!Names.isSpace(c)) {
        spansLines |= followsLineEnd;
        if (last == ',' || last == '\n') {
          i = Math.max(i, skipQuotedItem(text, i) - 1);
        }
        last = c;
      }
    }
    return spansLines && last != ',';
  }

  /** Returns the index after a quoted string that is a whole item, or else {@code start}. */
  private static int skipQuotedItem(String text, int start) {
    int end = Quoting.skip(text, start);
    return end > start && skipSpaces(text, end) >= itemEnd(text, end, SEPARATORS) ? end : start;
  }

  private static int itemEnd(String text, int from, String separators) {
    int end = from;
    while (end < text.length() && separators.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private static int skipSpaces(String text, int from) {
    int next = from;
    while (next < text.length() && Names.isSpace(text.charAt(next))) {
      next++;
    }
    return next;
  }
}
