package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.SettingLockedException;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import dev.inlay.whole.Scratch;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Full names that are cut into section and key elsewhere than they are declared. */
class CutNamesTest extends WithFiles {
  private static final String UNKNOWN = ": unknown key, kept but not used; ";

  private InlayGateway gateway() {
    return InlayGateway.open(layers().build());
  }

  private InlayCampus campus() {
    return InlayCampus.open(layers().build());
  }

  private static List<String> pathsIn(Gateway config) {
    return config.sketches().stream().map(Gateway.Sketch::path).toList();
  }

  @Test
  void aLineCopiedFromAPropertiesFileLocks() {
    write(policy, "admin.enableServer=false");
    InlayGateway config = gateway();

    assertThat(config.admin().enableServer()).isFalse();
    assertThat(problems(config.settings())).isEmpty();
    assertThat(relative(config.settings().explain())).contains("policy.ini:1");
    assertThrows(SettingLockedException.class, () -> config.admin().setEnableServer(true));
  }

  @Test
  void aWriteKeepsThePlaceAndAResetRemovesTheKey() {
    write(user, "admin.low = 2", "admin.host1 = a", "[font]", "size = 14");
    InlayGateway config = gateway();

    config.admin().setLow(3);
    config.admin().setHost(List.of("b", "c"));
    config.setFontSize(15);
    assertThat(lines(user))
        .containsExactly(
            "admin.low = 3", "admin.host1 = b", "admin.host2 = c", "[font]", "size = 15");

    config.settings().resetAll();
    assertThat(lines(user)).containsExactly("[font]");
  }

  @Test
  void aDotNeitherComesNorGoes() {
    write(user, "_Network.port = 1", "window.title = a", "[Net.work]", "port = 2");

    assertThat(open().snapshot()).isEqualTo(InlayEditor.inMemory().snapshot());
    assertThat(problems(open().settings())).hasSize(3);
  }

  @Test
  void itRanksBelowEveryUsualNameEvenAFormerOne() {
    write(user, "Network.port = 1", "[Net]", "port = 2");
    InlayEditor config = open();

    assertThat(config.network().port()).isEqualTo(2);
    assertThat(problems(config.settings()))
        .contains("user.ini:1: Network.port: repeated at user.ini:3, which wins [warning]");
    config.network().portSetting().reset();
    assertThat(open().network().port()).isEqualTo(8080);
  }

  @Test
  void itRanksBelowAnInheritedKey() {
    write(user, "[DEFAULT]", "low = 2", "admin.low = 3", "admin.high = 8");
    InlayGateway config =
        InlayGateway.open(Layers.builder().user(Stores.ini(user, IniDialect.PYTHON)).build());

    assertThat(List.of(config.admin().low(), config.admin().high())).containsExactly(2, 8);
  }

  @Test
  void aBadValueStaysUnknownAndIsNeverOverwritten() {
    write(user, "admin.low = auto");
    InlayGateway config = InlayGateway.open(layers().ignoreUnknown().build());

    assertThat(problems(config.settings()).get(0))
        .startsWith("user.ini:1: admin.low" + UNKNOWN + "it would be a bad value for admin.low: ");
    config.admin().setLow(2);
    config.settings().resetAll();
    assertThat(lines(user)).contains("admin.low = auto");
  }

  @Test
  void anIncompleteSectionStaysUnknown() {
    write(policy, "server.a.port = 1", "proxy.route.1.target = t");
    write(user, "profile.1.tls.enabled = true", "profile.2.name = b");
    InlayCampus config = campus();

    assertThat(config.servers()).isEmpty();
    assertThat(config.proxy().orElseThrow().routes()).hasSize(1);
    assertThat(config.profiles().stream().map(Campus.Profile::name)).containsExactly("b");
    String incomplete = UNKNOWN + "it would make an incomplete section, since ";
    assertThat(problems(config.settings()))
        .containsExactly(
            "policy.ini:1: server.a.port" + incomplete + "server.a.host has no value [warning]",
            "user.ini:1: profile.1.tls.enabled" + incomplete + "name has no value [warning]");
  }

