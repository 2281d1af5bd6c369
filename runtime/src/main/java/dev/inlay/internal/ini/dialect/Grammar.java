package dev.inlay.internal.ini.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.internal.text.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of one program, where a dialect's traits cannot describe it: its escapes, lists and
 * names. Text that the program rejects is still read, with a warning called a <em>flaw</em>.
 */
public abstract class Grammar {
  /** The program's name, for messages and for {@code StoreContents.withProgram}. */
  public final String program;

  /** What a value can hold, for a message, such as {@code "no control character"}. */
  public final String limits;

  Grammar(String program, String limits) {
    this.program = program;
    this.limits = limits;
  }

  /** Returns what stands between the brackets of a section's header. */
  public String spellSection(String section) {
    return section;
  }

  /** Returns ways to write a value, the plainest first. Any of them may fail to read back. */
  public abstract List<String> spell(String text);

  /** Returns ways to write a list on one line. */
  public abstract List<String> spellItems(List<String> items);

  /** Returns true if the program skips a byte-order mark on the first line, or on a later one. */
  public boolean skipsBom(boolean isAtStart) {
    return false;
  }

  public boolean endsLinesAtCarriageReturns() {
    return false;
  }

  /** Returns the section that the text between a header's brackets names. */
  String readSection(String written) {
    return written;
  }

  /** Returns a section's name without the differences of case that the program ignores. */
  String foldSection(String section) {
    return Names.fold(section);
  }

  /** Returns the index after a quoted part of a header that opens at an index, or that index. */
  int skipQuotedName(String text, int at, int end) {
    return at;
  }

  /**
   * Returns what is wrong with a header.
   *
   * @param written all that stands between its brackets
   * @param hasComment whether a comment follows on its line
   */
  @Nullable String headerFlaw(String written, boolean hasComment) {
    return null;
  }

  /** Returns what is wrong with a key, or with its line apart from the value. */
  @Nullable String keyFlaw(String key, String line) {
    return null;
  }

  /** Returns true if the keys of a section name other files to read. */
  boolean isIncludeSection(String section) {
    return false;
  }

  /** Returns true for a line that reads another file, and is no key. */
  boolean isInclude(String line) {
    return false;
  }

  /** Returns where a value ends, given its start and the end of its first line. */
  int entryEnd(String text, int start, int end) {
    return end;
  }

  /** Returns where the comment begins in text that may have one, or else its length. */
  int commentStart(String written) {
    return written.length();
  }

  /** Returns the comment lines that stand among the lines of a value. */
  List<String> innerComments(String written) {
    return List.of();
  }

  /** Returns what a value without its comment stands for. */
  abstract String read(String value);

  /** Returns the items of a value without its comment. */
  abstract List<String> readItems(String value);

  /** Returns why the program would reject a value. */
  @Nullable String valueFlaw(String value, boolean isList) {
    return null;
  }

  /** Returns a warning if a list seems to be split in another way than its writer meant. */
  @Nullable String listDoubt(String value) {
    return null;
  }

  /** Returns true if quotes that the program removes stand at both ends of a value. */
  boolean isQuoted(String value, boolean isList) {
    return false;
  }

  boolean endsItemsWithSemicolons() {
    return false;
  }

  /** Returns the flaw of a comment after a header, for a program that allows none there. */
  final String aboutHeaderComment() {
    return program + " rejects a comment after a header; give it a line of its own";
  }

  /** Replaces each of the characters by a backslash and the letter at the same index. */
  static String escape(String text, String characters, String letters) {
    var escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int at = characters.indexOf(text.charAt(i));
      escaped.append(at < 0 ? "" : "\\").append(at < 0 ? text.charAt(i) : letters.charAt(at));
    }
    return escaped.toString();
  }

  /** Undoes {@link #escape}. A backslash before any other letter stays. */
  static String unescape(String text, String characters, String letters) {
    var plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      boolean escapes = text.charAt(i) == '\\' && i + 1 < text.length();
      int at = escapes ? letters.indexOf(text.charAt(i + 1)) : -1;
      plain.append(at < 0 ? text.charAt(i) : characters.charAt(at));
      i += at < 0 ? 0 : 1;
    }
    return plain.toString();
  }

  /** Returns true if a backslash precedes something other than these letters. */
  static boolean hasUnknownEscape(String text, String letters) {
    for (int i = text.indexOf('\\'); i >= 0; i = text.indexOf('\\', i + 2)) {
      if (i + 1 == text.length() || letters.indexOf(text.charAt(i + 1)) < 0) {
        return true;
      }
    }
    return false;
  }

  static boolean hasAny(String text, String characters) {
    for (int i = 0; i < text.length(); i++) {
      if (characters.indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  static boolean isLonger(String line, int bytes) {
    return line.length() > bytes / 3 && line.getBytes(UTF_8).length > bytes;
  }
}
