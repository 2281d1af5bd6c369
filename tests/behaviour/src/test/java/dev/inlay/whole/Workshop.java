package dev.inlay.whole;

import dev.inlay.ByteSize;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One member for each of {@link Example}. */
@Configuration(name = "workshop")
interface Workshop {
  enum Command {
    OPEN,
    SAVE_AS
  }

  @Default("2")
  int cores();

  @Key
  default int workers() {
    return 2 * cores();
  }

  @Invariant
  default void eachCoreHasAWorker() {
    if (workers() < cores()) {
      throw new IllegalStateException("each core needs a worker");
    }
  }

  @Key(movedFrom = "General.lang")
  Optional<Locale> language();

  @Secret
  @Key(movedFrom = "General.token")
  Optional<String> apiKey();

  @Nullable String motto();

  @Default("1MiB")
  ByteSize cache();

  Optional<InetSocketAddress> proxy();

  @Default("30")
  @StoredAs(unit = ChronoUnit.SECONDS)
  Duration timeout();

  @Default("0600")
  @StoredAs(radix = 8)
  int mode();

  @StoredAs(separator = ";")
  List<String> categories();

  @StoredAs(repeatedKeys = true)
  List<String> includes();

  @Section
  Optional<Tls> tls();

  @Section("profile")
  List<Profile> profiles();

  @Section
  Map<Command, String> shortcuts();

  @Section("gesture")
  Map<Command, Gesture> gestures();

  @Section
  Log log();

  @Section(inline = true)
  Map<String, Login> logins();

  interface Tls {
    String certificate();

    @Secret
    Optional<String> passphrase();
  }

  interface Profile {
    String title();

    @Secret
    Optional<String> password();

    List<String> tags();

    @Default("false")
    boolean active();

    @Default("0")
    @StoredAs(radix = 8)
    int mask();

    @StoredAs(repeatedKeys = true)
    List<String> hooks();
  }

  interface Gesture {
    @Default("1")
    int fingers();
  }

  interface Log {
    @Default("info")
    String level();

    @Section(inline = true)
    Map<String, Sink> sinks();
  }

  interface Sink {
    String target();
  }

  interface Login {
    String user();

    @Secret
    Optional<String> pin();
  }
}
