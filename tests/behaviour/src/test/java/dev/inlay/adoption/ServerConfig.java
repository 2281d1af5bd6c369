package dev.inlay.adoption;

import static dev.inlay.annotations.StoredAs.Constants.NAME;
import static java.time.temporal.ChronoUnit.MILLIS;
import static java.time.temporal.ChronoUnit.SECONDS;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The settings of a server, which {@link OldServerProperties} read. */
@Configuration
interface ServerConfig {
  enum Role {
    VOTING_MEMBER,
    OBSERVER
  }

  enum Level {
    DEBUG,
    INFO,
    WARN
  }

  @Default("node")
  String name();

  @Key(variable = "SERVER_DATA")
  @Default("/var/lib/server")
  File dataDir();

  @Default("/var/log/server")
  File dataLogDir();

  @Key(variable = {"CLIENT_PORT", "LISTEN_PORT"})
  @Default("2181")
  @Range(min = "1", max = "65535")
  int clientPort();

  Optional<String> clientAddress();

  @Default("2000")
  @StoredAs(unit = MILLIS)
  Duration tickTime();

  @Default("10")
  int initLimit();

  @Default("5")
  int syncLimit();

  @Default("60")
  int maxConnections();

  @Default("67108864")
  long preallocatedBytes();

  @Default("true")
  boolean forceSync();

  @Default("VOTING_MEMBER")
  @StoredAs(constants = NAME)
  Role role();

  @Default("")
  String banner();

  @StoredAs(numbered = "[0]")
  List<String> hosts();

  @Key("server")
  @StoredAs(numbered = ".1")
  List<String> members();

  @Key("commands.allowed")
  @Default("stat")
  @StoredAs(separator = ",")
  List<String> commands();

  @Section
  Admin admin();

  @Section
  Database db();

  @Section
  Log log();

  @Section
  Ssl ssl();

  interface Admin {
    @Default("true")
    boolean enableServer();

    @Default("8080")
    int serverPort();

    @Default("/commands")
    String commandUrl();

    @Default("30")
    @StoredAs(unit = SECONDS)
    Duration idleTimeout();
  }

  interface Database {
    @Key(variable = "SERVER_DB")
    @Default("jdbc:h2:mem:")
    String url();

    @Default("sa")
    String user();

    @Secret
    Optional<String> password();

    @Key("pool.size")
    @Default("8")
    int poolSize();
  }

  interface Log {
    @Default("INFO")
    @StoredAs(constants = NAME)
    Level level();

    @Default("%d %m%n")
    String pattern();

    @Default("server.log")
    File file();
  }

  interface Ssl {
    @Default("false")
    boolean enabled();

    @Key("keyStore.location")
    Optional<File> keyStore();

    @Default("TLSv1.3")
    @StoredAs(separator = " ")
    List<String> protocols();
  }
}
