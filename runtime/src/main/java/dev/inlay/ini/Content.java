package dev.inlay.ini;

import dev.inlay.StoreValue.Form;
import dev.inlay.text.ListText;
import dev.inlay.text.Quoting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What one key is to read as, and the ways in which a dialect might spell that.
 *
 * @param text the value, with whatever interpolation would replace already escaped
 * @param items the items behind the text, if it is a list
 * @param form the form in which it will be read
 */
record Content(String text, @Nullable List<String> items, Form form) {
  static Content of(String text, Form form, IniDialect dialect) {
    return new Content(Interpolation.escape(text, dialect), null, form);
  }

  static Content ofItems(List<String> items, Form form, IniDialect dialect) {
    var escaped = new ArrayList<String>();
    for (String item : items) {
      escaped.add(Interpolation.escape(item, dialect));
    }
    return new Content(ListText.joinForIni(escaped), escaped, form);
  }

  boolean isReadFrom(RawValue value) {
    if (!value.isPresent) {
      return false;
    }
    try {
      return items == null
          ? value.read(form).equals(text)
          : ListText.split(value.read(form)).equals(items);
    } catch (IllegalArgumentException notAList) {
      return false;
    }
  }

  /**
   * Returns spellings to try, the plainest first, with {@code \n} for a line end.
   *
   * @param indent the indentation of the key
   * @param allowsBlock whether {@code <<<END} may be used
   */
  List<String> spellings(IniDialect dialect, String indent, boolean allowsBlock) {
    if (items != null) {
      var quoted = new StringJoiner(", ", "", text.endsWith(",") ? "," : "");
      for (String item : items) {
        quoted.add(Quoting.quote(item));
      }
      return List.of(text, quoted.toString());
    }
    boolean isOneLine = !Quoting.needsEscapes(text);
    boolean isPrintable = isOneLine || !Quoting.needsEscapes(text.replace('\n', ' '));
    if (dialect.isWindows()) {
      return isOneLine ? List.of(text, '"' + text + '"') : List.of();
    }
    if (dialect.isPython()) {
      return isPrintable ? List.of(indented(indent + "    ")) : List.of();
    }
    if (isOneLine) {
      return List.of(text, Quoting.quote(text));
    }
    return isPrintable && allowsBlock
        ? List.of(block(), Quoting.quote(text))
        : List.of(Quoting.quote(text));
  }

  private String indented(String indent) {
    List<String> lines = MultiLine.lines(text);
    var indented = new StringBuilder(lines.get(0));
    for (String line : lines.subList(1, lines.size())) {
      indented.append('\n').append(line.isEmpty() ? "" : indent).append(line);
    }
    return indented.toString();
  }

  private String block() {
    Set<String> lines = new HashSet<>();
    for (String line : MultiLine.lines(text)) {
      lines.add(line.strip());
    }
    String tag = "END";
    for (int i = 2; lines.contains(tag); i++) {
      tag = "END" + i;
    }
    return LineScanner.BLOCK_OPENER + tag + "\n" + text + "\n" + tag;
  }
}
