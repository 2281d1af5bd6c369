package dev.inlay.internal.properties;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.text.Quoting;
import java.util.HexFormat;

/**
 * Spells keys, values and comments with no more escapes than they need.
 *
 * @param unicode whether printable characters beyond ASCII may stand as they are
 */
record PropertySpelling(boolean unicode) {
  String key(String key) {
    // No key may pass for a comment or for the marker of a merge conflict.
    return escape(key, "#!<>|", "=: ");
  }

  /** Escapes a value. A first {@code =} or {@code :} could otherwise pass for the separator. */
  String value(String value, Form form) {
    String written = escape(value, " =:", "");
    // The loop below would find these too, but in quadratic time.
    written = written.replace(" # ", " \\# ");
    for (StrayCharacter stray; (stray = StrayCharacter.in(written, form)) != null; ) {
      written = stray.escapedIn(written);
    }
    return written;
  }

  /**
   * Adds an escape to a written value that has none, which shows that it is meant as it is. The
   * path {@code $HOME} becomes {@code \$HOME}, and Java reads both alike.
   */
  static String asLiteral(String written) {
    var cursor = new PropertyCursor(written, 0);
    String value = cursor.value();
    if (value.isEmpty() || cursor.hasDeliberateEscape()) {
      return written;
    }
    for (int i = 0; i < written.length(); i++) {
      if (PropertyCursor.isSign(written.charAt(i))) {
        return written.substring(0, i) + '\\' + written.substring(i);
      }
    }
    int first = value.codePointAt(0);
    int length = written.startsWith("\\") ? 2 : Character.charCount(first);
    return unicodeEscape(first) + written.substring(length);
  }

  String comment(String line) {
    var comment = new StringBuilder("# ");
    line.codePoints().forEach(c -> append(comment, c));
    return comment.toString().stripTrailing();
  }

  private String escape(String text, String atStart, String anywhere) {
    var escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      int special = "\\\t\n\r\f".indexOf(c);
      if (special >= 0) {
        escaped.append('\\').append("\\tnrf".charAt(special));
      } else if (anywhere.indexOf(c) >= 0 || (escaped.isEmpty() && atStart.indexOf(c) >= 0)) {
        escaped.append('\\').append((char) c);
      } else {
        append(escaped, c);
      }
    }
    return escaped.toString();
  }

  private void append(StringBuilder text, int c) {
    String character = Character.toString(c);
    boolean isInvisible =
        Character.getType(c) == Character.FORMAT || Quoting.needsEscapes(character);
    if ((c >= ' ' && c < 0x7f) || (unicode && c > 0x7f && !isInvisible)) {
      text.append(character);
    } else {
      text.append(unicodeEscape(c));
    }
  }

  private static String unicodeEscape(int c) {
    var escape = new StringBuilder();
    for (char unit : Character.toChars(c)) {
      escape.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(unit));
    }
    return escape.toString();
  }
}
