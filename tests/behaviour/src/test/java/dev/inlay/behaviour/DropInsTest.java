package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.SettingLockedException;
import dev.inlay.Store;
import dev.inlay.Subscription;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder of drop-ins that are no INI files. {@link SettlingTest} has those half written. */
class DropInsTest extends WithFiles {
  private Path dropIns;
  private Store store;

  @BeforeEach
  void makeFolder() throws IOException {
    dropIns = Files.createDirectory(folder.resolve("conf.d"));
    store = Stores.directory(dropIns, "*.{cfg,ini}", DropInsTest::bySuffix);
  }

  private static Store bySuffix(Path file) {
    return file.toString().endsWith(".ini") ? Stores.ini(file) : Stores.properties(file);
  }

  private static InlayEditor asPolicy(Store store) {
    return InlayEditor.open(Layers.builder().mandated(store).user(Stores.memory()).build());
  }

  @Test
  void theLatestNameThatMatchesWinsAndLocks() {
    write(dropIns.resolve("10-a.ini"), "window-title = a", "debug = true");
    write(dropIns.resolve("20-b.CFG"), "window-title = \\u0062");
    write(dropIns.resolve("30-c.cfg.bak"), "window-title = c");
    write(dropIns.resolve(".40-d.cfg"), "no-such-key = d");

    InlayEditor config = asPolicy(store);

    assertThat(config.windowTitle()).isEqualTo("b");
    assertThat(config.debug()).isTrue();
    assertThat(config.settings().problems()).isEmpty();
    assertThat(config.settings().explain()).contains("20-b.CFG:1");
    assertThrows(SettingLockedException.class, () -> config.setDebug(false));
  }

  @Test
  void aBadValueIsBlamedOnItsOwnFile() {
    write(dropIns.resolve("10-a.cfg"), "", "debug = perhaps");
    write(dropIns.resolve("20-b.cfg"), "window-title = b");

    assertThat(assertThrows(ConfigException.class, () -> asPolicy(store)))
        .hasMessageThat()
        .contains("10-a.cfg:2");
  }

  @Test
  void aMissingFolderIsEmptyAndNoneIsWritable() throws IOException {
    Files.delete(dropIns);

    assertThat(store.read().entries()).isEmpty();
    assertThrows(ConfigException.class, () -> store.update(contents -> List.of()));
  }

  @Test
  void aDropInThatHasPartsOfItsOwnKeepsThem() throws IOException {
    Path parts = Files.createDirectory(folder.resolve("parts"));
    write(parts.resolve("1.ini"), "debug = true");
    write(parts.resolve("2.ini"), "window-title = b");
    write(dropIns.resolve("include"), "");

    assertThat(asPolicy(Stores.directory(dropIns, "*", file -> Stores.iniDirectory(parts))).debug())
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileThatChangesJustBeforeItsStoreReadsItIsReadAgain(boolean fails) {
    Path lock = dropIns.resolve("lock.cfg");
    write(lock, "debug = true");
    var calls = new AtomicInteger();
    Store racing =
        Stores.directory(
            dropIns,
            "*.cfg",
            file -> {
              int call = calls.incrementAndGet();
              if (call <= 2) {
                write(lock, call == 1 ? "#debug = true" : "debug  =  true");
              }
              if (call == 1 && fails) {
                throw new ConfigException(file.toString(), "it is half written");
              }
              return Stores.properties(file);
            });

    assertThat(asPolicy(racing).debug()).isTrue();
  }

  @Test
  void aNewFileIsNoticed() throws InterruptedException {
    var changed = new CountDownLatch(1);
    Subscription watch = store.watch(changed::countDown);
    try {
      write(dropIns.resolve("new.cfg"), "debug = true");

      assertThat(changed.await(60, SECONDS)).isTrue();
    } finally {
      watch.close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "conf.d/*.cfg", "*.{cfg"})
  void aPatternThatNoNameCanMatchIsRefusedAtOnce(String glob) {
    assertThrows(
        IllegalArgumentException.class, () -> Stores.directory(dropIns, glob, Stores::properties));
  }
}
