package dev.inlay.internal.properties;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.text.Doubt;
import dev.inlay.internal.text.Quoting;
import dev.inlay.internal.text.TextDoubts;
import org.jspecify.annotations.Nullable;

/**
 * A character that Java reads as part of a value, although its writer may have meant it as syntax,
 * such as the end of {@code host;}. A backslash before it shows that it belongs to the value.
 *
 * @param index where it stands in the value as that is written
 * @param doubt the warning about it
 */
record StrayCharacter(int index, String doubt) {
  /** Returns the first one in a text. In a number or a word, it would be an error anyway. */
  static @Nullable StrayCharacter in(String written, Form form) {
    if (form != Form.TEXT && form != Form.TEXT_LIST) {
      return null;
    }
    if (written.startsWith("=") || written.startsWith("> ")) {
      return new StrayCharacter(0, Doubt.DOUBLED_SEPARATOR.warning(written.charAt(0)));
    }
    int marker = TextDoubts.looseMarker(written, "#");
    if (marker >= 0) {
      return new StrayCharacter(marker, Doubt.COMMENT_IN_PROPERTY.warning());
    }
    if (form == Form.TEXT_LIST) {
      return null;
    }
    if (Quoting.hasOuterPair(written) && Quoting.skip(written, 0) == written.length()) {
      return new StrayCharacter(0, Doubt.QUOTED_PROPERTY.warning());
    }
    int last = written.length() - 1;
    if (Quoting.followsBackslash(written, last)) {
      return null;
    }
    if (written.endsWith(" ") || written.endsWith("\t")) {
      return new StrayCharacter(last, Doubt.SPACE_AT_END.warning());
    }
    return TextDoubts.endsInStraySemicolon(written)
        ? new StrayCharacter(last, Doubt.SEMICOLON_AT_END.warning())
        : null;
  }

  String warning() {
    return doubt + ", or put a backslash before the sign if it is meant";
  }

  /** Escapes the character. A space becomes a Unicode escape, which no editor trims. */
  String escapedIn(String written) {
    char sign = written.charAt(index);
    return written.substring(0, index)
        + (sign == ' ' ? "\\u0020" : "\\" + sign)
        + written.substring(index + 1);
  }
}
