package dev.inlay.behaviour;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Section;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Settings of every shape, none of them required outside an entry. */
@Configuration(name = "inlay-behaviour")
interface Editor {
  enum Theme {
    LIGHT,
    DARK
  }

  /** Colour scheme. */
  @Default("light")
  Theme theme();

  @Default("untitled")
  @Key(formerly = "caption")
  String windowTitle();

  @Default("false")
  boolean debug();

  List<String> plugins();

  @Section(value = "Network", formerly = "Net")
  Network network();

  @Section
  Map<String, String> aliases();

  @Section
  Map<String, Integer> limits();

  @Section("server")
  Map<String, Server> servers();

  interface Network {
    @Key("Proxy")
    Optional<String> proxyHost();

    /** The port to listen on. */
    @Default("8080")
    @Range(min = "1", max = "65535")
    int port();

    @Default("30s")
    Duration timeout();

    @Section("Tls")
    Tls tls();
  }

  interface Tls {
    @Default("false")
    boolean enabled();
  }

  interface Server {
    String host();

    @Default("22")
    int port();

    @Section
    Tls tls();
  }
}
