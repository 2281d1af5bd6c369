package dev.inlay.convert;

import dev.inlay.ByteSize;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.scalar.ByteSizeNotation;
import dev.inlay.internal.scalar.CharNotation;
import dev.inlay.internal.scalar.CharsetNotation;
import dev.inlay.internal.scalar.InetAddressNotation;
import dev.inlay.internal.scalar.LocaleNotation;
import dev.inlay.internal.scalar.Notation;
import dev.inlay.internal.scalar.PatternNotation;
import dev.inlay.internal.scalar.SocketAddressNotation;
import dev.inlay.internal.scalar.TimeNotation;
import dev.inlay.internal.scalar.UriNotation;
import dev.inlay.internal.scalar.UrlNotation;
import dev.inlay.internal.scalar.UuidNotation;
import dev.inlay.internal.scalar.ZoneNotation;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A less common scalar that is no more than its {@link Notation}. */
final class SimpleType<T> extends ValueType<T> {

  private final String noun;
  private final String example;
  private final Notation<T> notation;

  private SimpleType(Class<T> type, String noun, String example, Form form, Notation<T> notation) {
    super(type, form);
    this.noun = noun;
    this.example = example;
    this.notation = notation;
  }

  /** Returns a type whose text may hold a comment marker. The example may be empty. */
  private static <T> ValueType<T> text(
      Class<T> type, String noun, String example, Notation<T> notation) {
    return new SimpleType<>(type, noun, example, Form.TEXT, notation);
  }

  /** Returns a type whose text holds no comment marker. */
  static <T> ValueType<T> word(Class<T> type, String noun, String example, Notation<T> notation) {
    return new SimpleType<>(type, noun, example, Form.WORD, notation);
  }

  static ValueType<Character> character() {
    return text(Character.class, "one character", "", new CharNotation());
  }

  static ValueType<LocalDate> localDate() {
    return time(LocalDate.class, "a date", "2024-12-31");
  }

  static ValueType<LocalTime> localTime() {
    return time(LocalTime.class, "a time", "09:30 or 23:59:59");
  }

  static ValueType<LocalDateTime> localDateTime() {
    return time(LocalDateTime.class, "a date and time", "2024-12-31T09:30");
  }

  static ValueType<Instant> instant() {
    return time(Instant.class, "an instant", "2024-12-31T09:30:00Z");
  }

  static ValueType<OffsetDateTime> offsetDateTime() {
    return time(OffsetDateTime.class, "a date, time and offset", "2024-12-31T09:30+01:00");
  }

  static ValueType<ZoneId> zoneId() {
    return word(ZoneId.class, "a time zone", "Europe/Paris, UTC or +01:00", new ZoneNotation());
  }

  static ValueType<URI> uri() {
    return text(URI.class, "a URI", "https://example.org/", new UriNotation());
  }

  static ValueType<URL> url() {
    return text(URL.class, "a URL", "https://example.org/", new UrlNotation());
  }

  static ValueType<UUID> uuid() {
    return word(UUID.class, "a UUID", "123e4567-e89b-12d3-a456-426614174000", new UuidNotation());
  }

  static ValueType<Locale> locale() {
    return word(Locale.class, "a locale", "en or pt-BR", new LocaleNotation());
  }

  static ValueType<Charset> charset() {
    return word(Charset.class, "a character set", "UTF-8", new CharsetNotation());
  }

  static ValueType<Pattern> regex() {
    return text(Pattern.class, "a regular expression", "", new PatternNotation());
  }

  static ValueType<InetAddress> inetAddress() {
    return word(
        InetAddress.class, "an IP address", "192.0.2.1 or 2001:db8::1", new InetAddressNotation());
  }

  static ValueType<InetSocketAddress> inetSocketAddress() {
    return word(
        InetSocketAddress.class,
        "a host and port",
        "example.org:443 or [::1]:443",
        new SocketAddressNotation());
  }

  static ValueType<ByteSize> byteSize() {
    return word(ByteSize.class, "a size", "512, 64MiB or 1.5 GB", new ByteSizeNotation());
  }

  private static <T> ValueType<T> time(Class<T> type, String noun, String example) {
    return word(type, noun, example, new TimeNotation<>(type));
  }

  @Override
  String noun() {
    return noun;
  }

  @Override
  public String expected() {
    return example.isEmpty() ? noun : noun + " such as " + example;
  }

  @Override
  boolean holdsSpaces() {
    return itemClass() == Character.class || itemClass() == Pattern.class;
  }

  @Override
  Program.@Nullable Kind kind() {
    return itemClass() == ByteSize.class ? Program.Kind.SIZE : null;
  }

  @Override
  T decode(String text) {
    return notation.parse(text);
  }

  @Override
  public String format(T value) {
    try {
      return notation.format(value);
    } catch (IllegalArgumentException e) {
      throw Refusals.badText(this, value.toString(), e.getMessage());
    }
  }

  @Override
  String formatLike(T value, String oldText) {
    return notation.formatLike(value, oldText);
  }

  @Override
  boolean comparesByText() {
    return notation.comparesByText();
  }
}
