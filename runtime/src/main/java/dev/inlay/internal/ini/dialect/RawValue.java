package dev.inlay.internal.ini.dialect;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.text.ListQuoting;
import dev.inlay.internal.text.ListText;
import dev.inlay.internal.text.Quoting;
import java.util.List;
import java.util.Optional;

/**
 * What follows a key, as it is written. What quotes and comment markers in it mean depends on the
 * {@link Form} in which it is read. Immutable.
 */
public final class RawValue {
  /** False for a key with no delimiter. */
  public final boolean isPresent;

  /** Where the value, or else a comment, begins in the text. */
  public final int start;

  /** The value and its comment, without the spaces round them. */
  public final String written;

  /** Whether the value stands between {@code <<<TAG} and {@code TAG}. */
  public final boolean isBlock;

  final Dialect dialect;
  final boolean followsSpace;

  /** Like {@link #written}, with continued lines joined. For a block, only its opening line. */
  final String joined;

  /** Whether nothing in the value could be a quote, a comment or a cause for doubt. */
  private final boolean isPlain;

  /** Takes the value that follows a key in a text. */
  public RawValue(Dialect dialect, String text, int keyEnd, int end) {
    this.dialect = dialect;
    int delimiter = dialect.skipSpaces(text, keyEnd, end);
    isPresent = delimiter < end && dialect.isDelimiter(text.charAt(delimiter));
    start = isPresent ? dialect.skipSpaces(text, delimiter + 1, end) : delimiter;
    boolean keepsSpaces = dialect.has(Dialect.TRAILING_SPACES);
    written = text.substring(start, keepsSpaces ? end : dialect.trimEnd(text, start, end));
    followsSpace = start != delimiter + 1;
    isPlain = !dialect.has(Dialect.GRAMMAR | Dialect.CONTINUATION) && dialect.isPlainValue(written);
    boolean mayJoin = !isPlain && !dialect.has(Dialect.GRAMMAR);
    boolean spansLines = mayJoin && (written.indexOf('\n') >= 0 || written.indexOf('\r') >= 0);
    boolean endsInBackslash =
        isPresent && dialect.has(Dialect.CONTINUATION) && text.charAt(end - 1) == '\\';
    isBlock = spansLines && MultiLine.isBlock(written, dialect);
    if (isBlock) {
      joined = MultiLine.firstLine(written);
    } else {
      joined =
          spansLines || endsInBackslash
              ? MultiLine.join(text.substring(start, end), dialect)
              : written;
    }
  }

  /** Returns the value. That of a list is text for {@link ListText#split}. */
  public String read(Form form) {
    if (isPlain) {
      return written;
    }
    if (isBlock) {
      // With this line end, even a block of one line is not split at its commas.
      return (form.isList() ? "\n" : "") + MultiLine.body(written);
    }
    String value = joined.substring(0, length(form));
    if (dialect.has(Dialect.GRAMMAR)) {
      Grammar grammar = dialect.grammar();
      return form.isList() ? ListQuoting.joinForIni(grammar.readItems(value)) : grammar.read(value);
    }
    if (form.isList() || !isQuoted(value)) {
      return value;
    }
    return dialect.has(Dialect.QUOTES)
        ? Quoting.unquote(value, 0, value.length())
        : value.substring(1, value.length() - 1);
  }

  /** Returns the comment that follows the value with the spaces before it, or nothing. */
  public String comment(Form form) {
    return joined.substring(length(form));
  }

  /** Returns the comment lines that stand among the lines of the value. */
  public List<String> innerComments() {
    if (dialect.has(Dialect.GRAMMAR)) {
      return dialect.grammar().innerComments(written);
    }
    return dialect.has(Dialect.INDENTED_LINES)
        ? MultiLine.innerComments(written, dialect)
        : List.of();
  }

  /** Returns true if {@link #read} removes quotes from both ends. */
  public boolean isQuoted(Form form) {
    if (dialect.has(Dialect.GRAMMAR)) {
      return dialect.grammar().isQuoted(joined.substring(0, length(form)), form.isList());
    }
    return !isPlain && !form.isList() && isQuoted(joined.substring(0, length(form)));
  }

  /** Returns true if the key has a delimiter, and at most a comment follows that. */
  public boolean isBlank(Form form) {
    return isPresent && length(form) == 0;
  }

  /** Returns true if the value has line breaks. Lines that backslashes join have none. */
  public boolean hasLines() {
    return isBlock || (!dialect.has(Dialect.GRAMMAR) && joined.indexOf('\n') >= 0);
  }

  /** Returns a warning if {@link #read} may not give what the writer meant. */
  public Optional<String> doubt(Form form) {
    return isPlain ? Optional.empty() : Optional.ofNullable(new IniDoubts(this, form).find());
  }

  /** Returns true if the dialect has a way to write this value that raises no doubt. */
  public boolean canSettleDoubt(Form form) {
    return new IniDoubts(this, form).canBeSettled();
  }

  private boolean isQuoted(String value) {
    if (dialect.has(Dialect.QUOTES)) {
      return !value.isEmpty() && Quoting.skip(value, 0) == value.length();
    }
    return dialect.has(Dialect.OUTER_QUOTES) && Quoting.hasOuterPair(value);
  }

  /** Returns the length of the value without its comment. */
  int length(Form form) {
    if (!isPresent || isPlain) {
      return isPresent ? joined.length() : 0;
    }
    if (isBlock) {
      return MultiLineScanner.tagEnd(joined, LineScanner.BLOCK_OPENER.length());
    }
    int comment =
        dialect.has(Dialect.GRAMMAR)
            ? dialect.grammar().commentStart(joined)
            : new TrailingComment(this, form).find(false);
    return comment == joined.length() ? comment : dialect.trimEnd(joined, 0, comment);
  }
}
