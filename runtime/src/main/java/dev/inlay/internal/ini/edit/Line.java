package dev.inlay.internal.ini.edit;

import dev.inlay.internal.ini.dialect.LineScanner;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.text.LineEnds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One logical line of a document that is being edited: a line of text, or a key with a value of
 * several lines. It is only a handle, and {@link Lines} keeps its state.
 */
record Line(Lines lines, int number) {
  String text() {
    return lines.text(number);
  }

  /** Replaces the text, which includes its line end. */
  void setText(String text) {
    lines.setText(number, text);
  }

  @Nullable Line next() {
    return lines.after(number);
  }

  @Nullable Line previous() {
    return lines.before(number);
  }

  /** Returns the line before this one, which must not be the start of the document. */
  Line above() {
    return Objects.requireNonNull(previous());
  }

  /** Returns this line, or if it was removed the line that stood above it. */
  Line orAboveIfRemoved() {
    return lines.atOrAbove(number);
  }

  /** Returns the nearest line below this one that passes a test, if there is one. */
  @Nullable Line findBelow(Predicate<Line> test) {
    Line line = next();
    while (line != null && !test.test(line)) {
      line = line.next();
    }
    return line;
  }

  /** Returns the nearest line that passes a test, from this one up, or the document's start. */
  Line findAtOrAbove(Predicate<Line> test) {
    Line line = this;
    while (line.previous() != null && !test.test(line)) {
      line = line.above();
    }
    return line;
  }

  /** Returns the last line under this header that is neither blank nor the next one's comment. */
  Line endOfPart() {
    Line nextHeader = findBelow(Line::isHeader);
    Line end = nextHeader == null ? lines.last() : nextHeader.beforeComment();
    return end.findAtOrAbove(line -> !line.isBlank());
  }

  /** Returns the comment lines directly above this line, in order. */
  List<Line> comment() {
    var comment = new ArrayList<Line>();
    for (Line above = above(); above.isComment(); above = above.above()) {
      comment.add(above);
    }
    Collections.reverse(comment);
    return comment;
  }

  /** Returns the line that precedes this one and its comment. */
  Line beforeComment() {
    return above().findAtOrAbove(line -> !line.isComment());
  }

  boolean isBlank() {
    return lines.kind(number) == LineScanner.BLANK;
  }

  boolean isComment() {
    return lines.kind(number) == LineScanner.COMMENT;
  }

  boolean isHeader() {
    return lines.kind(number) == LineScanner.HEADER;
  }

  boolean isEntry() {
    return lines.kind(number) == LineScanner.ENTRY;
  }

  boolean isFollowedByBlank() {
    Line next = next();
    return next != null && next.isBlank();
  }

  /** Returns true for a key with a delimiter. */
  boolean hasValue() {
    return isEntry() && value().isPresent;
  }

  /** Returns true for a line that is neither blank nor a comment. */
  boolean isSignificant() {
    return !isBlank() && !isComment();
  }

  String name() {
    return scan().name();
  }

  RawValue value() {
    return scan().value();
  }

  boolean spansLines() {
    int end = scan().end;
    return LineEnds.count(text(), 0, end) > 0;
  }

  /** Returns the line without its indentation and its last line end. */
  String fromKey() {
    return part(scan().nameStart, scan().end);
  }

  /** Returns what follows the key, without the last line end. */
  String afterKey() {
    return part(scan().nameEnd, scan().end);
  }

  /** Replaces the key, or what stands between a header's brackets. */
  void rename(String written) {
    setText(part(0, scan().nameStart) + written + text().substring(scan().nameEnd));
  }

  /** Returns the indentation and the key. */
  String upToKeyEnd() {
    return part(0, scan().nameEnd);
  }

  /** Returns the delimiter with the spaces round it, such as {@code " = "}. */
  String gap() {
    return part(scan().nameEnd, value().start);
  }

  /** Returns true if nothing follows the delimiter on the key's own line. */
  boolean endsAtGap() {
    return LineEnds.isAt(text(), value().start);
  }

  String indent() {
    String text = text();
    int start = 0;
    while (start < text.length() && text.charAt(start) == LineScanner.BOM) {
      start++;
    }
    return text.substring(start, lines.dialect.skipSpaces(text, start, text.length()));
  }

  void setIndent(String indent) {
    String old = indent();
    setText(indent + text().substring(text().indexOf(old) + old.length()));
  }

  /** Returns the marker of a comment. */
  String marker() {
    int start = scan().nameStart;
    return part(start, start + lines.dialect.markerLength(text(), start));
  }

  /** Returns a comment without its marker and one space after that. */
  String commentText() {
    int start = scan().nameStart + marker().length();
    return part(text().startsWith(" ", start) ? start + 1 : start, scan().end);
  }

  /** Returns the last line end, which the last line of a file may lack. */
  String lineEnd() {
    return LineEnds.atEnd(text());
  }

  int sourceStart() {
    return lines.sourceStart(number);
  }

  int sourceEnd() {
    return lines.sourceEnd(number);
  }

  private LineScanner scan() {
    return lines.scan(number);
  }

  private String part(int from, int to) {
    return text().substring(from, to);
  }

  // The generated methods would cost the first save of a program tens of milliseconds.
  @Override
  public boolean equals(Object other) {
    return other instanceof Line that && number == that.number;
  }

  @Override
  public int hashCode() {
    return number;
  }
}
