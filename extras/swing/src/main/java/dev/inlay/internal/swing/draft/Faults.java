package dev.inlay.internal.swing.draft;

import static java.util.Map.entry;

import dev.inlay.ByteSize;
import dev.inlay.ConfigException;
import dev.inlay.SettingInfo;
import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.widget.OneLine;
import java.awt.Color;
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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Says what is wrong with a setting's text, in the words of the bundle. It goes by what the setting
 * declares, and never reads the runtime's English messages. Where it has nothing to say, such a
 * message stands: it names the exact cause, and for a type of the application's own, only the
 * application's code knows that.
 */
final class Faults {
  /** What a type is called, and a text that it takes or else an empty one. */
  private record Noun(Word word, String example) {}

  private static final Noun WHOLE = new Noun(Word.A_WHOLE_NUMBER, "42");
  private static final Noun NUMBER = new Noun(Word.A_NUMBER, "1.5");
  private static final Noun ADDRESS = new Noun(Word.A_URL, "https://example.org/");
  private static final Noun PATH = new Noun(Word.A_PATH, "");
  private static final Noun CHOICE = new Noun(Word.A_CHOICE, "");
  private static final Map<Class<?>, Noun> NOUNS =
      Map.ofEntries(
          entry(Byte.class, WHOLE),
          entry(Short.class, WHOLE),
          entry(Integer.class, WHOLE),
          entry(Long.class, WHOLE),
          entry(BigInteger.class, WHOLE),
          entry(Float.class, NUMBER),
          entry(Double.class, NUMBER),
          entry(BigDecimal.class, NUMBER),
          entry(String.class, new Noun(Word.A_TEXT, "")),
          entry(Character.class, new Noun(Word.A_CHARACTER, "")),
          entry(Duration.class, new Noun(Word.A_DURATION, "1m 30s")),
          entry(ByteSize.class, new Noun(Word.A_SIZE, "64MiB")),
          entry(LocalDate.class, new Noun(Word.A_DATE, "2024-12-31")),
          entry(LocalTime.class, new Noun(Word.A_TIME, "09:30")),
          entry(LocalDateTime.class, new Noun(Word.A_DATE_AND_TIME, "2024-12-31 09:30")),
          entry(Instant.class, new Noun(Word.A_DATE_AND_TIME, "2024-12-31T09:30:00Z")),
          entry(OffsetDateTime.class, new Noun(Word.A_DATE_AND_TIME, "2024-12-31T09:30+01:00")),
          entry(Path.class, PATH),
          entry(File.class, PATH),
          entry(URI.class, ADDRESS),
          entry(URL.class, ADDRESS),
          entry(InetAddress.class, new Noun(Word.AN_IP_ADDRESS, "192.0.2.1")),
          entry(InetSocketAddress.class, new Noun(Word.A_HOST_AND_PORT, "example.org:443")),
          entry(UUID.class, new Noun(Word.A_UUID, "123e4567-e89b-12d3-a456-426614174000")),
          entry(Pattern.class, new Noun(Word.A_REGULAR_EXPRESSION, "")),
          entry(Color.class, new Noun(Word.A_COLOR, "#ff8800")),
          entry(Boolean.class, CHOICE),
          entry(Locale.class, CHOICE),
          entry(Charset.class, CHOICE),
          entry(ZoneId.class, CHOICE));

  /** The greatest value of each whole type. The least is one below its negative. */
  private static final Map<Class<?>, Long> GREATEST =
      Map.of(
          Byte.class, (long) Byte.MAX_VALUE,
          Short.class, (long) Short.MAX_VALUE,
          Integer.class, (long) Integer.MAX_VALUE,
          Long.class, Long.MAX_VALUE);

  private final SettingInfo info;
  private final boolean isSecret;
  private final Notation notation;
  private final Words words;

  Faults(SettingInfo info, boolean isSecret, Notation notation, Words words) {
    this.info = info;
    this.isSecret = isSecret;
    this.notation = notation;
    this.words = words;
  }

