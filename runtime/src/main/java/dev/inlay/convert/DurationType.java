package dev.inlay.convert;

import static dev.inlay.convert.IntegerType.skipDigits;
import static dev.inlay.convert.IntegerType.skipSign;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.text.Names;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.StringJoiner;

/** Amounts with units, largest first ({@code 1h 30m}), or ISO 8601. */
final class DurationType extends ValueType<Duration> {
  private static final long SECOND = 1_000_000_000;
  private static final String[] UNITS = {"d", "h", "m", "s", "ms", "us", "ns"};
  private static final long[] NANOS = {
    86_400 * SECOND, 3_600 * SECOND, 60 * SECOND, SECOND, 1_000_000, 1_000, 1
  };
  private static final int LONGEST_AMOUNT = 40;
  private static final long MOST_DAYS_IN_NANOS = Long.MAX_VALUE / (86_400 * SECOND);

  private DurationType() {
    super(Duration.class, Form.WORD, "a duration");
  }

  static ValueType<Duration> create() {
    return new DurationType();
  }

  @Override
  public String expected() {
    return "a duration such as 30s or 1h 30m";
  }

  @Override
  Program.Kind kind() {
    return Program.Kind.DURATION;
  }

  @Override
  public String format(Duration value) {
    if (value.toSeconds() == Long.MIN_VALUE) {
      return value.toString(); // Its absolute value would overflow.
    }
    long seconds = value.abs().toSeconds();
    long nanos = value.abs().toNanosPart();
    var text = new StringJoiner(" ", value.isNegative() ? "-" : "", "").setEmptyValue("0s");
    for (int unit = 0; unit < UNITS.length; unit++) {
      long amount;
      if (NANOS[unit] >= SECOND) {
        amount = seconds / (NANOS[unit] / SECOND);
        seconds %= NANOS[unit] / SECOND;
      } else {
        amount = nanos / NANOS[unit];
        nanos %= NANOS[unit];
      }
      if (amount > 0) {
        text.add(amount + UNITS[unit]);
      }
    }
    return text.toString();
  }

  /** Keeps ISO 8601, a single unit if the value fits it ({@code 90min}), or the lack of spaces. */
  @Override
  String formatLike(Duration value, String oldText) {
    int start = skipSign(oldText, 0);
    if (isIso(oldText, start)) {
      return value.toString();
    }
    String word = oldText.substring(skipDigits(oldText, start, 10));
    if (word.matches("\\D+") && Math.abs(value.toDays()) < MOST_DAYS_IN_NANOS) {
      long nanos = NANOS[unit(Names.trim(word))];
      if (value.toNanos() % nanos == 0) {
        long count = value.toNanos() / nanos;
        boolean isSpelledOut = word.matches(".*(day|hour|minute|second)s?");
        return count + (isSpelledOut ? word.replaceFirst("s?$", count == 1 ? "" : "s") : word);
      }
    }
    return oldText.matches(".*[a-z]\\d.*") ? format(value).replace(" ", "") : format(value);
  }

  private static boolean isIso(String text, int start) {
    return text.startsWith("P", start) || text.startsWith("p", start);
  }

  @Override
  Duration decode(String text) {
    int start = skipSign(text, 0);
    if (isIso(text, start)) {
      return Iso.parse(text);
    }
    try {
      Duration sum = sum(text.substring(start));
      return text.startsWith("-") ? sum.negated() : sum;
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("overflow: it is too long for the type", e);
    }
  }

  private static Duration sum(String text) {
    Duration sum = Duration.ZERO;
    int previous = -1;
    int start = 0;
    do {
      int point = skipDigits(text, start, 10);
      int amountEnd = text.startsWith(".", point) ? skipDigits(text, point + 1, 10) : point;
      if (point == start || amountEnd == point + 1 || amountEnd - start > LONGEST_AMOUNT) {
        throw new IllegalArgumentException();
      }
      int end = amountEnd;
      while (end < text.length() && skipDigits(text, end, 10) == end) {
        end++;
      }
      int unit = unit(Names.trim(text.substring(amountEnd, end)));
      if (unit <= previous) {
        throw new IllegalArgumentException("give each unit once, the largest first");
      }
      sum = sum.plus(amount(text.substring(start, amountEnd), NANOS[unit]));
      previous = unit;
      start = end;
    } while (start < text.length());
    return sum;
  }

  private static int unit(String word) {
    if (word.equals("M")) {
      throw new IllegalArgumentException("write m for minutes; months have no fixed length");
    }
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "d", "day", "days" -> 0;
      case "h", "hr", "hrs", "hour", "hours" -> 1;
      case "m", "min", "mins", "minute", "minutes" -> 2;
      case "s", "sec", "secs", "second", "seconds" -> 3;
      case "ms", "millisecond", "milliseconds" -> 4;
      case "us", "µs", "μs", "microsecond", "microseconds" -> 5;
      case "ns", "nanosecond", "nanoseconds" -> 6;
      case "" -> throw new IllegalArgumentException("a number needs a unit");
      case "," -> throw new IllegalArgumentException("write a point for a decimal comma");
      default -> throw new IllegalArgumentException("the units are " + String.join(", ", UNITS));
    };
  }

  private static Duration amount(String number, long unitNanos) {
    if (number.length() <= 9 && number.indexOf('.') < 0) {
      long count = Long.parseLong(number);
      return Duration.ofSeconds(count * (unitNanos / SECOND), count * (unitNanos % SECOND));
    }
    BigDecimal nanos = new BigDecimal(number).multiply(BigDecimal.valueOf(unitNanos));
    if (nanos.stripTrailingZeros().scale() > 0) {
      throw new IllegalArgumentException("it is finer than a nanosecond");
    }
    BigInteger[] parts = nanos.toBigInteger().divideAndRemainder(BigInteger.valueOf(SECOND));
    return Duration.ofSeconds(parts[0].longValueExact(), parts[1].longValue());
  }

  /** A separate class, so that {@code 30s} loads nothing of {@code java.time.format}. */
  private static final class Iso {
    static Duration parse(String text) {
      try {
        return Duration.parse(text);
      } catch (DateTimeParseException e) {
        throw new IllegalArgumentException("in ISO 8601, write PT30S or P2DT1H30M", e);
      }
    }

    private Iso() {}
  }
}
