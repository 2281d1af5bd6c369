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
 * Spells a value in the habits of a model, which is the text that it replaces. The model may be
 * anything, so a result is a proposal: the caller checks that it reads back.
 */
public final class SameStyle {
  private static final List<String> YES = List.of("true", "yes", "on", "1");
  private static final List<String> NO = List.of("false", "no", "off", "0");

  private SameStyle() {}

  /** Keeps to the model's pair of words, or else to the given one. */
  public static String truthLike(boolean truth, String oldText, String yes, String no) {
    String word = Names.fold(oldText);
    if (word.equals(Names.fold(yes)) || word.equals(Names.fold(no))) {
      return caseLike(truth ? yes : no, oldText);
    }
    int pair = Math.max(YES.indexOf(word), NO.indexOf(word));
    if (pair < 0) {
      return truth ? yes : no;
    }
    return caseLike((truth ? YES : NO).get(pair), oldText);
  }

  /** Keeps hexadecimal, and leading zeros. */
  public static String wholeLike(Number value, String oldText) {
    boolean isHex = Names.fold(unsigned(oldText)).startsWith("0x");
    return digitsLike(value, isHex ? 16 : 10, isHex ? "0x" : "", oldText);
  }

  /** Writes a whole number, with the prefix only if the model has it. */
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

  /** Keeps a fixed number of decimals, which may be none. */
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
    String joint = isUpper ? "_" : isLower ? "-" : "";
    for (String used : List.of("_", "-", " ")) {
      joint = oldText.contains(used) ? used : joint;
    }
    var words = new StringJoiner(joint);
    String caseSample = oldText;
    for (String word : hyphenated.split("-", -1)) {
      words.add(caseLike(word, caseSample));
      caseSample = isUpper || isLower ? oldText : "Aa";
    }
    return words.toString();
  }

  /** Gives text the model's case: upper, lower, or a capital and then lower. */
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
