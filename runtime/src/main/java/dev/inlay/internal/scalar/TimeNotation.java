package dev.inlay.internal.scalar;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;

/** Dates and times in ISO 8601, where a space may stand for the {@code T}. */
public final class TimeNotation<T> implements Notation<T> {
  private final Class<T> type;

  /** The class must be one of the five that {@code parseIso} reads. */
  public TimeNotation(Class<T> type) {
    this.type = type;
  }

  @Override
  public T parse(String text) {
    try {
      return type.cast(parseIso(text.replace(' ', 'T')));
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(cause(text, e), e);
    }
  }

  private Object parseIso(String text) {
    if (type == LocalDate.class) {
      return LocalDate.parse(text);
    } else if (type == LocalTime.class) {
      return LocalTime.parse(text);
    } else if (type == LocalDateTime.class) {
      return LocalDateTime.parse(text);
    }
    return type == Instant.class ? parseInstant(text) : OffsetDateTime.parse(text);
  }

  private static Instant parseInstant(String text) {
    try {
      return OffsetDateTime.parse(text).toInstant(); // This form may leave out the seconds.
    } catch (DateTimeParseException e) {
      return Instant.parse(text); // This form allows a wider range of years.
    }
  }

  private static String cause(String text, DateTimeParseException e) {
    if (text.matches("\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d.*")) {
      return "countries differ on the order of day and month, so write year-month-day";
    }
    // A field out of range, such as February 30, has a cause; a wrong shape needs only the example.
    return e.getCause() instanceof DateTimeException field ? "" + field.getMessage() : "";
  }

  @Override
  public String formatLike(T value, String oldText) {
    String text = format(value);
    if (oldText.matches("(.*[T ])?\\d\\d:\\d\\d:\\d\\d.*")) {
      text = text.replaceFirst("(^|T)(\\d\\d:\\d\\d)(?!:)", "$1$2:00");
    }
    return oldText.contains(" ") ? text.replace('T', ' ') : text;
  }
}
