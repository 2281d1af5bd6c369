package dev.inlay.convert;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.scalar.SameStyle;
import java.math.BigDecimal;
import java.math.BigInteger;

/** A {@link BigInteger} or {@link BigDecimal}. */
final class BigNumberType<T extends Number> extends ValueType<T> {
  /** The greatest length and exponent. Far beyond it, parsing or arithmetic could take hours. */
  static final int LIMIT = 10_000;

  private static final String TOO_LONG = "it has more than " + LIMIT + " characters";

  private final Class<T> type;
  private final boolean isWhole;

  private BigNumberType(Class<T> type) {
    super(type, Form.WORD, type == BigInteger.class ? "a whole number" : "a number");
    this.type = type;
    isWhole = type == BigInteger.class;
  }

  static <T extends Number> ValueType<T> of(Class<T> type) {
    return new BigNumberType<>(type);
  }

  static void checkLength(String text) {
    if (text.length() > LIMIT) {
      throw new IllegalArgumentException(TOO_LONG);
    }
  }

  @Override
  Program.Kind kind() {
    return isWhole ? Program.Kind.WHOLE_NUMBER : Program.Kind.FRACTION;
  }

  @Override
  T decode(String text) {
    checkLength(text);
    if (isWhole) {
      int radix = IntegerType.radixOf(text);
      return type.cast(new BigInteger(IntegerType.withoutPrefix(text, radix), radix));
    }
    int exponent = FloatingType.exponentOf(text);
    if (exponent < text.length()
        && Math.abs(Double.parseDouble(text.substring(exponent + 1))) > LIMIT) {
      throw new IllegalArgumentException("its exponent is beyond " + LIMIT);
    }
    return type.cast(new BigDecimal(text));
  }

  @Override
  T fromInteger(BigInteger number) {
    checkLength(number.toString());
    return type.cast(number);
  }

  @Override
  public String format(T value) {
    var digits = value instanceof BigDecimal decimal ? decimal.unscaledValue() : (BigInteger) value;
    if (digits.bitLength() > 4 * LIMIT) {
      throw Refusals.unwritable(this, TOO_LONG);
    }
    return value.toString();
  }

  @Override
  String formatLike(T value, String oldText) {
    return isWhole ? SameStyle.integerLike(value, oldText) : format(value);
  }
}
