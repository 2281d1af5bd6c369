package dev.inlay.internal.ini.edit;

import dev.inlay.internal.ini.dialect.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/** Renames a section or, if the new name exists too, swaps the keys and comments of the two. */
final class SectionMover {
  private final Editor editor;
  private final Sections sections;
  private final Lines lines;

  SectionMover(Editor editor) {
    this.editor = editor;
    sections = editor.sections;
    lines = editor.lines;
  }

  void move(String one, String other) {
    List<Line> ones = sections.headers(one);
    List<Line> others = sections.headers(other);
    if (one.isEmpty() || other.isEmpty()) {
      throw editor.speller.refusal("the keys before the first header cannot move as a section");
    }
    if (ones.isEmpty() != others.isEmpty()) {
      rename(ones.isEmpty() ? other : one, ones.isEmpty() ? one : other);
    } else if (Collections.disjoint(new HashSet<>(ones), others) && !ones.isEmpty()) {
      swap(ones, others);
      sections.forgetKeys(one);
      sections.forgetKeys(other);
    }
  }

  private void rename(String name, String newName) {
    String header = editor.speller.header(sections.plain(newName));
    for (Line line : sections.headers(name)) {
      line.rename(header.substring(1, header.length() - 1));
    }
    sections.rename(name, newName);
  }

  private void swap(List<Line> ones, List<Line> others) {
    if (lines.hasUnclosedBlock) {
      throw editor.speller.refusal(
          "sections cannot move while no line closes a block that <<< opens");
    }
    List<Line> oneComment = ones.get(0).comment();
    List<Line> otherComment = others.get(0).comment();
    List<Line> oneBody = body(ones);
    List<Line> otherBody = body(others);
    lines.terminate(lines.last());
    Stream.of(oneComment, otherComment, oneBody, otherBody)
        .flatMap(List::stream)
        .forEach(lines::remove);
    fill(ones.get(0), otherComment, otherBody);
    fill(others.get(0), oneComment, oneBody);
  }

  private List<Line> body(List<Line> headers) {
    var body = new ArrayList<Line>();
    for (Line header : lines.dialect.has(Dialect.FIRST_COUNTS) ? headers.subList(0, 1) : headers) {
      editor.conflicts.requireOutside(header, "the section", header.name());
      int size = body.size();
      for (Line line = header.endOfPart(); !line.equals(header); line = line.above()) {
        editor.conflicts.requireOutside(line, "the section", header.name());
        body.add(line);
      }
      Collections.reverse(body.subList(size, body.size()));
    }
    return body;
  }

  private void fill(Line header, List<Line> comment, List<Line> body) {
    lines.restoreAfter(header.above(), comment);
    Line last = lines.restoreAfter(header, body);
    // A last comment would otherwise pass for that of the next header.
    if (!body.isEmpty() && last.isComment() && last.next() != null && !last.isFollowedByBlank()) {
      lines.blankAfter(last);
    }
    editor.indentation.unindentBelow(last);
  }
}
