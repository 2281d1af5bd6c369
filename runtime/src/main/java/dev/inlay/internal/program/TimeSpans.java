package dev.inlay.internal.program;

import java.math.BigInteger;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Reads the time spans that systemd.time(7) describes. Its lengths of time are in nanoseconds. */
final class TimeSpans {
  private static final long MICROSECOND = 1_000;
  private static final long SECOND = 1_000_000_000;
  private static final long DAY = 86_400 * SECOND;
  private static final long YEAR = 365 * DAY + DAY / 4;

  static final TimeSpans USUAL = new TimeSpans(SECOND, MICROSECOND);
  static final TimeSpans OF_MICROSECONDS = new TimeSpans(MICROSECOND, MICROSECOND);
  static final TimeSpans OF_NANOSECONDS = new TimeSpans(1, 1);

  /** The unit of a number that has none. */
  private final long bareUnit;

  /** What systemd counts in. It drops anything finer. */
  private final long tick;

  private TimeSpans(long bareUnit, long tick) {
    this.bareUnit = bareUnit;
    this.tick = tick;
  }

  String finest() {
    return tick == 1 ? "1ns" : "1us";
  }

  /** Returns null if systemd rejects the text. */
  @Nullable Duration read(String text) {
    BigInteger ticks = BigInteger.ZERO;
    var amounts = new AmountScanner(text);
    do {
      if (!amounts.advance() || (amounts.hasPoint && amounts.fraction.isEmpty())) {
        return null;
      }
      long unit = lengthOf(amounts.unit) / tick;
      if (unit == 0) {
        return null;
      }
      ticks = ticks.add(new BigInteger("0" + amounts.whole).multiply(BigInteger.valueOf(unit)));
      // systemd rounds down at each decimal, and not once at the end.
      for (int i = 0; i < amounts.fraction.length(); i++) {
        unit /= 10;
        ticks = ticks.add(BigInteger.valueOf((amounts.fraction.charAt(i) - '0') * unit));
      }
    } while (amounts.hasMore());
    if (ticks.bitLength() > Long.SIZE) {
      return null;
    }
    BigInteger[] parts = ticks.divideAndRemainder(BigInteger.valueOf(SECOND / tick));
    return Duration.ofSeconds(parts[0].longValue(), parts[1].longValue() * tick);
  }

  /** Returns 0 for a word that is no unit. */
  private long lengthOf(String unit) {
    return switch (unit) {
      case "" -> bareUnit;
      case "ns", "nsec" -> 1;
      case "us", "µs", "μs", "usec" -> MICROSECOND;
      case "ms", "msec" -> 1_000 * MICROSECOND;
      case "s", "sec", "second", "seconds" -> SECOND;
      case "m", "min", "minute", "minutes" -> 60 * SECOND;
      case "h", "hr", "hour", "hours" -> 3_600 * SECOND;
      case "d", "day", "days" -> DAY;
      case "w", "week", "weeks" -> 7 * DAY;
      case "M", "month", "months" -> YEAR / 12;
      case "y", "year", "years" -> YEAR;
      default -> 0;
    };
  }
}
