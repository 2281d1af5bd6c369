package dev.inlay.ini;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a document as a linked list, so that an edit costs the same in a file of any size.
 */
final class Lines {
  /** An empty line before the first, so that every insertion has a line to follow. */
  final Line start;

  /** Whether a line that holds one word might close a block that the file leaves open. */
  final boolean hasUnclosedBlock;

  private final IniDialect dialect;
  private final String usualLineEnd;
  private Line last;

  Lines(Source source) {
    dialect = source.dialect;
    start = new Line(dialect, "");
    last = start;
    var scanner = new LineScanner(source.text, dialect);
    while (scanner.advance()) {
      link(last, new Line(source, scanner));
    }
    hasUnclosedBlock = scanner.sawUnclosedBlock();
    String found = start.next == null ? "" : start.next.lineEnd();
    usualLineEnd = !found.isEmpty() ? found : dialect.isWindows() ? "\r\n" : System.lineSeparator();
  }

  @Nullable Line first() {
    return start.next;
  }

  Line last() {
    return last;
  }

  /** Returns the line end for new text at a line. */
  String lineEndAt(Line line) {
    return line.lineEnd().isEmpty() ? usualLineEnd : line.lineEnd();
  }

  /** Adds a logical line, given without its last line end, and returns it. */
  Line insertAfter(Line anchor, String content) {
    String lineEnd = lineEndAt(anchor);
    if (anchor.previous != null && anchor.lineEnd().isEmpty()) {
      anchor.setText(anchor.text() + lineEnd);
    }
    if (anchor.next == null && anchor.dangles()) {
      anchor.setText(anchor.text() + lineEnd);
    }
    return link(anchor, new Line(dialect, content + lineEnd));
  }

  /** Adds a blank line unless the anchor is one, and returns whichever is then the blank line. */
  Line blankAfter(Line anchor) {
    return anchor.isBlank() ? anchor : insertAfter(anchor, "");
  }

  /** Unlinks a line, which keeps its own links so that its place can still be found. */
  void remove(Line line) {
    line.isRemoved = true;
    line.above().next = line.next;
    if (line.next == null) {
      last = line.above();
    } else {
      line.next.previous = line.above();
    }
  }

  /** Returns the comment lines directly above a line, in order. */
  static List<Line> commentAbove(Line line) {
    var comment = new ArrayList<Line>();
    for (Line above = line.above(); above.isComment(); above = above.above()) {
      comment.add(above);
    }
    Collections.reverse(comment);
    return comment;
  }

  /** Returns the line that precedes a line and its comment. */
  static Line beforeCommentOf(Line line) {
    List<Line> comment = commentAbove(line);
    return (comment.isEmpty() ? line : comment.get(0)).above();
  }

  String text() {
    var text = new StringBuilder();
    for (Line line = first(); line != null; line = line.next) {
      text.append(line.text());
    }
    return text.toString();
  }

  private Line link(Line anchor, Line line) {
    line.previous = anchor;
    line.next = anchor.next;
    if (anchor.next == null) {
      last = line;
    } else {
      anchor.next.previous = line;
    }
    anchor.next = line;
    return line;
  }
}
