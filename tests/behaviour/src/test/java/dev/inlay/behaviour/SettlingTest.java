package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.SettingLockedException;
import dev.inlay.Store;
import dev.inlay.Subscription;
import dev.inlay.ini.IniDialect;
import dev.inlay.internal.time.Clock;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are caught half-way through another program's save. */
@Timeout(60)
class SettlingTest extends WithFiles {
  private final ScriptedClock clock = new ScriptedClock();
  private Subscription replacement;

  @BeforeEach
  void replaceClock() {
    replacement = Clock.replaceWith(clock);
  }

  @AfterEach
  void restoreClock() {
    replacement.close();
  }

  static Stream<Named<Function<Path, Store>>> formats() {
    return Stream.of(
        Named.of("INI", Stores::ini),
        Named.of("another dialect", file -> Stores.ini(file, IniDialect.WINDOWS)),
        Named.of("properties", Stores::properties),
        Named.of("reg", file -> Stores.regFile(file, "HKCU\\Software\\Editor")));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aDeferredSaveWaitsForTheEditorThatHasTruncatedTheFile(Function<Path, Store> format)
      throws IOException {
    Layers.Builder layers = Layers.builder().user(format.apply(user));
    var config = InlayEditor.open(layers.saveAfter(Duration.ofDays(1)).build());
    config.setWindowTitle("mine");
    config.settings().flush();
    byte[] whole = Files.readAllBytes(user);
    Files.write(user, new byte[0]);
    clock.after(600, () -> Files.write(user, whole));

    config.setDebug(true);
    assertThat(clock.paused()).isEqualTo(Duration.ZERO);
    config.settings().flush();

    var reopened = InlayEditor.open(Layers.builder().user(format.apply(user)).build());
    assertThat(reopened.windowTitle()).isEqualTo("mine");
    assertThat(reopened.debug()).isTrue();
    assertThat(clock.paused()).isLessThan(Duration.ofMillis(700));
  }

  @Test
  void aSaveWaitsForEachPieceOfASlowWriter() throws IOException {
    write(user, "theme = dark", "window-title = mine");
    var config = open();
    Files.delete(user);
    clock.after(800, () -> write(user, "theme = dark"));
    clock.after(1600, () -> Files.writeString(user, "window-title = yours\n", APPEND));

    config.setDebug(true);

    assertThat(lines(user)).containsExactly("theme = dark", "window-title = yours", "debug = true");
  }

  @Test
  void aFileThatIsNewAndStillEmptyIsWaitedFor() throws IOException {
    var config = open();
    Files.createFile(user);
    clock.after(300, () -> write(user, "theme = dark"));

    config.setDebug(true);

    assertThat(lines(user)).containsExactly("theme = dark", "debug = true");
  }

  @Test
  void aReloadDoesNotShowHalfOfAFile() {
    write(user, "debug = true", "theme = dark");
    var config = open();
    write(user, "debug = true");
    clock.after(300, () -> write(user, "debug = false", "theme = dark"));

    config.settings().reload();

    assertThat(config.theme()).isEqualTo(Editor.Theme.DARK);
    assertThat(config.debug()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"policy.ini", "policy.d/lock.ini", "policy.d"})
  void policyThatIsBrieflyRenamedAwayStillLocks(String name) throws IOException {
    Path dropIns = Files.createDirectory(folder.resolve("policy.d"));
    write(name.equals("policy.ini") ? policy : dropIns.resolve("lock.ini"), "debug = false");
    var config = InlayEditor.open(layers().mandated(Stores.iniDirectory(dropIns)).build());
    Path away = Files.move(folder.resolve(name), folder.resolve("away"));
    clock.after(900, () -> Files.move(away, folder.resolve(name)));

    assertThrows(SettingLockedException.class, () -> config.setDebug(true));

    assertThat(Files.exists(user)).isFalse();
  }

  @Test
  void aDropInOfAnotherKindThatIsBrieflyEmptyStillLocks() throws IOException {
    Path lock = Files.createDirectory(folder.resolve("conf.d")).resolve("lock.cfg");
    write(lock, "debug = false");
    Store dropIns = Stores.directory(lock.getParent(), "*.cfg", Stores::properties);
    var config = InlayEditor.open(layers().mandated(dropIns).build());
    Files.write(lock, new byte[0]);
    clock.after(900, () -> write(lock, "debug = false"));

    assertThrows(SettingLockedException.class, () -> config.setDebug(true));
  }

  @Test
  void policyThatStaysAwayIsWaitedForOnce() throws IOException {
    write(policy, "debug = false");
    var config = open();
    Files.delete(policy);

    config.setDebug(true);
    config.setWindowTitle("mine");
    config.settings().reload();

    assertThat(config.debug()).isTrue();
    assertThat(clock.paused()).isEqualTo(Duration.ofSeconds(1));
  }

  @Test
  void aFileThatNeverRestsIsBelievedInTheEnd() {
    write(user, "window-title = " + "x".repeat(100));
    var config = open();
    write(user, "window-title = x");
    for (int i = 2; i < 50; i++) {
      String line = "window-title = " + "x".repeat(i);
      clock.after(100 * i, () -> write(user, line));
    }

    config.settings().reload();

    assertThat(config.windowTitle()).hasLength(30);
    assertThat(clock.paused()).isEqualTo(Duration.ofSeconds(3));
  }

  @Test
  void nothingWaitsForAFileThatGrewOrShrankLongAgoOrThatInlaySaved() throws IOException {
    write(user, "window-title = a title");
    var config = open();

    write(user, "window-title = a longer title");
    config.settings().reload();
    write(user, "window-title = short");
    Files.setLastModifiedTime(user, FileTime.from(Instant.now().minusSeconds(60)));
    config.settings().reload();
    open().settings().resetAll();
    config.setDebug(true);

    assertThat(lines(user)).containsExactly("debug = true");
    assertThat(clock.paused()).isEqualTo(Duration.ZERO);
  }

  @Test
  @SuppressWarnings("try") // The watch only needs closing.
  @Tag("lengthy")
  void whatAWatchHasWaitedForIsNotWaitedForAgain() throws Exception {
    write(policy, "debug = true");
    var config = open();
    var changed = new CountDownLatch(1);
    config.debugSetting().onChange(debug -> changed.countDown());

    try (Subscription watch = config.settings().watch()) {
      Files.delete(policy);
      changed.await();
    }

    assertThat(clock.paused()).isEqualTo(Duration.ZERO);
  }

  @Test
  void anInterruptEndsTheWaitAndSavesNothing() throws IOException {
    write(user, "theme = dark");
    var config = open();
    Files.write(user, new byte[0]);

    Thread.currentThread().interrupt();
    String message = failure(() -> config.setDebug(true));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(message).contains("user.ini: interrupted while waiting for another program");
    assertThat(lines(user)).isEmpty();
  }

  /** The lock moves between two drop-ins, so a mixture of two versions may lack it too. */
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs symbolic links")
  @Tag("lengthy")
  void aLockHoldsWhileAConfigMapIsSwapped() throws Exception {
    replacement.close();
    Path mount = Files.createDirectory(folder.resolve("mount"));
    swap(mount, 0);
    for (String name : new String[] {"a.ini", "b.ini"}) {
      Files.createSymbolicLink(mount.resolve(name), Path.of("..data", name));
    }
    Store dropIns = Stores.iniDirectory(mount);
    var config =
        InlayEditor.open(Layers.builder().mandated(dropIns).user(Stores.ini(user)).build());
    var kubelet =
        new FutureTask<Void>(
            () -> {
              for (int version = 1; version < 500; version++) {
                swap(mount, version);
                Thread.sleep(1);
              }
              return null;
            });
    new Thread(kubelet).start();

    do {
      assertThrows(SettingLockedException.class, () -> config.setDebug(true));
    } while (!kubelet.isDone());

    kubelet.get();
  }

  /** Publishes a version as the kubelet does: a new folder, one rename, and the old one deleted. */
  private static void swap(Path mount, int version) throws IOException {
    Path next = Files.createDirectory(mount.resolve(".." + version));
    write(next.resolve("a.ini"), version % 2 == 0 ? "debug = false" : "theme = light");
    write(next.resolve("b.ini"), version % 2 == 0 ? "theme = light" : "debug = false");
    Path link = Files.createSymbolicLink(mount.resolve("..data_tmp"), next.getFileName());
    Files.move(link, mount.resolve("..data"), ATOMIC_MOVE);
    Path old = mount.resolve(".." + (version - 1));
    for (Path path : new Path[] {old.resolve("a.ini"), old.resolve("b.ini"), old}) {
      Files.deleteIfExists(path);
    }
  }
}
