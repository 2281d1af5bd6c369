package dev.inlay.internal.ini.edit;

import dev.inlay.ConfigException;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.LineScanner;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.ini.read.DecodedFile;
import dev.inlay.internal.text.Quoting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Produces the text of headers and keys. It has no rules of its own for what is safe. Instead, the
 * parser reads each candidate, and the first that gives back the wanted value is used.
 *
 * <p>For the text {@code a # b}, the candidate {@code k = a # b} reads back, but with a warning. So
 * the next one is tried, {@code k = "a # b"}, which reads back without one. If none reads back, the
 * edit is refused.
 */
final class Speller {
  private final DecodedFile file;
  private final Dialect dialect;
  private final Lines lines;
  private final FileEncoder encoder;
  private final ValueStyle fileStyle;

  Speller(DecodedFile file, Lines lines, FileEncoder encoder) {
    this.file = file;
    this.dialect = file.dialect;
    this.lines = lines;
    this.encoder = encoder;
    fileStyle = ValueStyle.of(lines, dialect);
  }

  String header(String section) {
    boolean hasGrammar = dialect.has(Dialect.GRAMMAR);
    String header = "[" + (hasGrammar ? dialect.grammar().spellSection(section) : section) + "]";
    LineScanner scanner = LineScanner.onFirstLine(header, dialect);
    if (Quoting.needsEscapes(section) || scanner.flaw != null || !scanner.name().equals(section)) {
      throw refusal(
          Quoting.quote(section) + " cannot be a section's name in the dialect " + dialect);
    }
    requireEncodable(section, "the section's name " + Quoting.quote(section));
    return header;
  }

  /**
   * Returns a new key with its value, without the last line end.
   *
   * @param styleLine a key whose delimiter and spacing to copy, if there is one
   */
  String entry(
      String indent, String key, WantedValue wanted, @Nullable Line styleLine, String lineEnd) {
    return entry(indent, key, wanted, styleLine, lineEnd, !lines.hasUnclosedBlock);
  }

  /** Returns a key with its value on one line, to be shown as a comment. */
  String example(String key, WantedValue wanted, @Nullable Line styleLine) {
    String example = entry("", key, wanted, styleLine, "\n", false);
    if (example.contains("\n")) {
      throw valueRefusal(key);
    }
    return example;
  }

  private String entry(
      String indent,
      String key,
      WantedValue wanted,
      @Nullable Line styleLine,
      String lineEnd,
      boolean allowsBlock) {
    if (!Quoting.needsEscapes(key)) {
      requireEncodable(key, "the key " + Quoting.quote(key));
      List<String> spellings = spellings(key, wanted, fileStyle, indent, allowsBlock);
      var blank = new WantedValue("", null, wanted.form(), false);
      for (String gap : List.of(gap(styleLine, indent + key), defaultGap(), spaced(defaultGap()))) {
        String head = indent + key + (wanted.isBlank() ? gap.stripTrailing() : gap);
        String found = choose(key, wanted, head, spellings, "", lineEnd);
        if (found != null) {
          return found;
        }
      }
      if (choose(key, blank, key + defaultGap(), List.of(""), "", lineEnd) != null) {
        throw valueRefusal(key);
      }
    }
    throw refusal(Quoting.quote(key) + " cannot be a key in the dialect " + dialect);
  }

  /**
   * Returns a line's text with another value, and all else as it was. A comment that cannot follow
   * the new value moves to a line below.
   */
  String rewrite(Line line, WantedValue wanted) {
    RawValue old = line.value();
    if (wanted.isReadFrom(old)) {
      return line.text();
    }
    String key = line.name();
    ValueStyle style = fileStyle.withChoicesOf(line, dialect);
    boolean allowsBlock =
        !lines.hasUnclosedBlock && (old.isBlock || old.comment(wanted.form()).isEmpty());
    var spellings = new ArrayList<>(spellings(key, wanted, style, line.indent(), allowsBlock));
    if (old.isQuoted(wanted.form())
        && spellings.size() > 1
        && !spellings.get(0).contains("\n")
        && !Quoting.hasOuterPair(spellings.get(0))) {
      Collections.rotate(spellings, -1);
    }
    List<String> items = wanted.items();
    if (items != null && !items.isEmpty() && old.hasLines() && (allowsBlock || !old.isBlock)) {
      var layout = new ItemLines(line, items, style, dialect);
      // Other programs need the plainest layout, so it is taken even if it raises a warning.
      for (String spelling : layout.spellings()) {
        String found = replace(line, wanted, List.of(spelling), layout.unplacedComments());
        if (found != null) {
          return found;
        }
      }
    }
    var comments = new ArrayList<>(old.innerComments());
    if (dialect.has(Dialect.INDENTED_LINES) && items == null && !spellings.isEmpty()) {
      spellings.set(0, ItemLines.withComments(spellings.get(0), old, comments));
    }
    String found = replace(line, wanted, spellings, comments);
    if (found == null) {
      throw valueRefusal(key);
    }
    return found;
  }

  /** Returns the line's text with one of the spellings, and the comment lines below that. */
  private @Nullable String replace(
      Line line, WantedValue wanted, List<String> spellings, List<String> commentLines) {
    RawValue old = line.value();
    String lineEnd = lines.lineEndAt(line);
    String comment = old.comment(wanted.form());
    boolean hadValue = old.isPresent && comment.length() < old.written.length();
    String gap = hadValue && !line.endsAtGap() ? line.gap() : gap(line, line.upToKeyEnd());
    String after = hadValue || comment.isEmpty() ? comment : " " + comment;
    var rest = new StringBuilder();
    commentLines.forEach(below -> rest.append(lineEnd).append(below));
    rest.append(line.text().substring(valueEnd(line, old)));
    // Spaces that stay at the end of the line can turn a value's last colon into the delimiter.
    String spaces = rest.toString().lines().findFirst().orElse("");

    for (String kept : List.of(after, "")) {
      for (String tried : List.of(gap, spaced(gap))) {
        String head = line.upToKeyEnd() + tried;
        String found = choose(line.name(), wanted, head, spellings, kept, lineEnd);
        if (found != null && readBack(line.name(), found + spaces) != null) {
          boolean moves = kept.isEmpty() && !comment.isEmpty();
          return found + (moves ? lineEnd + line.indent() + comment.stripLeading() : "") + rest;
        }
      }
    }
    return null;
  }

  /** Returns true if an entry's text would mean the same at another place in its section. */
  boolean canMove(Line line) {
    return !line.spansLines()
        && canEncode(line.text())
        && readBack(line.name(), line.fromKey()) != null;
  }

  /** Returns true if a line's value would read the same with another key and indentation. */
  boolean canRename(Line line, String indent, String key) {
    String entry = indent + key + line.afterKey();
    boolean isSafe = !lines.hasUnclosedBlock && !Quoting.needsEscapes(key) && canEncode(entry);
    return isSafe && readBack(key, entry) != null;
  }

  ConfigException refusal(String cause) {
    return new ConfigException(file.name, cause);
  }

  boolean canEncode(String text) {
    return encoder.canEncode(text);
  }

  void requireEncodable(String text, String what) {
    if (!canEncode(text)) {
      throw refusal(encoder.cannotEncode(what));
    }
  }

  private List<String> spellings(
      String key, WantedValue wanted, ValueStyle style, String indent, boolean allowsBlock) {
    List<String> spellings = wanted.spellings(dialect, style, indent, allowsBlock);
    if (!spellings.isEmpty() && !canEncode(spellings.get(0))) {
      throw refusal(encoder.cannotEncode("the value of " + Quoting.quote(key)));
    }
    return spellings;
  }

  /** Returns the first line that reads back with no warning, or else the first that reads back. */
  private @Nullable String choose(
      String key,
      WantedValue wanted,
      String head,
      List<String> spellings,
      String tail,
      String lineEnd) {
    String doubtful = null;
    for (String spelling : spellings) {
      String start = spelling.startsWith("\n") ? head.stripTrailing() : head;
      String candidate = start + withComment(spelling, tail).replace("\n", lineEnd);
      RawValue value = readBack(key, candidate);
      if (value != null && wanted.isReadFrom(value)) {
        if (value.doubt(wanted.form()).isEmpty()) {
          return candidate;
        }
        doubtful = doubtful == null ? candidate : doubtful;
      }
    }
    return doubtful;
  }

  /** Appends a comment to the value or, for a block, to its opening line. */
  private String withComment(String spelling, String comment) {
    int at = dialect.has(Dialect.BLOCKS) ? spelling.indexOf('\n') : -1;
    return at < 0
        ? spelling + comment
        : spelling.substring(0, at) + comment + spelling.substring(at);
  }

  /** Returns the value if the text parses as just this key, and does not swallow the next line. */
  private @Nullable RawValue readBack(String key, String entry) {
    var scanner = new LineScanner(entry + "\n[next]", dialect);
    boolean fits =
        scanner.advance()
            && scanner.kind == LineScanner.ENTRY
            && scanner.flaw == null
            && scanner.end == entry.length()
            && scanner.name().equals(key);
    return fits ? scanner.value() : null;
  }

  /** Returns the delimiter and spacing of the style line, keeping aligned delimiters aligned. */
  private String gap(@Nullable Line styleLine, String upToKeyEnd) {
    if (styleLine == null || !styleLine.hasValue()) {
      return defaultGap();
    }
    String gap = styleLine.gap();
    int delimiter = dialect.skipSpaces(gap, 0, gap.length());
    if (styleLine.endsAtGap() && (delimiter > 0 || gap.equals(":"))) {
      gap = spaced(gap);
    }
    if (!gap.startsWith("  ")) {
      return gap;
    }
    int padding = styleLine.upToKeyEnd().length() + delimiter - upToKeyEnd.length();
    return " ".repeat(Math.max(1, padding)) + gap.substring(delimiter);
  }

  private String defaultGap() {
    String delimiter = dialect.delimiters.substring(0, 1);
    if (!dialect.has(Dialect.SPACED)) {
      return delimiter;
    }
    return delimiter.equals(":") ? ": " : " " + delimiter + " ";
  }

  private String spaced(String gap) {
    return dialect.isSpace(gap.charAt(gap.length() - 1)) ? gap : gap + " ";
  }

  /** Finds the value's end. In a guessed encoding, a no-break space there may be half a letter. */
  private int valueEnd(Line line, RawValue value) {
    int end = value.start + value.written.length();
    return file.isGuessed && line.text().startsWith("\u00a0", end) ? end + 1 : end;
  }

  private ConfigException valueRefusal(String key) {
    String limits = "";
    if (dialect.has(Dialect.GRAMMAR)) {
      limits = ", which holds " + dialect.grammar().limits;
    } else if (dialect.has(Dialect.INDENTED_LINES)) {
      limits =
          ", which holds no control character, no white space at the ends of a line or of the"
              + " value, and no line that reads as a comment";
    } else if (!dialect.has(Dialect.QUOTES | Dialect.OUTER_QUOTES)) {
      limits =
          ", which holds no line break or control character, and no white space at the ends of a"
              + " value";
    } else if (!dialect.has(Dialect.QUOTES)) {
      limits = ", which holds no line break or control character";
    }
    return refusal(
        "the value of "
            + Quoting.quote(key)
            + " would not read back in the dialect "
            + dialect
            + limits);
  }
}
