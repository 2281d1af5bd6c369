package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Kind;
import dev.inlay.internal.scalar.SameStyle;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A whole number in another base: {@code 0644}, {@code 0x1F}, {@code 0b101}. */
final class RadixType<T extends Number> extends ValueType<T> {
  private static final int MOST_DIGITS = 10_000;

  private final ValueType<T> decimal;
  private final int radix;

  private RadixType(ValueType<T> decimal, int radix) {
    this.decimal = decimal;
    this.radix = radix;
  }

  static <T extends Number> ValueType<T> of(ValueType<T> decimal, int radix) {
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw Refusals.badText("a radix from 2 to 36", Integer.toString(radix), null);
    }
    if (!decimal.isNumber() || decimal.hasFractions()) {
      throw Refusals.badText("a type of whole numbers", decimal.expected(), null);
    }
    return radix == 10 ? decimal : new RadixType<>(decimal, radix);
  }

  /** Returns what may stand before the digits, or "" in a base that has no such custom. */
  private String prefix() {
    return radix == 16 ? "0x" : radix == 8 ? "0o" : radix == 2 ? "0b" : "";
  }

  @Override
  String noun() {
    return switch (radix) {
      case 2 -> "a binary number";
      case 8 -> "an octal number";
      case 16 -> "a hexadecimal number";
      default -> "a whole number in base " + radix;
    };
  }

  @Override
  public StoreValue.Form form() {
    return StoreValue.Form.WORD;
  }

  @Override
  public Class<?> itemClass() {
    return decimal.itemClass();
  }

  @Override
  T decode(String text) {
    int sign = CommonType.skipSign(text, 0);
    String prefix = prefix();
    int start = sign + (text.regionMatches(true, sign, prefix, 0, 2) ? prefix.length() : 0);
    if (start == text.length() || CommonType.skipDigits(text, start, radix) < text.length()) {
      throw new IllegalArgumentException("its digits are 0 to " + digits(radix - 1));
    }
    if (text.length() > MOST_DIGITS) {
      throw new IllegalArgumentException("it has more than " + MOST_DIGITS + " characters");
    }
    var number = new BigInteger(text.substring(0, sign) + text.substring(start), radix);
    return decimal.decode(number.toString());
  }

  @Override
  public String format(T value) {
    return formatNumber(decimal.format(value));
  }

  private String formatNumber(String inDecimal) {
    var number = new BigInteger(inDecimal);
    String prefix = radix != 8 ? prefix() : number.signum() == 0 ? "" : "0";
    String digits = number.abs().toString(radix).toUpperCase(Locale.ROOT);
    return (number.signum() < 0 ? "-" : "") + prefix + digits;
  }

  private String digits(int number) {
    return Integer.toString(number, radix).toUpperCase(Locale.ROOT);
  }

  @Override
  String formatLike(T value, String model) {
    return SameStyle.digitsLike(value, radix, prefix(), model);
  }

  /** The number stays native where it can, while its text is never decimal. */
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
    if (stored.kind() == Kind.INT32) {
      String number = decimal.textOfNative(StoreValue.ofInt32((int) stored.number()));
      return number == null ? null : formatNumber(number);
    }
    return stored.kind() == Kind.INT64 ? formatNumber(Long.toString(stored.number())) : null;
  }
}
