package dev.inlay.scaffold;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comments of a .properties or .reg file, which their stores keep but do not tell. */
final class CommentLines {
  private static final Pattern LINE_NUMBER = Pattern.compile(":(\\d{1,9})$");

  private final List<String> lines;
  private final String markers;

  CommentLines(Path file, String markers) {
    this.markers = markers;
    lines = FileText.of(file).lines().map(String::strip).toList();
  }

  /** Returns the run of comment lines directly above a place such as {@code app.reg:12}. */
  String above(String location) {
    Matcher number = LINE_NUMBER.matcher(location);
    int line = number.find() ? Math.min(Integer.parseInt(number.group(1)), lines.size()) : 0;
    var comment = new ArrayDeque<String>();
    for (int i = line - 2; i >= 0 && isComment(lines.get(i)); i--) {
      comment.addFirst(lines.get(i).substring(1));
    }
    return String.join("\n", comment);
  }

  private boolean isComment(String line) {
    return !line.isEmpty() && markers.indexOf(line.charAt(0)) >= 0;
  }
}
