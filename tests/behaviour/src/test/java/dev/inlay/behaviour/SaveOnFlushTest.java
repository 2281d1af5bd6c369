package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Setting;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import dev.inlay.whole.Scratch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

@SkipsPauses
class SaveOnFlushTest extends WithFiles {
  private static final String PORT_REFUSED =
      "user.ini: Network.port: has been changed by someone else since its update;"
          + " the unsaved change to Network.port is dropped";

  private InlayEditor openUnsaved() {
    return InlayEditor.open(layers().saveOnFlush().build());
  }

  @Test
  void neitherAnUpdateNorATemplateSaves() {
    InlayEditor editor = openUnsaved();
    editor.setDebug(true);
    int port = editor.network().portSetting().update(old -> old + 1);
    editor.settings().writeTemplate();

    assertThat(port).isEqualTo(8081);
    assertThat(editor.network().port()).isEqualTo(8081);
    assertThat(Files.exists(user)).isFalse();

    editor.settings().flush();

    assertThat(lines(user)).containsAtLeast("debug = true", "port = 8081", "; Colour scheme.");
  }

  @Test
  void theLaterOfTheTwoOptionsCounts() {
    Layers onFlush = layers().saveAfter(Duration.ZERO).saveOnFlush().build();
    InlayEditor.open(onFlush).network().portSetting().update(old -> 1);
    assertThat(onFlush.saveDelay()).isEmpty();
    assertThat(Files.exists(user)).isFalse();

    Layers delayed = layers().saveOnFlush().saveAfter(Duration.ofDays(1)).build();
    InlayEditor.open(delayed).network().portSetting().update(old -> 2);
    assertThat(lines(user)).contains("port = 2");
  }

  @Test
  void anUpdateGetsWhatTheStoreHoldsNow() {
    InlayEditor editor = openUnsaved();
    open().network().setPort(10);

    assertThat(editor.network().portSetting().update(old -> old + 1)).isEqualTo(11);
    assertThat(editor.network().portSetting().update(old -> old + 1)).isEqualTo(12);
    open().setDebug(true);
    editor.settings().flush();

    assertThat(lines(user)).containsAtLeast("debug = true", "port = 12");
  }

  @Test
  void aFlushRefusesAnUpdateWhoseValueHasChangedAndSavesTheRest() {
    InlayEditor editor = openUnsaved();
    editor.network().portSetting().update(old -> old + 1);
    editor.setDebug(true);
    open().network().setPort(10);

    assertThat(failure(editor.settings()::flush)).isEqualTo(PORT_REFUSED);
    assertThat(lines(user)).containsAtLeast("debug = true", "port = 10");
    assertThat(editor.network().port()).isEqualTo(10);
    assertThat(problems(editor.settings()).toString()).contains("is dropped");

    editor.network().portSetting().update(old -> old + 1);
    editor.settings().flush();
    assertThat(lines(user)).contains("port = 11");
    assertThat(editor.settings().problems()).isEmpty();
  }

  @Test
  void aRefusedUpdateTakesItsWholeEditAlong() {
    InlayEditor editor = openUnsaved();
    editor.edit(
        c -> {
          c.setDebug(true);
          c.network().portSetting().update(old -> old + 1);
        });
    open().network().setPort(10);

    assertThat(failure(editor.settings()::flush)).contains("changes to debug and Network.port");
    assertThat(open().debug()).isFalse();
  }

  @Test
  void aSecondUpdateThatHappensToFitDoesNotHideTheLossOfTheFirst() {
    InlayEditor editor = openUnsaved();
    editor.network().portSetting().update(old -> old + 1);
    editor.network().portSetting().update(old -> old + 1);
    open().network().setPort(8081);

    assertThat(failure(editor.settings()::flush)).isEqualTo(PORT_REFUSED);
    assertThat(lines(user)).contains("port = 8082");
  }

