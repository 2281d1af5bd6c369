package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.SettingLockedException;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.Subscription;
import dev.inlay.behaviour.Editor.Theme;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ReloadingTest extends WithFiles {
  @Test
  @SkipsPauses
  void aBrokenFileKeepsAllItsLastGoodValuesYetNewPolicyApplies() {
    write(user, "windowTitle = old", "[Network]", "port = 1");
    var config = open();
    write(user, "windowTitle = new", "[Network]", "port = 80x");
    write(policy, "theme = dark");

    assertThat(config.settings().reload()).isFalse();

    assertThat(config.network().port()).isEqualTo(1);
    assertThat(config.windowTitle()).isEqualTo("old");
    assertThat(config.theme()).isEqualTo(Theme.DARK);
    assertThat(problems(config.settings()).get(0)).startsWith("user.ini:3: Network.port: ");

    write(user, "windowTitle = new");
    assertThat(config.settings().reload()).isTrue();
    assertThat(config.windowTitle()).isEqualTo("new");
  }

  @Test
  void brokenPolicyKeepsItsLocksAndAddsTheNewOnes() {
    write(policy, "[Network]", "port = 1");
    write(user, "debug = yes", "[Network]", "port = 2");
    var config = open();
    write(policy, "theme = dark", "debug = perhaps", "[Network]", "port = 80x");
    config.settings().reload();
    assertThat(config.network().port()).isEqualTo(1);
    assertThat(config.theme()).isEqualTo(Theme.DARK);
    assertThat(config.debug()).isFalse();
    assertThat(config.debugSetting().isLocked()).isTrue();
  }

  @Test
  void policyThatBecomesUnreadableStaysInForce() throws IOException {
    write(policy, "theme = dark");
    var config = open();
    Files.delete(policy);
    Files.createDirectory(policy);
    assertThat(config.settings().reload()).isFalse();
    assertThrows(SettingLockedException.class, () -> config.setTheme(Theme.LIGHT));
  }

  @Test
  @SkipsPauses
  void aRequiredValueThatVanishesIsKeptAndReported() throws IOException {
    write(user, "user = ann");
    var account = InlayAccount.open(user);
    Files.delete(user);
    assertThat(account.settings().reload()).isFalse();
    assertThat(account.user()).isEqualTo("ann");
  }

  @Test
  void anIncompleteNewEntryIsHeldBack() {
    var config = open();
    write(user, "[server.a]", "port = 1");
    assertThat(config.settings().reload()).isFalse();
    assertThat(config.servers()).isEmpty();
  }

  @Test
  void listenersFireOncePerRealChangeUntilClosed() {
    var config = open();
    var seen = new ArrayList<Integer>();
    Subscription subscription = config.network().portSetting().onChange(seen::add);
    config.network().setPort(8080);
    config.edit(c -> List.of(1, 2).forEach(c.network()::setPort));
    config.settings().reload();
    config.setDebug(true);
    config.network().portSetting().reset();
    subscription.close();
    config.network().setPort(3);
    assertThat(seen).containsExactly(2, 8080).inOrder();
  }

  @Test
  void aListenerThatThrowsOrWritesHarmsNobody() {
    var config = open();
    var port = config.network().portSetting();
    var seen = new ArrayList<Integer>();
    port.onChange(
        n -> {
          throw new AssertionError("from a listener");
        });
    port.onChange(n -> port.set(Math.max(n, 10)));
    port.onChange(seen::add);
    port.set(1);
    assertThat(seen).containsExactly(1, 10).inOrder();
    assertThat(log.get(0)).contains("from a listener");
  }

  @Test
  void listenersRunOutsideLocks() {
    var config = open();
    config
        .themeSetting()
        .onChange(
            t ->
                CompletableFuture.runAsync(() -> config.setDebug(true))
                    .orTimeout(60, SECONDS)
                    .join());
    config.setTheme(Theme.DARK);
    assertThat(log).isEmpty();
    assertThat(config.debug()).isTrue();
  }

  @Test
  void aLockIsReportedThoughTheValueStays() {
    var config = open();
    var seen = new ArrayList<Object>();
    config.themeSetting().onChange(seen::add);
    config.themeSetting().onLockChange(seen::add);
    config.aliasesSection().onChange(seen::add);
    write(policy, "theme = light", "[aliases]", "@closed");
    config.settings().reload();
    assertThat(seen).containsExactly(true, Set.of()).inOrder();
  }

  @Test
  @Tag("lengthy")
  void watchFollowsEveryLayer() throws Exception {
    var config = open();
    BlockingQueue<Integer> seen = new LinkedBlockingQueue<>();
    config.network().portSetting().onChange(seen::add);
    Subscription watch = config.settings().watch();
    try (watch) {
      int port = 0;
      for (Path file : List.of(defaults, user, policy)) {
        write(file, "[Network]", "port = " + ++port);
        assertThat(seen.poll(60, SECONDS)).isEqualTo(port);
      }
      Files.delete(policy);
      assertThat(seen.poll(60, SECONDS)).isEqualTo(2);
    }
  }

  @Test
  void anOverrideThatVanishesTakesItsLockWithIt() {
    System.setProperty("vanishing.user", "ann");
    var account =
        InlayAccount.open(layers().overrides(Stores.systemProperties("vanishing")).build());
    System.clearProperty("vanishing.user");
    account.settings().reload();
    assertThat(account.user()).isEqualTo("ann");
    account.setUser("bea");
    assertThat(account.settings().problems()).isEmpty();
  }

  @Test
  @Tag("lengthy")
  void underAWatchAWriteTakesNewLocksButNoHalfWrittenPolicy() {
    write(policy, "theme = dark");
    Store file = Stores.ini(policy);
    Store neverSettles =
        new Store() {
          @Override
          public String location() {
            return file.location();
          }

          @Override
          public StoreContents read() {
            return file.read();
          }
        };
    var config =
        InlayEditor.open(Layers.builder().mandated(neverSettles).user(Stores.memory()).build());
    Subscription watch = config.settings().watch();
    try (watch) {
      write(policy, "debug = no");
      config.setWindowTitle("t");
      assertThat(config.theme()).isEqualTo(Theme.DARK);
      assertThrows(SettingLockedException.class, () -> config.setDebug(true));
    }
  }
}
