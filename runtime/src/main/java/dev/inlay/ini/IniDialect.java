package dev.inlay.ini;

import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.text.Quoting;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which an INI file is read and written. Immutable.
 *
 * <p>Start from one of the constants. Each {@code with} method returns a copy, and throws {@link
 * IllegalArgumentException} for an argument under which files could not be read back.
 */
public final class IniDialect {
  /**
   * Reads most files as their authors meant them, and can hold every string as a value.
   *
   * <p>A header's name ends at the bracket that ends its line. {@code [Network} opens that section
   * with a warning, and the keys under {@code []} are not read. A {@code <<<END} that no line
   * closes is an ordinary value, with a warning.
   *
   * <p>A key without a value may have a comment after white space. A {@code #} after a single space
   * belongs to the key if a digit or the delimiter follows it ({@code Track #1 = x}), or if a
   * letter does and the delimiter is no colon. Any other {@code =} in such a comment draws a
   * warning.
   */
  public static final IniDialect STANDARD = new IniDialect(Dialect.STANDARD);

  /**
   * Lines of {@code key=value}, and comment lines that begin with {@code #}. There are no quotes,
   * escapes or continued lines, so {@code path=C:\temp\x} means what it says. Names have a case,
   * and of a repeated key the last counts.
   *
   * <p>A value cannot hold a line break or a control character, nor begin or end with white space.
   * For a file without headers, whose keys are full names such as {@code editor.size}, pass the
   * store to {@code Stores.flat}.
   */
  public static final IniDialect PLAIN = new IniDialect(Dialect.PLAIN);

  /**
   * The rules of {@code GetPrivateProfileString} and the rest of the Win32 profile API. A header's
   * name ends at the first bracket, keys before the first header are not read, and a new file has
   * CRLF. For text that ANSI lacks, or whose bytes there would pass for UTF-8, save the file as
   * UTF-16LE or use {@link #withCharset}.
   */
  public static final IniDialect WINDOWS = new IniDialect(Dialect.WINDOWS);

  /**
   * The rules of Python's {@code RawConfigParser}. A header's name ends at the last bracket and
   * keeps its spaces, and keys before the first header are not read. {@link IniDocument#get} falls
   * back on {@code [DEFAULT]}, with references resolved in the section that inherits, while {@link
   * IniDocument#keys} lists a section's own.
   */
  public static final IniDialect PYTHON = new IniDialect(Dialect.PYTHON);

  /**
   * The rules of {@code git config}. {@code [remote "origin"]} is the section {@code
   * remote.origin}.
   */
  public static final IniDialect GIT = new IniDialect(Dialect.GIT);

  /** The rules of {@code .desktop} files and GLib's other key files. */
  public static final IniDialect DESKTOP = new IniDialect(Dialect.DESKTOP);

  /** The rules of systemd's units and other configuration files. */
  public static final IniDialect SYSTEMD = new IniDialect(Dialect.SYSTEMD);

  /** The rules of the option files of MySQL and MariaDB. */
  public static final IniDialect MYSQL = new IniDialect(Dialect.MYSQL);

  final Dialect rules;

  private IniDialect(Dialect rules) {
    this.rules = rules;
  }

  /**
   * Names the encoding of new files, and of those that show none by a byte-order mark or by the
   * zero bytes of UTF-16 and UTF-32.
   *
   * @param charset an encoding that can also be written
   * @return the copy
   */
  public IniDialect withCharset(Charset charset) {
    require(charset.canEncode(), "the charset can only be read");
    return new IniDialect(rules.withBytes(charset, rules.sizeLimit));
  }

  /**
   * Sets whether names that differ in case are different. By default the sections of {@link
   * #PYTHON}, the subsections of {@link #GIT}, and all names of {@link #PLAIN}, {@link #DESKTOP}
   * and {@link #SYSTEMD} are.
   *
   * @param sensitive the rule for both sections and keys
   * @return the copy
   */
  public IniDialect withCaseSensitiveNames(boolean sensitive) {
    return with(Dialect.EXACT_KEYS | Dialect.EXACT_SECTIONS | Dialect.EXACT_ENTRIES, sensitive);
  }

  /**
   * Sets what may stand between a key and its value.
   *
   * @param delimiters ASCII punctuation characters; a new file gets the first
   * @return the copy
   */
  public IniDialect withDelimiters(String delimiters) {
    require(isPunctuation(delimiters), "delimiters must be punctuation other than [ ] \" ' \\");
    return new IniDialect(rules.withSigns(delimiters, rules.markers));
  }

  /**
   * Sets the spacing in a file that has no key to copy it from.
   *
   * @param spaces true for {@code key = value}, false for {@code key=value}
   * @return the copy
   */
  public IniDialect withSpacesAroundDelimiter(boolean spaces) {
    return with(Dialect.SPACED, spaces);
  }

