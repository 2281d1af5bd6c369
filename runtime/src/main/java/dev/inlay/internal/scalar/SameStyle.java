package dev.inlay.internal.scalar;

import static dev.inlay.internal.scalar.Digits.isDecimal;
import static dev.inlay.internal.scalar.Digits.unsigned;

import dev.inlay.internal.text.Names;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Formats a value like the text that it replaces: {@code yes} becomes {@code no}, not {@code
 * false}. The old text may be invalid, so the caller must check that the result reads back.
 */
public final class SameStyle {
  private static final List<String> YES = List.of("true", "yes", "on", "1");
  private static final List<String> NO = List.of("false", "no", "off", "0");

  private SameStyle() {}

  /** Uses the pair of words that the old text belongs to, or else the given pair. */
  public static String booleanLike(boolean value, String oldText, String yes, String no) {
    String word = Names.fold(oldText);
    if (word.equals(Names.fold(yes)) || word.equals(Names.fold(no))) {
      return caseLike(value ? yes : no, oldText);
    }
    int pair = Math.max(YES.indexOf(word), NO.indexOf(word));
    if (pair < 0) {
      return value ? yes : no;
    }
    return caseLike((value ? YES : NO).get(pair), oldText);
  }

  /** Keeps hexadecimal, and leading zeros. */
  public static String integerLike(Number value, String oldText) {
    boolean isHex = Names.fold(unsigned(oldText)).startsWith("0x");
    return digitsLike(value, isHex ? 16 : 10, isHex ? "0x" : "", oldText);
  }

  /** Writes a whole number, with the prefix only if the old text has it. */
  public static String digitsLike(Number value, int radix, String prefix, String oldText) {
    String old = unsigned(oldText);
    int start = Names.fold(old).startsWith(prefix) ? prefix.length() : 0;
    String oldDigits = old.substring(start);
    BigInteger number = toBigInteger(value);
    String digits = number.abs().toString(radix);
    if (oldDigits.equals(oldDigits.toUpperCase(Locale.ROOT))) {
      digits = digits.toUpperCase(Locale.ROOT);
    }
    int padding = oldDigits.startsWith("0") ? oldDigits.length() - digits.length() : 0;
    return (number.signum() < 0 ? "-" : "")
        + old.substring(0, start)
        + "0".repeat(Math.max(0, padding))
        + digits;
  }

  /** Widens a whole number of any type. */
  public static BigInteger toBigInteger(Number value) {
    return value instanceof BigInteger big ? big : BigInteger.valueOf(value.longValue());
  }

  /** Writes at least as many decimals as the old text: {@code 1.50} may become {@code 2.00}. */
  public static String fractionLike(Number value, String oldText) {
    String text = value.toString();
    if (!isDecimal(unsigned(oldText)) || !isDecimal(unsigned(text))) {
      return text;
    }
    int decimals = oldText.contains(".") ? oldText.length() - oldText.indexOf('.') - 1 : 0;
    BigDecimal number = new BigDecimal(text).stripTrailingZeros();
    return number.setScale(Math.max(decimals, number.scale())).toPlainString();
  }

  /** Spells {@code high-contrast} as {@code HIGH_CONTRAST}, {@code HighContrast} and so on. */
  public static String wordsLike(String hyphenated, String oldText) {
    boolean isUpper = oldText.equals(oldText.toUpperCase(Locale.ROOT));
    boolean isLower = oldText.equals(oldText.toLowerCase(Locale.ROOT));
    String separator = isUpper ? "_" : isLower ? "-" : "";
    for (String used : List.of("_", "-", " ")) {
      separator = oldText.contains(used) ? used : separator;
    }
    var words = new StringJoiner(separator);
    String caseSample = oldText;
    for (String word : hyphenated.split("-", -1)) {
      words.add(caseLike(word, caseSample));
      caseSample = isUpper || isLower ? oldText : "Aa";
    }
    return words.toString();
  }

  /** Copies the case of the old text: upper, lower, or capitalized. */
  public static String caseLike(String text, String oldText) {
    boolean hasUpper = !oldText.equals(oldText.toLowerCase(Locale.ROOT));
    boolean hasLower = !oldText.equals(oldText.toUpperCase(Locale.ROOT));
    if (text.isEmpty() || !(hasUpper || hasLower)) {
      return text;
    }
    int capitals = !hasLower ? text.length() : Character.isUpperCase(oldText.charAt(0)) ? 1 : 0;
    return text.substring(0, capitals).toUpperCase(Locale.ROOT)
        + text.substring(capitals).toLowerCase(Locale.ROOT);
  }
}
