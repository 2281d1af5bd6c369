package dev.inlay.adoption;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.inlay.adoption.Pair.optional;
import static dev.inlay.adoption.Pair.pair;
import static dev.inlay.adoption.Values.between;
import static dev.inlay.adoption.Values.file;
import static dev.inlay.adoption.Values.listOf;
import static dev.inlay.adoption.Values.oneOf;
import static dev.inlay.adoption.Values.truth;
import static dev.inlay.adoption.Values.word;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.Settings;
import dev.inlay.adoption.ServerConfig.Level;
import dev.inlay.adoption.ServerConfig.Role;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A .properties file with references, a folder of drop-ins, and variables of the server's own. */
class ServerOnPropertiesTest extends UpgradeContract<InlayServerConfig> {
  private static final String SHIPPED =
      """
      # As the server is shipped.
      dataDir=/srv/data
      dataLogDir=${dataDir}/log
      log.file=${dataLogDir}/${name}.log
      banner=${name} on ${clientPort}, in ${region:-no region}
      """;

  private static final List<Pair<InlayServerConfig, ?>> PAIRS =
      List.of(
          pair("name", c -> c.nameSetting(), word()),
          pair("dataDir", c -> c.dataDirSetting(), file()),
          pair("dataLogDir", c -> c.dataLogDirSetting(), file()),
          pair("clientPort", c -> c.clientPortSetting(), between(1, 65535)),
          optional("clientAddress", c -> c.clientAddressSetting(), word()),
          pair("tickTime", c -> c.tickTimeSetting(), between(1, 9000).andThen(Duration::ofMillis)),
          pair("initLimit", c -> c.initLimitSetting(), between(1, 99)),
          pair("syncLimit", c -> c.syncLimitSetting(), between(1, 99)),
          pair("maxConnections", c -> c.maxConnectionsSetting(), between(-1, 9999)),
          pair("preallocatedBytes", c -> c.preallocatedBytesSetting(), Random::nextLong),
          pair("forceSync", c -> c.forceSyncSetting(), truth()),
          pair("role", c -> c.roleSetting(), oneOf(Role.values())),
          pair("banner", c -> c.bannerSetting(), text().andThen(text -> text + "\n" + text)),
          pair("hosts", c -> c.hostsSetting(), listOf(word(), 12)),
          pair("members", c -> c.membersSetting(), listOf(word().andThen(w -> w + ":28:38"), 5)),
          pair("commands", c -> c.commandsSetting(), listOf(word(), 4)),
          pair("adminEnabled", c -> c.admin().enableServerSetting(), truth()),
          pair("adminPort", c -> c.admin().serverPortSetting(), between(1, 65535)),
          pair("commandUrl", c -> c.admin().commandUrlSetting(), word().andThen(w -> "/#!" + w)),
          pair(
              "idleTimeout",
              c -> c.admin().idleTimeoutSetting(),
              between(0, 999).andThen(Duration::ofSeconds)),
          pair("dbUrl", c -> c.db().urlSetting(), word().andThen(w -> "jdbc:h2:" + w + ";MODE=x")),
          pair("dbUser", c -> c.db().userSetting(), text()),
          optional("dbPassword", c -> c.db().passwordSetting(), text()),
          pair("poolSize", c -> c.db().poolSizeSetting(), between(1, 64)),
          pair("logLevel", c -> c.log().levelSetting(), oneOf(Level.values())),
          pair("logPattern", c -> c.log().patternSetting(), text().andThen(t -> t + "${name}" + t)),
          pair("logFile", c -> c.log().fileSetting(), file()),
          pair("sslEnabled", c -> c.ssl().enabledSetting(), truth()),
          optional("keyStore", c -> c.ssl().keyStoreSetting(), file()),
          pair("protocols", c -> c.ssl().protocolsSetting(), listOf(word(), 3)));

  @TempDir Path folder;

  /**
   * Returns text that ends in a letter. {@code Properties.store} does not escape a last {@code ;}
   * or quotes round a value, and Inlay warns of those, since it cannot know that no person typed
   * them.
   */
  private static Function<Random, String> text() {
    return Values.text().andThen(text -> text + "z");
  }

