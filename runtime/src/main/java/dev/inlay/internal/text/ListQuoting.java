package dev.inlay.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/**
 * Chooses which items of a list are written in quotes. {@link ListText} reads the result.
 *
 * <p>The items {@code a} and {@code b,c} are usually written as {@code a, "b,c"}. In place of the
 * list {@code "x", "y"}, whose writer quoted every item, they become {@code "a", "b,c"}.
 */
public final class ListQuoting {
  private ListQuoting() {}

  /** Returns one line, with quotes round the items that need them. */
  public static String join(List<String> items) {
    var line = new StringJoiner(", ");
    for (String item : items) {
      line.add(quoteIfNeeded(item));
    }
    return line.toString();
  }

  /** As {@link #join}, followed by {@link #markLoneItem}. */
  public static String joinForIni(List<String> items) {
    return markLoneItem(join(items), items);
  }

  /** As {@link #joinForIni}, but every item is put in quotes by the given function. */
  public static String joinAllQuoted(List<String> items, UnaryOperator<String> quote) {
    return markLoneItem(String.join(", ", items.stream().map(quote).toList()), items);
  }

  /**
   * Ends a line with a comma if its only item has one. In an INI file, {@code "a,b",} is one item,
   * while {@code "a,b"} could be a whole list in quotes.
   */
  public static String markLoneItem(String line, List<String> items) {
    boolean isAmbiguous = items.size() == 1 && items.get(0).contains(",") && !line.endsWith(",");
    return isAmbiguous ? line + "," : line;
  }

  /**
   * Quotes items like those that they replace. An item that stays keeps its quotes. New items get
   * quotes if all the old ones had them, and at least one had them without need.
   *
   * @param oldItems the old items, {@linkplain ListText#asWritten as they were written}
   */
  public static List<String> quoteLike(List<String> items, List<String> oldItems) {
    var oldQuoted = new HashMap<String, String>();
    for (String written : oldItems) {
      if (ListText.isQuoted(written)) {
        oldQuoted.put(ListText.unquoted(written), written);
      }
    }
    boolean quotesAll =
        oldItems.stream().allMatch(ListText::isQuoted)
            && !oldQuoted.keySet().stream().allMatch(ListQuoting::needsQuotes);
    var written = new ArrayList<String>();
    for (String item : items) {
      written.add(oldQuoted.getOrDefault(item, quotesAll ? quote(item) : quoteIfNeeded(item)));
    }
    return written;
  }

  /** Returns an item as it stands among commas. */
  public static String quoteIfNeeded(String item) {
    return needsQuotes(item) ? quote(item) : item;
  }

  /** Puts an item in quotes. It avoids three in a row, which mean more in other formats. */
  public static String quote(String item) {
    return item.startsWith("\"") && item.endsWith("\"") && !Quoting.needsEscapes(item)
        ? "'" + item.replace("'", "''") + "'"
        : Quoting.quote(item);
  }

  /** Returns true if an item needs quotes in a list that has one item a line, and no commas. */
  public static boolean needsQuotesOnOwnLine(String item) {
    return alwaysNeedsQuotes(item) || item.endsWith(",");
  }

  private static boolean needsQuotes(String item) {
    boolean hasSign = item.contains(",") || item.contains(";") || item.contains("#");
    return hasSign || item.startsWith("<<<") || alwaysNeedsQuotes(item);
  }

  private static boolean alwaysNeedsQuotes(String item) {
    return item.isEmpty()
        || Names.trim(item).length() < item.length()
        || Quoting.opensAt(item, 0)
        || Quoting.needsEscapes(item);
  }
}
