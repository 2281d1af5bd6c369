package dev.inlay.internal.ini.dialect;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.text.Doubt;
import dev.inlay.internal.text.Quoting;
import dev.inlay.internal.text.TextDoubts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the first {@link Doubt} that a value in an INI file raises. */
final class IniDoubts {
  private final RawValue value;
  private final Dialect dialect;
  private final Form form;

  /** The value with its comment. */
  private final String line;

  /** The value without its comment. */
  private final String text;

  IniDoubts(RawValue value, Form form) {
    this.value = value;
    this.form = form;
    dialect = value.dialect;
    line = value.joined;
    text = line.substring(0, value.length(form));
  }

  @Nullable String find() {
    return dialect.has(Dialect.GRAMMAR) ? inProgramSyntax() : inCommonSyntax();
  }

  /**
   * Returns true if quotes would help, or if a setter would not have written the value this way.
   */
  boolean canBeSettled() {
    if (!value.isPresent) {
      return true;
    }
    if (!dialect.has(Dialect.GRAMMAR)) {
      return hasQuotes() || form.isList(); // The items of a list have quotes in any such dialect.
    }
    Grammar grammar = dialect.grammar();
    List<String> spellings =
        form.isList()
            ? grammar.spellItems(grammar.readItems(text))
            : grammar.spell(grammar.read(text));
    return !spellings.contains(text) || spellings.stream().anyMatch(this::isQuotedBeyondDoubt);
  }

  private boolean isQuotedBeyondDoubt(String spelling) {
    String entry = dialect.delimiters.charAt(0) + spelling;
    var other = new RawValue(dialect, entry, 0, entry.length());
    return other.isQuoted(form) && other.doubt(form).isEmpty();
  }

  private @Nullable String inProgramSyntax() {
    Grammar grammar = dialect.grammar();
    String flaw = grammar.valueFlaw(text, form.isList());
    if (flaw != null) {
      return flaw;
    }
    if (form != Form.TEXT && form != Form.TEXT_LIST) {
      return null;
    }
    String wrongSeparator = form.isList() ? grammar.listDoubt(text) : null;
    if (wrongSeparator != null) {
      return wrongSeparator;
    }
    if (hasTripleQuotes() && Quoting.hasOuterPair(value.read(form))) {
      return aboutTripleQuotes();
    }
    if (value.isQuoted(form)) {
      return null;
    }
    if (TextDoubts.looseMarker(text, "#;") >= 0 && value.innerComments().isEmpty()) {
      return aboutComment();
    }
    if (text.endsWith(" ") || text.endsWith("\t")) {
      return orQuoteIt(Doubt.SPACE_AT_END.warning());
    }
    if (form.isList() && text.startsWith("[") && text.endsWith("]")) {
      return orQuoteIt(Doubt.BRACKETS_IN_PROGRAM_LIST.warning());
    }
    boolean hasStraySemicolon =
        form.isList() ? text.endsWith(";") : TextDoubts.endsInStraySemicolon(text);
    return hasStraySemicolon && !grammar.endsItemsWithSemicolons()
        ? orQuoteIt(Doubt.SEMICOLON_AT_END.warning())
        : aboutCharacters();
  }

  private @Nullable String inCommonSyntax() {
    if (!value.isPresent && line.indexOf('=') >= 0 && dialect.isDelimiter('=')) {
      return Doubt.DELIMITER_IN_COMMENT.warning();
    }
    if (value.hasLines()) {
      String lines = value.read(form);
      if (("\n" + lines).contains("\n<<<<<<< ") && lines.contains("\n>>>>>>> ")) {
        return Doubt.MERGE_MARKERS.warning();
      }
      if (form.isList() && MultiLine.hasLineLikeList(lines)) {
        return Doubt.LINE_LIKE_LIST.warning();
      }
    }
    if (value.isBlock) {
      return form.isList() ? null : aboutInvisible(value.read(form));
    }
    if (mayGoOnAfterQuote()) {
      return Doubt.TEXT_AFTER_QUOTE.warning(form.isList() ? " part items with commas," : "");
    }
    if (hasTripleQuotes()) {
      return aboutTripleQuotes();
    }
    if (value.isQuoted(form)) {
      return null;
    }
    // A dialect with QUOTES has a list of comment markers that may leave # out on purpose.
    boolean checksHash = !dialect.has(Dialect.QUOTES) && !value.hasLines();
    if (new TrailingComment(value, form).find(true) < text.length()
        || (checksHash && TextDoubts.looseMarker(text, "#") >= 0)) {
      return aboutComment();
    }
    return form.isList() ? aboutList() : aboutBareValue();
  }

