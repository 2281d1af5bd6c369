package dev.inlay.internal.ini.edit;

import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.text.LineEnds;
import dev.inlay.internal.text.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Reads and writes comments. That of a key or a header is the comment lines directly above it. The
 * file's comment is those at its very start, unless a key or a header follows them directly.
 */
public final class Comments {
  private static final int WIDTH = 78;

  private final Lines lines;
  private final Speller speller;
  private final String marker;

  Comments(Lines lines, Speller speller, Dialect dialect) {
    this.lines = lines;
    this.speller = speller;
    Line line = lines.start.findBelow(Line::isComment);
    marker = line == null ? dialect.markers.get(0) : line.marker();
  }

  Optional<String> of(Line owner) {
    return text(owner.comment());
  }

  public Optional<String> ofFile() {
    return text(fileComment());
  }

  void set(Line owner, String comment) {
    List<String> texts = checked(comment);
    owner.comment().forEach(lines::remove);
    insertAfter(owner.above(), owner.indent(), texts);
  }

  public void setOfFile(String comment) {
    List<String> texts = checked(comment);
    List<Line> old = fileComment();
    old.forEach(lines::remove);
    Line last = insertAfter(lines.start, "", texts);
    if (old.isEmpty() && !texts.isEmpty() && !last.isFollowedByBlank()) {
      lines.blankAfter(last);
    }
  }

  /** Adds comment lines, and returns the last of them, or the anchor if there are none. */
  Line insertAfter(Line anchor, String indent, List<String> texts) {
    Line last = anchor;
    for (String text : texts) {
      last = lines.insertAfter(last, indent + marker + (text.isEmpty() ? "" : " " + text));
    }
    return last;
  }

  /** Puts blank lines round new lines, so that they do not become part of a nearby comment. */
  void setApart(Line first, Line last) {
    if (!first.above().isHeader()) {
      lines.blankAfter(first.above());
    }
    if (last.next() != null && !last.isFollowedByBlank()) {
      lines.blankAfter(last);
    }
  }

  /**
   * Breaks a description into comment lines. If the file cannot encode it, there are none, since
   * that is no reason to refuse the value.
   */
  List<String> wrap(String description) {
    var wrapped = new ArrayList<String>();
    if (description.isBlank()) {
      return wrapped;
    }
    for (String paragraph : LineEnds.split(description.strip())) {
      var line = new StringBuilder();
      // Words end at white space and at control characters.
      for (String word : paragraph.split("[\\p{Z}\\p{Cc}]+", 0)) {
        if (!line.isEmpty() && line.length() + 1 + word.length() > WIDTH) {
          wrapped.add(line.toString());
          line.setLength(0);
        }
        line.append(line.isEmpty() ? "" : " ").append(word);
      }
      wrapped.add(line.toString());
    }
    return speller.canEncode(String.join("", wrapped)) ? wrapped : List.of();
  }

  private List<String> checked(String comment) {
    if (Quoting.needsEscapes(comment.replace('\n', ' '))) {
      throw speller.refusal("a comment can hold no control character but a tab and \\n");
    }
    speller.requireEncodable(comment, "the comment");
    return comment.isEmpty() ? List.of() : LineEnds.split(comment);
  }

  private List<Line> fileComment() {
    var comment = new ArrayList<Line>();
    Line line = lines.first();
    for (; line != null && line.isComment(); line = line.next()) {
      comment.add(line);
    }
    return line == null || line.isBlank() ? comment : List.of();
  }

  private static Optional<String> text(List<Line> comment) {
    var text = new StringJoiner("\n");
    comment.forEach(line -> text.add(line.commentText()));
    return comment.isEmpty() ? Optional.empty() : Optional.of(text.toString());
  }
}
