package dev.inlay.internal.properties;

/**
 * The line {@code #---} or {@code !---}, at which Spring Boot splits a file into documents, such as
 * one for each profile. Next to a comment with the same marker, Spring takes it for a comment.
 */
final class SpringDocuments {
  static final String WARNING =
      "Spring begins another document here, but the keys of all documents are read as one;"
          + " give each profile a file of its own";

  private SpringDocuments() {}

  /** Returns true if a line that holds no key is a separator, given the offset of its start. */
  static boolean isSeparator(String text, int start) {
    if (!text.startsWith("#---", start) && !text.startsWith("!---", start)) {
      return false;
    }
    int next = new PropertyCursor(text, start).finishLine();
    char marker = text.charAt(start);
    return text.substring(start + "#---".length(), next).isBlank()
        && !isComment(lineBefore(text, start), marker)
        && !isComment(text.substring(next, new PropertyCursor(text, next).finishLine()), marker);
  }

  /** Returns true if a line would turn a separator that it touches into a comment. */
  static boolean isComment(String line, char marker) {
    return line.stripLeading().indexOf(marker) == 0;
  }

  private static String lineBefore(String text, int start) {
    int end = Math.max(0, start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
    int first = end;
    while (first > 0 && "\r\n".indexOf(text.charAt(first - 1)) < 0) {
      first--;
    }
    return text.substring(first, end);
  }
}
