package dev.inlay.behaviour;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import java.util.List;
import java.util.Map;

/** The same items in a list that declares no identity, and in one that does. */
@Configuration
interface Network {
  @Section("peer")
  List<Peer> peers();

  @Section(value = "member", identity = "name")
  List<Peer> members();

  @Section("counter")
  List<Counter> counters();

  @Section("site")
  Map<String, Site> sites();

  interface Peer {
    String name();

    @Default("22")
    int port();

    @Default("")
    String user();

    @Secret
    @Default("")
    String password();

    @Section("route")
    List<Route> routes();

    @Invariant
    default void rootStaysOnItsPort() {
      if (user().equals("root") && port() != 22) {
        throw new IllegalStateException("root must use port 22");
      }
    }
  }

  interface Route {
    String target();

    @Default("0")
    int metric();
  }

  interface Counter {
    int count();
  }

  interface Site {
    @Section("peer")
    List<Peer> peers();
  }
}
