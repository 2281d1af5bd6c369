package dev.inlay.internal.ini.dialect;

import dev.inlay.internal.text.LineEnds;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds where a value of several lines ends, on behalf of a {@link LineScanner}. */
final class MultiLineScanner {
  private final String text;
  private final Dialect dialect;

  /** The last offset of each word that could close a block, once some block was never closed. */
  private @Nullable Map<String, Integer> lastTags;

  MultiLineScanner(String text, Dialect dialect) {
    this.text = text;
    this.dialect = dialect;
  }

  /** Returns where the letters, digits and underscores that start at {@code from} end. */
  static int tagEnd(String text, int from) {
    int i = from;
    while (i < text.length()
        && (Character.isLetterOrDigit(text.charAt(i)) || text.charAt(i) == '_')) {
      i++;
    }
    return i;
  }

  boolean sawUnclosedBlock() {
    return lastTags != null;
  }

  /** Returns the end of the first line after {@code end} that holds only the tag, or -1. */
  int blockEnd(String tag, int end) {
    if (lastTags != null && lastTags.getOrDefault(tag, -1) < end) {
      return -1;
    }
    var seen = new HashMap<String, Integer>();
    for (int line = LineEnds.after(text, end); line < text.length(); ) {
      int lineEnd = LineEnds.next(text, line);
      int first = dialect.skipSpaces(text, line, lineEnd);
      int last = dialect.trimEnd(text, first, lineEnd);
      if (tagEnd(text, first) == last) {
        String word = text.substring(first, last);
        if (word.equals(tag)) {
          return lineEnd;
        }
        seen.put(word, line);
      }
      line = LineEnds.after(text, lineEnd);
    }
    lastTags = seen;
    return -1;
  }

  /** Returns the end of the lines that backslashes join to the one that ends at {@code end}. */
  int continuedEnd(int end) {
    int last = end;
    while (dialect.has(Dialect.CONTINUATION)
        && text.charAt(last - 1) == '\\'
        && LineEnds.after(text, last) < text.length()) {
      last = LineEnds.next(text, LineEnds.after(text, last));
    }
    return last;
  }

  /** Returns the end of the last indented line. Blank lines and comments before it are included. */
  int indentedEnd(int end, int indent) {
    int last = end;
    for (int line = LineEnds.after(text, end); line < text.length(); ) {
      int first = dialect.skipSpaces(text, line, text.length());
      boolean isText = !LineEnds.isAt(text, first) && dialect.markerLength(text, first) == 0;
      if (isText && first - line <= indent) {
        break;
      }
      last = isText ? continuedEnd(LineEnds.next(text, first)) : last;
      line = LineEnds.after(text, isText ? last : LineEnds.next(text, first));
    }
    return last;
  }
}
