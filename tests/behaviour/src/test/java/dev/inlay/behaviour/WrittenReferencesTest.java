package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.InvariantException;
import dev.inlay.Setting;
import dev.inlay.Store;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import dev.inlay.whole.Scratch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How writes treat references, and what refers to the setting that they change. */
class WrittenReferencesTest extends WithFiles {
  private InlayQuorum quorum(boolean defers) {
    Layers.Builder layers = layers().references();
    return InlayQuorum.open((defers ? layers.saveAfter(Duration.ofDays(1)) : layers).build());
  }

  private static Layers over(Store store) {
    return Layers.builder().user(store).references().build();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatRefersToASettingFollowsItsSetterAtOnce(boolean defers) {
    write(user, "dataLogDir = ${snapshotDir}/log", "[peer]", "dir = ${dataLogDir}/1");
    InlayQuorum config = quorum(defers);
    var heard = new ArrayList<Set<String>>();
    config.settings().onChange(heard::add);

    config.setDataDir("/new");

    assertThat(config.peers().get(0).dir()).isEqualTo("/new/snapshots/log/1");
    assertThat(heard).containsExactly(Set.of("dataDir", "dataLogDir", "snapshotDir", "peer.1.dir"));

    config.dataDirSetting().reset();
    assertThat(config.dataLogDir()).isEqualTo("/var/quorum/snapshots/log");
    config.settings().flush();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWriteThatBreaksAReferringValueOrItsRuleIsRefused(boolean defers) {
    write(defaults, "[admin]", "port = ${labels.port}");
    write(user, "[labels]", "port = 1");
    InlayQuorum config = quorum(defers);

    assertThat(failure(() -> config.labelsSection().put("port", "x")))
        .contains("admin.port: expected a whole number");
    assertThat(failure(() -> config.labelsSection().remove("port"))).contains("is unknown");
    assertThat(failure(() -> config.settings().resetAll())).contains("is unknown");
    assertThrows(InvariantException.class, () -> config.labelsSection().put("port", "9001"));
    assertThat(config.settings().find("labels.port").orElseThrow().check("x")).isPresent();
    config.settings().flush();
    assertThat(lines(user)).containsExactly("[labels]", "port = 1");

    config.edit(
        edit -> {
          edit.labelsSection().put("port", "9001");
          assertThat(edit.admin().port()).isEqualTo(9001);
          edit.admin().setLastPort(9001);
        });
    config.settings().flush();
    assertThat(quorum(false).admin().port()).isEqualTo(9001);
  }

  @Test
  void aValueThatWasBadAlreadyStopsNoWrite() {
    write(user, "dataDir = ${dataDir}", "[peer]", "dir = a", "[peer]", "dir = ${none}");
    InlayQuorum config = InlayQuorum.open(layers().references().lenient().build());

    config.peersSection().remove(0);
    config.setDataDir("/var/quorum");

    assertThat(lines(user)).containsAtLeast("dataDir = /var/quorum", "dir = ${none}");
  }

  @ParameterizedTest
  @EnumSource(
      names = {"REGISTRY"},
      mode = EnumSource.Mode.EXCLUDE)
  void setTextStoresWhatWasTypedInEveryStore(Scratch.Kind kind) throws Exception {
    try (var scratch = new Scratch(folder)) {
      Store store = scratch.store(kind);
      InlayQuorum config = InlayQuorum.open(over(store));
      config.settings().setText("dataLogDir", "${dataDir}/log");
      config.settings().setText("admin.port", "${clientPort}");
      config.settings().setText("secure", "${labels.tls:-no}");
      config.settings().setText("ports", "1, ${clientPort}");
      config.settings().setText("witness", "${dataDir}, $${b}");
      config.setBanner("${dataDir}");

      config.setDataDir("/new");
      config.setClientPort(7);
      config.labelsSection().put("tls", "yes");

      InlayQuorum again = InlayQuorum.open(over(store));
      assertThat(again.dataLogDir()).isEqualTo("/new/log");
      assertThat(again.admin().port()).isEqualTo(7);
      assertThat(again.secure()).isTrue();
      assertThat(again.ports()).containsExactly(1, 7).inOrder();
      assertThat(again.witness()).containsExactly("/new", "${b}").inOrder();
      assertThat(again.banner()).isEqualTo("${dataDir}");
      assertThat(again.settings().problems()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anyTextSurvivesASetterAndTheWayThroughText(boolean resolvesPaths) {
    Layers.Builder builder = layers().references().secretKey(Scratch.KEY);
    Layers layers = (resolvesPaths ? builder.resolvePaths() : builder).build();
    InlayQuorum config = InlayQuorum.open(layers);
    var random = new Random(1);
    List<String> pieces = List.of("$", "${", "}", "$${", "dataDir", ":-", "%", ",", "{", "a");
    for (int run = 0; run < 150; run++) {
      String text = String.join("", random.ints(4, 0, 10).mapToObj(pieces::get).toList());
      config.edit(
          edit -> {
            edit.setBanner(text);
            edit.setPassword(text);
            edit.setHosts(List.of(text, "b"));
            edit.setWitness(List.of(text));
            edit.setPidFile(folder.resolve(text));
          });
      config.settings().edit(() -> config.settings().all().forEach(s -> s.setText(s.text())));

      InlayQuorum again = InlayQuorum.open(layers);
      assertThat(List.of(again.banner(), again.password(), again.hosts().get(0)))
          .containsExactly(text, text, text);
      assertThat(again.witness()).containsExactly(text);
      assertThat(again.pidFile()).hasValue(folder.resolve(text));
    }
  }

  @Test
  void aReferenceStaysWhileItGivesTheValueThatIsWritten() {
    write(user, "dataLogDir = ${dataDir}/log", "hosts = ${dataDir},b", "witness1 = ${dataDir}");
    InlayQuorum config = quorum(false);

    config.setDataLogDir("/var/quorum/log");
    config.dataLogDirSetting().setText(config.dataLogDirSetting().text());
    config.hostsSetting().update(hosts -> List.of("a", hosts.get(0)));
    config.setWitness(List.of("/var/quorum", "w"));
    assertThat(lines(user))
        .containsAtLeast(
            "dataLogDir = ${dataDir}/log", "hosts = a,${dataDir}", "witness1 = ${dataDir}");

    config.hostsSetting().setText("/var/quorum, ${clientPort}");
    assertThat(lines(user)).contains("hosts = ${dataDir}, ${clientPort}");

    config.dataLogDirSetting().update(old -> old + "s");
    assertThat(lines(user)).contains("dataLogDir = /var/quorum/logs");
  }

  @Test
  void textAndFormatEscapeWhileParseExpands() {
    write(user, "base = /b");
    Setting<String> banner = quorum(false).bannerSetting();

    assertThat(banner.get()).isEqualTo("${dataDir}");
    assertThat(banner.text()).isEqualTo("$${dataDir}");
    assertThat(banner.format("${a}")).isEqualTo("$${a}");
    assertThat(banner.parse("$${a} ${dataDir}${base}")).isEqualTo("${a} /var/quorum/b");
    assertThat(failure(() -> banner.parse("${password}"))).contains("holds a secret");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBadReferenceIsNotStored(boolean defers) {
    write(user, "dataLogDir = ${dataDir}");
    InlayQuorum config = quorum(defers);
    Setting<String> dataDir = config.dataDirSetting();

    assertThat(failure(() -> dataDir.setText("${dataLogDir}"))).contains("cycle");
    assertThat(failure(() -> dataDir.setText("${none}"))).contains("none is unknown");
    assertThat(dataDir.check("${dataDir}").orElseThrow().message()).contains("cycle");
    config.settings().flush();
    assertThat(lines(user)).containsExactly("dataLogDir = ${dataDir}");
  }

  @Test
  void aDeferredReferenceFollowsWhatAnotherWriterHasSaved() {
    InlayQuorum config = quorum(true);
    config.dataLogDirSetting().setText("${dataDir}/log");

    quorum(false).setDataDir("/other");
    config.settings().flush();

    assertThat(config.dataLogDir()).isEqualTo("/other/log");
    assertThat(lines(user)).contains("dataLogDir = ${dataDir}/log");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itemsAreStillRecognisedAfterWhatTheyReferToHasChanged(boolean defers) {
    write(user, "[peer]", "dir = ${dataDir}/1", "[peer]", "dir = ${dataDir}/2");
    InlayQuorum config = quorum(defers);
    var second = config.peersSection().get(1);

    quorum(false).setDataDir("/other");
    second.setWeight(5);
    config.edit(
        edit -> {
          edit.setDataDir("/new");
          edit.peersSection().remove(0);
        });
    config.settings().flush();

    assertThat(quorum(false).peers().stream().map(peer -> peer.dir() + " " + peer.weight()))
        .containsExactly("/new/2 5");
  }

  @Test
  void aDefaultListKeepsItsReferencesWhenTheUserChangesIt() {
    write(defaults, "[peer]", "dir = ${dataDir}/1");

    quorum(false).peersSection().get(0).setWeight(2);

    assertThat(lines(user)).contains("dir = ${dataDir}/1");
  }

  @Test
  void aSecretIsStoredAsOneReferenceOrEncrypted() {
    InlayQuorum config = InlayQuorum.open(layers().references().secretKey(Scratch.KEY).build());
    config.setPassword("hunter2");

    config.loginSetting().setText("${password}");
    assertThat(config.login()).isEqualTo("hunter2");
    assertThat(lines(user)).contains("login = ${password}");

    for (String text : List.of("hunter3${password}", "${none:-hunter3}")) {
      assertThat(failure(() -> config.loginSetting().setText(text)))
          .contains("login: text with a reference cannot be encrypted");
    }
    assertThat(lines(user).toString()).doesNotContain("hunter");
  }

  @Test
  void discardingAChangeTakesBackWhatFollowedIt() {
    write(user, "dataLogDir = ${dataDir}/log");
    InlayQuorum config = InlayQuorum.open(layers().references().saveOnFlush().build());
    var heard = new ArrayList<String>();
    config.dataLogDirSetting().onChange(heard::add);

    config.setDataDir("/new");
    config.settings().discard();

    assertThat(heard).containsExactly("/new/log", "/var/quorum/log").inOrder();
  }

  @Test
  void aTemplateEscapesADefault() {
    quorum(false).settings().writeTemplate();

    assertThat(String.join("\n", lines(user))).contains("banner = $${dataDir}");
  }

  @Test
  void aCopyCarriesTheTextUnexpanded() {
    write(defaults, "base = 7");
    write(
        user,
        "clientPort = ${base}",
        "banner = $${a}",
        "ports = ${base}, 2",
        "witness1 = ${base}",
        "witness2 = a,b",
        "login = ${base}",
        "[labels]",
        "a = ${base}");
    Path copy = folder.resolve("copy.properties");

    InlayQuorum.open(layers().references().secretKey(Scratch.KEY).build())
        .settings()
        .copyTo(Stores.properties(copy));

    assertThat(lines(copy).stream().map(line -> line.replace(" ", "")))
        .containsAtLeast(
            "clientPort=${base}",
            "banner=$${a}",
            "ports=${base},2",
            "witness1=${base}",
            "witness2=a,b",
            "login=${base}",
            "labels.a=${base}");
  }

  @Test
  void aMigrationSeesAndCarriesTheTextUnexpanded() {
    write(user, "oldPorts = ${clientPort}, 2", "oldLogin = ${dataDir}", "oldBanner = $${a}");
    var seen = new ArrayList<String>();
    Layers layers =
        layers()
            .references()
            .secretKey(Scratch.KEY)
            .migration(
                1,
                texts -> {
                  seen.add(texts.get("oldPorts"));
                  texts.put("ports", texts.remove("oldPorts"));
                  texts.put("login", texts.remove("oldLogin"));
                  texts.put("banner", texts.remove("oldBanner"));
                })
            .build();

    InlayQuorum.open(layers).setClientPort(1);

    assertThat(seen).contains("${clientPort}, 2");
    assertThat(lines(user))
        .containsAtLeast("ports = ${clientPort}, 2", "login = ${dataDir}", "banner = $${a}");
    assertThat(InlayQuorum.open(layers).ports()).containsExactly(1, 2).inOrder();
  }
}
