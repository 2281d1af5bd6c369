package dev.inlay.declaring;

import dev.inlay.Converter;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Matches;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Section;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** Has a setting of each type. */
@Configuration
interface EveryType {
  enum Theme {
    LIGHT,
    HIGH_CONTRAST,
    DARK
  }

  record Point(int x, int y) {}

  record Label<T>(String text, T detail, char mark, Theme theme) {}

  /** A record with a text form of its own, whose factory throws a checked exception. */
  record Version(int major, int minor) implements Comparable<Version> {
    static Version fromString(CharSequence text) throws ParseException {
      String[] parts = text.toString().split("\\.", -1);
      if (parts.length != 2) {
        throw new ParseException("a version has one dot", 0);
      }
      return new Version(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    @Override
    public int compareTo(Version other) {
      int byMajor = Integer.compare(major, other.major);
      return byMajor != 0 ? byMajor : Integer.compare(minor, other.minor);
    }

    @Override
    public String toString() {
      return major + "." + minor;
    }
  }

  /** A record whose factory is no text form, since its {@code toString} is the compiler's. */
  record Email(String address) {
    static Email of(String address) {
      return new Email(address);
    }
  }

  final class Hex implements Converter<Integer> {
    @Override
    public Integer parse(String text) {
      return Integer.parseUnsignedInt(text.replaceFirst("^#", ""), 16);
    }

    @Override
    public String format(Integer value) {
      return "#" + Integer.toHexString(value);
    }
  }

  final class Words implements Converter<List<String>> {
    @Override
    public List<String> parse(String text) {
      return List.of(text.split(" "));
    }

    @Override
    public String format(List<String> words) {
      return String.join(" ", words);
    }
  }

  @Default("on")
  boolean aBoolean();

  @Default("-128")
  byte aByte();

  @Default("0x7fff")
  short aShort();

  @Default("010")
  int anInt();

  @Default("4294967296")
  long aLong();

  @Default("0.1")
  float aFloat();

  @Default("1e-3")
  double aDouble();

  @Default("\uffee")
  char aChar();

  @Default("1")
  Integer boxed();

  @Default("text")
  String string();

  @Default("18446744073709551616")
  BigInteger bigInteger();

  @Default("1.50")
  BigDecimal bigDecimal();

  @Default("1h 30m")
  Duration duration();

  @Default("2024-02-29")
  LocalDate localDate();

  @Default("08:30")
  LocalTime localTime();

  @Default("2024-02-29T08:30")
  LocalDateTime localDateTime();

  @Default("1970-01-01T00:00:01Z")
  Instant instant();

  @Default("2024-02-29T08:30+01:00")
  OffsetDateTime offsetDateTime();

  @Default("Europe/Oslo")
  ZoneId zoneId();

  @Default("~/notes")
  Path path();

  @Default("urn:a")
  URI uri();

  @Default("{00000000-0000-0001-0000-000000000002}")
  UUID uuid();

  @Default("pt-BR")
  Locale locale();

  @Default("utf-8")
  Charset charset();

  @Default("a+")
  Pattern pattern();

  @Default("192.0.2.1")
  InetAddress inetAddress();

  @Default("AQI=")
  byte[] bytes();

  @Default("High-Contrast")
  Theme theme();

  @Default("POINT(100,200)")
  Point point();

  @Default("\"a, b\",5s,x,dark")
  Label<Duration> label();

  @Default("1.10")
  @Range(min = "1.9")
  Version version();

  @Default("a@example.org")
  Email email();

  @Default("P1M")
  Period period();

  @Default("#ff")
  @Convert(Hex.class)
  int colour();

  @Default("#1, #2")
  @Convert(Hex.class)
  List<Integer> palette();

  @Default("a, b")
  @Convert(Words.class)
  List<String> words();

  @Default("ab")
  @Matches("[a-z]+")
  String lowerCase();

  Optional<String> optionalString();

  Optional<Point> optionalPoint();

  @Default("3,Hello,\"a, b\",")
  List<String> strings();

  List<Point> points();

  @Range(min = "high-contrast")
  Set<Theme> themes();

  @Section
  @Convert(Hex.class)
  Map<String, Integer> colours();

  @Section
  Map<String, String> texts();
}
