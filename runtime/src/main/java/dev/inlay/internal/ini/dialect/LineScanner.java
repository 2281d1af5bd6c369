package dev.inlay.internal.ini.dialect;

import dev.inlay.internal.text.LineEnds;
import dev.inlay.internal.text.MergeConflict;
import org.jspecify.annotations.Nullable;

/**
 * The parser: a cursor over logical lines, each of which is one line of text or a key with a value
 * of several. It finds offsets and makes no strings.
 *
 * <p>On the line {@code port = 80}, {@link #kind} is {@link #ENTRY}, {@link #nameStart} and {@link
 * #nameEnd} enclose {@code port}, and {@link #value} takes the rest.
 */
public final class LineScanner {
  public static final byte BLANK = 0;
  public static final byte COMMENT = 1;
  public static final byte HEADER = 2;
  public static final byte ENTRY = 3;
  public static final byte UNKNOWN = 4;

  /** One of the lines that a merge puts round the two sides of a conflict. */
  public static final byte CONFLICT_MARKER = 5;

  public static final char BOM = '\uFEFF';
  public static final String BLOCK_OPENER = "<<<";

  public byte kind;
  public int start;

  /** Where the section's name, the key or the comment's marker begins. */
  public int nameStart;

  public int nameEnd;

  /** Where the content ends, before the last line end. */
  public int end;

  /** Where the next logical line starts. */
  public int next;

  /** The number of the line of text at {@link #start}, from 1. */
  public int number;

  /** What is wrong with this line, if anything. */
  public @Nullable String flaw;

  /** Whether the line is a directive to include another file. */
  public boolean includes;

  private final String text;
  private final Dialect dialect;
  private int nextNumber = 1;
  private @Nullable MultiLineScanner multiLine;

  // The next line end of each kind, so that a file with only one kind is searched once.
  private int lf = -1;
  private int cr = -1;

  public LineScanner(String text, Dialect dialect) {
    this.text = text;
    this.dialect = dialect;
  }

  /** Returns a scanner that is on the first line of a text. */
  public static LineScanner onFirstLine(String text, Dialect dialect) {
    var scanner = new LineScanner(text, dialect);
    scanner.advance();
    return scanner;
  }

  /** Moves to the next logical line, and returns true if there is one. */
  public boolean advance() {
    if (next == text.length()) {
      return false;
    }
    start = next;
    lf = lf < start ? indexOrLength('\n') : lf;
    cr = cr < start ? indexOrLength('\r') : cr;
    int firstEnd = Math.min(lf, cr);
    end = firstEnd;
    flaw = null;
    includes = false;
    int indentStart = skipBoms(start);
    nameStart = dialect.skipSpaces(text, indentStart, end);
    nameEnd = nameStart;
    if (nameStart == end) {
      kind = BLANK;
    } else if (dialect.markerLength(text, nameStart) > 0) {
      kind = COMMENT;
    } else if (text.charAt(nameStart) == '[') {
      scanHeader();
    } else if (dialect.has(Dialect.GRAMMAR)) {
      scanByGrammar(dialect.grammar());
    } else {
      scanEntry(nameStart - indentStart);
    }
    number = nextNumber++;
    if (end == firstEnd) {
      next = Math.min(cr + 1 == lf ? lf + 1 : end + 1, text.length());
    } else {
      nextNumber += LineEnds.count(text, firstEnd, end);
      next = LineEnds.after(text, end);
    }
    return true;
  }

  /** Returns the key, or the section that a header opens. */
  public String name() {
    String written = text.substring(nameStart, nameEnd);
    return kind == HEADER && dialect.has(Dialect.GRAMMAR)
        ? dialect.grammar().readSection(written)
        : written;
  }

  /** Returns the value of an entry. */
  public RawValue value() {
    return new RawValue(dialect, text, nameEnd, end);
  }

  /** Returns true if a block that was opened so far has no closing tag. */
  public boolean sawUnclosedBlock() {
    return multiLine != null && multiLine.sawUnclosedBlock();
  }

  /** Files that were joined end to end have a byte-order mark before some of their lines. */
  private int skipBoms(int from) {
    int i = from;
    while (i < end && text.charAt(i) == BOM) {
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
    } else if (!dialect.has(Dialect.FIRST_BRACKET | Dialect.LAST_BRACKET)
        && !endsLine(nameEnd + 1)) {
      flaw = "the text after the header is ignored";
    }
    int open = nameStart;
    int close = nameEnd;
    if (!dialect.has(Dialect.HEADER_SPACES) || flaw != null) {
      nameStart = dialect.skipSpaces(text, nameStart, nameEnd);
      nameEnd = dialect.trimEnd(text, nameStart, nameEnd);
    }
    if (nameStart == nameEnd) {
      flaw = "the header has no name, so the keys under it are ignored";
    } else if (dialect.has(Dialect.GRAMMAR)) {
      if (flaw == null) {
        boolean hasComment = dialect.skipSpaces(text, close + 1, end) < end;
        flaw = dialect.grammar().headerFlaw(text.substring(open, close), hasComment);
      }
      includes = dialect.grammar().isIncludeSection(name());
    }
  }

  private int closingBracket() {
    int limit = contentEnd();
    boolean takesLast = dialect.has(Dialect.LAST_BRACKET);
    int found = -1;
    for (int i = nameStart; i < limit; i++) {
      if (text.charAt(i) == ']') {
        if (dialect.has(Dialect.FIRST_BRACKET) || (!takesLast && endsLine(i + 1))) {
          return i;
        }
        found = found < 0 || takesLast ? i : found;
      } else if (dialect.has(Dialect.GRAMMAR)) {
        i = Math.max(i, dialect.grammar().skipQuotedName(text, i, limit) - 1);
      }
    }
    return found;
  }

