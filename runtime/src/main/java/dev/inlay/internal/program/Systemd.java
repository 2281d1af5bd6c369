package dev.inlay.internal.program;

import dev.inlay.ByteSize;
import dev.inlay.internal.text.Names;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The values of systemd's files. Its {@code infinity} is the greatest size or duration. */
final class Systemd extends Program {
  static final Program INSTANCE = new Systemd(TimeSpans.USUAL);

  private static final String INFINITY = "infinity";
  private static final ByteSize GREATEST_SIZE = ByteSize.ofBytes(Long.MAX_VALUE);
  private static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();

  /** Each unit of a size at the index of its power of 1,024. */
  private static final String SIZE_UNITS = "B" + Numerals.UNITS;

  private final TimeSpans spans;

  private Systemd(TimeSpans spans) {
    super("systemd");
    this.spans = spans;
  }

  @Override
  public Program atKey(String key) {
    return switch (Names.normalize(key)) {
      case "timerslacknsec" -> new Systemd(TimeSpans.OF_NANOSECONDS);
      case "limitrttime", "defaultlimitrttime" -> new Systemd(TimeSpans.OF_MICROSECONDS);
      default -> this;
    };
  }

  @Override
  public @Nullable String advice(Kind kind) {
    return switch (kind) {
      case BOOLEAN -> "yes or no";
      case WHOLE_NUMBER -> "digits with no leading zero";
      case SIZE -> "a number with no unit, or with a capital K, M, G or T alone";
      case DURATION -> "a span such as 1h 30min, not negative and no finer than " + spans.finest();
      case FRACTION -> null;
    };
  }

  @Override
  public @Nullable Boolean readBoolean(String text) {
    return switch (Names.fold(text)) {
      case "true", "t", "yes", "y", "on", "1" -> true;
      case "false", "f", "no", "n", "off", "0" -> false;
      default -> null;
    };
  }

  @Override
  public @Nullable Duration readDuration(String text) {
    return text.equals(INFINITY) ? FOREVER : spans.read(text);
  }

  @Override
  public @Nullable BigInteger readInteger(String text) {
    String folded = Names.fold(text);
    int radix = folded.startsWith("0o") ? 8 : folded.startsWith("0b") ? 2 : 0;
    return radix == 0 ? Numerals.literal(text) : Numerals.inRadix(text.substring(2), radix);
  }

  /** Adds up amounts such as {@code 1G 512M}, in which each unit is smaller than the one before. */
  @Override
  public @Nullable BigInteger readSize(String text) {
    if (text.equals(INFINITY)) {
      return BigInteger.valueOf(GREATEST_SIZE.bytes());
    }
    BigInteger sum = BigInteger.ZERO;
    int previous = SIZE_UNITS.length();
    var amounts = new AmountScanner(text);
    do {
      if (!amounts.advance() || amounts.whole.isEmpty() || amounts.unit.length() > 1) {
        return null;
      }
      int power = amounts.unit.isEmpty() ? -1 : SIZE_UNITS.indexOf(amounts.unit);
      if (power >= previous || (power < 0 && !amounts.unit.isEmpty())) {
        return null;
      }
      var amount = new BigDecimal(amounts.whole + "." + amounts.fraction);
      var unit = BigDecimal.valueOf(1L << (10 * Math.max(power, 0)));
      sum = sum.add(amount.multiply(unit).toBigInteger());
      previous = power;
    } while (amounts.hasMore());
    return sum;
  }

  @Override
  public @Nullable String format(Object value) {
    return value.equals(GREATEST_SIZE) || value.equals(FOREVER) ? INFINITY : super.format(value);
  }
}