  private String aboutComment() {
    return Doubt.COMMENT_IN_VALUE.warning(hasQuotes() ? "put the value in quotes, or " : "");
  }

  private String aboutTripleQuotes() {
    return Doubt.THREE_QUOTES_IN_INI.warning(
        dialect.has(Dialect.QUOTES) ? ", or put quotes of the other kind round what is meant" : "");
  }

  private @Nullable String aboutBareValue() {
    if (form == Form.TEXT && dialect.has(Dialect.QUOTES) && hasStrayQuote()) {
      return Doubt.STRAY_QUOTE.warning();
    }
    if (TextDoubts.endsInStraySemicolon(text)) {
      return orQuoteIt(Doubt.SEMICOLON_AT_END.warning());
    }
    return aboutCharacters();
  }

  private @Nullable String aboutList() {
    if (Quoting.skip(text, 0) == text.length() && text.indexOf(',') >= 0) {
      return Doubt.QUOTED_LIST.warning();
    }
    if (form == Form.WORD_LIST && text.length() < line.length() && mayBeItems()) {
      return Doubt.ITEMS_IN_COMMENT.warning();
    }
    return aboutDelimiter();
  }

  private @Nullable String aboutCharacters() {
    String doubt = aboutDelimiter();
    if (doubt != null || form.isList()) {
      return doubt;
    }
    String marks = form == Form.TEXT ? TextDoubts.strayMarks(text) : null;
    return marks != null ? orQuoteIt(marks) : aboutInvisible(text);
  }

  private @Nullable String aboutDelimiter() {
    boolean isDoubled = !value.followsSpace && (text.startsWith("=") || text.startsWith("> "));
    return isDoubled ? Doubt.DOUBLED_DELIMITER.warning(text.charAt(0)) : null;
  }

  private @Nullable String aboutInvisible(String all) {
    String invisible = TextDoubts.firstInvisible(all);
    return invisible == null ? null : orQuoteIt(Doubt.INVISIBLE_CHARACTER.warning(invisible));
  }

  private String orQuoteIt(String doubt) {
    return hasQuotes() ? doubt + ", or put it in straight quotes if it is meant so" : doubt;
  }

  private boolean hasQuotes() {
    return dialect.has(Dialect.GRAMMAR)
        ? dialect.grammar().isQuoted("\"\"", form.isList())
        : dialect.has(Dialect.QUOTES | Dialect.OUTER_QUOTES);
  }

  private boolean hasTripleQuotes() {
    return !form.isList() && TextDoubts.hasTripleQuotes(text);
  }

  /** Returns true for {@code "a b";c} in free text, and for {@code "1";"2"} in any list. */
  private boolean mayGoOnAfterQuote() {
    int rest = text.length() + dialect.markerLength(line, text.length());
    if (text.isEmpty() || rest == text.length() || rest == line.length()) {
      return false;
    }
    return form == Form.TEXT
        || form == Form.TEXT_LIST
        || (form == Form.WORD_LIST && Quoting.opensAt(line, rest));
  }

  /** Returns true for {@code "a} and {@code "a \"b\""}, but not for {@code "a b.exe" -c}. */
  private boolean hasStrayQuote() {
    if (!text.startsWith("\"")) {
      return false;
    }
    char next = line.charAt(Quoting.skip(line, 0));
    return next != ',' && !dialect.isSpace(next);
  }

  /** Returns true if the comment is a single word, as in {@code red ; green}. */
  private boolean mayBeItems() {
    int marker = dialect.skipSpaces(line, text.length(), line.length());
    int word = dialect.skipSpaces(line, marker + 1, line.length());
    int rest = dialect.skipSpaces(line, MultiLineScanner.tagEnd(line, word), line.length());
    return Character.isLetter(line.charAt(0))
        && line.indexOf(',') < 0
        && line.startsWith(";", marker)
        && (rest == line.length() || line.charAt(rest) == ';');
  }
}
