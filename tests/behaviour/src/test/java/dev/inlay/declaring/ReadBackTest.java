package dev.inlay.declaring;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static net.jqwik.api.Arbitraries.bigDecimals;
import static net.jqwik.api.Arbitraries.bigIntegers;
import static net.jqwik.api.Arbitraries.bytes;
import static net.jqwik.api.Arbitraries.chars;
import static net.jqwik.api.Arbitraries.integers;
import static net.jqwik.api.Arbitraries.longs;
import static net.jqwik.api.Arbitraries.oneOf;
import static net.jqwik.api.Arbitraries.shorts;
import static net.jqwik.api.Arbitraries.strings;
import static net.jqwik.api.Combinators.combine;
import static net.jqwik.api.RandomDistribution.uniform;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.inlay.ConfigException;
import dev.inlay.Setting;
import dev.inlay.declaring.EveryType.Email;
import dev.inlay.declaring.EveryType.Label;
import dev.inlay.declaring.EveryType.Point;
import dev.inlay.declaring.EveryType.Theme;
import dev.inlay.declaring.EveryType.Version;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AfterProperty;

/** Sets every setting to a random value in each round, and reads the file anew. */
@Tag("lengthy")
class ReadBackTest {
  private static final int ROUNDS = 60;

  /** One value for one setting. */
  record Sample<T>(
      String key,
      T value,
      BiConsumer<InlayEveryType, T> setter,
      Function<InlayEveryType, T> getter) {
    boolean isAcceptedBy(InlayEveryType config) {
      try {
        setter.accept(config, value);
        return true;
      } catch (ConfigException refused) {
        return false;
      }
    }

    void assertIsIn(InlayEveryType config) {
      assertWithMessage(key).that(comparable(getter.apply(config))).isEqualTo(comparable(value));
    }

    private static Object comparable(Object value) {
      return value instanceof Pattern pattern ? pattern.pattern() : value;
    }
  }

  private final Map<String, Integer> acceptances = new TreeMap<>();

