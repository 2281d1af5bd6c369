package dev.inlay.whole;

import dev.inlay.ByteSize;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Section;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Types whose values have several spellings, in each kind of place. */
@Configuration(name = "spelled")
interface Spelled {
  enum Mode {
    READ_ONLY,
    FULL
  }

  record Point(int x, int y) {}

  Optional<String> topText();

  @Section
  Values plain();

  @Section("entry")
  Map<String, Values> entries();

  @Section
  Map<String, Long> numbers();

  interface Values {
    Optional<String> someText();

    Optional<Boolean> flag();

    Optional<Integer> count();

    Optional<Long> total();

    Optional<Double> ratio();

    Optional<Duration> pause();

    Optional<ByteSize> size();

    Optional<Mode> mode();

    Optional<Locale> locale();

    Optional<Path> folder();

    Optional<URI> link();

    Optional<Point> corner();

    Optional<byte[]> blob();

    List<String> words();

    List<Integer> ports();

    List<Path> places();

    Set<Boolean> switches();
  }
}
