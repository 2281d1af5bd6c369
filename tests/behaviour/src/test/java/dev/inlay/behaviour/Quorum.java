package dev.inlay.behaviour;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** A server whose stored values refer to each other. */
@Configuration
interface Quorum {
  @Default("/var/quorum")
  String dataDir();

  @Default("/var/log")
  String dataLogDir();

  @Key
  default String snapshotDir() {
    return dataDir() + "/snapshots";
  }

  @Key
  default String id() {
    return UUID.randomUUID().toString();
  }

  @Default("${dataDir}")
  String banner();

  @Default("2181")
  int clientPort();

  @Default("false")
  boolean secure();

  Optional<Integer> backlog();

  Optional<Path> pidFile();

  List<String> hosts();

  List<Integer> ports();

  @StoredAs(numbered = "1")
  List<String> witness();

  @Secret
  @Default("")
  String password();

  @Secret
  @Default("")
  String login();

  @Key
  default String passwordHint() {
    return password() + "?";
  }

  @Section
  Admin admin();

  @Section
  Map<String, String> labels();

  @Section("peer")
  List<Peer> peers();

  interface Admin {
    @Default("8080")
    int port();

    @Default("9000")
    int lastPort();

    @Invariant
    default void inOrder() {
      if (port() > lastPort()) {
        throw new IllegalStateException("the port is beyond the last");
      }
    }
  }

  interface Peer {
    String dir();

    @Default("1")
    int weight();
  }
}