  @Test
  void resetAllKeepsTheKeysThatStayUnknown() {
    write(user, "server.a.port = 1", "server.b.host = h");

    campus().settings().resetAll();

    assertThat(lines(user)).containsExactly("server.a.port = 1");
  }

  @Test
  void anotherLayerCanCompleteTheSection() {
    write(policy, "server.a.port = 1");
    write(user, "[server.a]", "host = h", "port = 2");

    assertThat(campus().servers().get("a").port()).isEqualTo(1);
  }

  @Test
  void onlyTheKeyThatWouldBreakARuleStaysUnknown() {
    write(user, "admin.low = 20", "admin.enableServer = false");
    InlayGateway config = gateway();

    assertThat(config.admin().low()).isEqualTo(1);
    assertThat(config.admin().enableServer()).isFalse();
    config.admin().setHigh(8);
    assertThat(problems(config.settings())).hasSize(1);
    assertThat(problems(config.settings()).get(0))
        .matches("user.ini:1: admin.low" + UNKNOWN + ".*an error: .*low must be below high.*");
  }

  @Test
  void itsValueMayReferToOtherSettings() {
    write(user, "admin.high = ${font.size}", "admin.low = ${nothing}");
    InlayGateway config = InlayGateway.open(layers().references().build());

    assertThat(List.of(config.admin().low(), config.admin().high())).containsExactly(1, 12);
  }

  @Test
  void anErrorWithAnotherCauseStillStopsTheProgram() {
    write(user, "admin.low = 2", "[admin]", "high = x");

    assertThat(failure(this::gateway)).startsWith("user.ini:3: admin.high: expected");
  }

  @Test
  void directivesCountToo() {
    write(policy, "server.@closed = true", "server.a.host = h", "server.a.labels.@closed = maybe");
    InlayCampus config = campus();

    assertThrows(SettingLockedException.class, () -> config.serversSection().remove("a"));
    assertThat(config.settings().explain()).contains("(closed)");
    assertThat(problems(config.settings())).hasSize(1);
  }

  @Test
  void aBlankSectionOutranksTheKeysOfIt() {
    write(user, "proxy =", "proxy.host = h");

    assertThat(campus().proxy()).isEmpty();
  }

  @Test
  void aKeyInAnEntryBelongsToThatEntry() {
    write(user, "[server.a]", "host = h", "tls.enabled = true", "b.host = i");

    assertThat(campus().servers().keySet()).containsExactly("a");
    assertThat(campus().servers().get("a").tls().enabled()).isTrue();
  }

  @Test
  void underRepeatedHeadersItBelongsToItsOwnItem() {
    write(user, "[profile]", "name = a", "tls.enabled = true", "[profile]", "name = b");
    campus().profilesSection().move(0, 1);

    assertThat(campus().profiles().stream().map(profile -> profile.tls().enabled()))
        .containsExactly(false, true)
        .inOrder();
  }

  @Test
  void removingAnEntryRemovesItsKeysAndNoOthers() {
    write(user, "title = t", "server.a.host = h", "[server]", "a.port = 1", "b.host = i");
    InlayCampus config = InlayCampus.open(layers().saveAfter(Duration.ofHours(1)).build());

    config.serversSection().get("a").orElseThrow().setPort(2);
    config.serversSection().remove("a");
    config.settings().flush();

    assertThat(lines(user)).containsExactly("title = t", "[server]", "b.host = i").inOrder();
  }

  @Test
  void anItemThatMovesGetsAHeaderAndKeepsItsComments() {
    write(user, "profile.1.name = a", "# two", "profile.2.name = b", "profile.3.name = c");

    campus().profilesSection().move(1, 2);

    assertThat(lines(user).stream().filter(line -> !line.isEmpty()))
        .containsAtLeast("profile.1.name = a", "[profile.3]", "# two", "name = b")
        .inOrder();
    assertThat(campus().profiles().stream().map(Campus.Profile::name))
        .containsExactly("a", "c", "b")
        .inOrder();
  }

