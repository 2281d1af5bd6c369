package dev.inlay.internal.ini.dialect;

import dev.inlay.internal.text.LineEnds;
import dev.inlay.internal.text.ListText;
import dev.inlay.internal.text.Names;
import dev.inlay.internal.text.Quoting;
import java.util.List;

/** Reads the values that span lines: blocks, indented lines, and lines that a backslash joins. */
public final class MultiLine {

  private MultiLine() {}

  /** Returns true if a value of several lines stands between {@code <<<TAG} and {@code TAG}. */
  static boolean isBlock(String written, Dialect dialect) {
    if (!dialect.has(Dialect.BLOCKS) || !written.startsWith(LineScanner.BLOCK_OPENER)) {
      return false;
    }
    // With continuation, text that merely begins like a block can span lines too.
    String entry = "key" + dialect.delimiters.charAt(0) + " " + written;
    var scanner = new LineScanner(entry, dialect.with(Dialect.CONTINUATION, false));
    return scanner.advance() && scanner.end == entry.length();
  }

  static String firstLine(String written) {
    return LineEnds.split(written).get(0).stripTrailing();
  }

  /** Returns what stands between the first and last lines of a block. */
  public static String body(String written) {
    List<String> lines = LineEnds.split(written);
    return String.join("\n", lines.subList(1, lines.size() - 1));
  }

  /** Joins the lines of a value that is no block. */
  static String join(String written, Dialect dialect) {
    List<String> lines = LineEnds.split(written);
    var value = new StringBuilder();
    boolean continued = true;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int start = dialect.skipSpaces(line, 0, line.length());
      if (!continued && dialect.markerLength(line, start) > 0) {
        continue;
      }
      value.append(continued ? "" : "\n");
      continued = dialect.has(Dialect.CONTINUATION) && line.endsWith("\\");
      int end = line.length();
      if (dialect.has(Dialect.INDENTED_LINES)
          && dialect.has(Dialect.INLINE_COMMENTS)
          && i + 1 < lines.size()) {
        end = dialect.markerLength(line, 0) > 0 ? 0 : dialect.spacedMarker(line, 0, end);
      }
      boolean endsInBackslash = continued && end == line.length();
      value.append(line, start, endsInBackslash ? end - 1 : dialect.trimEnd(line, start, end));
    }
    String joined = value.toString();
    int start = dialect.skipSpaces(joined, 0, joined.length());
    return joined.substring(start, dialect.trimEnd(joined, start, joined.length()));
  }

  /** Returns the comment lines that stand among the indented lines of a value. */
  static List<String> innerComments(String written, Dialect dialect) {
    return LineEnds.split(written).stream()
        .skip(1)
        .filter(line -> dialect.markerLength(line, dialect.skipSpaces(line, 0, line.length())) > 0)
        .toList();
  }

  /** Returns true if a list has one item a line, and some line looks like {@code a, b}. */
  public static boolean hasLineLikeList(String list) {
    if (ListText.hasItemPerLine(list)) {
      for (String line : LineEnds.split(list)) {
        if (looksLikeList(line) && !Names.trim(line).startsWith("\"")) {
          return true;
        }
      }
    }
    return false;
  }

  public static boolean looksLikeList(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.startsWith(", ", i)) {
        return true;
      }
      // An apostrophe within a word opens no quote.
      if (i == 0 || !Character.isLetter(line.charAt(i - 1))) {
        i = Math.max(i, Quoting.skip(line, i) - 1);
      }
    }
    return false;
  }
}
