package dev.inlay.internal.ini.dialect;

import dev.inlay.internal.text.Names;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The description of a dialect: its traits, and the characters that have a meaning. Immutable.
 *
 * <p>Traits are bits rather than an enum, which a cold start would have to load.
 */
public final class Dialect {
  /** Keys that differ in case are different. */
  public static final long EXACT_KEYS = 1L;

  /** Sections that differ in case are different. */
  public static final long EXACT_SECTIONS = 1L << 1;

  /** A bound map may have entries that differ only in case. */
  public static final long EXACT_ENTRIES = 1L << 2;

  /** Keys before the first header are read. */
  public static final long ROOT_KEYS = 1L << 3;

  /** Every section inherits the keys of {@code [DEFAULT]}. */
  public static final long INHERITANCE = 1L << 4;

  /** Of a repeated key the first counts, and of a repeated section only the first is read. */
  public static final long FIRST_COUNTS = 1L << 5;

  /** A repeated section draws a warning, since the program rejects it. */
  public static final long UNIQUE_SECTIONS = 1L << 6;

  /** A line with no delimiter is a key without a value. */
  public static final long LONE_KEYS = 1L << 7;

  /** A list takes every occurrence of its key. */
  public static final long REPEATED_KEYS = 1L << 8;

  /** A new list is written by repeating its key for each item. */
  public static final long REPEATS_FOR_LISTS = 1L << 9;

  /** Each occurrence of a key is one item, and is never split at commas. */
  public static final long WHOLE_ITEMS = 1L << 10;

  /** A blank occurrence of a key cancels those before it. */
  public static final long BLANK_RESETS = 1L << 11;

  /** {@code key[]} is one item of the list {@code key}. */
  public static final long BRACKET_ITEMS = 1L << 12;

  /** A value may be in any form of {@code Quoting}, which shows that it is meant exactly so. */
  public static final long QUOTES = 1L << 13;

  /** One outer pair of quotes is removed, whatever stands between them. */
  public static final long OUTER_QUOTES = 1L << 14;

  /** A value may stand between {@code <<<TAG} and {@code TAG}. */
  public static final long BLOCKS = 1L << 15;

  /** Lines that are indented further than a key continue its value. */
  public static final long INDENTED_LINES = 1L << 16;

  /** A backslash at the end of a line joins the next. */
  public static final long CONTINUATION = 1L << 17;

  /** White space and a marker always end an unquoted value. */
  public static final long INLINE_COMMENTS = 1L << 18;

  /** <code>%(key)s</code> is a reference. */
  public static final long PERCENT_REFERENCES = 1L << 19;

  /** <code>${key}</code> is a reference. */
  public static final long DOLLAR_REFERENCES = 1L << 20;

  /** A new file has spaces round its delimiters. */
  public static final long SPACED = 1L << 21;

  /** The keys of a new file are indented with a tab. */
  public static final long TABBED = 1L << 22;

  /** The program reads only ANSI and UTF-16LE, and a new file has CRLF. */
  public static final long ANSI = 1L << 23;

  /** A new file has LF on every system. */
  public static final long LINE_FEEDS = 1L << 24;

  // How lines are scanned, which concerns this package alone.

  /** A comment may follow a closing quote, and any value that is not free text. */
  static final long TYPED_COMMENTS = 1L << 25;

  /** A colon with no space after it is a delimiter only if the line has no other. */
  static final long WEAK_COLON = 1L << 26;

  /** A header's name ends at the first bracket, and not at the one that ends the line. */
  static final long FIRST_BRACKET = 1L << 27;

  /** A header's name ends at the last bracket. */
  static final long LAST_BRACKET = 1L << 28;

  /** The spaces inside a header's brackets belong to the name. */
  static final long HEADER_SPACES = 1L << 29;

  /** The spaces after a value belong to it. */
  static final long TRAILING_SPACES = 1L << 30;

  /** No-break spaces and their like are white space. */
  static final long WIDE_SPACES = 1L << 31;

  // Each of these names a Grammar, which is loaded only if a file is read by it.
  static final long GIT_GRAMMAR = 1L << 32;
  static final long DESKTOP_GRAMMAR = 1L << 33;
  static final long SYSTEMD_GRAMMAR = 1L << 34;
  static final long MYSQL_GRAMMAR = 1L << 35;

  /** Any of the traits that select a {@link Grammar}, the syntax of one particular program. */
  public static final long GRAMMAR =
      GIT_GRAMMAR | DESKTOP_GRAMMAR | SYSTEMD_GRAMMAR | MYSQL_GRAMMAR;

  /** Any kind of reference. */
  public static final long REFERENCES = PERCENT_REFERENCES | DOLLAR_REFERENCES;

