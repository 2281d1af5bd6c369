package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.scalar.SameStyle;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A {@code byte}, {@code short}, {@code int} or {@code long}, in decimal or as {@code 0x1F}. */
final class IntegerType<T extends Number> extends ValueType<T> {
  private final Class<T> type;
  private final long min;
  private final long max;

  private IntegerType(Class<T> type, long min, long max) {
    super(type, Form.WORD, "a whole number");
    this.type = type;
    this.min = min;
    this.max = max;
  }

  static <T extends Number> ValueType<T> of(Class<T> type, long min, long max) {
    return new IntegerType<>(type, min, max);
  }

  @Override
  Program.Kind kind() {
    return Program.Kind.WHOLE_NUMBER;
  }

  @Override
  T decode(String text) {
    int radix = radixOf(text);
    long number;
    try {
      number = Long.parseLong(withoutPrefix(text, radix), radix);
    } catch (IllegalArgumentException tooManyDigits) {
      throw overflow();
    }
    return box(number);
  }

  @Override
  T fromInteger(BigInteger number) {
    if (number.bitLength() >= Long.SIZE) {
      throw overflow();
    }
    return box(number.longValue());
  }

  private T box(long number) {
    if (number < min || number > max) {
      throw overflow();
    } else if (type == Byte.class) {
      return type.cast((byte) number);
    } else if (type == Short.class) {
      return type.cast((short) number);
    }
    return type == Integer.class ? type.cast((int) number) : type.cast(number);
  }

  private IllegalArgumentException overflow() {
    return new IllegalArgumentException("overflow: the type holds " + min + " to " + max);
  }

  /** A 32-bit value is signed for every type but {@code long}, which can hold it unsigned. */
  @Override
  @Nullable String textOfNative(StoreValue stored) {
    boolean isSigned = type != Long.class && stored.kind() == StoreValue.Kind.INT32;
    return isSigned ? stored.text() : super.textOfNative(stored);
  }

  @Override
  String formatLike(T value, String oldText) {
    return SameStyle.integerLike(value, oldText);
  }

  @Override
  StoreValue encode(T value) {
    return type == Long.class
        ? StoreValue.ofInt64(value.longValue())
        : StoreValue.ofInt32(value.intValue());
  }

  // The other numeric types use these methods too. A class of their own would slow every start.

  /**
   * Checks that text is a whole number, and returns its base, 10 or 16. The JDK's parsers alone
   * would also accept the digits of other scripts.
   */
  static int radixOf(String text) {
    int start = skipSign(text, 0);
    int radix = text.startsWith("0x", start) || text.startsWith("0X", start) ? 16 : 10;
    start += radix == 16 ? 2 : 0;
    if (start == text.length() || skipDigits(text, start, radix) < text.length()) {
      throw Refusals.notANumber(text, false);
    }
    return radix;
  }

  /** Removes the {@code 0x} from a hexadecimal number, and keeps its sign. */
  static String withoutPrefix(String text, int radix) {
    int sign = skipSign(text, 0);
    return radix == 10 ? text : text.substring(0, sign) + text.substring(sign + 2);
  }

  static int skipSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  static int skipDigits(String text, int from, int radix) {
    int end = from;
    while (end < text.length()
        && text.charAt(end) < 0x80
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }
}
