package dev.inlay.internal.ini.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.internal.text.Doubt;
import dev.inlay.internal.text.LineEnds;
import dev.inlay.internal.text.Quoting;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The syntax that systemd.syntax(7) describes. Text is taken as it stands, since each setting has
 * its own rules. A list is words, which may have quotes and the escapes of C.
 */
final class SystemdGrammar extends Grammar {
  static final Grammar INSTANCE = new SystemdGrammar();

  private static final String ESCAPED = "\\\"\007\b\f\n\r\t\013";
  private static final String LETTERS = "\\\"abfnrtv";

  /** What systemd rejects after a {@code %}. It knows other letters, and leaves punctuation. */
  private static final String NO_SPECIFIERS = "0123456789ekxzFKOQXZ";

  private static final int LONGEST_LINE = (1 << 20) - 1;

  private SystemdGrammar() {
    super(
        "systemd",
        "no line break or control character, no white space at the ends of a value, and no backslash at its end");
  }

  @Override
  public List<String> spell(String text) {
    return List.of(text);
  }

  @Override
  public List<String> spellItems(List<String> items) {
    var plain = new StringJoiner(" ");
    var quoted = new StringJoiner(" ");
    for (String item : items) {
      String inQuotes = '"' + escape(item, ESCAPED, LETTERS) + '"';
      plain.add(item.isEmpty() || hasAny(item, ESCAPED + " '") ? inQuotes : item);
      quoted.add(inQuotes);
    }
    return List.of(plain.toString(), quoted.toString());
  }

  @Override
  public boolean skipsBom(boolean isAtStart) {
    return true;
  }

  @Override
  public boolean endsLinesAtCarriageReturns() {
    return true;
  }

  @Override
  boolean isQuoted(String value, boolean isList) {
    return isList && Quoting.hasOuterPair(value);
  }

  @Override
  @Nullable String listDoubt(String value) {
    boolean hasQuotedComma = value.contains(",\"") || value.contains(",'");
    return !hasQuotedComma && readItems(value).stream().anyMatch(item -> item.endsWith(","))
        ? Doubt.COMMA_IN_SYSTEMD_LIST.warning()
        : null;
  }

  @Override
  @Nullable String headerFlaw(String written, boolean hasComment) {
    if (hasComment) {
      return aboutHeaderComment();
    }
    return hasAny(written, "\"'\\\t")
        ? "systemd rejects a quote, tab or backslash in a header"
        : null;
  }

  @Override
  @Nullable String keyFlaw(String key, String line) {
    return isLonger(line, LONGEST_LINE) ? "systemd rejects a line of 1 MiB or more" : null;
  }

  @Override
  int entryEnd(String text, int start, int end) {
    int last = end;
    for (boolean goesOn = continues(text, end); goesOn && last < text.length(); ) {
      int line = LineEnds.after(text, last);
      last = LineEnds.next(text, line);
      goesOn = isComment(text.substring(line, last)) || continues(text, last);
    }
    return LineEnds.beforeLast(text, last);
  }

  /** Returns true if the line that ends at an index is continued on the next. */
  private static boolean continues(String text, int end) {
    return text.startsWith("\\", end - 1) && Quoting.followsBackslash(text, end);
  }

  private static boolean isComment(String line) {
    String text = line.stripLeading();
    return text.startsWith("#") || text.startsWith(";");
  }

  @Override
  List<String> innerComments(String written) {
    List<String> lines = LineEnds.split(written);
    return lines.stream().skip(1).filter(SystemdGrammar::isComment).toList();
  }

  @Override
  String read(String value) {
    var text = new StringBuilder();
    for (String line : LineEnds.split(value)) {
      if (text.isEmpty() || !isComment(line)) {
        text.append(line);
        if (continues(line, line.length())) {
          text.setCharAt(text.length() - 1, ' ');
        }
      }
    }
    return text.toString().trim();
  }

  @Override
  List<String> readItems(String value) {
    var words = new ArrayList<String>();
    split(read(value), words);
    return words;
  }

  @Override
  @Nullable String valueFlaw(String value, boolean isList) {
    if (isList && !split(read(value), new ArrayList<>())) {
      return "systemd rejects a quote that is not closed, and a backslash that begins no escape";
    }
    return hasUnknownSpecifier(read(value))
        ? "systemd drops a value in which % begins an unknown specifier; write %% for a percent sign"
        : null;
  }

  private static boolean hasUnknownSpecifier(String text) {
    for (int i = text.indexOf('%'); i >= 0 && i + 1 < text.length(); i = text.indexOf('%', i + 2)) {
      if (NO_SPECIFIERS.indexOf(text.charAt(i + 1)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Adds the words of a text, and returns true if all were well formed. */
  private static boolean split(String text, List<String> words) {
    boolean isWellFormed = true;
    for (int i = 0; i < text.length(); i++) {
      if (isSpace(text.charAt(i))) {
        continue;
      }
      // Numeric escapes stand for bytes, of which several may make one character.
      var word = new ByteArrayOutputStream();
      int quote = 0;
      while (i < text.length() && (quote != 0 || !isSpace(text.charAt(i)))) {
        int c = text.codePointAt(i);
        int taken = c == '\\' ? takeEscape(text, i + 1, word) : 0;
        isWellFormed &= c != '\\' || taken > 0;
        if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
          quote ^= c;
        } else if (taken == 0) {
          word.writeBytes(Character.toString(c).getBytes(UTF_8));
        }
        i += Character.charCount(c) + taken;
      }
      isWellFormed &= quote == 0;
      words.add(word.toString(UTF_8));
    }
    return isWellFormed;
  }

  /** Adds what follows a backslash to a word, and returns its length, or 0 if it is no escape. */
  private static int takeEscape(String text, int at, ByteArrayOutputStream word) {
    char letter = at < text.length() ? text.charAt(at) : ' ';
    int simple = (LETTERS + "'s").indexOf(letter);
    if (simple >= 0) {
      word.write((ESCAPED + "' ").charAt(simple));
      return 1;
    }
    int kind = "xuU".indexOf(letter);
    int start = kind < 0 ? at : at + 1;
    int end = start + (kind < 0 ? 3 : 2 << kind);
    int radix = kind < 0 ? 8 : 16;
    long code = 0;
    for (int i = start; i < end; i++) {
      int digit = i < text.length() ? Character.digit(text.charAt(i), radix) : -1;
      if (digit < 0) {
        return 0;
      }
      code = code * radix + digit;
    }
    if (code == 0 || code > (kind > 0 ? Character.MAX_CODE_POINT : 0xFF)) {
      return 0;
    }
    word.writeBytes(
        kind > 0 ? Character.toString((int) code).getBytes(UTF_8) : new byte[] {(byte) code});
    return end - at;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }
}
