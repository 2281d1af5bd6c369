package dev.inlay.convert;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.scalar.SameStyle;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Numbers of any size up to a limit, past which parsing or arithmetic could take hours. */
abstract class BigNumberType<T extends Number> extends ValueType<T> {
  private static final int LIMIT = 10_000;
  private static final String TOO_LONG = "it has more than " + LIMIT + " characters";

  static ValueType<BigInteger> integer() {
    return new BigNumberType<>() {
      @Override
      BigInteger number(String text) {
        int radix = CommonType.radixOf(text);
        return new BigInteger(CommonType.withoutPrefix(text, radix), radix);
      }
    };
  }

  static ValueType<BigDecimal> decimal() {
    return new BigNumberType<>() {
      @Override
      boolean hasFractions() {
        return true;
      }

      @Override
      BigDecimal number(String text) {
        int exponent = CommonType.exponentOf(text);
        if (exponent < text.length()
            && Math.abs(Double.parseDouble(text.substring(exponent + 1))) > LIMIT) {
          throw new IllegalArgumentException("its exponent is beyond " + LIMIT);
        }
        return new BigDecimal(text);
      }
    };
  }

  abstract T number(String text);

  @Override
  String noun() {
    return hasFractions() ? "a number" : "a whole number";
  }

  @Override
  public Form form() {
    return Form.WORD;
  }

  @Override
  public ValueType<T> forProgram(Program program) {
    return ProgramType.ofNumber(this, program);
  }

  @Override
  public Class<?> itemClass() {
    return hasFractions() ? BigDecimal.class : BigInteger.class;
  }

  @Override
  boolean isNumber() {
    return true;
  }

  @Override
  T decode(String text) {
    if (text.length() > LIMIT) {
      throw new IllegalArgumentException(TOO_LONG);
    }
    return number(text);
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
  String formatLike(T value, String model) {
    return hasFractions() ? format(value) : SameStyle.wholeLike(value, model);
  }
}
