package dev.inlay.internal.properties;

import dev.inlay.internal.text.LineEnds;
import java.util.regex.Pattern;

/**
 * Finds a backslash that ends a line by accident, as in {@code dir=C:\files\}. Java joins the next
 * line to the value, and so does Inlay. But it warns, and a change of the value keeps that line.
 */
final class SwallowedLine {

  /** What typically precedes a backslash that is meant to continue the line. */
  private static final String JOINERS = " \t\f,;&?|+\\";

  /** Loaded only for a doubtful line, since a first pattern costs a cold JVM milliseconds. */
  private static final class Patterns {
    /** A drive, or a backslash that escapes nothing: the writer did not think of escapes. */
    static final Pattern UNESCAPED_PATH =
        Pattern.compile("^[A-Za-z]:\\\\(?!\\\\)|(?<!\\\\)\\\\[\\p{L}\\d&&[^tnrfu]]");

    /** A key with a value, a comment or a blank line. The padding of Base64 is no value. */
    static final Pattern LINE_OF_ITS_OWN =
        Pattern.compile("[\\p{L}\\d_.][\\p{L}\\d_.\\-\\[\\]/]*+[ \t]*+=[ \t]*+[^=]|[#!] |\\z");
  }

  private SwallowedLine() {}

  /** Returns the offset of the first such backslash in a property's value, or -1. */
  static int backslashIn(Property property) {
    String text = property.text();
    int keyIndent = indentAt(text, property.start());
    boolean wasIndented = false;
    for (int start = property.valueStart(); ; ) {
      int end = LineEnds.next(text, start);
      int next = LineEnds.after(text, end);
      if (next >= property.next()) {
        return -1;
      }
      int indent = indentAt(text, next);
      String line = text.substring(start, end);
      String following = text.substring(next + indent, LineEnds.next(text, next));
      boolean isAbrupt = !looksContinued(line);
      boolean nextLooksSeparate =
          indent <= keyIndent && Patterns.LINE_OF_ITS_OWN.matcher(following).lookingAt();
      if (nextLooksSeparate
          ? isAbrupt || wasIndented
          : isAbrupt && Patterns.UNESCAPED_PATH.matcher(line).find()) {
        return end - 1;
      }
      wasIndented = indent > keyIndent;
      start = next + indent;
    }
  }

  /** Returns true if what precedes a line's last backslash suggests that the value goes on. */
  private static boolean looksContinued(String line) {
    return line.length() < 2
        || JOINERS.indexOf(line.charAt(line.length() - 2)) >= 0
        || line.endsWith("\\n\\");
  }

  private static int indentAt(String text, int start) {
    int end = start;
    while (end < text.length() && " \t\f".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end - start;
  }
}
