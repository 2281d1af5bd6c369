package dev.inlay.internal.ini.edit;

import dev.inlay.StoreValue.Form;
import java.util.List;

/** Gives a key's lines another name or section, with the comments above and beside them. */
final class KeyMover {
  private final Editor editor;

  KeyMover(Editor editor) {
    this.editor = editor;
  }

  /** Does nothing if the new key exists, or if a line would not read the same under its name. */
  void move(String section, String key, String newSection, String newKey) {
    SectionLines from = editor.sections.get(section);
    List<Line> lines = List.copyOf(editor.linesOf(section, key));
    if (from == null
        || !editor.linesOf(newSection, newKey).isEmpty()
        || !lines.stream()
            .allMatch(line -> editor.speller.canRename(line, line.indent(), newKey))) {
      return;
    }
    if (from.equals(editor.sections.get(newSection))) {
      for (Line line : from.unregister(key)) {
        line.rename(newKey);
        from.register(line);
      }
      return;
    }
    for (Line line : lines) {
      Line copy = editor.add(newSection, newKey, WantedValue.of("", Form.TEXT, editor.dialect));
      // Under a key that is indented further, a value's own indented lines may not continue it.
      if (editor.speller.canRename(line, copy.indent(), newKey)) {
        copy.setText(copy.indent() + newKey + line.afterKey() + copy.lineEnd());
      }
      moveComment(line, copy);
    }
    editor.remove(section, key);
  }

  /** Moves a key's comment, unless it has bytes that could not be encoded again. */
  private void moveComment(Line from, Line to) {
    List<Line> comment = from.comment();
    if (comment.stream().allMatch(line -> editor.speller.canEncode(line.text()))) {
      for (Line line : comment) {
        editor.lines.remove(line);
        editor.lines.insertAfter(to.above(), line.indent() + line.fromKey());
      }
    }
  }
}