  /** Finds what the setting might take, though the user cannot have meant it so. */
  Optional<String> ofTyping(String text, String stored) {
    if (isSecret && OneLine.hasSeveralLines(text) && !OneLine.hasSeveralLines(stored)) {
      return Optional.of(words.of(Word.SEVERAL_LINES));
    }
    boolean hasTypedPoint =
        notation.hasDecimalComma()
            && valuesOf(text).anyMatch(one -> one.contains(",") && !Notation.isReference(one));
    return hasTypedPoint ? Optional.of(words.of(Word.DECIMAL_COMMA)) : Optional.empty();
  }

  /** Words why the setting's type refuses a text, if it does. */
  Optional<String> ofText(String text) {
    if (!isWorded() || notation.accepts(text)) {
      return Optional.empty();
    }
    if (text.isBlank()) {
      return Optional.of(words.of(Word.REQUIRED));
    }
    if (!info.isList() || isSecret) {
      return expected(text);
    }
    return valuesOf(text)
        .filter(item -> notation.valueOf(item).isEmpty())
        .findFirst()
        .flatMap(
            item ->
                expected(item)
                    .map(fault -> words.of(Word.BAD_ITEM, notation.swapSigns(item), fault)));
  }

  /** Words why a value from an editor or a chooser has no text. */
  String ofUnfitValue() {
    boolean isNarrowed =
        Stream.of(info.min(), info.max(), info.pattern()).anyMatch(Optional::isPresent);
    return expected("").filter(fault -> isNarrowed).orElse(words.of(Word.UNFIT_VALUE));
  }

  /** Words the error in a value that is stored at some place. */
  Optional<String> ofStored(String location) {
    // Any text will do for these, so the cause is another, such as a key that is missing.
    boolean takesAnyText = isSecret || (info.type() == String.class && info.pattern().isEmpty());
    return isWorded() && !takesAnyText
        ? expected("").map(fault -> words.of(Word.BAD_STORED, location, fault))
        : Optional.empty();
  }

  /** The runtime's message would give bounds and advice with a decimal point. */
  private boolean isWorded() {
    return words.has(Word.EXPECTED) || notation.hasDecimalComma();
  }

  private Stream<String> valuesOf(String text) {
    try {
      return (info.isList() ? info.itemsOf(text) : List.of(text)).stream();
    } catch (ConfigException openQuote) {
      return Stream.empty();
    }
  }

  private Optional<String> expected(String found) {
    return Optional.ofNullable(info.choices().isEmpty() ? NOUNS.get(info.type()) : CHOICE)
        .map(noun -> words.of(Word.EXPECTED, narrowed(noun, found)));
  }

  private String narrowed(Noun noun, String found) {
    String name = words.of(noun.word());
    if (!info.choices().isEmpty()) {
      return name;
    }
    Optional<Long> overflowed =
        Optional.ofNullable(GREATEST.get(info.type())).filter(most -> overflows(found, most));
    Optional<String> min =
        info.min().map(notation::swapSigns).or(() -> overflowed.map(most -> "" + (-most - 1)));
    Optional<String> max =
        info.max().map(notation::swapSigns).or(() -> overflowed.map(String::valueOf));
    if (info.pattern().isPresent()) {
      name = words.of(Word.MATCHING, name, info.pattern().get());
    }
    if (min.isPresent() && max.isPresent()) {
      return words.of(Word.FROM_TO, name, min.get(), max.get());
    }
    if (min.isPresent() || max.isPresent()) {
      return words.of(
          min.isPresent() ? Word.AT_LEAST : Word.AT_MOST, name, min.orElseGet(max::get));
    }
    Optional<String> example = info.pattern().isPresent() ? Optional.empty() : exampleOf(noun);
    return example.isPresent() ? words.of(Word.SUCH_AS, name, example.get()) : name;
  }

  /** A converter may refuse the usual example, but not the default. */
  private Optional<String> exampleOf(Noun noun) {
    return Stream.concat(
            Stream.of(noun.example()), info.defaultText().stream().flatMap(this::valuesOf))
        .filter(text -> !noun.example().isEmpty() && notation.valueOf(text).isPresent())
        .map(notation::swapSigns)
        .findFirst();
  }

  private static boolean overflows(String text, long greatest) {
    return text.matches("[-+]?[0-9]{1,100}")
        && new BigInteger(text).bitLength() > BigInteger.valueOf(greatest).bitLength();
  }
}