  /** Returns where an inline comment begins, if the dialect has them, or else the line's end. */
  private int contentEnd() {
    return dialect.has(Dialect.INLINE_COMMENTS) ? dialect.spacedMarker(text, nameStart, end) : end;
  }

  private boolean endsLine(int from) {
    int rest = dialect.skipSpaces(text, from, end);
    return rest == end || dialect.markerLength(text, rest) > 0;
  }

  private void scanByGrammar(Grammar grammar) {
    String line = text.substring(nameStart, end);
    includes = grammar.isInclude(line);
    int comment = nameStart + grammar.commentStart(line);
    int delimiter = nameStart;
    while (delimiter < comment && !dialect.isDelimiter(text.charAt(delimiter))) {
      delimiter++;
    }
    if (includes || comment == nameStart) {
      kind = UNKNOWN;
    } else if (takeKey(delimiter < comment ? delimiter : -1, comment)) {
      end = grammar.entryEnd(text, delimiter + 1, end);
    }
    if (kind == ENTRY) {
      flaw = grammar.keyFlaw(name(), text.substring(start, end));
    }
  }

  /**
   * Decides what a line is that is no header or comment, and returns true if a value follows.
   *
   * @param delimiter its index, or -1
   * @param comment where a comment begins if there is no delimiter
   */
  private boolean takeKey(int delimiter, int comment) {
    kind = ENTRY;
    char first = text.charAt(nameStart);
    boolean hasValue = delimiter > nameStart;
    if (!hasValue
        || text.charAt(delimiter) == ':'
        || first == '<'
        || first == '>'
        || first == '|') {
      String line = text.substring(nameStart, delimiter < 0 ? comment : end);
      // Its indentation does not count, since an edit above may have to change that.
      if ("<|=>".indexOf(first) >= 0 && MergeConflict.isMarker(line)) {
        kind = CONFLICT_MARKER;
        return false;
      }
      flaw = MalformedLines.flaw(line, delimiter < 0 ? -1 : delimiter - nameStart, dialect);
      if (flaw != null) {
        kind = UNKNOWN;
        return false;
      }
    }
    nameEnd = dialect.trimEnd(text, nameStart, hasValue ? delimiter : comment);
    return hasValue;
  }

  private void scanEntry(int indent) {
    int delimiter = delimiter();
    if (!takeKey(delimiter, delimiter < 0 ? dialect.spacedMarker(text, nameStart, end) : end)) {
      return;
    }
    if (dialect.has(Dialect.BLOCKS) && takeBlock(dialect.skipSpaces(text, delimiter + 1, end))) {
      return;
    }
    if (dialect.has(Dialect.CONTINUATION)) {
      end = multiLine().continuedEnd(end);
    }
    if (dialect.has(Dialect.INDENTED_LINES)) {
      end = multiLine().indentedEnd(end, indent);
    }
  }

  /**
   * Finds the delimiter, but not within the comment of a key without a value. Under {@link
   * Dialect#WEAK_COLON}, {@code a:b = c} has the key {@code a:b}, and {@code a:b} the key {@code
   * a}.
   */
  private int delimiter() {
    int limit = contentEnd();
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
          && dialect.has(Dialect.LONE_KEYS)) {
        if (!isNumberSign(i)) {
          break;
        }
        // "Room #a = 1" is a key with a value, and "debug #note: off" is one without.
        mayBeProse |= Character.isLetter(text.charAt(i + 1));
      }
    }
    return lastResort;
  }

  /** Returns true if a {@code #} belongs to the key, as in {@code Track #1 = x}. */
  private boolean isNumberSign(int at) {
    int next = dialect.skipSpaces(text, at + 1, end);
    return text.startsWith(" #", at - 1)
        && !dialect.isSpace(text.charAt(at - 2))
        && next < end
        && (Character.isLetterOrDigit(text.charAt(at + 1))
            || dialect.isDelimiter(text.charAt(next)));
  }

  private boolean isWeakColon(int at) {
    return dialect.has(Dialect.WEAK_COLON)
        && dialect.delimiters.length() > 1
        && (at + 1 == end || !dialect.isSpace(text.charAt(at + 1)));
  }

  /** Extends the line to the closing tag if its value is {@code <<<TAG}. */
  private boolean takeBlock(int value) {
    if (value == end || text.charAt(value) != '<' || !text.startsWith(BLOCK_OPENER, value)) {
      return false;
    }
    int tagStart = value + BLOCK_OPENER.length();
    int tagEnd = MultiLineScanner.tagEnd(text, tagStart);
    if (tagEnd == tagStart || !endsLine(tagEnd)) {
      return false;
    }
    int close = multiLine().blockEnd(text.substring(tagStart, tagEnd), end);
    if (close < 0) {
      flaw = "no line closes the block that <<< opens, so the value is this line alone";
      return false;
    }
    end = close;
    return true;
  }

  private MultiLineScanner multiLine() {
    if (multiLine == null) {
      multiLine = new MultiLineScanner(text, dialect);
    }
    return multiLine;
  }

  private int indexOrLength(char c) {
    int index = text.indexOf(c, start);
    return index < 0 ? text.length() : index;
  }
}
