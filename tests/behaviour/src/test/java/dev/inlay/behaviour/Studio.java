package dev.inlay.behaviour;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Lists, optional sections, enum keys, computed defaults and rules. */
@Configuration
interface Studio {
  enum Action {
    OPEN_FILE,
    SAVE
  }

  @Default("2")
  @Range(min = "0", max = "64")
  int cores();

  @Key
  @Range(min = "1")
  default int workers() {
    return 8 / cores();
  }

  @Key(movedFrom = "General.lang")
  Optional<Locale> language();

  @Nullable String baseURL();

  @Section("profile")
  List<Profile> profiles();

  @Section
  Optional<Tls> tls();

  @Section
  Map<Action, String> shortcuts();

  @Section
  Window window();

  interface Profile {
    /** What the profile is called. */
    String name();

    @Default("22")
    int port();

    @Secret
    @Default("")
    String token();
  }

  interface Tls {
    String certificate();

    @Default("false")
    boolean strict();
  }

  interface Window {
    @Default("100")
    int minWidth();

    @Default("200")
    int width();

    @Key
    default String id() {
      return UUID.randomUUID().toString();
    }

    @Invariant
    default void wideEnough() {
      if (width() < minWidth()) {
        throw new IllegalStateException("the width is less than " + minWidth());
      }
    }
  }
}
