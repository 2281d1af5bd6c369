package dev.inlay.internal.ini.edit;

import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.LineScanner;
import dev.inlay.internal.ini.read.DecodedFile;
import dev.inlay.internal.text.LineEnds;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The logical lines of a document as a linked list, so that an edit costs the same in a file of any
 * size. The links are arrays of line numbers, and only a line that changed has a string of its own,
 * so that a line takes 17 bytes.
 */
final class Lines {
  private static final int NONE = -1;

  /** An empty line before the first, so that every insertion has a line to follow. */
  final Line start = new Line(this, 0);

  /** Whether some {@code <<<TAG} is never closed, so that a new line could close it by accident. */
  final boolean hasUnclosedBlock;

  final Dialect dialect;

  private final String source;
  private final String usualLineEnd;

  /** Where each line of the source begins in it, and then where the last one ends. */
  private final int[] offsets;

  /** The first number of a line that the source does not have. */
  private final int firstNew;

  private final BitSet removed = new BitSet();
  private int[] previous;
  private int[] next;
  private byte[] kinds;
  private @Nullable String[] texts;
  private int size = 1;
  private int last;

  // The last line that was scanned, since callers mostly ask several things about one line.
  private int scanned = NONE;
  private String scannedText = "";
  private LineScanner scanner;

  Lines(DecodedFile file) {
    dialect = file.dialect;
    source = file.text;
    int capacity = LineEnds.count(source, 0, source.length()) + 64;
    offsets = new int[capacity];
    previous = new int[capacity];
    next = new int[capacity];
    kinds = new byte[capacity];
    texts = new String[capacity];
    previous[0] = NONE;
    next[0] = NONE;
    scanner = new LineScanner(source, dialect);
    while (scanner.advance()) {
      offsets[size + 1] = scanner.next;
      kinds[size] = scanner.kind;
      link(last, size++);
    }
    firstNew = size;
    hasUnclosedBlock = scanner.sawUnclosedBlock();
    String found = size == 1 ? "" : at(1).lineEnd();
    usualLineEnd = found.isEmpty() ? newLineEnd() : found;
  }

  private String newLineEnd() {
    if (dialect.has(Dialect.ANSI | Dialect.LINE_FEEDS)) {
      return dialect.has(Dialect.ANSI) ? "\r\n" : "\n";
    }
    return System.lineSeparator();
  }

  Line at(int number) {
    return new Line(this, number);
  }

  @Nullable Line first() {
    return after(0);
  }

  Line last() {
    return at(last);
  }

  @Nullable Line after(int number) {
    return next[number] == NONE ? null : at(next[number]);
  }

  @Nullable Line before(int number) {
    return previous[number] == NONE ? null : at(previous[number]);
  }

  /** Returns a line, or if it was removed the line that stood above it. */
  Line atOrAbove(int number) {
    int found = number;
    while (removed.get(found)) {
      found = previous[found];
    }
    if (found != number) {
      previous[number] = found;
    }
    return at(found);
  }

  byte kind(int number) {
    return kinds[number];
  }

  /** Returns where a line began in the source. A new line has the empty range at 0. */
  int sourceStart(int number) {
    return number < firstNew ? offsets[number] : 0;
  }

  int sourceEnd(int number) {
    return number < firstNew ? offsets[number + 1] : 0;
  }

  String text(int number) {
    if (number == scanned) {
      return scannedText;
    }
    String changed = texts[number];
    return changed != null ? changed : source.substring(offsets[number], offsets[number + 1]);
  }

  /** Returns a scanner that is on the {@link #text} of a line. */
  LineScanner scan(int number) {
    if (number != scanned) {
      scannedText = text(number);
      scanner = LineScanner.onFirstLine(scannedText, dialect);
      scanned = number;
    }
    return scanner;
  }

  void setText(int number, String text) {
    texts[number] = text;
    scanned = NONE;
    kinds[number] = scan(number).kind;
  }

  /** Returns the line end for new text at a line. */
  String lineEndAt(Line line) {
    return line.lineEnd().isEmpty() ? usualLineEnd : line.lineEnd();
  }

  /** Adds a logical line, given without its last line end, and returns it. */
  Line insertAfter(Line anchor, String content) {
    String lineEnd = lineEndAt(anchor);
    terminate(anchor);
    if (size == kinds.length) {
      int capacity = size + size / 8;
      previous = Arrays.copyOf(previous, capacity);
      next = Arrays.copyOf(next, capacity);
      kinds = Arrays.copyOf(kinds, capacity);
      texts = Arrays.copyOf(texts, capacity);
    }
    setText(size, content + lineEnd);
    link(anchor.number(), size);
    return at(size++);
  }

  /** Adds a blank line unless the anchor is one, and returns whichever is then the blank line. */
  Line blankAfter(Line anchor) {
    return anchor.isBlank() ? anchor : insertAfter(anchor, "");
  }

  /** Puts lines that were removed after an anchor, and returns the last of them, or the anchor. */
  Line restoreAfter(Line anchor, List<Line> lines) {
    Line above = anchor;
    for (Line line : lines) {
      terminate(above);
      removed.clear(line.number());
      link(above.number(), line.number());
      above = line;
    }
    return above;
  }

  /** Prepares the last line for another to follow: it gets a line end, or two after a backslash. */
  void terminate(Line line) {
    if (line.number() != last || last == 0) {
      return;
    }
    String lineEnd = lineEndAt(line);
    String text = line.lineEnd().isEmpty() ? line.text() + lineEnd : line.text();
    boolean endsInBackslash =
        LineScanner.onFirstLine(text + "[next]", dialect).next > text.length();
    line.setText(endsInBackslash ? text + lineEnd : text);
  }

  /** Unlinks a line, which keeps its own links so that its place can still be found. */
  void remove(Line line) {
    int number = line.number();
    removed.set(number);
    next[previous[number]] = next[number];
    if (next[number] == NONE) {
      last = previous[number];
    } else {
      previous[next[number]] = previous[number];
    }
  }

  /** Returns the whole document. */
  String join() {
    int length = 0;
    for (int line = next[0]; line != NONE; line = next[line]) {
      String changed = texts[line];
      length += changed == null ? offsets[line + 1] - offsets[line] : changed.length();
    }
    var text = new StringBuilder(length);
    for (int line = next[0]; line != NONE; line = next[line]) {
      if (texts[line] == null) {
        text.append(source, offsets[line], offsets[line + 1]);
      } else {
        text.append(texts[line]);
      }
    }
    return text.toString();
  }

  private void link(int anchor, int line) {
    previous[line] = anchor;
    next[line] = next[anchor];
    if (next[anchor] == NONE) {
      last = line;
    } else {
      previous[next[anchor]] = line;
    }
    next[anchor] = line;
  }
}
