package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.StoreValue.Kind;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.scalar.SameStyle;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A whole number in another base: {@code 0644}, {@code 0x1F}, {@code 0b101}. */
final class RadixType<T extends Number> extends ValueType<T> {

  private final ValueType<T> decimal;
  private final int radix;

  private RadixType(ValueType<T> decimal, int radix) {
    super(decimal.itemClass(), Form.WORD, nounOf(radix));
    this.decimal = decimal;
    this.radix = radix;
  }

  static <T extends Number> ValueType<T> of(ValueType<T> decimal, int radix) {
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw Refusals.badText("a radix from 2 to 36", Integer.toString(radix), null);
    }
    if (decimal.kind() != Program.Kind.WHOLE_NUMBER) {
      throw Refusals.badText("a type of whole numbers", decimal.expected(), null);
    }
    return radix == 10 ? decimal : new RadixType<>(decimal, radix);
  }

  /** Returns the optional prefix, or "" in a base that has none. */
  private String prefix() {
    return radix == 16 ? "0x" : radix == 8 ? "0o" : radix == 2 ? "0b" : "";
  }

  private static String nounOf(int radix) {
    return switch (radix) {
      case 2 -> "a binary number";
      case 8 -> "an octal number";
      case 16 -> "a hexadecimal number";
      default -> "a whole number in base " + radix;
    };
  }

  @Override
  T decode(String text) {
    int sign = IntegerType.skipSign(text, 0);
    String prefix = prefix();
    int start = sign + (text.regionMatches(true, sign, prefix, 0, 2) ? prefix.length() : 0);
    if (start == text.length() || IntegerType.skipDigits(text, start, radix) < text.length()) {
      char highestDigit = Character.toUpperCase(Character.forDigit(radix - 1, radix));
      throw new IllegalArgumentException("its digits are 0 to " + highestDigit);
    }
    BigNumberType.checkLength(text);
    var number = new BigInteger(text.substring(0, sign) + text.substring(start), radix);
    return decimal.fromInteger(number);
  }

  @Override
  public String format(T value) {
    return formatNumber(SameStyle.toBigInteger(value));
  }

  private String formatNumber(BigInteger number) {
    String prefix = radix != 8 ? prefix() : number.signum() == 0 ? "" : "0";
    String digits = number.abs().toString(radix).toUpperCase(Locale.ROOT);
    return (number.signum() < 0 ? "-" : "") + prefix + digits;
  }

  @Override
  String formatLike(T value, String oldText) {
    return SameStyle.digitsLike(value, radix, prefix(), oldText);
  }

  /** A store that has numbers gets a number, and any other gets the text in this base. */
  @Override
  StoreValue encode(T value) {
    Kind kind = decimal.encode(value).kind();
    if (kind == Kind.INT32) {
      return StoreValue.ofInt32(value.intValue(), format(value));
    }
    return kind == Kind.INT64
        ? StoreValue.ofInt64(value.longValue(), format(value))
        : super.encode(value);
  }

  @Override
  @Nullable String textOfNative(StoreValue stored) {
    if (stored.kind() != Kind.INT32 && stored.kind() != Kind.INT64) {
      return null;
    }
    // A 32-bit value is unsigned for the types that are wider, as it is in decimal.
    boolean isWide = itemClass() == Long.class || itemClass() == BigInteger.class;
    boolean isUnsigned = isWide && stored.kind() == Kind.INT32;
    long number = isUnsigned ? Integer.toUnsignedLong((int) stored.number()) : stored.number();
    return formatNumber(BigInteger.valueOf(number));
  }
}
