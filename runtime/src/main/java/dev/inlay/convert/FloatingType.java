package dev.inlay.convert;

import static dev.inlay.convert.IntegerType.skipDigits;
import static dev.inlay.convert.IntegerType.skipSign;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.scalar.SameStyle;
import java.util.Locale;

/** A {@code float} or {@code double}, such as {@code 1.5}, {@code 2e-3} or {@code inf}. */
final class FloatingType<T extends Number> extends ValueType<T> {
  private final Class<T> type;

  private FloatingType(Class<T> type) {
    super(type, Form.WORD, "a number");
    this.type = type;
  }

  static <T extends Number> ValueType<T> of(Class<T> type) {
    return new FloatingType<>(type);
  }

  @Override
  Program.Kind kind() {
    return Program.Kind.FRACTION;
  }

  @Override
  T decode(String text) {
    double number =
        switch (text.toLowerCase(Locale.ROOT)) {
          case "nan" -> Double.NaN;
          case "infinity", "+infinity", "inf", "+inf" -> Double.POSITIVE_INFINITY;
          case "-infinity", "-inf" -> Double.NEGATIVE_INFINITY;
          default -> parseFinite(text);
        };
    return type == Float.class ? type.cast((float) number) : type.cast(number);
  }

  private double parseFinite(String text) {
    int exponent = exponentOf(text);
    double number = type == Float.class ? Float.parseFloat(text) : Double.parseDouble(text);
    if (Double.isInfinite(number)) {
      throw new IllegalArgumentException("overflow: it is too large for the type");
    }
    for (int i = 0; number == 0 && i < exponent; i++) {
      if (text.charAt(i) >= '1' && text.charAt(i) <= '9') {
        throw new IllegalArgumentException("underflow: the type would round it to zero");
      }
    }
    return number;
  }

  /**
   * Checks that text is a decimal number, and returns the index of its exponent, or its length if
   * it has none. The JDK's parsers alone would read the duration {@code 1d} as the number 1.
   */
  static int exponentOf(String text) {
    int start = skipSign(text, 0);
    int point = skipDigits(text, start, 10);
    int exponent = text.startsWith(".", point) ? skipDigits(text, point + 1, 10) : point;
    boolean isValid = point > start || exponent > point + 1;
    if (exponent < text.length()) {
      int power = skipSign(text, exponent + 1);
      isValid &= "eE".indexOf(text.charAt(exponent)) >= 0 && power < text.length();
      isValid &= skipDigits(text, power, 10) == text.length();
    }
    if (!isValid) {
      throw Refusals.notANumber(text, true);
    }
    return exponent;
  }

  @Override
  String formatLike(T value, String oldText) {
    return SameStyle.fractionLike(value, oldText);
  }

  /** Unlike {@code compareTo}, this keeps NaN out of every range and treats -0.0 as zero. */
  @Override
  boolean inOrder(T low, T high) {
    return low.doubleValue() <= high.doubleValue();
  }
}
