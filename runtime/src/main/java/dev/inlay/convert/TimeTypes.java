package dev.inlay.convert;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.function.Function;

/** Dates and times in ISO 8601, where a space may stand for the {@code T}. */
final class TimeTypes {
  private TimeTypes() {}

  static ValueType<LocalDate> localDate() {
    return iso("a date", "2024-12-31", LocalDate::parse);
  }

  static ValueType<LocalTime> localTime() {
    return iso("a time", "09:30 or 23:59:59", LocalTime::parse);
  }

  static ValueType<LocalDateTime> localDateTime() {
    return iso("a date and time", "2024-12-31T09:30", LocalDateTime::parse);
  }

  static ValueType<OffsetDateTime> offsetDateTime() {
    return iso("a date, time and offset", "2024-12-31T09:30+01:00", OffsetDateTime::parse);
  }

  static ValueType<Instant> instant() {
    return iso("an instant", "2024-12-31T09:30:00Z", TimeTypes::parseInstant);
  }

  static ValueType<ZoneId> zoneId() {
    return SimpleType.word("a time zone", "Europe/Paris, UTC or +01:00", TimeTypes::parseZone);
  }

  private static Instant parseInstant(String text) {
    try {
      return OffsetDateTime.parse(text).toInstant(); // This form may leave out the seconds.
    } catch (DateTimeParseException e) {
      return Instant.parse(text); // This one reaches a year further.
    }
  }

  private static ZoneId parseZone(String text) {
    try {
      return ZoneId.of(text);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(null, e);
    }
  }

  private static <T> ValueType<T> iso(String noun, String example, Function<String, T> parser) {
    return SimpleType.word(
        noun,
        example,
        text -> {
          try {
            return parser.apply(text.replace(' ', 'T'));
          } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(cause(text, e), e);
          }
        });
  }

  private static String cause(String text, DateTimeParseException e) {
    if (text.matches("\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d.*")) {
      return "countries differ on the order of day and month, so write year-month-day";
    }
    // A field out of range, such as February 30, has a cause; a wrong shape needs only the example.
    return e.getCause() instanceof DateTimeException field ? "" + field.getMessage() : "";
  }
}