  @Property(
      tries = ROUNDS,
      seed = "4",
      shrinking = ShrinkingMode.OFF,
      edgeCases = EdgeCasesMode.NONE)
  void eachAcceptedValueReadsBackEqualFromAFile(@ForAll("rounds") List<Sample<?>> samples)
      throws IOException {
    Path folder = Files.createTempDirectory("inlay");
    try {
      Path file = folder.resolve("every.ini");
      var config = InlayEveryType.open(file);
      var accepted = new ArrayList<Sample<?>>();
      config.edit(
          draft ->
              samples.stream().filter(each -> each.isAcceptedBy(draft)).forEach(accepted::add));

      var reopened = InlayEveryType.open(file);
      for (Sample<?> sample : accepted) {
        sample.assertIsIn(config);
        sample.assertIsIn(reopened);
        acceptances.merge(sample.key(), 1, Integer::sum);
      }
      assertThat(reopened.snapshot()).isEqualTo(config.snapshot());
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** A type that was left out, or whose setter refuses most values, would prove nothing. */
  @AfterProperty
  void everyTypeWasAcceptedOften() {
    for (Setting<?> setting : InlayEveryType.inMemory().settings().all()) {
      assertWithMessage(setting.name())
          .that(acceptances.getOrDefault(setting.name(), 0))
          .isAtLeast(ROUNDS / 4);
    }
  }

  @Provide
  Arbitrary<List<Sample<?>>> rounds() {
    return combine(samples()).as(List::copyOf);
  }

  private static List<Arbitrary<Sample<?>>> samples() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "\"", "'", ",", ";", " #", "=", "\\", " ", "\t", "\n", "\r", "<<<END", "END", "e\"",
            "[", "a");
    Arbitrary<String> texts =
        oneOf(
            pieces.list().ofMaxSize(6).map(parts -> String.join("", parts)),
            strings().all().ofMaxLength(8));
    Arbitrary<String> names =
        strings().withChars("ab ;#,'=").ofMaxLength(6).map(s -> "x" + s + "y");
    Arbitrary<Theme> themes = Arbitraries.of(Theme.class);
    Arbitrary<Point> points = combine(integers(), integers()).as(Point::new);
    Arbitrary<Duration> durations =
        combine(longs(), integers().between(0, 999_999_999)).as(Duration::ofSeconds);
    Arbitrary<LocalDate> dates =
        integers().between(-10_000_000, 10_000_000).map(LocalDate::ofEpochDay);
    Arbitrary<LocalTime> times =
        longs().between(0, LocalTime.MAX.toNanoOfDay()).map(LocalTime::ofNanoOfDay);
    Arbitrary<LocalDateTime> dateTimes = combine(dates, times).as(LocalDateTime::of);
    Arbitrary<ZoneOffset> offsets =
        integers().between(-64_800, 64_800).map(ZoneOffset::ofTotalSeconds);
    Arbitrary<Locale> locales =
        Arbitraries.of(
            Arrays.stream(Locale.getAvailableLocales())
                .sorted(Comparator.comparing(Locale::toString))
                .toList());
    Arbitrary<InetAddress> addresses =
        Arbitraries.of(4, 16)
            .flatMap(size -> bytes().array(byte[].class).ofSize(size))
            .map(ReadBackTest::address);
    return List.of(
        sample(
            "aBoolean",
            Arbitraries.of(true, false),
            InlayEveryType::setABoolean,
            EveryType::aBoolean),
        sample("aByte", bytes(), InlayEveryType::setAByte, EveryType::aByte),
        sample("aShort", shorts(), InlayEveryType::setAShort, EveryType::aShort),
        sample("anInt", integers(), InlayEveryType::setAnInt, EveryType::anInt),
        sample("aLong", longs(), InlayEveryType::setALong, EveryType::aLong),
        sample(
            "aFloat",
            integers().withDistribution(uniform()).map(Float::intBitsToFloat),
            InlayEveryType::setAFloat,
            EveryType::aFloat),
        sample(
            "aDouble",
            longs().withDistribution(uniform()).map(Double::longBitsToDouble),
            InlayEveryType::setADouble,
            EveryType::aDouble),
        sample(
            "aChar",
            oneOf(chars().ascii(), chars().all()),
            InlayEveryType::setAChar,
            EveryType::aChar),
        sample("boxed", integers(), InlayEveryType::setBoxed, EveryType::boxed),
        sample("string", texts, InlayEveryType::setString, EveryType::string),
        sample(
            "bigInteger",
            bigIntegers().map(number -> number.pow(3)),
            InlayEveryType::setBigInteger,
            EveryType::bigInteger),
        sample(
            "bigDecimal",
            combine(bigDecimals(), integers().between(-40, 40)).as(BigDecimal::scaleByPowerOfTen),
            InlayEveryType::setBigDecimal,
            EveryType::bigDecimal),
        sample("duration", durations, InlayEveryType::setDuration, EveryType::duration),
        sample("localDate", dates, InlayEveryType::setLocalDate, EveryType::localDate),
        sample("localTime", times, InlayEveryType::setLocalTime, EveryType::localTime),
        sample(
            "localDateTime", dateTimes, InlayEveryType::setLocalDateTime, EveryType::localDateTime),
        sample(
            "instant",
            longs().map(Instant::ofEpochMilli),
            InlayEveryType::setInstant,
            EveryType::instant),
        sample(
            "offsetDateTime",
            combine(dateTimes, offsets).as(LocalDateTime::atOffset),
            InlayEveryType::setOffsetDateTime,
            EveryType::offsetDateTime),
        sample(
            "zoneId",
            Arbitraries.of(new TreeSet<>(ZoneId.getAvailableZoneIds())).map(ZoneId::of),
            InlayEveryType::setZoneId,
            EveryType::zoneId),
        sample(
            "path",
            combine(Arbitraries.of("~", ".", "a"), names).as((first, more) -> Path.of(first, more)),
            InlayEveryType::setPath,
            EveryType::path),
        sample(
            "uri",
            names.map(name -> Path.of(name).toUri()),
            InlayEveryType::setUri,
            EveryType::uri),
        sample(
            "uuid",
            combine(longs(), longs()).as(UUID::new),
            InlayEveryType::setUuid,
            EveryType::uuid),
        sample("locale", locales, InlayEveryType::setLocale, EveryType::locale),
        sample(
            "charset",
            Arbitraries.of(Charset.availableCharsets().values()),
            InlayEveryType::setCharset,
            EveryType::charset),
        sample(
            "pattern",
            texts.map(text -> Pattern.compile(Pattern.quote(text))),
            InlayEveryType::setPattern,
            EveryType::pattern),
        sample("inetAddress", addresses, InlayEveryType::setInetAddress, EveryType::inetAddress),
        sample(
            "bytes",
            bytes().array(byte[].class).ofMaxSize(40),
            InlayEveryType::setBytes,
            EveryType::bytes),
        sample("theme", themes, InlayEveryType::setTheme, EveryType::theme),
        sample("point", points, InlayEveryType::setPoint, EveryType::point),
        sample(
            "label",
            combine(texts, durations, chars().ascii(), themes).as(Label::new),
            InlayEveryType::setLabel,
            EveryType::label),
        sample(
            "version",
            combine(integers().between(0, 9), integers()).as(Version::new),
            InlayEveryType::setVersion,
            EveryType::version),
        sample("email", texts.map(Email::of), InlayEveryType::setEmail, EveryType::email),
        sample(
            "period",
            combine(integers(), integers(), integers()).as(Period::of),
            InlayEveryType::setPeriod,
            EveryType::period),
        sample("colour", integers(), InlayEveryType::setColour, EveryType::colour),
        sample(
            "palette",
            integers().list().ofMaxSize(4),
            InlayEveryType::setPalette,
            EveryType::palette),
        sample(
            "words",
            Arbitraries.of("a", "b,", "\"c", "d e").list().ofMaxSize(3),
            InlayEveryType::setWords,
            EveryType::words),
        sample(
            "lowerCase",
            strings().withChars("abcZ").ofMaxLength(3),
            InlayEveryType::setLowerCase,
            EveryType::lowerCase),
        sample(
            "optionalString",
            texts,
            InlayEveryType::setOptionalString,
            config -> config.optionalString().orElseThrow()),
        sample(
            "optionalPoint",
            points,
            InlayEveryType::setOptionalPoint,
            config -> config.optionalPoint().orElseThrow()),
        sample(
            "strings", texts.list().ofMaxSize(4), InlayEveryType::setStrings, EveryType::strings),
        sample("points", points.list().ofMaxSize(3), InlayEveryType::setPoints, EveryType::points),
        sample(
            "themes",
            Arbitraries.of(Theme.DARK, Theme.HIGH_CONTRAST).set(),
            InlayEveryType::setThemes,
            EveryType::themes));
  }

  private static <T> Arbitrary<Sample<?>> sample(
      String key,
      Arbitrary<T> values,
      BiConsumer<InlayEveryType, T> setter,
      Function<InlayEveryType, T> getter) {
    return values.map(value -> new Sample<>(key, value, setter, getter));
  }

  private static InetAddress address(byte[] bytes) {
    try {
      return InetAddress.getByAddress(bytes);
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
