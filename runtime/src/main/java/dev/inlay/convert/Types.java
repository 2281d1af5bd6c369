package dev.inlay.convert;

import dev.inlay.ByteSize;
import dev.inlay.Converter;
import dev.inlay.internal.scalar.ByteSizeNotation;
import dev.inlay.internal.scalar.CharNotation;
import dev.inlay.internal.scalar.CharsetNotation;
import dev.inlay.internal.scalar.InetAddressNotation;
import dev.inlay.internal.scalar.LocaleNotation;
import dev.inlay.internal.scalar.PatternNotation;
import dev.inlay.internal.scalar.SocketAddressNotation;
import dev.inlay.internal.scalar.UriNotation;
import dev.inlay.internal.scalar.UrlNotation;
import dev.inlay.internal.scalar.UuidNotation;
import dev.inlay.internal.scalar.ZoneNotation;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** The types that a setting can have. Each is immutable, and safe for all threads. */
public final class Types {
  // No type or notation is made here with "new", which would make the JVM's verifier load all of
  // their classes along with this one.
  private Types() {}

  /** {@return the type of {@code boolean}} */
  public static ValueType<Boolean> ofBoolean() {
    return BooleanType.create();
  }

  /** {@return the type of {@code byte}} */
  public static ValueType<Byte> ofByte() {
    return IntegerType.of(Byte.class, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  /** {@return the type of {@code short}} */
  public static ValueType<Short> ofShort() {
    return IntegerType.of(Short.class, Short.MIN_VALUE, Short.MAX_VALUE);
  }

  /** {@return the type of {@code int}} */
  public static ValueType<Integer> ofInt() {
    return IntegerType.of(Integer.class, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** {@return the type of {@code long}} */
  public static ValueType<Long> ofLong() {
    return IntegerType.of(Long.class, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** {@return the type of {@code float}} */
  public static ValueType<Float> ofFloat() {
    return FloatingType.of(Float.class);
  }

  /** {@return the type of {@code double}} */
  public static ValueType<Double> ofDouble() {
    return FloatingType.of(Double.class);
  }

  /** {@return the type of {@code char}} */
  public static ValueType<Character> ofChar() {
    return SimpleType.text(Character.class, "one character", "", CharNotation.INSTANCE);
  }

  /** {@return the type of any text} */
  public static ValueType<String> ofString() {
    return StringType.create();
  }

  /** {@return the type of whole numbers of up to 10,000 characters} */
  public static ValueType<BigInteger> ofBigInteger() {
    return BigNumberType.of(BigInteger.class);
  }

  /** {@return the type of decimal numbers that keep their scale} */
  public static ValueType<BigDecimal> ofBigDecimal() {
    return BigNumberType.of(BigDecimal.class);
  }

  /** {@return the type of durations, such as {@code 1h 30m}} */
  public static ValueType<Duration> ofDuration() {
    return DurationType.create();
  }

  /** {@return the type of dates} */
  public static ValueType<LocalDate> ofLocalDate() {
    return SimpleType.time(LocalDate.class, "a date", "2024-12-31");
  }

  /** {@return the type of times of day} */
  public static ValueType<LocalTime> ofLocalTime() {
    return SimpleType.time(LocalTime.class, "a time", "09:30 or 23:59:59");
  }

  /** {@return the type of dates with a time} */
  public static ValueType<LocalDateTime> ofLocalDateTime() {
    return SimpleType.time(LocalDateTime.class, "a date and time", "2024-12-31T09:30");
  }

  /** {@return the type of instants} */
  public static ValueType<Instant> ofInstant() {
    return SimpleType.time(Instant.class, "an instant", "2024-12-31T09:30:00Z");
  }

  /** {@return the type of dates with a time and an offset} */
  public static ValueType<OffsetDateTime> ofOffsetDateTime() {
    return SimpleType.time(
        OffsetDateTime.class, "a date, time and offset", "2024-12-31T09:30+01:00");
  }

  /** {@return the type of time zones} */
  public static ValueType<ZoneId> ofZoneId() {
    return SimpleType.word(
        ZoneId.class, "a time zone", "Europe/Paris, UTC or +01:00", ZoneNotation.INSTANCE);
  }

  /** {@return the type of paths, where a leading {@code ~/} is the home directory} */
  public static ValueType<Path> ofPath() {
    return PathType.of(Path.class);
  }

  /** {@return the type of files, which are read as paths are} */
  public static ValueType<File> ofFile() {
    return PathType.of(File.class);
  }

  /** {@return the type of URIs} */
  public static ValueType<URI> ofUri() {
    return SimpleType.text(URI.class, "a URI", "https://example.org/", UriNotation.INSTANCE);
  }

  /** {@return the type of URLs, which compare by their text} */
  public static ValueType<URL> ofUrl() {
    return SimpleType.text(URL.class, "a URL", "https://example.org/", UrlNotation.INSTANCE);
  }

  /** {@return the type of UUIDs} */
  public static ValueType<UUID> ofUuid() {
    return SimpleType.word(
        UUID.class, "a UUID", "123e4567-e89b-12d3-a456-426614174000", UuidNotation.INSTANCE);
  }

  /** {@return the type of locales, written as language tags} */
  public static ValueType<Locale> ofLocale() {
    return SimpleType.word(Locale.class, "a locale", "en or pt-BR", LocaleNotation.INSTANCE);
  }

  /** {@return the type of character sets} */
  public static ValueType<Charset> ofCharset() {
    return SimpleType.word(Charset.class, "a character set", "UTF-8", CharsetNotation.INSTANCE);
  }

  /** {@return the type of regular expressions} */
  public static ValueType<Pattern> ofPattern() {
    return SimpleType.text(Pattern.class, "a regular expression", "", PatternNotation.INSTANCE);
  }

  /** {@return the type of literal IP addresses, which are never looked up} */
  public static ValueType<InetAddress> ofInetAddress() {
    return SimpleType.word(
        InetAddress.class,
        "an IP address",
        "192.0.2.1 or 2001:db8::1",
        InetAddressNotation.INSTANCE);
  }

  /** {@return the type of {@code host:port}, which is never resolved} */
  public static ValueType<InetSocketAddress> ofInetSocketAddress() {
    return SimpleType.word(
        InetSocketAddress.class,
        "a host and port",
        "example.org:443 or [::1]:443",
        SocketAddressNotation.INSTANCE);
  }

  /** {@return the type of amounts of data, such as {@code 64MiB}} */
  public static ValueType<ByteSize> ofByteSize() {
    return SimpleType.word(
        ByteSize.class, "a size", "512, 64MiB or 1.5 GB", ByteSizeNotation.INSTANCE);
  }

  /** {@return the type of byte arrays} */
  public static ValueType<byte[]> ofBytes() {
    return BytesType.create();
  }

  /**
   * Makes the type of an enum.
   *
   * @param <E> the enum
   * @param constants all its constants, in order
   * @return the type
   */
  public static <E extends Enum<E>> ValueType<E> ofEnum(E[] constants) {
    var names = new ArrayList<String>();
    for (E constant : constants) {
      names.add(constant.name());
    }
    return EnumType.of(constants.getClass().getComponentType(), List.of(constants), names);
  }

  /**
   * Makes the type of an enum that is known only by its names, as in a compiler.
   *
   * @param names the names of its constants, in the order that a {@link #range} goes by
   * @return the type, whose values are those names
   */
  public static ValueType<String> ofChoices(List<String> names) {
    return EnumType.of(String.class, names, names);
  }

  /**
   * Stores an enum's constants by their exact names, whatever the text that they replace.
   *
   * @param <T> the enum
   * @param type its type, without constraints
   * @return the type
   * @throws BadValueException if the type is not that of an enum
   */
  public static <T> ValueType<T> byName(ValueType<T> type) {
    return ExactEnumType.of(type, false);
  }

  /**
   * Stores an enum's constants as their ordinals. Their names are still read.
   *
   * @param <T> the enum
   * @param type its type, without constraints
   * @return the type
   * @throws BadValueException if the type is not that of an enum
   */
  public static <T> ValueType<T> byOrdinal(ValueType<T> type) {
    return ExactEnumType.of(type, true);
  }

  /**
   * Makes a type of a converter. An unchecked exception or a null from it refuses the value.
   *
   * @param <T> the type of the values, which compare by their text if they have no equality
   * @param typeName what messages call the type
   * @param converter the text form
   * @return the type
   */
  public static <T> ValueType<T> converted(String typeName, Converter<T> converter) {
    return converted(Object.class, typeName, converter);
  }

  /**
   * As {@link #converted(String, Converter)}, for a type that knows its class.
   *
   * @param <T> the type of the values
   * @param type their class
   * @param typeName what messages call the type
   * @param converter the text form
   * @return the type
   */
  public static <T> ValueType<T> converted(Class<?> type, String typeName, Converter<T> converter) {
    return ConvertedType.of(type, typeName, converter);
  }

  /**
   * Lets a converter decide what a blank means. It gets the empty text.
   *
   * @param <T> the type of the values
   * @param type a {@linkplain #converted(String, Converter) converted} type, without constraints
   * @return the type
   * @throws BadValueException if the type has no converter
   */
  public static <T> ValueType<T> takingBlank(ValueType<T> type) {
    return ConvertedType.takingBlank(type);
  }

  /**
   * Makes the type of a record of scalars.
   *
   * @param <T> the record
   * @param typeName the record's name, which may enclose its text: {@code Point(1,2)}
   * @param parts its constructor and accessors
   * @param componentNames the name of each component
   * @param componentTypes the type of each component
   * @return the type
   */
  public static <T> ValueType<T> ofRecord(
      String typeName,
      RecordParts<T> parts,
      List<String> componentNames,
      List<ValueType<?>> componentTypes) {
    return ofRecord(Object.class, typeName, parts, componentNames, componentTypes);
  }

  /**
   * As {@link #ofRecord(String, RecordParts, List, List)}, for a type that knows its class.
   *
   * @param <T> the record
   * @param type its class
   * @param typeName its name in the source, which an obfuscator does not change
   * @param parts its constructor and accessors
   * @param componentNames the name of each component
   * @param componentTypes the type of each component
   * @return the type
   */
  public static <T> ValueType<T> ofRecord(
      Class<?> type,
      String typeName,
      RecordParts<T> parts,
      List<String> componentNames,
      List<ValueType<?>> componentTypes) {
    return RecordType.of(type, typeName, parts, componentNames, componentTypes);
  }

  /**
   * Makes a type whose blank is {@code Optional.empty()}.
   *
   * @param <T> the type of a value that is present
   * @param type that type, with its constraints
   * @return the type
   */
  public static <T> ValueType<Optional<T>> optionalOf(ValueType<T> type) {
    return OptionalType.of(type);
  }

  /**
   * Makes the type of immutable lists.
   *
   * @param <T> the type of the items
   * @param type that type, with its constraints
   * @return the type
   */
  public static <T> ValueType<List<T>> listOf(ValueType<T> type) {
    return CollectionType.list(type);
  }

  /**
   * Makes the type of immutable sets, which keep the stored order.
   *
   * @param <T> the type of the items
   * @param type that type, with its constraints
   * @return the type
   */
  public static <T> ValueType<Set<T>> setOf(ValueType<T> type) {
    return CollectionType.set(type);
  }

  /**
   * Stores a list or set as one text with another separator, and no quotes.
   *
   * @param <T> the type of the items
   * @param <C> the list or set
   * @param type its type
   * @param separator what is written between items; a space stands for any white space
   * @return the type
   * @throws BadValueException if the separator is empty
   */
  public static <T, C extends Collection<T>> ValueType<C> separatedBy(
      ValueType<C> type, String separator) {
    return CollectionType.separatedBy(type, separator);
  }

  /**
   * Stores a list or set by repeating its key for each item, in a store that allows it.
   *
   * @param <T> the type of the items
   * @param <C> the list or set
   * @param type its type
   * @return the type
   */
  public static <T, C extends Collection<T>> ValueType<C> repeatedKeys(ValueType<C> type) {
    return CollectionType.repeatedKeys(type);
  }

  /**
   * Makes the type of durations that are stored as a bare whole number.
   *
   * @param unit what the number counts
   * @return the type
   * @throws BadValueException if the unit is longer than a week, and so has no fixed length
   */
  public static ValueType<Duration> durationIn(ChronoUnit unit) {
    return UnitType.of(unit);
  }

  /**
   * Stores whole numbers in another base.
   *
   * @param <T> the type of the numbers
   * @param type that type, without constraints
   * @param radix the base
   * @return the type
   * @throws BadValueException if the base is not from 2 to 36, or the numbers are not whole
   */
  public static <T extends Number> ValueType<T> inRadix(ValueType<T> type, int radix) {
    return RadixType.of(type, radix);
  }

  /**
   * Gives a scalar type inclusive bounds.
   *
   * @param <T> the type of the values
   * @param type the type to narrow
   * @param min the text of the least value, or "" for no bound
   * @param max the text of the greatest value, or "" for no bound
   * @return the narrower type
   * @throws BadValueException if a bound is no value of the type, or min is greater than max
   */
  public static <T extends Comparable<? super T>> ValueType<T> range(
      ValueType<T> type, String min, String max) {
    return ConstrainedType.range(type, min, max);
  }

  /**
   * Narrows a scalar type to the values whose text, as the type writes it, matches a pattern.
   *
   * @param <T> the type of the values
   * @param type the type to narrow
   * @param regex the pattern for the whole text
   * @return the narrower type
   * @throws BadValueException if the pattern is malformed
   */
  public static <T> ValueType<T> matching(ValueType<T> type, String regex) {
    // The type of patterns would refuse an empty text as a blank.
    return ConstrainedType.matching(
        type, regex.isEmpty() ? Pattern.compile("") : ofPattern().parse(regex));
  }
}
