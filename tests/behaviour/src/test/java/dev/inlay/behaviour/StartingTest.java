package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.Subscription;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A user is not locked out by what has happened to a file, or to policy. */
class StartingTest extends WithFiles {
  @Test
  void aLenientProgramStartsBesideADamagedFileAndAWriteSetsItAside() throws IOException {
    Files.write(user, new byte[512]);
    write(defaults, "theme = dark");
    failure(this::open);
    var config = openLeniently();
    assertThat(config.theme()).isEqualTo(Editor.Theme.DARK);
    assertThat(problems(config.settings()).toString()).matches(".*user.ini.*\\[error].*");

    config.setDebug(true);
    assertThat(lines(user)).containsExactly("debug = true");
    assertThat(open().settings().problems()).isEmpty();
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.filter(file -> file.toFile().length() == 512).count()).isEqualTo(1);
    }
  }

  @Test
  void aFileThatIsTooLargeLetsALenientProgramStartAndIsNeverReplaced() {
    write(user, "windowTitle = " + "x".repeat(100));
    var small = Stores.ini(user, IniDialect.STANDARD.withSizeLimit(50));
    var config = InlayEditor.open(layers().user(small).lenient().build());

    assertThat(failure(() -> config.setDebug(true))).contains("larger than");
    assertThat(lines(user).get(0)).hasLength(114);
  }

  @Test
  void damagedPolicyStaysFatal() throws IOException {
    Files.write(policy, new byte[512]);

    assertThat(failure(this::openLeniently)).startsWith("policy.ini");
  }

  @Test
  @SkipsPauses
  void whatIsLeftOfAWithdrawnEntryIsAWarning() {
    write(policy, "[server.a]", "host = h");
    var running = open();
    running.serversSection().get("a").orElseThrow().setPort(1);
    write(policy, "");

    assertThat(running.settings().reload()).isTrue();
    for (var config : List.of(running, open())) {
      config.setDebug(true);
      assertThat(config.servers()).isEmpty();
      assertThat(problems(config.settings()).toString())
          .matches(".*server.a: kept but not used.*\\[warning]]");
    }
    assertThat(failure(() -> running.serversSection().add("a")))
        .contains("server.a.host: expected");
    assertThat(running.serversSection().add("a", server -> server.setHost("mine")).port())
        .isEqualTo(1);
  }

  @Test
  void whereNobodyCouldWithdrawAnEntryItsMissingValueIsAnError() {
    write(user, "[server.a]", "port = 1");

    assertThat(failure(() -> InlayEditor.open(user))).contains("server.a.host: expected");
  }

  @Test
  void anErrorInAWatchedReloadIsAProblemUntilTheStoreIsReadAgain() {
    var trigger = new AtomicReference<Runnable>();
    var isBroken = new AtomicBoolean();
    Store store =
        new Store() {
          @Override
          public String location() {
            return "cloud";
          }

          @Override
          public StoreContents read() {
            if (isBroken.get()) {
              throw new OutOfMemoryError("no room");
            }
            return Stores.iniText("theme = dark").read();
          }

          @Override
          public Subscription watch(Runnable listener) {
            trigger.set(listener);
            return () -> {};
          }
        };
    var config = InlayEditor.open(Layers.builder().mandated(store).build());
    var seen = new ArrayList<Problem>();
    config.settings().onProblem(seen::add);
    Subscription watch = config.settings().watch();
    try (watch) {
      isBroken.set(true);
      trigger.get().run();
      trigger.get().run();
      assertThat(problems(config.settings()))
          .containsExactly(
              "cloud: cannot be reloaded, so its last values stay: java.lang.OutOfMemoryError: no room [error]");
      assertThat(seen).isEqualTo(config.settings().problems());
      assertThat(config.theme()).isEqualTo(Editor.Theme.DARK);

      isBroken.set(false);
      trigger.get().run();
      assertThat(config.settings().problems()).isEmpty();
    }
  }
}
