package dev.inlay.swing;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.ShownAs;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A configuration with identities, restarts, and secrets in tables and in other values. */
@Configuration(name = "radio")
interface RadioConfig {
  @Default("1m")
  @ShownAs(needsRestart = true)
  Duration buffer();

  @Secret
  Optional<String> token();

  @Key
  default String header() {
    return "Bearer " + token().orElse("");
  }

  @Key
  default URI feed() {
    return URI.create("radio:/?" + token().orElse(""));
  }

  @Key
  default boolean loggedIn() {
    return token().isPresent();
  }

  @Section
  @Secret
  Map<String, String> vault();

  @Section
  Map<String, String> tags();

  @Section
  @ShownAs(needsRestart = true)
  Map<String, String> plugins();

  @Section(value = "station", identity = "channel")
  List<Station> stations();

  interface Station {
    int channel();

    @Secret
    Optional<String> password();

    @Default("5")
    int volume();
  }
}
