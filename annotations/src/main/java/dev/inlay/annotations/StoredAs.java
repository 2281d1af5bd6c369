package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.temporal.ChronoUnit;

/**
 * Gives a setting the stored form that an existing file, or another program, expects. {@link
 * Default}, {@link Range}, variables and the setting's text use that form too.
 *
 * <pre>{@code
 * @StoredAs(separator = ";") List<String> categories();            // Utility;Editor
 * @StoredAs(numbered = "1") List<Path> file();                     // file1, file2
 * @StoredAs(unit = ChronoUnit.SECONDS) Duration timeout();         // 30
 * @StoredAs(radix = 8) int mode();                                 // 0644
 * @StoredAs(constants = StoredAs.Constants.NAME) Theme theme();    // HIGH_CONTRAST
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface StoredAs {
  /**
   * What stands between the items of a {@code List} or a {@code Set}.
   *
   * @return text such as {@code ";"}, {@code " "}, or {@code "\n"} for a value of several lines; if
   *     empty, the store's own form of a list
   */
  String separator() default "";

  /**
   * Whether a {@code List} or a {@code Set} is written as its key again for each item, in a store
   * that can repeat a key.
   *
   * @return true for one line to an item
   */
  boolean repeatedKeys() default false;

  /**
   * Gives each item of a {@code List} or a {@code Set} a name of its own, which ends in a number.
   * The items may be values or sections. They are read in the order of their numbers, without gaps
   * and blank items, and a write numbers them anew from the first.
   *
   * @return what follows the list's name in the first item: {@code "1"} gives {@code File1} and
   *     {@code File2}, and there are also {@code "0"}, {@code ".1"}, {@code "_1"} and {@code "[0]"}
   */
  String numbered() default "";

  /**
   * Makes a {@code Duration} a bare whole number.
   *
   * @return a unit from nanoseconds to weeks; {@code FOREVER} leaves the unit to the text
   */
  ChronoUnit unit() default ChronoUnit.FOREVER;

  /**
   * The base of a {@code byte}, {@code short}, {@code int}, {@code long} or {@code BigInteger}.
   *
   * @return a number from 2 to 36
   */
  int radix() default 10;

  /**
   * How an enum is written: as a value, as an item of a list, and as the key of a map or a repeated
   * section. Every form reads a constant's name in any case, with or without {@code -} and {@code
   * _}.
   *
   * @return the form
   */
  Constants constants() default Constants.WORD;

  /** The ways to write an enum's constant, such as {@code HIGH_CONTRAST}. */
  enum Constants {
    /** As {@code high-contrast}, or in the style of the text that it replaces. */
    WORD,

    /** Always as {@code HIGH_CONTRAST}, which is what {@code valueOf} takes. */
    NAME,

    /**
     * Always as its position from 0, which is a DWORD in the registry. Stored values change their
     * meaning unless new constants are added last.
     */
    ORDINAL
  }
}
