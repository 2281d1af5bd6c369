package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class DeferredSavesTest extends WithFiles {
  private InlayEditor openDeferring() {
    return InlayEditor.open(layers().saveAfter(Duration.ofHours(1)).build());
  }

  /** Returns a store of the application's own, whose refusal no setter can foresee. */
  private Store storeWithoutLineBreaks() {
    Store file = Stores.ini(user, IniDialect.WINDOWS);
    return new Store() {
      @Override
      public String location() {
        return file.location();
      }

      @Override
      public StoreContents read() {
        return file.read();
      }

      @Override
      public StoreContents update(Edit edit) {
        return file.update(edit);
      }
    };
  }

  @Test
  void aSetterAppliesAndNotifiesAtOnceAndFlushSaves() {
    var config = openDeferring();
    var seen = new ArrayList<Integer>();
    config.network().portSetting().onChange(seen::add);
    var plugins = new ArrayList<>(List.of("a"));
    config.setPlugins(plugins);
    plugins.add("later");
    List.of(1, 2).forEach(config.network()::setPort);
    failure(() -> config.network().setPort(0));
    assertThat(seen).containsExactly(1, 2).inOrder();
    assertThat(folder.toFile().list()).isEmpty();

    config.settings().flush();
    assertThat(open().snapshot()).isEqualTo(config.snapshot());
    assertThat(open().plugins()).containsExactly("a");
    assertThat(seen).hasSize(2);
  }

  @Test
  void theSaveComesByItself() throws Exception {
    var config = InlayEditor.open(layers().saveAfter(Duration.ofMillis(20)).build());
    BlockingQueue<Boolean> merged = new LinkedBlockingQueue<>();
    config.debugSetting().onChange(merged::add);
    write(user, "debug = yes");
    config.setWindowTitle("t");

    assertThat(merged.poll(60, SECONDS)).isTrue();
    assertThat(lines(user)).containsExactly("debug = yes", "windowTitle = t");
  }

  @Test
  void aReloadKeepsWhatIsPendingAndTheSaveMergesKeyByKey() {
    var config = openDeferring();
    config.setWindowTitle("mine");
    config.aliasesSection().put("a", "1");
    write(user, "windowTitle = theirs", "debug = yes", "[aliases]", "b = 2");
    config.settings().reload();
    assertThat(config.windowTitle()).isEqualTo("mine");
    assertThat(config.debug()).isTrue();

    config.settings().flush();
    assertThat(lines(user))
        .containsExactly("windowTitle = mine", "debug = yes", "[aliases]", "b = 2", "a = 1");
  }

  @Test
  void policyThatArrivesFirstWinsAndTheDroppedChangeIsAProblem() {
    var config = openDeferring();
    config.setTheme(Editor.Theme.DARK);
    config.setDebug(true);
    write(policy, "theme = light");
    config.settings().flush();

    assertThat(config.theme()).isEqualTo(Editor.Theme.LIGHT);
    assertThat(lines(user)).containsExactly("debug = true");
    assertThat(problems(config.settings()).toString())
        .matches("\\[policy.ini:1: .*change to theme is dropped \\[warning]]");
  }

  @Test
  void aFailedSaveKeepsTheValuesAndIsReportedOnce() throws IOException {
    var config = openDeferring();
    var reported = new ArrayList<Problem>();
    config.settings().onProblem(reported::add);
    Files.createDirectory(user);
    config.setDebug(true);
    failure(config.settings()::flush);
    failure(config.settings()::flush);
    assertThat(config.debug()).isTrue();
    assertThat(reported).hasSize(1);

    Files.delete(user);
    config.settings().flush();
    assertThat(open().debug()).isTrue();
    assertThat(config.settings().problems()).isEmpty();
  }

  @Test
  void aValueThatAnApplicationsOwnStoreRefusesDoesNotHoldUpTheOthers() {
    Layers.Builder own = layers().user(storeWithoutLineBreaks());
    var config = InlayEditor.open(own.saveAfter(Duration.ofHours(1)).build());
    config.setWindowTitle("two\nlines");
    config.network().setPort(1);
    failure(config.settings()::flush);
    assertThat(lines(user)).contains("port=1");
    config.network().portSetting().update(port -> port + 1);
    assertThat(lines(user)).contains("port=2");

    config.setWindowTitle("one");
    config.settings().flush();
    assertThat(lines(user)).contains("windowTitle=one");
  }

  @Test
  void anUpdateSavesAtOnceAfterWhatIsPending() {
    var config = openDeferring();
    config.network().setPort(10);

    assertThat(config.network().portSetting().update(port -> port + 1)).isEqualTo(11);
    assertThat(open().network().port()).isEqualTo(11);
  }

  @Test
  void anEditThatThrowsLeavesNothingBehind() {
    var config = openDeferring();
    failure(
        () ->
            config.edit(
                c -> {
                  c.setDebug(true);
                  c.serversSection().add("incomplete");
                }));
    config.setWindowTitle("t");
    config.settings().flush();

    assertThat(config.debug()).isFalse();
    assertThat(lines(user)).containsExactly("windowTitle = t");
  }

  @Test
  void aSetterEndsTheProblemOfTheValueThatItReplaces() {
    write(user, "[Network]", "port = 80x");
    var config = InlayEditor.open(layers().lenient().saveAfter(Duration.ofHours(1)).build());
    config.network().setPort(1);

    assertThat(config.settings().problems()).isEmpty();
    config.settings().flush();
  }

  @Test
  void aCopyHasWhatIsPending() {
    var config = openDeferring();
    config.setDebug(true);
    Path copy = folder.resolve("copy.ini");
    config.settings().copyTo(Stores.ini(copy));

    assertThat(lines(copy)).containsExactly("debug = true");
    config.settings().flush();
  }

  @Test
  void anEditThatTheStoreRefusesNeverUndoesALaterOne() {
    var config =
        InlayEditor.open(
            Layers.builder().user(storeWithoutLineBreaks()).saveAfter(Duration.ofDays(1)).build());
    config.edit(
        edit -> {
          edit.setWindowTitle("two\nlines");
          edit.network().setPort(1);
        });
    config.network().setPort(2);
    assertThat(failure(config.settings()::flush)).contains("would not read back");
    assertThat(config.network().port()).isEqualTo(2);

    config.windowTitleSetting().reset();
    config.settings().flush();
    assertThat(config.windowTitleSetting().isSet()).isFalse();
    assertThat(config.settings().problems()).isEmpty();
    assertThat(lines(user)).contains("port=2");
  }

  @Test
  void aResetOfAllSparesWhatOthersHaveAddedSince() {
    write(user, "debug = true", "[aliases]", "mine = 1");
    var config = InlayEditor.open(layers().saveAfter(Duration.ofDays(1)).build());
    config.settings().resetAll();
    open()
        .edit(
            other -> {
              other.setWindowTitle("theirs");
              other.aliasesSection().put("theirs", "2");
            });
    config.settings().flush();

    assertThat(open().debug()).isFalse();
    assertThat(open().windowTitle()).isEqualTo("theirs");
    assertThat(open().aliases()).containsExactly("theirs", "2");
  }
}