  public static final Dialect STANDARD =
      of(
          "STANDARD",
          ROOT_KEYS
              | LONE_KEYS
              | REPEATED_KEYS
              | BRACKET_ITEMS
              | QUOTES
              | BLOCKS
              | SPACED
              | TYPED_COMMENTS
              | WEAK_COLON
              | WIDE_SPACES,
          " \t\013\f",
          "=:",
          List.of(";", "#"),
          List.of());

  public static final Dialect PLAIN =
      of(
          "PLAIN",
          ROOT_KEYS | EXACT_KEYS | EXACT_SECTIONS | EXACT_ENTRIES,
          " \t\013\f",
          "=",
          List.of("#"),
          List.of());

  public static final Dialect WINDOWS =
      of(
          "WINDOWS",
          FIRST_COUNTS | BRACKET_ITEMS | OUTER_QUOTES | ANSI | FIRST_BRACKET,
          " \t\013",
          "=",
          List.of(";"),
          List.of("1", "0"));

  public static final Dialect PYTHON =
      of(
          "PYTHON",
          EXACT_SECTIONS
              | INHERITANCE
              | UNIQUE_SECTIONS
              | BRACKET_ITEMS
              | INDENTED_LINES
              | SPACED
              | LAST_BRACKET
              | HEADER_SPACES
              | WIDE_SPACES,
          " \t\013\f\034\035\036\037",
          "=:",
          List.of("#", ";"),
          List.of());

  public static final Dialect GIT =
      of(
          "GIT",
          GIT_GRAMMAR
              | EXACT_ENTRIES
              | LONE_KEYS
              | REPEATED_KEYS
              | REPEATS_FOR_LISTS
              | WHOLE_ITEMS
              | SPACED
              | TABBED
              | LINE_FEEDS,
          " \t",
          "=",
          List.of("#", ";"),
          List.of());

  public static final Dialect DESKTOP =
      of(
          "DESKTOP",
          DESKTOP_GRAMMAR
              | EXACT_KEYS
              | EXACT_SECTIONS
              | EXACT_ENTRIES
              | LINE_FEEDS
              | HEADER_SPACES
              | TRAILING_SPACES,
          " \t\f",
          "=",
          List.of("#"),
          List.of());

  public static final Dialect SYSTEMD =
      of(
          "SYSTEMD",
          SYSTEMD_GRAMMAR
              | EXACT_KEYS
              | EXACT_SECTIONS
              | EXACT_ENTRIES
              | REPEATED_KEYS
              | REPEATS_FOR_LISTS
              | BLANK_RESETS
              | LINE_FEEDS
              | HEADER_SPACES,
          " \t",
          "=",
          List.of("#", ";"),
          List.of("yes", "no"));

  public static final Dialect MYSQL =
      of(
          "MYSQL",
          MYSQL_GRAMMAR | LONE_KEYS | REPEATED_KEYS | FIRST_BRACKET,
          " \t\013\f",
          "=",
          List.of("#", ";"),
          List.of("1", "0"));

  /** What ends a key that is one item of a list, under {@link #BRACKET_ITEMS}. */
  public static final String ITEM_SUFFIX = "[]";

  private static final byte SPACE = 1;
  private static final byte DELIMITER = 2;
  private static final byte MARKER = 3;

  public final long traits;
  public final String delimiters;
  public final List<String> markers;

  /** What stands between the names of nested sections. */
  public final String separator;

  /** The words for true and false, or none for the usual ones. */
  public final List<String> words;

  public final @Nullable Charset charset;
  public final int sizeLimit;

  private final String name;
  private final String spaces;
  private final byte[] roles = new byte[0x80];

  /** The ASCII characters that keep a value from being {@linkplain #isPlainValue plain}. */
  private final boolean[] suspect = new boolean[0x80];

  private Dialect(
      String name,
      String spaces,
      long traits,
      String delimiters,
      List<String> markers,
      String separator,
      List<String> words,
      @Nullable Charset charset,
      int sizeLimit) {
    this.name = name;
    this.spaces = spaces;
    // A program's grammar leaves no choice of where a value ends.
    this.traits = (traits & GRAMMAR) == 0 ? traits : traits & ~(CONTINUATION | INLINE_COMMENTS);
    this.delimiters = delimiters;
    this.markers = markers;
    this.separator = separator;
    this.words = words;
    this.charset = charset;
    this.sizeLimit = sizeLimit;
    for (int i = 0; i < spaces.length(); i++) {
      roles[spaces.charAt(i)] = SPACE;
    }
    for (int i = 0; i < delimiters.length(); i++) {
      roles[delimiters.charAt(i)] = DELIMITER;
    }
    for (int i = 0; i < markers.size(); i++) {
      char first = markers.get(i).charAt(0);
      if (roles[first] == DELIMITER) {
        throw new IllegalArgumentException("a delimiter cannot begin a comment marker");
      }
      roles[first] = MARKER;
      suspect[first] = true;
    }
    Arrays.fill(suspect, 0, ' ', true);
    suspect['"'] = suspect['\''] = suspect['`'] = suspect[';'] = suspect['#'] = true;
  }

