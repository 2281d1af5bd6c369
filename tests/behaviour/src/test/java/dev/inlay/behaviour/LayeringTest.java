package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Origin;
import dev.inlay.Setting;
import dev.inlay.SettingLockedException;
import dev.inlay.behaviour.Editor.Theme;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LayeringTest extends WithFiles {
  @AfterEach
  void clearOverride() {
    System.clearProperty("layering.network.port");
  }

  @Test
  void eachLayerBeatsThoseBelowIt() {
    var config = InlayEditor.open(layers().overrides(Stores.systemProperties("layering")).build());
    Setting<Integer> port = config.network().portSetting();
    var seen = new ArrayList<String>();
    List<Runnable> steps =
        List.of(
            () -> {},
            () -> write(defaults, "[Network]", "port = 1"),
            () -> write(user, "[Network]", "port = 2"),
            () -> System.setProperty("layering.network.port", "3"),
            () -> write(policy, "[Network]", "port = 4"));
    for (Runnable step : steps) {
      step.run();
      config.settings().reload();
      seen.add(config.network().port() + " " + port.origin().layer() + " " + port.isLocked());
    }
    assertThat(seen)
        .containsExactly(
            "8080 APPLICATION_DEFAULT false",
            "1 ADMIN_DEFAULT false",
            "2 USER false",
            "3 OVERRIDE true",
            "4 MANDATED true")
        .inOrder();
  }

  @Test
  void theFirstStoreOfALayerWins() {
    var layers =
        Layers.builder()
            .mandated(Stores.iniText("theme = dark"))
            .mandated(Stores.iniText("theme = light\ndebug = yes"));
    var config = InlayEditor.open(layers.build());
    assertThat(config.theme()).isEqualTo(Theme.DARK);
    assertThat(config.debug()).isTrue();
  }

  @Test
  void aLaterDropInReplacesAListOfAnEarlierOne() throws IOException {
    Path dropIns = Files.createDirectory(folder.resolve("policy.d"));
    write(dropIns.resolve("10-a.ini"), "plugins = a", "theme = dark");
    write(dropIns.resolve("20-b.ini"), "plugins = b");
    var config = InlayEditor.open(Layers.builder().mandated(Stores.iniDirectory(dropIns)).build());
    assertThat(config.plugins()).containsExactly("b");
    assertThat(config.theme()).isEqualTo(Theme.DARK);
    assertThat(config.settings().problems()).isEmpty();
  }

  @Test
  void openingAndReadingCreateNothing() {
    assertThat(open().settings().explain()).contains("8080");
    assertThat(folder.toFile().list()).isEmpty();
  }

  @Test
  @SkipsPauses
  void aLockedWriteNamesItsOriginAndTheUsersValueReturnsLater() throws IOException {
    write(user, "theme = dark");
    write(policy, "", "theme = light");
    var config = open();

    var refused = assertThrows(SettingLockedException.class, () -> config.setTheme(Theme.LIGHT));
    assertThrows(SettingLockedException.class, config.themeSetting()::reset);

    assertThat(refused.origin()).isEqualTo(new Origin(Layer.MANDATED, policy + ":2"));
    assertThat(relative(refused.getMessage()))
        .isEqualTo(
            "policy.ini:2: theme: cannot be changed, because it is locked by mandated policy");
    Files.delete(policy);
    config.settings().reload();
    assertThat(config.theme()).isEqualTo(Theme.DARK);
  }

  @Test
  void aLockIsReportedEvenWhenNothingCouldBeWritten() {
    var config = InlayEditor.open(Layers.builder().mandated(Stores.iniText("debug")).build());
    assertThrows(SettingLockedException.class, () -> config.setDebug(false));
    assertThat(failure(() -> config.setTheme(Theme.DARK))).contains("no user store");
  }

  @Test
  void aBlankIsTheEmptyValueOrElseLeftToTheNextLayer() {
    write(defaults, "windowTitle = t", "plugins = a", "[Network]", "proxy = p", "port = 1");
    write(user, "windowTitle =", "plugins =", "[Network]", "proxy =", "port =");

    var config = open();
    assertThat(config.windowTitle()).isEmpty();
    assertThat(config.plugins()).isEmpty();
    assertThat(config.network().proxyHost()).isEmpty();
    assertThat(config.network().port()).isEqualTo(1);

    var unset = InlayEditor.open(layers().blankIsUnset().build());
    assertThat(unset.windowTitle()).isEqualTo("t");
    assertThat(unset.plugins()).containsExactly("a");
    assertThat(unset.network().proxyHost()).hasValue("p");
    assertThat(failure(() -> unset.setWindowTitle(""))).contains("a blank cannot be stored");
  }

  @Test
  void anEmptyOptionalHidesALowerLayerAndAResetShowsItAgain() {
    write(defaults, "[Network]", "proxy = p");
    var proxy = open().network().proxyHostSetting();
    proxy.set(Optional.empty());
    assertThat(open().network().proxyHost()).isEmpty();
    proxy.reset();
    assertThat(proxy.get()).hasValue("p");
  }

  @Test
  void openListsEveryBadValue() {
    write(policy, "debug = perhaps");
    write(user, "theme = dark", "[Network]", "port = 80x", "timeout = 5");
    var e = assertThrows(ConfigException.class, this::open);
    assertThat(e.problems().stream().map(problem -> relative(problem.location())))
        .containsExactly("policy.ini:1", "user.ini:3", "user.ini:4");
    assertThat(relative(e.getMessage()))
        .contains(
            "user.ini:3: Network.port: expected a whole number from 1 to 65535, found \"80x\"");
  }

  @Test
  void aBadValueThatPolicyHidesIsOnlyAWarning() {
    write(policy, "[Network]", "port = 1");
    write(user, "[Network]", "port = 80x");
    var config = open();
    assertThat(config.network().port()).isEqualTo(1);
    assertThat(problems(config.settings()).get(0)).endsWith("hides it for now [warning]");
  }

  @Test
  void lenientlyTheNextLayerAnswersAndASetterRepairs() {
    write(defaults, "[Network]", "port = 1");
    write(user, "[Network]", "port = 80x");
    var config = openLeniently();
    assertThat(config.network().port()).isEqualTo(1);
    assertThat(problems(config.settings())).hasSize(1);
    config.network().setPort(2);
    assertThat(config.settings().problems()).isEmpty();
  }

  @Test
  void aBadMandatedValueStaysLockedOnTheDefaults() {
    write(policy, "[Network]", "port = 80x");
    write(user, "[Network]", "port = 2");
    write(defaults, "[Network]", "port = 1");
    var network = openLeniently().network();
    assertThat(network.port()).isEqualTo(1);
    assertThat(network.portSetting().origin().layer()).isEqualTo(Layer.MANDATED);
    assertThrows(SettingLockedException.class, () -> network.setPort(3));
  }

  @Test
  void anUnreadableLayerIsAnErrorEvenLeniently() throws IOException {
    Files.createDirectory(policy);
    assertThat(failure(this::openLeniently)).startsWith("policy.ini: ");
  }

  @Test
  void aRequiredValueStopsOpenOrLenientlyOnlyItsGetter() {
    assertThat(failure(() -> InlayAccount.open(user)))
        .matches("user.ini: user: expected .*, found no value");

    for (var account :
        List.of(InlayAccount.inMemory(), InlayAccount.open(layers().lenient().build()))) {
      assertThat(failure(account::user)).contains("found no value");
      assertThat(account.login().pinCode()).isEqualTo(4711);
      account.setUser("ann");
      assertThat(failure(account.userSetting()::reset)).contains("cannot be reset");
      account.settings().resetAll();
      assertThat(account.user()).isEqualTo("ann");
    }
    assertThat(log).isEmpty();
  }

  @Test
  void explainShowsEachValueItsOriginAndWhatItShadows() {
    write(policy, "theme = dark");
    write(user, "theme = light", "[aliases]", "ll = ls -l");
    List<String> rows =
        relative(open().settings().explain())
            .lines()
            .map(row -> row.replaceAll(" {2,}", "|"))
            .toList();
    assertThat(rows)
        .containsAtLeast(
            "theme|dark|mandated (policy.ini:1), locked",
            "|shadows|light|user (user.ini:1)",
            "|shadows|light|application default (Editor)",
            "Network.port|8080|application default (Editor)",
            "aliases.ll|ls -l|user (user.ini:3)")
        .inOrder();
  }
}
