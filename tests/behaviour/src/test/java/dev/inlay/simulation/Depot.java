package dev.inlay.simulation;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The settings of the simulated application. */
@Configuration(name = "depot")
interface Depot {
  /** Policy always sets this, so that its file is never empty. */
  @Default("")
  String region();

  Optional<String> title();

  /** A migration changes what this means. */
  Optional<String> timeout();

  @Default("0")
  int counter();

  @Default("0")
  int first();

  @Default("0")
  int last();

  @Invariant
  default void isOrdered() {
    if (first() > last()) {
      throw new IllegalStateException("first exceeds last");
    }
  }

  @Secret
  @Key(formerly = "pass")
  Optional<String> password();

  /** Holds the password. */
  @Key
  default String url() {
    return "db://me:" + password().orElse("") + "@host";
  }

  /** Quotes the end of the password in an exception, unless that is a number. */
  @Key
  default int pin() {
    String password = password().orElse("0");
    return Integer.parseInt(password.substring(password.lastIndexOf('-') + 1));
  }

  @StoredAs(numbered = "1")
  List<String> recent();

  @Section
  Map<String, String> aliases();

  @Section("server")
  Map<String, Server> servers();

  @Section("profile")
  List<Profile> profiles();

  @Section(value = "peer", identity = "name")
  @StoredAs(numbered = ".0")
  List<Profile> peers();

  interface Server {
    Optional<String> host();
  }

  interface Profile {
    String name();

    int port();

    Optional<String> host();

    @Secret
    Optional<String> token();
  }
}
