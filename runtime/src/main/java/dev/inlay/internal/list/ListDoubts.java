package dev.inlay.internal.list;

import dev.inlay.StoreValue;
import dev.inlay.internal.text.ListText;
import dev.inlay.internal.text.TextDoubts;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the habits of other formats in a list, which reads all the same, but hardly as it was
 * meant. Quotes round the items remove each doubt. No message shows the value.
 */
public final class ListDoubts {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final String FALSE_QUOTES = "`\u2018\u2019\u201a\u201c\u201d\u201e\u00ab\u00bb";
  private static final List<String> QT_VALUES = List.of("@Invalid()", "@Variant(", "@ByteArray(");

  private ListDoubts() {}

  /**
   * Looks at a stored list.
   *
   * @param separator what parts the items of its text, or null for commas
   * @throws IllegalArgumentException if its text is no list
   */
  public static Optional<String> of(StoreValue list, @Nullable Separator separator) {
    if (list.kind() != StoreValue.Kind.TEXT) {
      return ofItems(list.kind() == StoreValue.Kind.ITEMS ? list.items() : List.of());
    }
    return separator == null
        ? ofCommaList(list.text())
        : ofSeparatedList(separator.split(list.text()));
  }

  private static Optional<String> ofCommaList(String text) {
    List<String> items = ListText.asWritten(text);
    if (items.isEmpty()) {
      return Optional.empty();
    }
    if (isInBrackets(items)) {
      return Optional.of(
          "the brackets are read as part of the items; leave them out, which leaves a blank for an"
              + " empty list, or put the items in quotes");
    }
    if (!ListText.hasItemPerLine(text)) {
      if (hasCommaInBrackets(items)) {
        return Optional.of("a comma inside brackets parts items too; put such an item in quotes");
      }
      if (hasSemicolonAsSeparator(items)) {
        return Optional.of(
            "a semicolon is read as part of an item; part the items with commas, or put the item"
                + " in quotes");
      }
    }
    for (String item : items) {
      if (item.startsWith("\"\"\"") && item.endsWith("\"\"\"") && item.length() > 6) {
        return Optional.of(
            "three quotes leave one as part of an item; write one, or put '\" and \"' round it");
      }
    }
    return ofItems(items);
  }

  private static Optional<String> ofSeparatedList(List<String> items) {
    for (int i = 0; i < items.size() - 1; i++) {
      if (items.get(i).startsWith("\"") && items.get(i).indexOf('"', 1) < 0) {
        return Optional.of(
            "quotes do not hold an item together in this list; leave them out, or put the whole"
                + " value in quotes");
      }
    }
    return ofItems(items);
  }

  /** Looks at items, whatever parts them. One in quotes raises no doubt. */
  private static Optional<String> ofItems(List<String> items) {
    boolean inFalseQuotes = false;
    for (String item : items) {
      if (item.isEmpty() || ListText.isQuoted(item)) {
        continue;
      }
      for (String value : QT_VALUES) {
        if (item.startsWith(value)) {
          return Optional.of(
              "what Qt writes for an empty list or for binary data is read as an item; leave a"
                  + " blank for an empty list, or put the item in quotes");
        }
      }
      inFalseQuotes |= item.length() > 1 && FALSE_QUOTES.indexOf(item.charAt(0)) >= 0;
      if (inFalseQuotes && FALSE_QUOTES.indexOf(item.charAt(item.length() - 1)) >= 0) {
        return Optional.of(
            "curly quotes and backticks are read as part of an item; use straight quotes, in"
                + " their place or round them");
      }
      if (TextDoubts.invisible(item) != null) {
        return Optional.of("an item holds an invisible character; retype it, or put it in quotes");
      }
    }
    return Optional.empty();
  }

  /** Returns true for {@code [a, b]} and {@code []}, but not {@code [a]x, y[b]}. */
  private static boolean isInBrackets(List<String> items) {
    if (!items.get(0).startsWith("[") || !items.get(items.size() - 1).endsWith("]")) {
      return false;
    }
    String all = String.join(",", items);
    int depth = 0;
    for (int i = 0; i < all.length() - 1; i++) {
      depth += all.charAt(i) == '[' ? 1 : all.charAt(i) == ']' ? -1 : 0;
      if (depth == 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasCommaInBrackets(List<String> items) {
    var openBefore = new int[OPENERS.length()];
    for (String item : items) {
      var open = new int[OPENERS.length()];
      int length = ListText.isQuoted(item) ? 0 : item.length();
      for (int i = 0; i < length; i++) {
        int opened = OPENERS.indexOf(item.charAt(i));
        int closed = CLOSERS.indexOf(item.charAt(i));
        if (opened >= 0) {
          open[opened]++;
        } else if (closed >= 0 && open[closed] > 0) {
          open[closed]--;
        } else if (closed >= 0 && openBefore[closed] > 0) {
          return true;
        }
      }
      for (int kind = 0; kind < open.length; kind++) {
        openBefore[kind] += open[kind];
      }
    }
    return false;
  }

  /** Beside commas, as in {@code text/html;q=0.9, text/plain}, only a last one is suspect. */
  private static boolean hasSemicolonAsSeparator(List<String> items) {
    String last = items.get(items.size() - 1);
    int first = last.indexOf(';');
    // After a space it looks like a comment, which is the file format's to judge.
    boolean partsWords = first > 0 && last.charAt(first - 1) != ' ';
    return partsWords && !ListText.isQuoted(last) && (items.size() == 1 || last.endsWith(";"));
  }
}
