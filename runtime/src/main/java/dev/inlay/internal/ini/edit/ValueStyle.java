package dev.inlay.internal.ini.edit;

import static java.util.stream.Collectors.toSet;

import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.LineScanner;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.text.LineEnds;
import dev.inlay.internal.text.Quoting;
import java.util.List;
import java.util.Set;

/**
 * The choices in the spelling of a value that a file has made, and that edits follow.
 *
 * @param quote the quotation mark
 * @param step how much deeper than their key the further lines of a value are indented
 * @param tag the word that opens and closes a block
 * @param tagIndent the indentation of the line that closes a block
 */
record ValueStyle(char quote, String step, String tag, String tagIndent) {
  private static final ValueStyle USUAL = new ValueStyle('"', "    ", "END", "");

  /** Returns the style for new keys, taken from the file's first value of several lines. */
  static ValueStyle of(Lines lines, Dialect dialect) {
    Line line =
        dialect.has(Dialect.BLOCKS | Dialect.INDENTED_LINES)
            ? lines.start.findBelow(each -> each.isEntry() && each.spansLines())
            : null;
    ValueStyle first = line == null ? USUAL : USUAL.withChoicesOf(line, dialect);
    return new ValueStyle(USUAL.quote, first.step, first.tag, USUAL.tagIndent);
  }

  /** Returns this style, overridden by the choices that a key's value shows. */
  ValueStyle withChoicesOf(Line entry, Dialect dialect) {
    RawValue value = entry.value();
    List<String> lines = LineEnds.split(value.written);
    if (value.isBlock) {
      String closing = lines.get(lines.size() - 1);
      int start = dialect.skipSpaces(closing, 0, closing.length());
      return new ValueStyle(quote, step, closing.substring(start), closing.substring(0, start));
    }
    char mark = value.written.startsWith("'") ? '\'' : quote;
    int depth = entry.indent().length();
    for (String line : lines.subList(1, lines.size())) {
      int start = dialect.skipSpaces(line, 0, line.length());
      if (start > depth && start < line.length() && dialect.markerLength(line, start) == 0) {
        return new ValueStyle(mark, line.substring(depth, start), tag, tagIndent);
      }
    }
    return new ValueStyle(mark, step, tag, tagIndent);
  }

  /** Returns text in quotes, which are double ones if it has an apostrophe or needs escapes. */
  String quoted(String text) {
    boolean isSingle = quote == '\'' && text.indexOf(quote) < 0 && !Quoting.needsEscapes(text);
    return isSingle ? quote + text + quote : Quoting.quote(text);
  }

  /** Returns text as a block, whose tag is numbered if a line of the text would close it. */
  String block(String text) {
    Set<String> lines = LineEnds.split(text).stream().map(String::strip).collect(toSet());
    String free = tag;
    for (int i = 2; lines.contains(free); i++) {
      free = tag + i;
    }
    return LineScanner.BLOCK_OPENER + free + "\n" + text + "\n" + tagIndent + free;
  }
}
