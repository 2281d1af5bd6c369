package dev.inlay.ini;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parser: a cursor over logical lines, each of which is one line of text or a key with a value
 * of several. It finds offsets and makes no strings. The writer asks it how new text would read.
 */
final class LineScanner {
  static final int BLANK = 0;
  static final int COMMENT = 1;
  static final int HEADER = 2;
  static final int ENTRY = 3;
  static final int UNKNOWN = 4;

  static final char MARK = '\uFEFF';
  static final String BLOCK_OPENER = "<<<";

  int kind;
  int start;

  /** Where the section's name, the key or the comment's marker begins. */
  int nameStart;

  int nameEnd;

  /** Where the content ends, before the last line end. */
  int end;

  /** Where the next logical line starts. */
  int next;

  /** What is wrong with this line, if anything. */
  @Nullable String flaw;

  private final String text;
  private final IniDialect dialect;

  // The latest search for each line end, so that a file with only one kind is searched once.
  private int lfFrom = Integer.MAX_VALUE;
  private int lf;
  private int crFrom = Integer.MAX_VALUE;
  private int cr;

  /** Where each possible closing tag last stands; known once a block has proved unclosed. */
  private @Nullable Map<String, Integer> lastTags;

  LineScanner(String text, IniDialect dialect) {
    this.text = text;
    this.dialect = dialect;
  }

  /** Moves to the next logical line, and tells whether there is one. */
  boolean advance() {
    if (next == text.length()) {
      return false;
    }
    start = next;
    end = lineEnd(start);
    flaw = null;
    int indentStart = skipMarks(start);
    nameStart = dialect.skipSpaces(text, indentStart, end);
    nameEnd = nameStart;
    if (nameStart == end) {
      kind = BLANK;
    } else if (dialect.markerLength(text, nameStart) > 0) {
      kind = COMMENT;
    } else if (text.charAt(nameStart) == '[') {
      scanHeader();
    } else {
      scanEntry(nameStart - indentStart);
    }
    next = afterLineEnd(end);
    return true;
  }

  /** Tells whether a block that was opened so far has no closing tag. */
  boolean sawUnclosedBlock() {
    return lastTags != null;
  }

  /** Files that were joined end to end have a byte-order mark before some of their lines. */
  private int skipMarks(int from) {
    int i = from;
    while (i < end && text.charAt(i) == MARK) {
      i++;
    }
    return i;
  }

  private void scanHeader() {
    kind = HEADER;
    nameStart++;
    nameEnd = closingBracket();
    if (nameEnd < 0) {
      nameEnd = dialect.spacedMarker(text, nameStart, end);
      flaw = "the header has no closing ], and is read as if it had";
    } else if (dialect.isStandard() && !endsLine(nameEnd + 1)) {
      flaw = "the text after the header is ignored";
    }
    if (!dialect.isPython() || flaw != null) {
      nameStart = dialect.skipSpaces(text, nameStart, nameEnd);
      nameEnd = dialect.trimEnd(text, nameStart, nameEnd);
    }
    if (nameStart == nameEnd) {
      flaw = "the header has no name, so the keys under it are ignored";
    }
  }

  /** Windows takes the first bracket, Python the last, and STANDARD the one that ends the line. */
  private int closingBracket() {
    int limit = dialect.hasInlineComments() ? dialect.spacedMarker(text, nameStart, end) : end;
    int found = -1;
    for (int i = nameStart; i < limit; i++) {
      if (text.charAt(i) == ']') {
        if (dialect.isWindows() || (dialect.isStandard() && endsLine(i + 1))) {
          return i;
        }
        found = found < 0 || dialect.isPython() ? i : found;
      }
    }
    return found;
  }

  private boolean endsLine(int from) {
    int rest = dialect.skipSpaces(text, from, end);
    return rest == end || dialect.markerLength(text, rest) > 0;
  }

  private void scanEntry(int indent) {
    int delimiter = delimiter();
    if (delimiter == nameStart) {
      kind = UNKNOWN;
      flaw = "the line is ignored: it has no key before the delimiter";
    } else if (delimiter >= 0) {
      kind = ENTRY;
      nameEnd = dialect.trimEnd(text, nameStart, delimiter);
      if (!dialect.isStandard() || !takeBlock(dialect.skipSpaces(text, delimiter + 1, end))) {
        takeContinuedLines();
      }
      if (dialect.isPython()) {
        takeIndentedLines(indent);
      }
    } else if (dialect.hasKeysWithoutValues()) {
      kind = ENTRY;
      nameEnd = dialect.trimEnd(text, nameStart, dialect.spacedMarker(text, nameStart, end));
    } else {
      kind = UNKNOWN;
      flaw = "the line is ignored: expected a [section], a key with a value, or a comment";
    }
  }

