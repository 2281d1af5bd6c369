package dev.inlay.internal.ini.dialect;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.text.Quoting;

/** Finds the comment after a value. The markers in {@code C#} and {@code 1;2} begin none. */
final class TrailingComment {
  private final RawValue value;
  private final Dialect dialect;
  private final String text;
  private final Form form;

  TrailingComment(RawValue value, Form form) {
    this.value = value;
    this.form = form;
    dialect = value.dialect;
    text = value.joined;
  }

  /**
   * Returns the index of the first marker outside quotes that begins a comment, or else the length.
   *
   * @param suspected whether to find instead what only looks like a comment, for a warning
   */
  int find(boolean suspected) {
    int lastLine = text.lastIndexOf('\n');
    boolean honoursQuotes =
        suspected || form.isList() || dialect.has(Dialect.QUOTES | Dialect.OUTER_QUOTES);
    boolean commentsFollowQuotes = dialect.has(Dialect.TYPED_COMMENTS) || form.isList();
    boolean startsItem = true;
    boolean followsQuote = false;
    boolean followsComma = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (dialect.isSpace(c)) {
        continue;
      }
      if (dialect.markerLength(text, i) > 0) {
        boolean ends =
            (followsQuote && commentsFollowQuotes) || isComment(i, startsItem, followsComma);
        if (suspected ? looksLikeComment(i, startsItem) : ends && i > lastLine) {
          return i;
        }
      }
      int quoteEnd = startsItem && honoursQuotes ? Quoting.skip(text, i) : i;
      followsQuote = quoteEnd > i;
      followsComma |= c == ',';
      startsItem = form.isList() && (c == ',' || c == '\n');
      i = Math.max(i, quoteEnd - 1);
    }
    return text.length();
  }

  /** Returns true if a marker outside quotes begins a comment. */
  private boolean isComment(int at, boolean startsItem, boolean followsComma) {
    if (dialect.has(Dialect.INLINE_COMMENTS) && followsSpace(at)) {
      return true;
    }
    if (!dialect.has(Dialect.TYPED_COMMENTS) || form == Form.TEXT || form == Form.TEXT_LIST) {
      return false;
    }
    if (startsItem) {
      return (at == 0 || followsSpace(at)) && !isHashPrefix(at);
    }
    if (text.charAt(at) != ';') {
      return followsSpace(at);
    }
    int next = dialect.skipSpaces(text, at + 1, text.length());
    boolean digitFollows = next < text.length() && Character.isDigit(text.charAt(next));
    if (form == Form.WORD_LIST) {
      return followsSpace(at) && (!digitFollows || followsComma);
    }
    return followsSpace(at) || !digitFollows;
  }

  private boolean looksLikeComment(int at, boolean startsItem) {
    return followsSpace(at) && !(startsItem && (isHashPrefix(at) || at + 1 == text.length()));
  }

  private boolean followsSpace(int at) {
    return at == 0 ? value.followsSpace : dialect.isSpace(text.charAt(at - 1));
  }

  /** Returns true for a {@code #} that begins a word, as in {@code #ff0000}. */
  private boolean isHashPrefix(int at) {
    return text.charAt(at) == '#'
        && at + 1 < text.length()
        && Character.isLetterOrDigit(text.charAt(at + 1));
  }
}
