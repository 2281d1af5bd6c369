package dev.inlay.internal.ini.edit;

import dev.inlay.internal.text.NumberedLines;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts the lines of numbered lists in a section back in order, where that changes no value. */
final class ItemSorter extends NumberedLines<Line> {
  private final Editor editor;

  ItemSorter(Editor editor) {
    this.editor = editor;
  }

  void sort(String section, Set<String> lists) {
    SectionLines keys = editor.sections.get(section);
    if (keys == null || editor.conflicts.conflicts() != null || editor.lines.hasUnclosedBlock) {
      return;
    }
    for (Line header : keys.headers) {
      var body = new ArrayList<Line>();
      for (Line line = header.next(); line != null && !line.isHeader(); line = line.next()) {
        body.add(line);
      }
      List<Line> sorted = sorted(body, lists);
      // A key that came to stand below a less indented one might continue its value.
      if (!sorted.equals(body)
          && body.stream().filter(Line::isEntry).map(Line::indent).distinct().count() == 1) {
        editor.lines.terminate(editor.lines.last());
        body.forEach(editor.lines::remove);
        editor.lines.restoreAfter(header, sorted);
      }
    }
    editor.sections.forgetKeys(section);
  }

  @Override
  protected @Nullable String keyOf(Line line) {
    return line.isEntry() ? line.name() : null;
  }

  @Override
  protected boolean isComment(Line line) {
    return line.isComment();
  }

  @Override
  protected boolean isNew(Line line) {
    return line.sourceEnd() == 0;
  }
}
