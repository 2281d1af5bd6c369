package dev.inlay.internal.scalar;

import dev.inlay.ByteSize;
import dev.inlay.internal.text.Names;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * An amount and a unit: {@code MB} is decimal; {@code MiB}, {@code Mi} and {@code M} are binary.
 */
public final class ByteSizeNotation implements Notation<ByteSize> {
  public static final Notation<ByteSize> INSTANCE = new ByteSizeNotation();
  private static final String PREFIXES = "kmgtpe";
  private static final int LONGEST_AMOUNT = 40;
  private static final String NEGATIVE = "it is negative";
  private static final String OVERFLOW = "overflow: the type holds less than 8EiB";

  @Override
  public ByteSize parse(String text) {
    int end = amountEnd(text);
    String amount = text.substring(0, end);
    if (amount.contains(",")) {
      throw new IllegalArgumentException(
          "write a point for a decimal comma, and no thousands separator");
    }
    if (!Digits.isDecimal(amount) || end > LONGEST_AMOUNT) {
      throw new IllegalArgumentException(text.startsWith("-") ? NEGATIVE : null);
    }
    long unit = bytesOf(text.substring(end));
    if (unit == 1 && amount.contains(".")) {
      throw new IllegalArgumentException("a number of bytes has no fraction");
    }
    try {
      return ByteSize.ofBytes(times(amount, unit));
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(OVERFLOW, e);
    }
  }

  /** Converts a number of bytes, and refuses it as {@link #parse} would. */
  public static ByteSize sizeOf(BigInteger bytes) {
    if (bytes.signum() < 0 || bytes.bitLength() >= Long.SIZE) {
      throw new IllegalArgumentException(bytes.signum() < 0 ? NEGATIVE : OVERFLOW);
    }
    return ByteSize.ofBytes(bytes.longValue());
  }

  private static int amountEnd(String text) {
    int end = 0;
    while (end < text.length() && "0123456789.,".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  private static long times(String amount, long unit) {
    if (amount.length() <= 18 && !amount.contains(".")) {
      return Math.multiplyExact(Long.parseLong(amount), unit);
    }
    BigDecimal bytes = new BigDecimal(amount).multiply(BigDecimal.valueOf(unit));
    return bytes.setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  private static long bytesOf(String unit) {
    String word = Names.fold(Names.trim(unit));
    if (word.isEmpty() || word.equals("b") || word.equals("byte") || word.equals("bytes")) {
      return 1;
    }
    int power = PREFIXES.indexOf(word.charAt(0)) + 1;
    String rest = word.substring(1);
    boolean binary = rest.isEmpty() || rest.equals("i") || rest.equals("ib");
    if (power == 0 || !(binary || rest.equals("b"))) {
      throw new IllegalArgumentException("the units are kB, MB, GB, TB and KiB, MiB, GiB, TiB");
    }
    return binary ? 1L << (10 * power) : (long) Math.pow(1000, power);
  }

  /** Keeps the style of unit, such as M, MB or MiB, since another program may know no other. */
  @Override
  public String formatLike(ByteSize value, String oldText) {
    String unit = oldText.substring(amountEnd(oldText));
    if (bytesOf(unit) == 1) {
      return value.bytes() + unit;
    }
    String word = Names.trim(unit);
    String gap = unit.substring(0, unit.indexOf(word));
    for (int power = PREFIXES.length(); power > 0 && value.bytes() > 0; power--) {
      String prefix = PREFIXES.substring(power - 1, power);
      String other = SameStyle.caseLike(prefix, word.equals("kB") ? "B" : word.substring(0, 1));
      other += word.substring(1);
      if (value.bytes() % bytesOf(other) == 0) {
        return value.bytes() / bytesOf(other) + gap + other;
      }
    }
    return word.length() == 1 ? Long.toString(value.bytes()) : format(value);
  }
}
