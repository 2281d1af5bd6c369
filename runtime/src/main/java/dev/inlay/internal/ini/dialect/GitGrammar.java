package dev.inlay.internal.ini.dialect;

import dev.inlay.internal.text.LineEnds;
import dev.inlay.internal.text.Names;
import dev.inlay.internal.text.Quoting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The syntax that git-config(1) describes. {@code [remote "a"]} is the section {@code remote.a}.
 */
final class GitGrammar extends Grammar {
  static final Grammar INSTANCE = new GitGrammar();

  private static final String ESCAPED = "\\\"\n\t\b";
  private static final String LETTERS = "\\\"ntb";
  private static final String IN_SUBSECTIONS = "\\\"";

  private GitGrammar() {
    super("git", "no control character but a line feed, a tab and a backspace");
  }

  @Override
  public String spellSection(String section) {
    int dot = section.indexOf('.');
    if (dot < 0) {
      return section;
    }
    String subsection = escape(section.substring(dot + 1), IN_SUBSECTIONS, IN_SUBSECTIONS);
    return section.substring(0, dot) + " \"" + subsection + '"';
  }

  @Override
  public List<String> spell(String text) {
    String escaped = escape(text, ESCAPED, LETTERS);
    return List.of(escaped, '"' + escaped + '"');
  }

  @Override
  public List<String> spellItems(List<String> items) {
    return items.isEmpty() ? List.of("") : spell(items.get(0));
  }

  @Override
  public boolean skipsBom(boolean isAtStart) {
    return isAtStart;
  }

  @Override
  String readSection(String written) {
    int quote = written.indexOf('"');
    if (quote < 0) {
      // The older form, [remote.a], has its subsection in lower case however it is written.
      int dot = written.indexOf('.') + 1;
      return dot == 0 ? written : written.substring(0, dot) + Names.fold(written.substring(dot));
    }
    var name = new StringBuilder(written.substring(0, quote).strip()).append('.');
    for (int i = quote + 1; i < written.length() && written.charAt(i) != '"'; i++) {
      name.append(written.charAt(written.charAt(i) == '\\' && i + 1 < written.length() ? ++i : i));
    }
    return name.toString();
  }

  @Override
  String foldSection(String section) {
    int dot = section.indexOf('.');
    return dot < 0
        ? Names.fold(section)
        : Names.fold(section.substring(0, dot)) + section.substring(dot);
  }

  @Override
  int skipQuotedName(String text, int at, int end) {
    for (int i = at + 1; text.charAt(at) == '"' && i < end; i += text.charAt(i) == '\\' ? 2 : 1) {
      if (text.charAt(i) == '"') {
        return i + 1;
      }
    }
    return at;
  }

  @Override
  @Nullable String headerFlaw(String written, boolean hasComment) {
    int quote = written.indexOf('"');
    String name = quote < 0 ? written : written.substring(0, quote).stripTrailing();
    boolean isWhole =
        quote < 0
            || (quote > name.length()
                && skipQuotedName(written, quote, written.length()) == written.length());
    if (!isWhole || !isName(name.replace('.', '-'))) {
      return "git rejects the header; it takes letters, digits and -, then a name in quotes, and no space next to a bracket";
    }
    return null;
  }

  @Override
  boolean isIncludeSection(String section) {
    return section.equalsIgnoreCase("include") || Names.fold(section).startsWith("includeif.");
  }

  @Override
  @Nullable String keyFlaw(String key, String line) {
    if (!isName(key) || !Character.isLetter(key.charAt(0))) {
      return "git rejects the key; it takes a letter, then letters, digits and -";
    }
    String rest = line.substring(line.indexOf(key) + key.length()).stripLeading();
    return rest.startsWith("#") || rest.startsWith(";")
        ? "git rejects a comment after a key that has no value; put = true before it"
        : null;
  }

  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '-' && (c >= 0x80 || !Character.isLetterOrDigit(c))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  @Override
  int entryEnd(String text, int start, int end) {
    return LineEnds.beforeLast(text, LineEnds.next(text, valueEnd(text, start)));
  }

  @Override
  int commentStart(String written) {
    return valueEnd(written, 0);
  }

  /** Finds a comment outside quotes, or a line end that no backslash precedes. */
  private static int valueEnd(String text, int start) {
    boolean isQuoted = false;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r' || (!isQuoted && (c == '#' || c == ';'))) {
        return i;
      }
      isQuoted ^= c == '"';
      if (c == '\\') {
        i = LineEnds.after(text, i + 1) - 1;
      }
    }
    return text.length();
  }

  @Override
  boolean isQuoted(String value, boolean isList) {
    return value.startsWith("\"") && Quoting.hasOuterPair(value);
  }

  @Override
  String read(String value) {
    var text = new StringBuilder();
    boolean isQuoted = false;
    int kept = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (!isQuoted && (c == ' ' || c == '\t')) {
        text.append(text.isEmpty() ? "" : String.valueOf(c));
        continue;
      }
      if (c == '"') {
        isQuoted = !isQuoted;
      } else if (c != '\\') {
        text.append(c);
      } else if (LineEnds.isAt(value, i + 1)) {
        i = LineEnds.after(value, i + 1) - 1;
      } else {
        text.append(unescape(value.substring(i, i + 2), ESCAPED, LETTERS));
        i++;
      }
      kept = text.length();
    }
    return text.substring(0, kept);
  }

  @Override
  List<String> readItems(String value) {
    return value.isEmpty() ? List.of() : List.of(read(value));
  }

  @Override
  @Nullable String valueFlaw(String value, boolean isList) {
    if (hasUnknownEscape(value + "\n", LETTERS + "\r\n")) {
      return "git rejects a backslash that begins no escape; write it twice";
    }
    boolean isQuoted = false;
    for (int i = 0; i < value.length(); i += value.charAt(i) == '\\' ? 2 : 1) {
      isQuoted ^= value.charAt(i) == '"';
    }
    return isQuoted ? "git rejects a quote that is not closed; put a backslash before it" : null;
  }
}
