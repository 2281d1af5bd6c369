package dev.inlay.internal.list;

import dev.inlay.internal.text.Names;
import java.util.List;

/**
 * The text around and between the items of a list, which a new list copies.
 *
 * @param start what precedes the first item, such as the line end after {@code deps =}
 * @param gap what separates two items
 * @param end what follows the last item, such as the last semicolon of {@code A;B;}
 */
public record ListLayout(String start, String gap, String end) {
  /**
   * Returns the layout of a list.
   *
   * @param items its items, as they are written in the text
   * @param usualGap the gap for a list that is too short to show one
   */
  public static ListLayout of(String text, List<String> items, String usualGap) {
    if (items.isEmpty() || items.contains("")) {
      return new ListLayout("", usualGap, "");
    }
    String first = items.get(0);
    String last = items.get(items.size() - 1);
    int firstStart = text.indexOf(first);
    int firstEnd = firstStart + first.length();
    String gap =
        items.size() == 1
            ? usualGap
            : fromLastLineEnd(text.substring(firstEnd, text.indexOf(items.get(1), firstEnd)));
    String start = fromLastLineEnd(text.substring(0, firstStart));
    return new ListLayout(
        gap.startsWith("\n") ? start : "",
        gap,
        Names.trim(text.substring(text.lastIndexOf(last) + last.length())));
  }

  /** Drops a blank line between two items, which should not be repeated after every item. */
  private static String fromLastLineEnd(String gap) {
    return Names.trim(gap).isEmpty() ? gap.substring(Math.max(0, gap.lastIndexOf('\n'))) : gap;
  }

  /** Joins other items in this layout. */
  public String join(List<String> items) {
    return items.isEmpty() ? "" : start + String.join(gap, items) + end;
  }
}
