package dev.inlay.internal.ini.dialect;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.text.Quoting;
import dev.inlay.internal.text.TextDoubts;
import org.jspecify.annotations.Nullable;

/** Why a value may not read as its writer meant it. No warning quotes the value. */
final class Doubts {
  private final RawValue value;
  private final Dialect dialect;
  private final Form form;

  /** The value with its comment. */
  private final String line;

  /** The value without its comment. */
  private final String text;

  private Doubts(RawValue value, Form form) {
    this.value = value;
    this.form = form;
    dialect = value.dialect;
    line = value.joined;
    text = line.substring(0, value.length(form));
  }

  static @Nullable String about(RawValue value, Form form) {
    var doubts = new Doubts(value, form);
    return value.dialect.has(Dialect.GRAMMAR) ? doubts.underGrammar() : doubts.underTraits();
  }

  private @Nullable String underGrammar() {
    Grammar grammar = dialect.grammar();
    String flaw = grammar.valueFlaw(text, form.isList());
    if (flaw != null) {
      return flaw;
    }
    if (form != Form.TEXT && form != Form.TEXT_LIST) {
      return null;
    }
    String misparted = form.isList() ? grammar.listDoubt(text) : null;
    if (misparted != null) {
      return misparted;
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
      return readAsPart("the white space at the end is");
    }
    if (form.isList() && text.startsWith("[") && text.endsWith("]")) {
      return readAsPart("the brackets are");
    }
    boolean endsOddly = form.isList() ? text.endsWith(";") : TextDoubts.endsInStraySemicolon(text);
    return endsOddly && !grammar.endsItemsWithSemicolons()
        ? readAsPart("the ; at the end is")
        : aboutCharacters();
  }

  private @Nullable String underTraits() {
    if (!value.isPresent && line.indexOf('=') >= 0 && dialect.isDelimiter('=')) {
      return "the = is in what is read as a comment, so the key has no value;"
          + " take the marker out of the key, or give a comment a line of its own";
    }
    if (value.hasLines()) {
      String lines = value.read(form);
      if (("\n" + lines).contains("\n<<<<<<< ") && lines.contains("\n>>>>>>> ")) {
        return "the value holds the markers of a merge conflict, which are read as text";
      }
      if (form.isList() && MultiLine.hasLineLikeList(lines)) {
        return MultiLine.LINE_LIKE_LIST;
      }
    }
    if (value.isBlock) {
      return form.isList() ? null : aboutInvisible(value.read(form));
    }
    if (mayGoOnAfterQuote()) {
      return "what follows the closing quote is read as a comment; put it inside the quotes,"
          + (form.isList() ? " part items with commas," : "")
          + " or put a space before a comment";
    }
    if (hasTripleQuotes()) {
      return aboutTripleQuotes();
    }
    if (value.isQuoted(form)) {
      return null;
    }
    // Dialects with quotes of their own let the caller say that # begins no comment.
    if (TrailingComment.find(value, form, true) < text.length()
        || (!dialect.has(Dialect.QUOTES) && !value.hasLines() && hasLooseHash())) {
      return aboutComment();
    }
    return form.isList() ? aboutList() : aboutBareValue();
  }

  private boolean hasLooseHash() {
    return TextDoubts.looseMarker(text, "#") >= 0;
  }

  private String aboutComment() {
    return "what looks like a comment is read as part of the value; "
        + (hasQuotes() ? "put the value in quotes, or " : "")
        + "give a comment a line of its own";
  }

  private String aboutTripleQuotes() {
    return "three quotes do not enclose a value, so quotes are read as part of it; remove them"
        + (dialect.has(Dialect.QUOTES)
            ? ", or put quotes of the other kind round what is meant"
            : "");
  }

  private @Nullable String aboutBareValue() {
    if (form == Form.TEXT && dialect.has(Dialect.QUOTES) && hasStrayQuote()) {
      return "the quotes do not enclose the value, so they are read as part of it;"
          + " inside quotes, write a quote twice";
    }
    if (TextDoubts.endsInStraySemicolon(text)) {
      return readAsPart("the ; at the end is");
    }
    return aboutCharacters();
  }

  private @Nullable String aboutList() {
    // People who quote every value write "a, b".
    if (Quoting.skip(text, 0) == text.length() && text.indexOf(',') >= 0) {
      return "the quotes make one item of text that has commas; remove them for several items,"
          + " or put a comma after them for one";
    }
    if (form == Form.WORD_LIST && text.length() < line.length() && mayBeItems()) {
      return "what follows the semicolon is read as a comment; commas part items";
    }
    return aboutDelimiter();
  }

  private @Nullable String aboutCharacters() {
    String doubt = aboutDelimiter();
    if (doubt != null || form.isList()) {
      return doubt;
    }
    String marks = form == Form.TEXT ? TextDoubts.strayMarks(text) : null;
    return marks != null ? withWayOut(marks) : aboutInvisible(text);
  }

  /** Returns true for {@code key == v} and {@code key => v}. */
  private @Nullable String aboutDelimiter() {
    if (value.followsSpace || !(text.startsWith("=") || text.startsWith("> "))) {
      return null;
    }
    return "the "
        + text.charAt(0)
        + " right after the delimiter is read as part of the value;"
        + " remove it, or put a space before it";
  }

  private @Nullable String aboutInvisible(String all) {
    String invisible = TextDoubts.invisible(all);
    return invisible == null ? null : readAsPart(invisible + " is");
  }

  private String readAsPart(String subject) {
    return withWayOut(TextDoubts.readAsPart(subject));
  }

  private String withWayOut(String doubt) {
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

  /**
   * Returns true for the likes of {@code "a b";c} in free text, and {@code "1";"2"} in any list.
   */
  private boolean mayGoOnAfterQuote() {
    int rest = text.length() + dialect.markerLength(line, text.length());
    if (text.isEmpty() || rest == text.length() || rest == line.length()) {
      return false;
    }
    return form == Form.TEXT
        || form == Form.TEXT_LIST
        || (form == Form.WORD_LIST && Quoting.opensAt(line, rest));
  }

  /**
   * Returns true for the likes of {@code "a} and {@code "a \"b\""}, but not {@code "a b.exe" -c}.
   */
  private boolean hasStrayQuote() {
    if (!text.startsWith("\"")) {
      return false;
    }
    char next = line.charAt(Quoting.skip(line, 0));
    return next != ',' && !dialect.isSpace(next);
  }

  /** Returns true for the likes of {@code red ; green}, where one name is followed by another. */
  private boolean mayBeItems() {
    int marker = dialect.skipSpaces(line, text.length(), line.length());
    int word = dialect.skipSpaces(line, marker + 1, line.length());
    int rest = dialect.skipSpaces(line, LongValues.tagEnd(line, word), line.length());
    return Character.isLetter(line.charAt(0))
        && line.indexOf(',') < 0
        && line.startsWith(";", marker)
        && (rest == line.length() || line.charAt(rest) == ';');
  }
}
