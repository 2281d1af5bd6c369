package dev.inlay.internal.program;

import dev.inlay.ByteSize;
import dev.inlay.internal.scalar.Digits;
import dev.inlay.internal.text.Names;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads and writes numbers as programs in C do. Text that is no number gives null. */
final class Numerals {
  /** The letters for the powers of 1,024, from the smallest. */
  static final String UNITS = "KMGTPE";

  /** git knows no unit beyond G. */
  private static final int LARGEST_WRITTEN_UNIT = 3;

  private Numerals() {}

  /** Reads digits, which may have a sign. */
  static @Nullable BigInteger decimal(String text) {
    return Digits.isDigits(Digits.unsigned(text)) ? new BigInteger(text) : null;
  }

  /** Reads a number as {@code strtol} does in base 0: {@code 0x10} is 16, and {@code 010} is 8. */
  static @Nullable BigInteger literal(String text) {
    String digits = Names.fold(Digits.unsigned(text));
    BigInteger number =
        digits.startsWith("0x")
            ? inRadix(digits.substring(2), 16)
            : inRadix(digits, digits.startsWith("0") ? 8 : 10);
    return number != null && text.startsWith("-") ? number.negate() : number;
  }

  /** Reads digits that have no sign. */
  static @Nullable BigInteger inRadix(String digits, int radix) {
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) >= 0x80 || Character.digit(digits.charAt(i), radix) < 0) {
        return null;
      }
    }
    return digits.isEmpty() ? null : new BigInteger(digits, radix);
  }

  /** Multiplies a number by a power of 1,024. */
  static @Nullable BigInteger scaled(@Nullable BigInteger number, int power) {
    return number == null ? null : number.shiftLeft(10 * power);
  }

  /** Writes a size as {@code 64M}, or in bytes if no such unit holds it exactly. */
  static String shortSize(ByteSize size) {
    long bytes = size.bytes();
    int power = Math.min(Long.numberOfTrailingZeros(bytes) / 10, LARGEST_WRITTEN_UNIT);
    return bytes == 0 || power == 0
        ? Long.toString(bytes)
        : (bytes >> (10 * power)) + UNITS.substring(power - 1, power);
  }
}
