package dev.inlay.internal.ini.dialect;

import dev.inlay.internal.text.Doubt;
import dev.inlay.internal.text.Quoting;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The syntax of the option files of MySQL and MariaDB. */
final class MysqlGrammar extends Grammar {
  static final Grammar INSTANCE = new MysqlGrammar();

  private static final String ESCAPED = "\\\n\t\r\b";
  private static final String LETTERS = "\\ntrb";

  /** The server reads what goes beyond this as another line. */
  private static final int LONGEST_LINE = 4092;

  private MysqlGrammar() {
    super(
        "MySQL",
        "no control character but line ends, tabs and backspaces, no comma or outer space in an item, and no line over 4,092 bytes");
  }

  @Override
  public List<String> spell(String text) {
    String quoted = '"' + escape(text, ESCAPED + '"', LETTERS + '"') + '"';
    // After an unpaired quote, a comment that someone adds later would be part of the value.
    return hasAny(text, "\"'") ? List.of(quoted) : List.of(escape(text, ESCAPED, LETTERS), quoted);
  }

  @Override
  public List<String> spellItems(List<String> items) {
    return spell(String.join(",", items));
  }

  @Override
  @Nullable String headerFlaw(String written, boolean hasComment) {
    return written.startsWith(" ") || written.startsWith("\t")
        ? "the server takes the space before the name for a part of it, and so skips the group"
        : null;
  }

  @Override
  @Nullable String keyFlaw(String key, String line) {
    if (hasAny(key, "\"'") || key.startsWith("!")) {
      return "no option has such a name";
    }
    return isLonger(line, LONGEST_LINE) ? "the server cuts a line of more than 4,092 bytes" : null;
  }

  @Override
  boolean isInclude(String line) {
    return line.startsWith("!include");
  }

  @Override
  int commentStart(String written) {
    char quote = 0;
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      if (quote != 0) {
        i += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '#') {
        return i;
      } else if (c == '"' || c == '\'') {
        quote = c;
      }
    }
    return written.length();
  }

  @Override
  boolean isQuoted(String value, boolean isList) {
    return Quoting.hasOuterPair(value);
  }

  @Override
  @Nullable String listDoubt(String value) {
    List<String> items = readItems(value);
    for (String item : items.size() > 1 ? items : List.<String>of()) {
      if (hasAny(item, "([{") != hasAny(item, ")]}")
          || item.startsWith("\"") != item.endsWith("\"")) {
        return Doubt.COMMA_IN_MYSQL_ITEM.warning();
      }
    }
    return null;
  }

  @Override
  String read(String value) {
    String text = Quoting.hasOuterPair(value) ? value.substring(1, value.length() - 1) : value;
    return unescape(text, ESCAPED + " \"'", LETTERS + "s\"'");
  }

  /** The server trims bytes as Latin-1, in which the last of {@code à} in UTF-8 is a space. */
  @Override
  @Nullable String valueFlaw(String value, boolean isList) {
    int last = value.isEmpty() ? 0 : value.codePointBefore(value.length());
    return last >= 0x80 && (last & 0x3F) == 0x20
        ? "the server takes half of the last character for a space; put the value in quotes"
        : null;
  }

  @Override
  List<String> readItems(String value) {
    String text = read(value);
    return text.isEmpty()
        ? List.of()
        : Arrays.stream(text.split(",", -1)).map(String::trim).toList();
  }
}
