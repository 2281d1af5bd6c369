package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.SettingLockedException;
import dev.inlay.Store;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.behaviour.Editor.Theme;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WritingTest extends WithFiles {
  @Test
  void aSetterKeepsAHandEditMadeSinceOpenAndDescribesANewKey() {
    var config = open();
    write(user, "# mine", "theme = dark", "", "[Network]", "timeout = 1s");
    config.network().setPort(1);
    assertThat(lines(user))
        .containsAtLeast("# mine", "theme = dark", "timeout = 1s", "port = 1")
        .inOrder();
    assertThat(String.join("\n", lines(user))).contains(" The port to listen on.\nport = 1");
    assertThat(config.theme()).isEqualTo(Theme.DARK);
  }

  @Test
  void aRefusedValueChangesNothing() {
    var network = open().network();
    assertThat(failure(() -> network.setPort(0)))
        .startsWith("user.ini: Network.port: expected a whole number from 1 to 65535, found ");
    assertThat(failure(() -> network.portSetting().setText("x"))).contains("found \"x\"");
    assertThrows(NullPointerException.class, () -> network.setTimeout(null));
    assertThat(network.port()).isEqualTo(8080);
    assertThat(folder.toFile().list()).isEmpty();
  }

  @Test
  void policyThatArrivedSinceOpenRefusesTheWrite() {
    var config = open();
    write(policy, "theme = light");
    assertThrows(SettingLockedException.class, () -> config.setTheme(Theme.DARK));
    assertThat(config.themeSetting().isLocked()).isTrue();
  }

  @Test
  void aSetterWorksWhileAnotherValueInTheFileIsBad() {
    write(user, "[Network]", "port = 1");
    var config = open();
    write(user, "[Network]", "port = 80x");
    config.setTheme(Theme.DARK);
    assertThat(config.settings().reload()).isFalse();
    assertThat(config.theme()).isEqualTo(Theme.DARK);
    assertThat(config.network().port()).isEqualTo(1);
    assertThat(lines(user)).contains("port = 80x");
  }

  @Test
  void anEditSeesItsOwnWritesAndShowsThemOnlyWhenSaved() {
    var config = open();
    config.edit(
        c -> {
          c.network().setPort(1);
          c.network().portSetting().update(port -> port + 1);
          config.setDebug(true);
          assertThat(c.network().port()).isEqualTo(2);
          assertThat(c.snapshot().debug()).isTrue();
          assertThat(config.network().port()).isEqualTo(8080);
          assertThat(Files.exists(user)).isFalse();
        });
    assertThat(open().snapshot()).isEqualTo(config.snapshot());
    assertThat(config.network().port()).isEqualTo(2);
  }

  @Test
  void anEditThatThrowsSavesNothing() {
    write(policy, "debug = no");
    var config = open();
    assertThrows(
        SettingLockedException.class,
        () ->
            config.edit(
                c -> {
                  c.setTheme(Theme.DARK);
                  c.setDebug(true);
                }));
    assertThat(config.theme()).isEqualTo(Theme.LIGHT);
    assertThat(Files.exists(user)).isFalse();
  }

  @Test
  void aNestedEditThatThrowsIsUndoneAlone() {
    var config = open();
    config.edit(
        outer -> {
          outer.setWindowTitle("outer");
          assertThrows(
              ConfigException.class,
              () ->
                  outer.edit(
                      inner -> {
                        inner.setWindowTitle("inner");
                        inner.serversSection().add("a", server -> server.setHost("h"));
                        inner.network().setPort(0);
                      }));
          assertThat(outer.windowTitle()).isEqualTo("outer");
          assertThat(outer.servers()).isEmpty();
        });
    assertThat(lines(user)).containsExactly("windowTitle = outer");
  }

  @Test
  void anEditBelongsToItsThreadAndIsLiveAfterwards() {
    var config = open();
    var leaked = new AtomicReference<InlayEditor>();
    config.edit(
        c -> {
          leaked.set(c);
          var elsewhere = CompletableFuture.runAsync(() -> c.setDebug(true));
          assertThat(assertThrows(ExecutionException.class, elsewhere::get))
              .hasCauseThat()
              .isInstanceOf(IllegalStateException.class);
          assertThrows(IllegalStateException.class, c.settings()::reload);
        });
    leaked.get().setDebug(true);
    assertThat(config.debug()).isTrue();
  }

  @Test
  void snapshotsKeepTheirValuesAndCompareByThem() {
    var config = open();
    Editor before = config.snapshot();
    config.network().setPort(1);
    assertThat(before.network().port()).isEqualTo(8080);
    assertThat(config.snapshot()).isNotEqualTo(before);
    config.network().setPort(8080);
    assertThat(config.snapshot()).isEqualTo(before);
    assertThat(config.snapshot().hashCode()).isEqualTo(before.hashCode());
    assertThrows(UnsupportedOperationException.class, () -> ((InlayEditor) before).setDebug(true));
  }

  @Test
  void readersNeverSeeHalfAnEdit() throws Exception {
    var config = InlayEditor.inMemory();
    config.edit(c -> setBoth(c, 1));
    var writer =
        CompletableFuture.runAsync(
            () -> IntStream.range(2, 2000).forEach(n -> config.edit(c -> setBoth(c, n))));
    do {
      Editor snapshot = config.snapshot();
      assertThat(snapshot.windowTitle()).isEqualTo("" + snapshot.network().port());
      int first = Integer.parseInt(config.windowTitle());
      assertThat(config.network().port()).isAtLeast(first);
    } while (!writer.isDone());
    writer.get();
  }

  @Test
  void updatesFromThreadsAndInstancesAllCount() {
    var instances = List.of(open(), open());
    IntStream.range(0, 100)
        .parallel()
        .forEach(i -> instances.get(i % 2).network().portSetting().update(port -> port + 1));
    assertThat(open().network().port()).isEqualTo(8180);
  }

  @Test
  @Tag("lengthy")
  void updatesFromFourProcessesAllCount() throws Exception {
    var children = new ArrayList<Process>();
    for (int i = 0; i < 4; i++) {
      children.add(Child.start(Map.of(), List.of(), user.toString(), "250"));
    }
    for (Process child : children) {
      assertThat(new String(child.getInputStream().readAllBytes(), UTF_8)).isEmpty();
      assertThat(child.waitFor()).isEqualTo(0);
    }
    assertThat(open().network().port()).isEqualTo(8080 + 1000);
  }

  @Test
  void resetAllKeepsWhatIsLocked() {
    write(policy, "theme = light");
    write(user, "theme = dark", "debug = yes", "[aliases]", "a = b", "[server.a]", "host = h");
    open().settings().resetAll();
    assertThat(lines(user).stream().filter(line -> !line.isEmpty()))
        .containsExactly("theme = dark", "[aliases]");
  }

  @Test
  void aTemplateChangesNoValueAndIsWrittenOnce() {
    write(defaults, "[Network]", "port = 1");
    write(user, "theme = dark");
    var config = open();
    Editor before = config.snapshot();
    config.settings().writeTemplate();
    List<String> once = lines(user);
    config.settings().writeTemplate();

    assertThat(lines(user)).isEqualTo(once);
    assertThat(open().snapshot()).isEqualTo(before);
    assertThat(String.join("\n", once)).containsMatch("The port to listen on.\n[;#] ?port = 8080");
    assertThat(String.join("\n", once)).doesNotContain("light");
  }

  @Test
  void copyToMovesTheUsersValuesAloneIntoTheTargetsOwnForm() {
    write(policy, "theme = light", "[aliases]", "@closed");
    write(defaults, "debug = yes");
    write(
        user,
        "theme = dark",
        "plugins = a",
        "plugins = \"b, c\"",
        "[aliases]",
        "x = y",
        "[Net]",
        "port = 0x10 ; hex",
        "[server.a.b]",
        "host = h");
    Store target = Stores.ini(folder.resolve("copy.ini"), IniDialect.WINDOWS);
    open().settings().copyTo(target);

    var copy = InlayEditor.open(Layers.builder().user(target).build());
    assertThat(copy.snapshot()).isEqualTo(InlayEditor.open(user).snapshot());
    assertThat(copy.settings().problems()).isEmpty();
    assertThat(copy.debug()).isFalse();
  }

  @Test
  void copyToRefusesToDropABadValue() {
    write(user, "theme = dark", "debug = perhaps");
    Store target = Stores.memory();
    assertThat(failure(() -> openLeniently().settings().copyTo(target))).startsWith("user.ini:2");
    assertThat(target.read().entries()).isEmpty();
  }

  @Test
  void copyToKeepsAPathBelowTheHomeFolderPortable() {
    write(user, "folder = ~/a", "files = ~/b", "files = ~/c");
    Path copy = folder.resolve("copy.ini");
    InlayWritingTest_Places.open(user).settings().copyTo(Stores.ini(copy));
    assertThat(lines(copy)).containsExactly("folder = ~/a", "files = ~/b, ~/c");
  }

  @Test
  void everyBitPatternOfALongIsReadBack() {
    var config = InlayWritingTest_Places.inMemory();
    for (long size : new long[] {0, -1, Long.MIN_VALUE, 0x7FF5_A5A5L << 32}) {
      config.setSize(size);
      assertThat(config.size()).isEqualTo(size);
    }
  }

  @Configuration
  interface Places {
    @Default("1")
    long size();

    Path folder();

    List<Path> files();
  }

  private static void setBoth(InlayEditor config, int n) {
    config.setWindowTitle("" + n);
    config.network().setPort(n);
  }

  @Test
  void itemsThatStayKeepTheirSpellingAndTheirComments() {
    write(user, "waits = 60s ; first", "waits = 90s ; second", "waits = 120s ; last", "dirs = ~/a");
    var config = InlayWritingTest_Lists.open(user);

    config.setWaits(config.waits().subList(1, 3));
    config.setDirs(List.of(config.dirs().get(0), Path.of("b")));

    assertThat(lines(user))
        .containsExactly("waits = 90s ; second", "waits = 120s ; last", "dirs = ~/a, b")
        .inOrder();
  }

  @Test
  void aWriteThatWouldBreakAReferenceIsRefused() {
    write(user, "windowTitle = ${Network:Proxy}", "old = ${gone}", "[Network]", "Proxy = p");
    var store = Stores.ini(user, IniDialect.STANDARD.withExtendedInterpolation());
    var config = InlayEditor.open(Layers.builder().user(store).build());

    assertThat(failure(() -> config.settings().find("Network.Proxy").orElseThrow().reset()))
        .contains("would break a reference in the value of \"windowTitle\"");
    config.settings().find("Network.Proxy").orElseThrow().setText("q");

    assertThat(config.windowTitle()).isEqualTo("q");
  }

  @Configuration
  interface Lists {
    List<Duration> waits();

    List<Path> dirs();
  }
}
