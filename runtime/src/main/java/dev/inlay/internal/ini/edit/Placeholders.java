package dev.inlay.internal.ini.edit;

import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.LineScanner;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The comments in one section that show where a key belongs: a commented-out key such as {@code ;
 * port = 80}, or the description of a key that was removed.
 */
final class Placeholders {
  /** The last key or commented-out key, which further suggestions follow. */
  @Nullable Line last;

  private final Map<String, Line> byKey = new HashMap<>();
  private final Map<String, Line> byDescription = new HashMap<>();

  /**
   * Searches a section.
   *
   * @param styleLine the key whose delimiter new keys copy, if there is one
   */
  Placeholders(SectionLines section, Dialect dialect, @Nullable Line styleLine) {
    // Prose such as "Port: where to listen" is a key only in a file that writes keys that way.
    String delimiters = dialect.delimiters.charAt(0) + (styleLine == null ? "" : styleLine.gap());
    for (Line header : section.headers) {
      var run = new StringBuilder();
      Line lastBeforeRun = last;
      Line line = header.next();
      for (; line != null && !line.isHeader(); line = line.next()) {
        if (!line.isComment()) {
          last = line.isEntry() ? line : last;
          lastBeforeRun = last;
          run.setLength(0);
          continue;
        }
        LineScanner shown = LineScanner.onFirstLine(line.commentText(), dialect);
        if (shown.kind == LineScanner.ENTRY
            && hasDelimiter(line.commentText(), shown, delimiters)) {
          add(shown.name(), line);
          last = line;
        }
        run.append(line.commentText()).append('\n');
        if (line.next() == null || line.isFollowedByBlank()) {
          byDescription.put(run.toString(), line);
        }
      }
      // A run of comments that ends at a header is about that header.
      last = line == null ? last : lastBeforeRun;
    }
  }

  private static boolean hasDelimiter(String text, LineScanner entry, String delimiters) {
    RawValue value = entry.value();
    return value.isPresent
        && delimiters.contains(Names.trim(text.substring(entry.nameEnd, value.start)));
  }

  void add(String key, Line line) {
    byKey.put(Names.normalize(key), line);
  }

  /** Returns the line that shows a key as a comment. */
  @Nullable Line of(String key) {
    return byKey.get(Names.normalize(key));
  }

  /** Returns the last line of a description that stands alone, and forgets it. */
  @Nullable Line takeDescription(List<String> description) {
    return description.isEmpty()
        ? null
        : byDescription.remove(String.join("\n", description) + "\n");
  }
}
