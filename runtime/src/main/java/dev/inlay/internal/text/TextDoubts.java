package dev.inlay.internal.text;

import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the {@linkplain Doubt doubts} that any text can raise, whichever store it comes from. */
public final class TextDoubts {
  /** Pairs of marks that word processors and other languages put round text. */
  private static final List<String> FOREIGN_QUOTES =
      List.of("``", "“”", "””", "““", "„“", "„”", "‘’", "’’", "‚‘", "«»", "»«");

  private TextDoubts() {}

  /** Returns a warning about quotes or invisible characters that came along by accident. */
  public static @Nullable String strayMarks(String text) {
    String ends = text.length() < 2 ? "" : text.charAt(0) + text.substring(text.length() - 1);
    if (text.indexOf('\n') < 0) {
      if (FOREIGN_QUOTES.contains(ends) && text.indexOf(ends.charAt(1), 1) == text.length() - 1) {
        return (ends.equals("``") ? Doubt.BACKTICKS : Doubt.CURLY_QUOTES).warning();
      }
      if (hasTripleQuotes(text)) {
        return Doubt.THREE_QUOTES.warning();
      }
      if (ends.indexOf('\u00a0') >= 0) {
        return Doubt.NO_BREAK_SPACE.warning();
      }
    }
    String invisible = firstInvisible(text);
    return invisible == null ? null : Doubt.INVISIBLE_CHARACTER.warning(invisible);
  }

  public static boolean hasTripleQuotes(String text) {
    String quotes = text.startsWith("'") ? "'''" : "\"\"\"";
    return text.length() >= 6 && text.startsWith(quotes) && text.endsWith(quotes);
  }

  /** Returns the code of the first invisible character, such as {@code U+200B}, if there is one. */
  public static @Nullable String firstInvisible(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // Persian, Indic scripts and emoji need the two joiners, so they count only after ASCII.
      boolean shapes = (c == '\u200c' || c == '\u200d') && i > 0 && text.charAt(i - 1) >= 0x80;
      if (c >= 0x80 && Character.getType(c) == Character.FORMAT && !shapes) {
        return "U+" + HexFormat.of().withUpperCase().toHexDigits(c);
      }
    }
    return null;
  }

  /** Returns true if the only semicolon is the last character, unlike in a connection string. */
  public static boolean endsInStraySemicolon(String text) {
    return text.length() > 1 && text.indexOf(';') == text.length() - 1;
  }

  /** Returns the index of a marker that stands outside quotes and between spaces, or -1. */
  public static int looseMarker(String text, String markers) {
    char quote = 0;
    for (int i = 0; i < text.length() - 1; i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if ((c == '"' || c == '\'') && text.indexOf(c, i + 1) > 0) {
        quote = c;
      } else if (markers.indexOf(c) >= 0
          && i > 0
          && Names.isSpace(text.charAt(i - 1))
          && Names.isSpace(text.charAt(i + 1))) {
        return i;
      }
    }
    return -1;
  }
}
