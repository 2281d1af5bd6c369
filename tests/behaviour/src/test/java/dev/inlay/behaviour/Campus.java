package dev.inlay.behaviour;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Containers of every kind, within each other. */
@Configuration
interface Campus {
  @Default("")
  String title();

  @Section
  Map<String, String> aliases();

  @Section("server")
  Map<String, Server> servers();

  @Section("profile")
  List<Profile> profiles();

  @Section
  Optional<Proxy> proxy();

  interface Server {
    String host();

    @Default("22")
    int port();

    @Section
    Tls tls();

    @Section
    Map<String, String> labels();

    @Section("route")
    List<Route> routes();
  }

  interface Profile {
    String name();

    @Section
    Tls tls();

    @Section("route")
    List<Route> routes();
  }

  interface Proxy {
    @Default("localhost")
    String host();

    @Section("route")
    List<Route> routes();
  }

  interface Route {
    String target();
  }

  interface Tls {
    @Default("false")
    boolean enabled();
  }
}
