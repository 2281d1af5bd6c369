package dev.inlay.ini;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One logical line of a document that is being edited, as a link of {@link Lines}. */
final class Line {
  /** The range of the source's text that this line came from, which is empty for a new one. */
  final int sourceStart;

  final int sourceEnd;

  @Nullable Line previous;
  @Nullable Line next;
  boolean isRemoved;

  private final IniDialect dialect;
  private String text = "";
  private int kind;
  private int nameStart;
  private int nameEnd;
  private int end;

  /** Takes the line that a scanner of the whole source is on. */
  Line(Source source, LineScanner scanner) {
    dialect = source.dialect;
    sourceStart = scanner.start;
    sourceEnd = scanner.next;
    take(source.text.substring(sourceStart, sourceEnd), scanner);
  }

  /** Makes a new line from text that includes its line end. */
  Line(IniDialect dialect, String text) {
    this.dialect = dialect;
    sourceStart = 0;
    sourceEnd = 0;
    setText(text);
  }

  String text() {
    return text;
  }

  void setText(String text) {
    var scanner = new LineScanner(text, dialect);
    scanner.advance();
    take(text, scanner);
  }

  private void take(String text, LineScanner scanner) {
    this.text = text;
    kind = scanner.kind;
    nameStart = scanner.nameStart - scanner.start;
    nameEnd = scanner.nameEnd - scanner.start;
    end = scanner.end - scanner.start;
  }

  /** Returns the line before this one, which must not be the start of the document. */
  Line above() {
    return Objects.requireNonNull(previous);
  }

  /** Returns this line, or if it was removed the line that stood above it. */
  Line orAbove() {
    Line line = this;
    while (line.isRemoved) {
      line = line.above();
    }
    return line;
  }

  boolean isBlank() {
    return kind == LineScanner.BLANK;
  }

  boolean isComment() {
    return kind == LineScanner.COMMENT;
  }

  boolean isHeader() {
    return kind == LineScanner.HEADER;
  }

  boolean isEntry() {
    return kind == LineScanner.ENTRY;
  }

  /** Tells a key with a delimiter. */
  boolean hasValue() {
    int after = dialect.skipSpaces(text, nameEnd, end);
    return isEntry() && after < end && dialect.isDelimiter(text.charAt(after));
  }

  /** Tells a line that is neither blank nor a comment. */
  boolean isSignificant() {
    return !isBlank() && !isComment();
  }

  String name() {
    return text.substring(nameStart, nameEnd);
  }

  RawValue value() {
    return new RawValue(dialect, text, nameEnd, end);
  }

  boolean spansLines() {
    return LineScanner.countLineEnds(text, 0, end) > 0;
  }

  /** Returns an entry without its indentation and its last line end. */
  String fromKey() {
    return text.substring(nameStart, end);
  }

  /** Returns what follows the key, without the last line end. */
  String afterKey() {
    return text.substring(nameEnd, end);
  }

  void rename(String key) {
    setText(text.substring(0, nameStart) + key + text.substring(nameEnd));
  }

  /** Returns the indentation and the key. */
  String upToKeyEnd() {
    return text.substring(0, nameEnd);
  }

  /** Returns what stands between the key and its value or comment. */
  String gap() {
    return text.substring(nameEnd, valueStart());
  }

  /** Tells whether nothing follows the delimiter on the key's own line. */
  boolean endsAtGap() {
    int start = valueStart();
    return start == end || text.charAt(start) == '\n' || text.charAt(start) == '\r';
  }

  private int valueStart() {
    int after = dialect.skipSpaces(text, nameEnd, end);
    return hasValue() ? dialect.skipSpaces(text, after + 1, end) : after;
  }

  String indent() {
    int start = 0;
    while (start < nameStart && text.charAt(start) == LineScanner.MARK) {
      start++;
    }
    return text.substring(start, dialect.skipSpaces(text, start, end));
  }

  void setIndent(String indent) {
    String old = indent();
    setText(indent + text.substring(text.indexOf(old) + old.length()));
  }

  /** Returns the marker of a comment. */
  String marker() {
    return text.substring(nameStart, nameStart + dialect.markerLength(text, nameStart));
  }

  /** Returns a comment without its marker and one space after that. */
  String commentText() {
    int start = nameStart + marker().length();
    return text.substring(text.startsWith(" ", start) ? start + 1 : start, end);
  }

  /** Returns the last line end, which the last line of a file may lack. */
  String lineEnd() {
    if (text.endsWith("\n")) {
      return text.endsWith("\r\n") ? "\r\n" : "\n";
    }
    return text.endsWith("\r") ? "\r" : "";
  }

  /** Tells whether a backslash at the end of the file would draw in a line added after this one. */
  boolean dangles() {
    return isEntry() && dialect.hasContinuation() && text.charAt(end - 1) == '\\';
  }
}
