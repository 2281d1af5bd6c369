package dev.inlay.whole;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every shape, within every other. {@link Place} describes it again for the model. */
@Configuration(name = "studio")
interface Studio {
  enum Action {
    COPY,
    PASTE
  }

  @Default("2")
  int low();

  @Default("7")
  int high();

  @Key
  default int span() {
    return high() - low();
  }

  @Invariant
  default void isOrdered() {
    if (low() > high()) {
      throw new IllegalStateException("low exceeds high");
    }
  }

  @Secret
  Optional<String> password();

  List<String> tags();

  @Section
  Map<String, Integer> limits();

  @Section
  Map<Action, String> shortcuts();

  @Section
  Optional<Tls> tls();

  @Section("server")
  Map<String, Server> servers();

  @Section("profile")
  List<Profile> profiles();

  interface Tls {
    @Default("1")
    int level();

    @Secret
    Optional<String> key();

    @Section("step")
    List<Step> steps();
  }

  interface Server {
    @Default("3")
    int port();

    @Key
    default int nextPort() {
      return port() + 1;
    }

    @Section
    Map<String, Integer> limits();

    @Section
    Optional<Tls> tls();
  }

  interface Profile {
    @Default("0")
    int id();

    @Secret
    @Section
    Map<String, String> tokens();

    @Section("server")
    Map<String, Server> servers();

    @Section("step")
    List<Step> steps();
  }

  interface Step {
    @Default("0")
    int weight();

    @Secret
    Optional<String> key();
  }
}
