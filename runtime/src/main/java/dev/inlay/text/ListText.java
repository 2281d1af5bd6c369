package dev.inlay.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A list as text: {@code 3, Hello, "a, b"}. Commas or line ends part the items, and an item may be
 * in any form of {@link Quoting}. A comma at the end of a line adds no item.
 */
public final class ListText {
  private ListText() {}

  /** Returns one line that {@link #split} turns into the same items. */
  public static String join(List<String> items) {
    var text = new StringJoiner(", ");
    for (String item : items) {
      text.add(standsBare(item) ? item : Quoting.quote(item));
    }
    return text.toString();
  }

  /** As {@link #join}, with a comma after a lone item that would look like a list in quotes. */
  public static String joinForIni(List<String> items) {
    return join(items) + (items.size() == 1 && items.get(0).contains(",") ? "," : "");
  }

  /**
   * Returns the items.
   *
   * @throws IllegalArgumentException if an item opens a double quote and does not end with it
   */
  public static List<String> split(String text) {
    var items = new ArrayList<String>();
    for (int start = skipSpaces(text, 0); start < text.length(); ) {
      int quoteEnd = Quoting.skip(text, start);
      int end = itemEnd(text, quoteEnd);
      if (quoteEnd > start && skipSpaces(text, quoteEnd) >= end) {
        items.add(Quoting.unquote(text, start, quoteEnd));
      } else if (text.charAt(start) == '"') {
        throw new IllegalArgumentException(
            "item " + (items.size() + 1) + " opens a quote and does not end with it");
      } else {
        end = itemEnd(text, start);
        items.add(Names.trim(text.substring(start, end)));
      }
      start = skipSpaces(text, end + 1);
    }
    return items;
  }

  private static boolean standsBare(String item) {
    for (int i = 0; i < item.length(); i++) {
      char c = item.charAt(i);
      if (c == ',' || c == ';' || c == '#') {
        return false;
      }
    }
    return !item.isEmpty()
        && Names.trim(item).length() == item.length()
        && !Quoting.opensAt(item, 0)
        && !item.startsWith("<<<")
        && !Quoting.needsEscapes(item);
  }

  private static int itemEnd(String text, int from) {
    int end = from;
    while (end < text.length() && ",\n\r".indexOf(text.charAt(end)) < 0) {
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