  @Test
  void aKeyThatLosesDoesNotWinByAMove() {
    write(
        user,
        "profile.1.tls.enabled = false",
        "profile.2.name = b",
        "[profile.1]",
        "name = a",
        "tls.enabled = true");

    campus().profilesSection().move(0, 1);

    assertThat(campus().profiles().stream().map(profile -> profile.tls().enabled()))
        .containsExactly(false, true)
        .inOrder();
  }

  @Test
  void aCopyHasTheDeclaredPlaces() {
    write(user, "admin.low = 2");

    gateway().settings().copyTo(Stores.ini(defaults));

    assertThat(lines(defaults)).containsExactly("[admin]", "low = 2").inOrder();
  }

  @Test
  void aSecretIsEncryptedInPlaceAndNeverShown() {
    write(user, "user = u", "Login.password = hunter2", "Login.pinCode = hunter3");
    Layers layers = layers().secretKey(Scratch.KEY).build();
    InlayAccount config = InlayAccount.open(layers);

    config.login().setPassword("hunter4");

    assertThat(lines(user).get(1)).startsWith("Login.password = ");
    assertThat(lines(user).get(1)).doesNotContain("hunter");
    assertThat(InlayAccount.open(layers).login().password()).hasValue("hunter4");
    assertThat(problems(config.settings()) + log.toString()).doesNotContain("hunter");
  }

  @Test
  void aMigrationChangesTheKeyThatCountsInItsPlace() {
    write(user, "admin.low = 2", "admin.high = 5", "[admin]", "high = 6");
    Layers layers =
        layers().migration(1, keys -> keys.replaceAll((name, text) -> text + "0")).build();

    InlayGateway.open(layers).setFontSize(1);

    assertThat(lines(user)).containsAtLeast("admin.low = 20", "admin.high = 5", "high = 60");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GIT", "DESKTOP", "SYSTEMD", "MYSQL"})
  void theFileOfAnotherProgramHasNoCutNames(String dialect) throws Exception {
    write(user, "[font]", "size=14");
    var rules = (IniDialect) IniDialect.class.getField(dialect).get(null);

    assertThat(InlayGateway.open(Layers.builder().user(Stores.ini(user, rules)).build()).fontSize())
        .isEqualTo(12);
  }

  @Test
  void anEntryWithTheFullNameOfASettingDrawsAWarning() {
    write(user, "[log]", "file.size = 1", "file.name = a");
    InlayGateway config = gateway();

    assertThat(config.log()).isEqualTo(Map.of("file.size", "1", "file.name", "a"));
    assertThat(config.logFile().size()).isEqualTo(10);
    assertThat(problems(config.settings())).hasSize(1);
    assertThat(problems(config.settings()).get(0))
        .startsWith("user.ini:2: log.file.size: is read as an entry of the map log, and not as");
  }

  @Test
  void propertiesFindANumberThatIsAttachedToADottedName() {
    write(user, "last.sketch0.path=a", "last.sketch1.path=b");
    Layers layers = Layers.builder().user(Stores.properties(user)).build();
    InlayGateway config = InlayGateway.open(layers);

    assertThat(pathsIn(config)).containsExactly("a", "b").inOrder();
    config.sketchesSection().add(sketch -> sketch.setPath("c"));
    config.sketchesSection().remove(0);

    assertThat(lines(user)).containsExactly("last.sketch0.path=b", "last.sketch1.path=c");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aListThatIsEmptiedAndRefilledInOneSaveKeepsItsNumbers(boolean isDeferred) {
    write(user, "last.sketch0.path=a", "last.sketch1.path=b");
    Layers.Builder layers = Layers.builder().user(Stores.properties(user));
    InlayGateway config =
        InlayGateway.open((isDeferred ? layers.saveAfter(Duration.ofHours(1)) : layers).build());
    Runnable refill =
        () -> {
          config.sketchesSection().remove(1);
          config.sketchesSection().remove(0);
          config.sketchesSection().add(sketch -> sketch.setPath("c"));
        };

    if (isDeferred) {
      refill.run();
      config.settings().flush();
    } else {
      config.settings().edit(refill);
    }

    assertThat(lines(user)).containsExactly("last.sketch0.path=c");
  }
}
