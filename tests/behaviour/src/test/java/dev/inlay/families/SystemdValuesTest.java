package dev.inlay.families;

import dev.inlay.ByteSize;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Random;

class SystemdValuesTest extends TypedValues {
  private static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();

  @Configuration
  interface Config {
    @Section("Service")
    Service service();

    interface Service {
      @Key("PrivateTmp")
      @Default("false")
      boolean privateTmp();

      @Key("TasksMax")
      @Default("1")
      long tasksMax();

      @Key("MemoryMax")
      @Default("1")
      ByteSize memoryMax();

      @Key("TimeoutStartSec")
      @Default("90s")
      Duration timeoutStartSec();

      @Key("TimerSlackNSec")
      @Default("50us")
      Duration timerSlackNSec();
    }
  }

  SystemdValuesTest() {
    super(
        "values.conf",
        IniDialect.SYSTEMD,
        layers -> InlaySystemdValuesTest_Config.open(layers).settings());
  }

  @RealProgram
  void booleans() throws IOException {
    assertAgreement(
        new Subject<>(
            "Service",
            "PrivateTmp",
            TypedValues::truthText,
            Random::nextBoolean,
            file -> systemd(file, "PrivateTmp").map("yes"::equals)));
  }

  @RealProgram
  void wholeNumbers() throws IOException {
    assertAgreement(
        new Subject<>(
            "Service",
            "TasksMax",
            TypedValues::wholeText,
            TypedValues::amount,
            file -> systemd(file, "TasksMax").map(Long::valueOf)));
  }

  @RealProgram
  void sizes() throws IOException {
    assertAgreement(
        new Subject<>(
            "Service",
            "MemoryMax",
            random -> random.nextInt(20) == 0 ? "infinity" : sizeText(random),
            random -> ByteSize.ofBytes(random.nextInt(20) == 0 ? Long.MAX_VALUE : amount(random)),
            file ->
                systemd(file, "MemoryMax")
                    .map(Long::parseUnsignedLong)
                    .map(bytes -> ByteSize.ofBytes(bytes == -1 ? Long.MAX_VALUE : bytes))));
  }

  /** The dump of a unit rounds most spans to seconds, so a command of its own reads them. */
  @RealProgram
  void timeSpans() throws IOException {
    assertAgreement(
        new Subject<>(
            "Service",
            "TimeoutStartSec",
            random -> random.nextInt(20) == 0 ? "infinity" : spanText(random),
            random ->
                random.nextInt(20) == 0 ? FOREVER : Duration.of(amount(random), ChronoUnit.MICROS),
            SystemdValuesTest::timeSpan));
  }

  @RealProgram
  void timeSpansOfNanoseconds() throws IOException {
    assertAgreement(
        new Subject<>(
            "Service",
            "TimerSlackNSec",
            SystemdValuesTest::spanText,
            random -> Duration.ofNanos(amount(random)),
            file -> systemd(file, "TimerSlackNSec").map(Long::valueOf).map(Duration::ofNanos)));
  }

  private static String spanText(Random random) {
    return switch (random.nextInt(12)) {
      case 0 -> oneOf(random, "PT30S|-5s|+5s|5.s|0");
      case 1, 2, 3 -> spanPart(random) + oneOf(random, " | |") + spanPart(random);
      default -> spanPart(random);
    };
  }

  private static String spanPart(Random random) {
    return oneOf(random, "1|5|30|90|010|1.5|.25|1.0000019")
        + oneOf(random, "||| ")
        + oneOf(
            random,
            "||||ns|us|µs|usec|ms|msec|milliseconds|s|s|sec|secs|seconds|S|m|min|min|mins|minutes"
                + "|h|hr|hrs|hour|H|d|days|w|weeks|M|month|y");
  }

  private static Optional<Duration> timeSpan(Path file) {
    Output output = run("systemd-analyze", "timespan", "--", read(file).split("=", 2)[1].strip());
    if (!output.succeeded()) {
      return Optional.empty();
    }
    long micros = Long.parseUnsignedLong(after("μs:", output));
    return Optional.of(micros == -1 ? FOREVER : Duration.of(micros, ChronoUnit.MICROS));
  }

  /** Makes a whole unit of the file, and finds a setting in all that systemd has made of it. */
  private static Optional<String> systemd(Path file, String key) {
    Path unit = file.resolveSibling("values.service");
    try {
      Files.writeString(unit, read(file) + "ExecStart=/bin/true\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Output output =
        run("env", "SYSTEMD_LOG_LEVEL=debug", "systemd-analyze", "verify", "--man=no", unit);
    return output.text().contains(unit + ":2: ")
        ? Optional.empty()
        : Optional.of(after(key + ":", output));
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