  @Test
  void theProgramsOwnSettersNeverGetAnUpdateRefused() {
    InlayEditor editor = openUnsaved();
    Setting<Integer> port = editor.network().portSetting();
    editor.edit(c -> c.network().setPort(1));
    editor.edit(
        c -> {
          c.setDebug(true);
          c.network().portSetting().update(old -> old + 1);
        });
    port.set(7);
    editor.settings().flush();

    assertThat(lines(user)).containsAtLeast("debug = true", "port = 7");
  }

  @Test
  void anUpdateThatASetterHasReplacedIsNoLoss() {
    InlayEditor editor = openUnsaved();
    editor.network().portSetting().update(old -> old + 1);
    editor.network().setPort(7);
    open().network().setPort(10);
    editor.settings().flush();

    assertThat(lines(user)).contains("port = 7");
  }

  @Test
  void policyThatArrivesRefusesAnUpdateAtTheFlush() {
    InlayEditor editor = openUnsaved();
    editor.network().portSetting().update(old -> old + 1);
    write(policy, "[Network]", "port = 1");

    assertThat(failure(editor.settings()::flush)).contains("policy.ini");
    assertThat(editor.network().port()).isEqualTo(1);
  }

  @Test
  void anUpdateOfAnEntryThatHasGoneIsRefused() {
    write(user, "[limits]", "files = 1", "[server.a]", "host = h");
    InlayEditor editor = openUnsaved();
    editor.settings().find("limits.files").orElseThrow().update(old -> old);
    editor.serversSection().get("a").orElseThrow().portSetting().update(old -> old + 1);
    write(user, "debug = true");

    assertThat(failure(editor.settings()::flush)).contains("limits.files");
    assertThat(lines(user)).containsExactly("debug = true");
  }

  @Test
  void anUpdatedSecretIsComparedInPlainTextAndNeverShown() {
    write(user, "[member.1]", "name = a");
    Layers.Builder layers = layers().secretKey(Scratch.KEY);
    InlayNetwork.Peer other = InlayNetwork.open(layers.build()).membersSection().get(0);
    other.setPassword("hush");
    InlayNetwork network = InlayNetwork.open(layers.saveOnFlush().build());
    Setting<String> password = network.membersSection().get(0).passwordSetting();

    password.update(old -> old + "!");
    other.setPassword("hush-hush");
    other.setPassword("hush"); // The same text, encrypted anew.
    network.settings().flush();
    assertThat(password.get()).isEqualTo("hush!");

    password.update(old -> old + "!");
    other.setPassword("hush?");
    String refusal = failure(network.settings()::flush);
    assertThat(refusal).contains("member.1.password: has been changed");
    assertThat(refusal + log + lines(user)).doesNotContain("hush");
  }

  @Test
  void aReloadAndACopyKeepTheChangesAndSaveNone() {
    write(user, "theme = light");
    InlayEditor editor = openUnsaved();
    editor.setDebug(true);
    editor.network().portSetting().update(old -> old + 1);
    write(user, "theme = dark");
    Path copy = folder.resolve("copy.ini");

    editor.settings().watch().close();
    editor.settings().copyTo(Stores.ini(copy));

    assertThat(List.of(editor.theme(), editor.debug())).containsExactly(Editor.Theme.DARK, true);
    assertThat(lines(copy)).containsAtLeast("theme = dark", "debug = true", "port = 8081");
    assertThat(lines(user)).containsExactly("theme = dark");
  }

  @Test
  void aMigrationWaitsForTheFirstChangeThatIsFlushed() {
    write(user, "old = dark");
    Layers.Builder layers = layers().migration(1, all -> all.put("theme", all.remove("old")));
    InlayEditor editor = InlayEditor.open(layers.saveOnFlush().build());
    editor.setTheme(Editor.Theme.LIGHT);
    editor.settings().discard();
    editor.settings().flush();
    assertThat(editor.theme()).isEqualTo(Editor.Theme.DARK);
    assertThat(lines(user)).containsExactly("old = dark");

    editor.setDebug(true);
    editor.settings().flush();
    assertThat(lines(user)).containsAtLeast("inlay-version = 1", "theme = dark", "debug = true");
  }
}
