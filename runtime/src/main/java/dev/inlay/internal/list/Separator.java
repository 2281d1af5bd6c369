package dev.inlay.internal.list;

import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.List;

/**
 * What parts the items of a list that another program reads too. Such a list has no quotes, which
 * that program might not know, so no item can hold the separator.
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

  /** Returns true if any white space parts the items. */
  public boolean isSpace() {
    return sign.isEmpty() && !isLineEnd;
  }

  /** Returns the items, trimmed. Neither more white space nor a last separator adds one. */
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

  private boolean standsAt(String list, int at) {
    char c = list.charAt(at);
    if (isLineEnd) {
      return c == '\n' || c == '\r';
    }
    return sign.isEmpty() ? Names.isSpace(c) : list.startsWith(sign, at);
  }
}
