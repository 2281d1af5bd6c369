package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.text.Names;
import java.math.BigInteger;
import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** A duration that is stored as a bare whole number of one unit. */
final class UnitType extends ValueType<Duration> {
  private static final BigInteger SECOND = BigInteger.valueOf(1_000_000_000);

  private final ValueType<Long> count = Types.ofLong();
  private final ChronoUnit unit;

  private UnitType(ChronoUnit unit) {
    super(Duration.class, Form.WORD, "a whole number of " + nameOf(unit));
    this.unit = unit;
  }

  static ValueType<Duration> of(ChronoUnit unit) {
    if (unit.compareTo(ChronoUnit.WEEKS) > 0) {
      throw Refusals.badText("a unit from NANOS to WEEKS", unit.name(), "it has no fixed length");
    }
    return new UnitType(unit);
  }

  private static String nameOf(ChronoUnit unit) {
    boolean isAbbreviated = unit.compareTo(ChronoUnit.SECONDS) < 0; // Nanos, Micros and Millis.
    String name = Names.fold(unit.name()).replace('_', ' ');
    return isAbbreviated ? name + "econds" : name;
  }

  /** A program that has durations, as systemd does, does not read this by its rules for numbers. */
  @Override
  public ValueType<Duration> forProgram(Program program) {
    return program.advice(Program.Kind.DURATION) == null ? super.forProgram(program) : this;
  }

  @Override
  Program.Kind kind() {
    return Program.Kind.WHOLE_NUMBER;
  }

  @Override
  Duration decode(String text) {
    if (Character.isLetter(text.charAt(text.length() - 1))
        && Character.isDigit(text.charAt(0))
        && !Names.fold(text).startsWith("0x")) {
      throw new IllegalArgumentException("leave out the unit");
    }
    return durationOf(count.decode(text));
  }

  @Override
  Duration fromInteger(BigInteger number) {
    return durationOf(count.fromInteger(number));
  }

  private Duration durationOf(long units) {
    try {
      return unit.compareTo(ChronoUnit.DAYS) <= 0
          ? Duration.of(units, unit)
          : unit.getDuration().multipliedBy(units);
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("overflow: it is too long for the type", e);
    }
  }

  @Override
  public String format(Duration value) {
    return Long.toString(count(value));
  }

  @Override
  StoreValue encode(Duration value) {
    long units = count(value);
    // This type reads a 32-bit value as unsigned, so a negative one needs 64 bits.
    boolean fits = units >= 0 && units <= Integer.MAX_VALUE;
    return fits ? StoreValue.ofInt32((int) units) : StoreValue.ofInt64(units);
  }

  private long count(Duration value) {
    BigInteger[] parts = nanos(value).divideAndRemainder(nanos(unit.getDuration()));
    if (parts[1].signum() != 0 || parts[0].bitLength() >= Long.SIZE) {
      String cause = parts[1].signum() != 0 ? "it would be rounded" : "overflow: it is too long";
      throw Refusals.badText(this, DurationType.create().format(value), cause);
    }
    return parts[0].longValue();
  }

  private static BigInteger nanos(Duration duration) {
    return BigInteger.valueOf(duration.toSeconds())
        .multiply(SECOND)
        .add(BigInteger.valueOf(duration.toNanosPart()));
  }
}
