package dev.inlay.internal.ini.dialect;

import dev.inlay.internal.text.Doubt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The syntax of the Desktop Entry Specification, as GLib's key files read it. */
final class DesktopGrammar extends Grammar {
  static final Grammar INSTANCE = new DesktopGrammar();

  private static final String ESCAPED = "\\\n\t\r";
  private static final String LETTERS = "\\ntr";

  private DesktopGrammar() {
    super("GLib", "no control character but line ends and tabs");
  }

  @Override
  public List<String> spell(String text) {
    return spellings(escapeEnds(escape(text, ESCAPED, LETTERS)));
  }

  @Override
  public List<String> spellItems(List<String> items) {
    var list = new StringBuilder();
    for (String item : items) {
      list.append(escapeEnds(escape(item, ESCAPED + ";", LETTERS + ";"))).append(';');
    }
    return spellings(list.toString());
  }

  /** An escaped space shows that a marker after it was not meant as a comment. */
  private static List<String> spellings(String plain) {
    return List.of(plain, plain.replace(" #", "\\s#").replace(" ;", "\\s;"));
  }

  /** Escapes a space at either end, which some readers would drop. */
  private static String escapeEnds(String text) {
    String guarded = text.startsWith(" ") ? "\\s" + text.substring(1) : text;
    return guarded.endsWith(" ") ? guarded.substring(0, guarded.length() - 1) + "\\s" : guarded;
  }

  @Override
  @Nullable String headerFlaw(String written, boolean hasComment) {
    if (hasComment) {
      return aboutHeaderComment();
    }
    return hasAny(written, "[]\t") ? "the name of a group can hold no bracket or tab" : null;
  }

  @Override
  @Nullable String keyFlaw(String key, String line) {
    int open = key.endsWith("]") ? key.indexOf('[') : -1;
    boolean isValid = open != 0 && !hasAny(open < 0 ? key : key.substring(0, open), "[]");
    for (int i = open + 1; open > 0 && i < key.length() - 1; i++) {
      isValid &= Character.isLetterOrDigit(key.charAt(i)) || "-_.@".indexOf(key.charAt(i)) >= 0;
    }
    return isValid && (open < 0 || key.charAt(open - 1) != ' ')
        ? null
        : "a key can have brackets only at its end, round a locale";
  }

  @Override
  boolean endsItemsWithSemicolons() {
    return true;
  }

  @Override
  @Nullable String listDoubt(String value) {
    return value.contains(",") && !value.contains(";")
        ? Doubt.COMMA_IN_DESKTOP_LIST.warning()
        : null;
  }

  @Override
  String read(String value) {
    return unescape(value, ESCAPED + " ", LETTERS + "s");
  }

  @Override
  List<String> readItems(String value) {
    var items = new ArrayList<String>();
    for (int start = 0; start < value.length(); ) {
      int end = start;
      while (end < value.length() && value.charAt(end) != ';') {
        end = Math.min(end + (value.charAt(end) == '\\' ? 2 : 1), value.length());
      }
      items.add(unescape(value.substring(start, end), ESCAPED + " ;", LETTERS + "s;"));
      start = end + 1;
    }
    return items;
  }

  @Override
  @Nullable String valueFlaw(String value, boolean isList) {
    return hasUnknownEscape(value, LETTERS + (isList ? "s;" : "s"))
        ? "other readers reject a backslash that begins no escape; write it twice"
        : null;
  }
}
