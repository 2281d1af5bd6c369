package dev.inlay.internal.list;

import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A separator that a setting declares for its list, such as {@code :} in a search path. Such a list
 * is never quoted, since another program may read it, so no item can contain the separator.
 */
public final class Separator {
  private final String text;

  /** The separator without the white space round it, which is optional. */
  private final String sign;

  private final boolean isLineEnd;

  /** Takes what is written between two items, which is not empty. */
  public Separator(String text) {
    this.text = text;
    sign = Names.trim(text);
    isLineEnd = sign.isEmpty() && text.contains("\n");
  }

  /** Returns what is written between two items. */
  public String text() {
    return text;
  }

  /** Returns true if any white space separates the items. */
  public boolean isSpace() {
    return sign.isEmpty() && !isLineEnd;
  }

  /** Returns the items, trimmed. Extra white space and a trailing separator add no item. */
  public List<String> split(String list) {
    var items = new ArrayList<String>();
    for (int start = 0; start < list.length(); ) {
      int end = start;
      while (end < list.length() && !standsAt(list, end)) {
        end++;
      }
      String item = Names.trim(list.substring(start, end));
      if (!item.isEmpty() || (!sign.isEmpty() && end < list.length())) {
        items.add(item);
      }
      start = end + Math.max(1, sign.length());
    }
    return items;
  }

  /** Returns why an item could not be told from the others, or null if it could. */
  public @Nullable String obstacleIn(String item, boolean isLast) {
    for (int i = 0; i < item.length(); i++) {
      if (standsAt(item, i)) {
        String name = isLineEnd ? "a line break" : isSpace() ? "white space" : '"' + sign + '"';
        return "it holds " + name + ", which separates the items of this list";
      }
    }
    if (!Names.trim(item).equals(item)) {
      return "white space at the ends of an item would be lost";
    }
    if (item.isEmpty() && (isLast || sign.isEmpty())) {
      return sign.isEmpty() ? "an empty item would be lost" : "an empty last item would be lost";
    }
    return null;
  }

  private boolean standsAt(String list, int at) {
    char c = list.charAt(at);
    if (isLineEnd) {
      return c == '\n' || c == '\r';
    }
    return sign.isEmpty() ? Names.isSpace(c) : list.startsWith(sign, at);
  }
}