  /**
   * Sets what begins a comment.
   *
   * @param markers strings of ASCII punctuation, such as {@code //}; a new file gets the first
   * @return the copy
   */
  public IniDialect withCommentMarkers(String... markers) {
    List<String> copy = List.of(markers);
    require(!copy.isEmpty(), "there must be a comment marker");
    for (String marker : copy) {
      require(isPunctuation(marker), "a marker must be punctuation other than [ ] \" ' \\");
    }
    return new IniDialect(rules.withSigns(rules.delimiters, copy));
  }

  /**
   * Sets whether white space and a comment marker always end an unquoted value. Off by default.
   * {@link #GIT}, {@link #DESKTOP}, {@link #SYSTEMD} and {@link #MYSQL} keep their programs' rules.
   * With this on, {@link #STANDARD} quotes any text that holds a marker.
   *
   * @param always true to cut even free text, such as {@code Issue #42}
   * @return the copy
   */
  public IniDialect withInlineComments(boolean always) {
    return with(Dialect.INLINE_COMMENTS, always);
  }

  /**
   * Sets whether a line with no delimiter is a key. By default it is in {@link #STANDARD}, {@link
   * #GIT} and {@link #MYSQL}.
   *
   * @param allowed false to report such a line
   * @return the copy
   */
  public IniDialect withKeysWithoutValues(boolean allowed) {
    return with(Dialect.LONE_KEYS, allowed);
  }

  /**
   * Sets whether a backslash at the end of a line continues the value. Off by default. {@link
   * #GIT}, {@link #DESKTOP}, {@link #SYSTEMD} and {@link #MYSQL} keep their programs' rules.
   *
   * @param continues true to join the next line, less its indentation
   * @return the copy
   */
  public IniDialect withBackslashContinuation(boolean continues) {
    return with(Dialect.CONTINUATION, continues);
  }

  /**
   * Sets what stands between the names of nested sections when settings are bound.
   *
   * @param separator a dot by default
   * @return the copy
   */
  public IniDialect withSectionSeparator(String separator) {
    require(
        !separator.isEmpty() && !Quoting.needsEscapes(separator),
        "the separator must be printable and not empty");
    return new IniDialect(rules.withBinding(separator, rules.words));
  }

  /**
   * Sets the words that bound settings write for true and false, and read beside the usual ones.
   *
   * @param yes the word for true
   * @param no the word for false
   * @return the copy
   */
  public IniDialect withBooleanWords(String yes, String no) {
    require(
        !yes.isBlank() && !no.isBlank() && !yes.equalsIgnoreCase(no),
        "the words must differ and not be blank");
    return new IniDialect(rules.withBinding(rules.separator, List.of(yes, no)));
  }

  /**
   * Makes {@code %(key)s} stand for another value of the same section, and {@code %%} for a percent
   * sign. It replaces any other interpolation.
   *
   * @return the copy
   */
  public IniDialect withBasicInterpolation() {
    return with(Dialect.DOLLAR_REFERENCES, false).with(Dialect.PERCENT_REFERENCES, true);
  }

  /**
   * Makes <code>${key}</code> and <code>${section:key}</code> stand for other values of the same
   * file, and {@code $$} for a dollar sign. It replaces any other interpolation.
   *
   * @return the copy
   */
  public IniDialect withExtendedInterpolation() {
    return with(Dialect.PERCENT_REFERENCES, false).with(Dialect.DOLLAR_REFERENCES, true);
  }

  /**
   * Sets the size above which a file is refused.
   *
   * @param bytes at most 512 MiB; 64 MiB by default
   * @return the copy
   */
  public IniDialect withSizeLimit(int bytes) {
    require(bytes > 0 && bytes <= 512 << 20, "the limit must be from 1 byte to 512 MiB");
    return new IniDialect(rules.withBytes(rules.charset, bytes));
  }

  /** {@return the size in bytes above which a file is refused} */
  public int sizeLimit() {
    return rules.sizeLimit;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof IniDialect that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  /** Returns the name of the constant that this dialect is, or was copied from. */
  @Override
  public String toString() {
    return rules.toString();
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(
        rules.traits,
        rules.delimiters,
        rules.markers,
        rules.separator,
        rules.words,
        rules.charset,
        rules.sizeLimit);
  }

  private IniDialect with(long traits, boolean on) {
    return new IniDialect(rules.with(traits, on));
  }

  private static boolean isPunctuation(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("!#$%&()*+,-./:;<=>?@^_`{|}~".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static void require(boolean condition, String rule) {
    if (!condition) {
      throw new IllegalArgumentException(rule);
    }
  }
}