  /** Compares the releases in a process that has variables, and prints some of their values. */
  public static void main(String[] args) throws Exception {
    var test = new ServerOnPropertiesTest();
    test.folder = Path.of(args[0]);
    Map<String, Object> values = test.agreedValues("with variables");
    Stream.of("dataLogDir", "clientPort", "dbUrl").map(values::get).forEach(System.out::println);
  }

  @BeforeEach
  void install() throws IOException {
    Files.createDirectory(folder.resolve("conf.d"));
    Files.writeString(folder.resolve("server.cfg"), SHIPPED);
  }

  @Test
  void aReferenceFollowsWhatEitherWrites() throws Exception {
    open().setDataDir(new File("/new"));
    assertThat(agreedValues("by Inlay")).containsEntry("logFile", new File("/new/log/node.log"));

    var old = (OldServerProperties) loadOld();
    old.name = "two";
    old.save();
    open().setClientPort(7);
    assertThat(agreedValues("by both")).containsEntry("banner", "two on 7, in no region");
  }

  @Test
  void aLaterDropInWinsAndOtherFilesDoNotCount() throws Exception {
    List<Pair<InlayServerConfig, ?>> singleValues =
        PAIRS.stream().filter(pair -> !(pair.values().apply(random) instanceof List)).toList();
    for (String name : List.of("10-site.cfg", "20-host.cfg", "30-off.cfg.bak", "05-early.cfg")) {
      Map<String, Object> before = agreedValues("before " + name);
      var old = (OldServerProperties) loadOld();
      for (Pair<InlayServerConfig, ?> pair : singleValues) {
        if (random.nextBoolean()) {
          pair.setOld(old, pair.values().apply(random));
        }
      }
      old.saveChangesTo(folder.resolve("conf.d").resolve(name));

      assertWithMessage(name)
          .that(agreedValues(name).equals(before))
          .isEqualTo(name.endsWith(".bak"));
    }
  }

  @Test
  void aReferenceFollowsADropIn() throws Exception {
    // Neither base nor region is a setting. They are only there to be referred to.
    Files.writeString(
        folder.resolve("conf.d/site.cfg"), "base=/mnt\ndataDir=${base}/data\nregion=north\n");

    assertThat(agreedValues("with a drop-in"))
        .containsAtLeast(
            "dataLogDir", new File("/mnt/data/log"), "banner", "node on 2181, in north");
  }

  @Test
  void variablesWithNamesOfTheirOwnOutrankTheFiles() throws Exception {
    Files.writeString(folder.resolve("conf.d/site.cfg"), "clientPort=1\ndb.url=jdbc:site\n");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    var child =
        new ProcessBuilder(
            java,
            "-XX:TieredStopAtLevel=1",
            "-cp",
            classPath,
            getClass().getName(),
            folder.toString());
    child
        .environment()
        .putAll(
            Map.of(
                "SERVER_DATA",
                "/env",
                "LISTEN_PORT",
                "2",
                "CLIENT_PORT",
                "3",
                "SERVER_DB",
                "jdbc:env"));

    byte[] output = child.redirectErrorStream(true).start().getInputStream().readAllBytes();

    assertThat(new String(output, UTF_8).lines())
        .containsExactly(new File("/env/log").getPath(), "3", "jdbc:env");
  }

  @Override
  OldSettings newOld() {
    return new OldServerProperties(folder, System.getenv());
  }

  @Override
  InlayServerConfig open() {
    return InlayServerConfig.open(
        Layers.builder()
            .overrides(Stores.environment("adopted-server"))
            .overrides(Stores.directory(folder.resolve("conf.d"), "*.cfg", Stores::properties))
            .user(Stores.properties(folder.resolve("server.cfg")))
            .references()
            .build());
  }

  @Override
  Settings settingsOf(InlayServerConfig config) {
    return config.settings();
  }

  @Override
  List<Pair<InlayServerConfig, ?>> pairs() {
    return PAIRS;
  }

  @Override
  Set<String> followers() {
    return Set.of("dataLogDir", "logFile", "banner");
  }
}