  private static Dialect of(
      String name,
      long traits,
      String spaces,
      String delimiters,
      List<String> markers,
      List<String> words) {
    return new Dialect(name, spaces, traits, delimiters, markers, ".", words, null, 64 << 20);
  }

  /** Returns a copy that has or lacks some traits. */
  public Dialect with(long changed, boolean on) {
    long all = on ? traits | changed : traits & ~changed;
    return new Dialect(
        name, spaces, all, delimiters, markers, separator, words, charset, sizeLimit);
  }

  /** Returns a copy with other delimiters and comment markers. */
  public Dialect withSigns(String delimiters, List<String> markers) {
    return new Dialect(
        name, spaces, traits, delimiters, markers, separator, words, charset, sizeLimit);
  }

  /** Returns a copy with another separator of nested sections, and other words for booleans. */
  public Dialect withBinding(String separator, List<String> words) {
    return new Dialect(
        name, spaces, traits, delimiters, markers, separator, words, charset, sizeLimit);
  }

  /** Returns a copy with another charset and size limit. */
  public Dialect withBytes(@Nullable Charset charset, int sizeLimit) {
    return new Dialect(
        name, spaces, traits, delimiters, markers, separator, words, charset, sizeLimit);
  }

  /** Returns true if the dialect has any of the traits. */
  public boolean has(long any) {
    return (traits & any) != 0;
  }

  /** Returns the grammar of a dialect that has {@link #GRAMMAR}. */
  public Grammar grammar() {
    if (has(GIT_GRAMMAR | DESKTOP_GRAMMAR)) {
      return has(GIT_GRAMMAR) ? GitGrammar.INSTANCE : DesktopGrammar.INSTANCE;
    }
    return has(SYSTEMD_GRAMMAR) ? SystemdGrammar.INSTANCE : MysqlGrammar.INSTANCE;
  }

  /** Returns the form in which the names of one key are equal. */
  public String keyIdentity(String key) {
    return has(EXACT_KEYS) ? key : Names.fold(key);
  }

  /** Returns the form in which the names of one section are equal. */
  public String sectionIdentity(String section) {
    if (has(EXACT_SECTIONS)) {
      return section;
    }
    return has(GRAMMAR) ? grammar().foldSection(section) : Names.fold(section);
  }

  public boolean isDelimiter(char c) {
    return c < 0x80 && roles[c] == DELIMITER;
  }

  /** Returns true for white space within a line, and false for a line end. */
  public boolean isSpace(char c) {
    return c < 0x80 ? roles[c] == SPACE : has(WIDE_SPACES) && Names.isSpace(c);
  }

  /** Returns the first index of the range that holds no space, or {@code end}. */
  public int skipSpaces(String text, int start, int end) {
    int i = start;
    while (i < end && isSpace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** Returns the length of the comment marker at an index, or 0 if there is none. */
  public int markerLength(String text, int at) {
    if (at < text.length() && text.charAt(at) < 0x80 && roles[text.charAt(at)] == MARKER) {
      for (int i = 0; i < markers.size(); i++) {
        if (text.startsWith(markers.get(i), at)) {
          return markers.get(i).length();
        }
      }
    }
    return 0;
  }

  /** Returns the first index of the range that may hold a delimiter or a marker, or {@code end}. */
  int skipPlain(String text, int start, int end) {
    int i = start;
    while (i < end && (text.charAt(i) >= 0x80 || roles[text.charAt(i)] <= SPACE)) {
      i++;
    }
    return i;
  }

  /** Returns true if a value has no quote or comment, and needs no check by {@link IniDoubts}. */
  boolean isPlainValue(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c >= 0x80 || suspect[c]) {
        return false;
      }
    }
    // A first <, = or > may begin a block, or be the rest of a delimiter such as =>.
    return value.isEmpty() || value.charAt(0) < '<' || value.charAt(0) > '>';
  }

  /** Returns where the range ends without its trailing spaces. */
  int trimEnd(String text, int start, int end) {
    int i = end;
    while (i > start && isSpace(text.charAt(i - 1))) {
      i--;
    }
    return i;
  }

  /** Returns the index of the first marker in the range that follows a space, or {@code end}. */
  int spacedMarker(String text, int start, int end) {
    for (int i = start + 1; i < end; i++) {
      if (isSpace(text.charAt(i - 1)) && markerLength(text, i) > 0) {
        return i;
      }
    }
    return end;
  }

  /** Returns the name of the constant that this dialect is, or was copied from. */
  @Override
  public String toString() {
    return name;
  }
}