  /**
   * Finds the delimiter, which is never in the comment of a key without a value. In STANDARD a
   * colon with no space after it is a last resort, so that keys can hold one.
   */
  private int delimiter() {
    int limit = dialect.hasInlineComments() ? dialect.spacedMarker(text, nameStart, end) : end;
    int lastResort = -1;
    boolean mayBeProse = false;
    for (int i = dialect.skipPlain(text, nameStart, limit); i < limit; i++) {
      char c = text.charAt(i);
      if (dialect.isDelimiter(c)) {
        if (c == ':' && mayBeProse) {
          break;
        }
        if (c != ':' || !isWeakColon(i)) {
          return i;
        }
        lastResort = lastResort < 0 ? i : lastResort;
      } else if (dialect.markerLength(text, i) > 0
          && dialect.isSpace(text.charAt(i - 1))
          && dialect.hasKeysWithoutValues()) {
        if (!isNumberSign(i)) {
          break;
        }
        // "Room #a = 1" is a key with a value, and "debug #note: off" is one without.
        mayBeProse |= Character.isLetter(text.charAt(i + 1));
      }
    }
    return lastResort;
  }

  /** Tells the marker in the likes of {@code Track #1 = x} and {@code Phone # = 5}. */
  private boolean isNumberSign(int at) {
    int next = dialect.skipSpaces(text, at + 1, end);
    return text.startsWith(" #", at - 1)
        && !dialect.isSpace(text.charAt(at - 2))
        && next < end
        && (Character.isLetterOrDigit(text.charAt(at + 1))
            || dialect.isDelimiter(text.charAt(next)));
  }

  private boolean isWeakColon(int at) {
    return dialect.isStandard()
        && dialect.delimiters().length() > 1
        && (at + 1 == end || !dialect.isSpace(text.charAt(at + 1)));
  }

  /** Extends the line to the closing tag if its value is {@code <<<TAG}. */
  private boolean takeBlock(int value) {
    if (value == end || text.charAt(value) != '<' || !text.startsWith(BLOCK_OPENER, value)) {
      return false;
    }
    int tagStart = value + BLOCK_OPENER.length();
    int tagEnd = tagEnd(text, tagStart);
    if (tagEnd == tagStart || !endsLine(tagEnd)) {
      return false;
    }
    int close = closingTag(text.substring(tagStart, tagEnd));
    if (close < 0) {
      flaw = "no line closes the block that <<< opens, so the value is this line alone";
      return false;
    }
    end = close;
    return true;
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

  /** Returns the end of the next line that holds only the tag, or -1. */
  private int closingTag(String tag) {
    if (lastTags != null && lastTags.getOrDefault(tag, -1) < end) {
      return -1;
    }
    var seen = new HashMap<String, Integer>();
    for (int line = afterLineEnd(end); line < text.length(); ) {
      int lineEnd = lineEnd(line);
      int first = dialect.skipSpaces(text, line, lineEnd);
      int last = dialect.trimEnd(text, first, lineEnd);
      if (tagEnd(text, first) == last) {
        String word = text.substring(first, last);
        if (word.equals(tag)) {
          return lineEnd;
        }
        seen.put(word, line);
      }
      line = afterLineEnd(lineEnd);
    }
    lastTags = seen;
    return -1;
  }

  private void takeContinuedLines() {
    while (dialect.hasContinuation()
        && text.charAt(end - 1) == '\\'
        && afterLineEnd(end) < text.length()) {
      end = lineEnd(afterLineEnd(end));
    }
  }

  /** Blank lines and comments belong to the value only if an indented line follows them. */
  private void takeIndentedLines(int indent) {
    for (int line = afterLineEnd(end); line < text.length(); ) {
      int lineEnd = lineEnd(line);
      int first = dialect.skipSpaces(text, line, lineEnd);
      if (first < lineEnd && dialect.markerLength(text, first) == 0) {
        if (first - line <= indent) {
          return;
        }
        end = lineEnd;
        takeContinuedLines();
        lineEnd = end;
      }
      line = afterLineEnd(lineEnd);
    }
  }

  private int lineEnd(int from) {
    if (from < lfFrom || from > lf) {
      lfFrom = from;
      lf = indexOrLength('\n', from);
    }
    if (from < crFrom || from > cr) {
      crFrom = from;
      cr = indexOrLength('\r', from);
    }
    return Math.min(lf, cr);
  }

  private int indexOrLength(char c, int from) {
    int index = text.indexOf(c, from);
    return index < 0 ? text.length() : index;
  }

  private int afterLineEnd(int lineEnd) {
    if (lineEnd == text.length()) {
      return lineEnd;
    }
    return lineEnd + (text.charAt(lineEnd) == '\r' && text.startsWith("\n", lineEnd + 1) ? 2 : 1);
  }

  /** Counts the line ends that begin in a range. */
  static int countLineEnds(String text, int start, int end) {
    int count = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c == '\r' || (c == '\n' && (i == 0 || text.charAt(i - 1) != '\r'))) {
        count++;
      }
    }
    return count;
  }
}
