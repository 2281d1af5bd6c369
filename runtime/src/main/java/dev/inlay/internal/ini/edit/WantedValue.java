package dev.inlay.internal.ini.edit;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.Grammar;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.ini.read.Interpolation;
import dev.inlay.internal.text.LineEnds;
import dev.inlay.internal.text.ListQuoting;
import dev.inlay.internal.text.ListText;
import dev.inlay.internal.text.Quoting;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value that a key must read back as, and the ways in which a dialect could write it.
 *
 * @param text the value, with whatever interpolation would replace already escaped
 * @param items the items behind the text, if it is a list
 * @param form the form in which it will be read
 * @param isLiteral whether it must be quoted, to show that it is meant exactly as it is
 */
record WantedValue(String text, @Nullable List<String> items, Form form, boolean isLiteral) {
  static WantedValue of(String text, Form form, Dialect dialect) {
    return new WantedValue(Interpolation.escape(text, dialect), null, form, false);
  }

  static WantedValue ofItems(List<String> items, Form form, Dialect dialect) {
    List<String> escaped = items.stream().map(item -> Interpolation.escape(item, dialect)).toList();
    return new WantedValue(ListQuoting.joinForIni(escaped), escaped, form, false);
  }

  WantedValue asLiteral(boolean literal) {
    return new WantedValue(text, items, form, literal);
  }

  /** Returns this list with a preferred spelling, unless the dialect has its own list syntax. */
  WantedValue spelledAs(String spelling, Dialect dialect) {
    return dialect.has(Dialect.GRAMMAR)
        ? this
        : new WantedValue(Interpolation.escape(spelling, dialect), items, form, false);
  }

  boolean isBlank() {
    return text.isEmpty() && !isLiteral;
  }

  /** Returns the items, or the text as the only one. */
  List<String> parts() {
    return items == null ? List.of(text) : items;
  }

  /** Reads a value in this one's form. Returns its {@link #parts}, or null if it has none. */
  @Nullable List<String> partsOf(RawValue value) {
    if (!value.isPresent) {
      return null;
    }
    try {
      return items == null ? List.of(value.read(form)) : ListText.split(value.read(form));
    } catch (IllegalArgumentException notAList) {
      return null;
    }
  }

  boolean isReadFrom(RawValue value) {
    // An empty item must differ from the blank that stands for an empty list.
    return parts().equals(partsOf(value)) && !(isLiteral && text.isEmpty() && value.isBlank(form));
  }

  /**
   * Returns spellings to try, the plainest first, with {@code \n} for a line end.
   *
   * @param indent the indentation of the key
   * @param allowsBlock whether {@code <<<END} may be used
   */
  List<String> spellings(Dialect dialect, ValueStyle style, String indent, boolean allowsBlock) {
    if (dialect.has(Dialect.GRAMMAR)) {
      Grammar grammar = dialect.grammar();
      List<String> spellings = items == null ? grammar.spell(text) : grammar.spellItems(items);
      return quotedFirstIfLiteral(
          spellings.stream().filter(spelling -> !Quoting.needsEscapes(spelling)).toList());
    }
    if (items != null) {
      return listSpellings(items, dialect, style);
    }
    boolean isOneLine = !Quoting.needsEscapes(text);
    boolean isPrintable = isOneLine || !Quoting.needsEscapes(text.replace('\n', ' '));
    if (dialect.has(Dialect.INDENTED_LINES)) {
      return isPrintable ? List.of(indented(indent + style.step())) : List.of();
    }
    if (!dialect.has(Dialect.QUOTES)) {
      // Three quotes in a row would draw a warning.
      String usual = String.valueOf(style.quote());
      String quote = text.startsWith(usual + usual) ? (usual.equals("'") ? "\"" : "'") : usual;
      return isOneLine ? quotedFirstIfLiteral(List.of(text, quote + text + quote)) : List.of();
    }
    var spellings = new ArrayList<String>();
    if (isOneLine && !prefersQuotes(dialect)) {
      spellings.add(text);
    }
    if (!isOneLine && isPrintable && allowsBlock && !isLiteral) {
      spellings.add(style.block(text));
    }
    spellings.add(style.quoted(text));
    if (isOneLine && text.startsWith("\"")) {
      // Doubling these quotes would give three in a row.
      spellings.add(text.contains("'") ? Quoting.escape(text) : "'" + text + "'");
    }
    return spellings;
  }

  private List<String> quotedFirstIfLiteral(List<String> spellings) {
    boolean swaps = isLiteral && spellings.size() == 2 && Quoting.hasOuterPair(spellings.get(1));
    return swaps ? List.of(spellings.get(1), spellings.get(0)) : spellings;
  }

  /** With inline comments on, any marker is quoted, since PHP and others cut a value there. */
  private boolean prefersQuotes(Dialect dialect) {
    return isLiteral
        || (dialect.has(Dialect.INLINE_COMMENTS)
            && dialect.markers.stream().anyMatch(text::contains));
  }

  private List<String> listSpellings(List<String> items, Dialect dialect, ValueStyle style) {
    boolean holdsLines = dialect.has(Dialect.BLOCKS | Dialect.INDENTED_LINES);
    if (!holdsLines && items.stream().anyMatch(Quoting::needsEscapes)) {
      return List.of();
    }
    String usual = ListQuoting.joinForIni(items);
    String quoted =
        ListQuoting.joinAllQuoted(
            items, item -> item.startsWith("\"") ? ListQuoting.quote(item) : style.quoted(item));
    if (isLiteral && dialect.has(Dialect.QUOTES)) {
      return List.of(quoted);
    }
    return List.of(Quoting.needsEscapes(text) ? usual : text, usual, quoted);
  }

  private String indented(String indent) {
    List<String> lines = LineEnds.split(text);
    var indented = new StringBuilder(lines.get(0));
    for (String line : lines.subList(1, lines.size())) {
      indented.append('\n').append(line.isEmpty() ? "" : indent).append(line);
    }
    return indented.toString();
  }
}
