package dev.inlay.internal.list;

import dev.inlay.StoreValue;
import dev.inlay.internal.text.Doubt;
import dev.inlay.internal.text.ListText;
import dev.inlay.internal.text.TextDoubts;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first {@link Doubt} that a list of texts raises, mostly because it is written in the
 * syntax of another format, such as {@code [a, b]}. An item in quotes raises none.
 */
public final class ListDoubts {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final String FOREIGN_QUOTES = "`\u2018\u2019\u201a\u201c\u201d\u201e\u00ab\u00bb";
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
      return Optional.of(Doubt.BRACKETED_LIST.warning());
    }
    if (!ListText.hasItemPerLine(text)) {
      if (hasCommaInBrackets(items)) {
        return Optional.of(Doubt.COMMA_IN_BRACKETS.warning());
      }
      if (hasSemicolonAsSeparator(items)) {
        return Optional.of(Doubt.SEMICOLON_IN_ITEM.warning());
      }
    }
    for (String item : items) {
      if (item.startsWith("\"\"\"") && item.endsWith("\"\"\"") && item.length() > 6) {
        return Optional.of(Doubt.THREE_QUOTES_IN_ITEM.warning());
      }
    }
    return ofItems(items);
  }

  private static Optional<String> ofSeparatedList(List<String> items) {
    for (int i = 0; i < items.size() - 1; i++) {
      if (items.get(i).startsWith("\"") && items.get(i).indexOf('"', 1) < 0) {
        return Optional.of(Doubt.QUOTES_ACROSS_SEPARATOR.warning());
      }
    }
    return ofItems(items);
  }

  /** Looks at items, whatever parts them. One in quotes raises no doubt. */
  private static Optional<String> ofItems(List<String> items) {
    boolean inForeignQuotes = false;
    for (String item : items) {
      if (item.isEmpty() || ListText.isQuoted(item)) {
        continue;
      }
      for (String value : QT_VALUES) {
        if (item.startsWith(value)) {
          return Optional.of(Doubt.QT_VALUE.warning());
        }
      }
      inForeignQuotes |= item.length() > 1 && FOREIGN_QUOTES.indexOf(item.charAt(0)) >= 0;
      if (inForeignQuotes && FOREIGN_QUOTES.indexOf(item.charAt(item.length() - 1)) >= 0) {
        return Optional.of(Doubt.CURLY_QUOTES_IN_ITEM.warning());
      }
      if (TextDoubts.firstInvisible(item) != null) {
        return Optional.of(Doubt.INVISIBLE_IN_ITEM.warning());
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
