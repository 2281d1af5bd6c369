package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SkipsPauses
class DiscardTest extends WithFiles {
  private InlayEditor openUnsaved() {
    return InlayEditor.open(layers().saveOnFlush().build());
  }

  private InlayNetwork openNetwork() {
    return InlayNetwork.open(layers().saveOnFlush().build());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void dropsEveryKindOfChangeAndTellsTheListeners(boolean hasDelay) {
    write(user, "theme = dark", "[aliases]", "a = 1", "[server.x]", "host = h");
    List<String> stored = lines(user);
    Layers.Builder layers =
        hasDelay ? layers().saveAfter(Duration.ofDays(1)) : layers().saveOnFlush();
    InlayEditor editor = InlayEditor.open(layers.build());
    String before = editor.settings().explain();
    editor.settings().resetAll();
    editor.setDebug(true);
    editor.aliasesSection().put("b", "2");
    var heard = new ArrayList<String>();
    editor.settings().onChange(heard::addAll);

    editor.settings().discard();
    editor.settings().discard();
    editor.settings().flush();

    assertThat(editor.settings().explain()).isEqualTo(before);
    assertThat(editor.debug()).isFalse();
    assertThat(heard).containsAtLeast("theme", "debug", "aliases.a", "aliases.b", "server.x.host");
    assertThat(heard).containsNoDuplicates();
    assertThat(lines(user)).isEqualTo(stored);
  }

  @Test
  void keepsWhatWasSavedOrReloaded() {
    InlayEditor editor = openUnsaved();
    editor.network().setPort(1);
    editor.settings().flush();
    editor.network().setPort(2);
    editor.setDebug(true);
    open().setTheme(Editor.Theme.DARK);
    editor.settings().reload();

    editor.settings().discard();

    assertThat(List.of(editor.network().port(), editor.debug(), editor.theme()))
        .containsExactly(1, false, Editor.Theme.DARK);
  }

  @Test
  void doesNothingWhereSavesAreImmediate() {
    InlayEditor editor = open();
    editor.setDebug(true);
    editor.settings().discard();

    assertThat(editor.debug()).isTrue();
  }

  @Test
  void aSoftOverrideComesBackUnlessASavedWriteDismissedIt() {
    Store flags = Stores.iniText("windowTitle = flag\n[Network]\nport = 1\n");
    InlayEditor editor = InlayEditor.open(layers().softOverrides(flags).saveOnFlush().build());
    editor.setWindowTitle("saved");
    editor.settings().flush();
    editor.network().setPort(2);

    editor.settings().discard();

    assertThat(editor.windowTitle()).isEqualTo("saved");
    assertThat(editor.network().port()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBadValueThatAnEditMendedIsBadAgain(boolean isLenient) {
    write(user, "[Network]", "port = 1");
    Layers.Builder layers = isLenient ? layers().lenient() : layers();
    InlayEditor editor = InlayEditor.open(layers.saveOnFlush().build());
    write(user, "theme = dark", "[Network]", "port = many");
    editor.settings().reload();
    List<String> problems = problems(editor.settings());
    editor.network().setPort(2);
    assertThat(editor.settings().problems()).isEmpty();

    editor.settings().discard();

    assertThat(editor.network().port()).isEqualTo(1);
    assertThat(editor.theme()).isEqualTo(isLenient ? Editor.Theme.DARK : Editor.Theme.LIGHT);
    assertThat(problems(editor.settings())).isEqualTo(problems);
  }

  @Test
  void aReadingThatIsHeldBackLosesTheChangesToo() {
    InlayEditor editor = openUnsaved();
    editor.setDebug(true);
    write(user, "theme = dark");
    editor.settings().reload();
    write(user, "theme = purple");
    editor.settings().reload();

    editor.settings().discard();

    assertThat(List.of(editor.debug(), editor.theme())).containsExactly(false, Editor.Theme.DARK);
  }

  @Test
  void endsTheErrorOfAFailedSaveWithoutReadingTheStore() throws IOException {
    InlayEditor editor = openUnsaved();
    editor.setDebug(true);
    Files.createDirectory(user);
    assertThrows(ConfigException.class, editor.settings()::flush);
    assertThat(problems(editor.settings()).get(0)).contains("until they are flushed or discarded");

    editor.settings().discard();

    assertThat(editor.debug()).isFalse();
    assertThat(editor.settings().problems()).isEmpty();
  }

  @Test
  void handlesStayWithTheirItemsAndThatOfAnAddedOneEnds() {
    write(user, "[member.1]", "name = a", "[member.2]", "name = b", "[member.3]", "name = c");
    InlayNetwork network = openNetwork();
    InlayNetwork.Peer a = network.membersSection().get(0);
    InlayNetwork.Peer b = network.membersSection().get(1);
    network.membersSection().remove(0);
    b.setName("renamed");
    network.membersSection().move(0, 1);
    network.membersSection().add(peer -> peer.setName("b"));
    InlayNetwork.Peer added = network.membersSection().get(2);

    network.settings().discard();

    assertThat(List.of(a.name(), b.name())).containsExactly("a", "b").inOrder();
    assertThrows(ConfigException.class, added::name);
    assertThrows(ConfigException.class, () -> added.setPort(9));
    a.setPort(1);
    b.setPort(2);
    network.settings().flush();
    assertThat(openNetwork().members().stream().map(Network.Peer::port).toList())
        .containsExactly(1, 2, 22)
        .inOrder();
  }

  @Test
  void aLaterWriteStillFollowsAnItemThatSomebodyHasMoved() {
    write(user, "[peer.1]", "name = a", "[peer.2]", "name = b");
    InlayNetwork network = openNetwork();
    network.peersSection().move(0, 1);
    network.peersSection().get(0).setName("renamed");
    write(user, "[peer.1]", "name = new", "[peer.2]", "name = a", "[peer.3]", "name = b");

    network.settings().discard();
    network.peersSection().get(1).portSetting().set(2);
    network.settings().flush();

    assertThat(openNetwork().peers().stream().map(Network.Peer::port).toList())
        .containsExactly(22, 22, 2)
        .inOrder();
  }

  @Test
  void isRefusedWithinAnEdit() {
    InlayEditor editor = openUnsaved();
    editor.setDebug(true);

    var refusal =
        assertThrows(
            IllegalStateException.class, () -> editor.edit(c -> editor.settings().discard()));

    assertThat(refusal).hasMessageThat().isEqualTo("discard cannot be called within an edit");
    assertThat(editor.debug()).isTrue();
  }

  @Test
  void waitsForARunningSaveAndDropsOnlyWhatCameAfterIt() throws InterruptedException {
    var saving = new CompletableFuture<Void>();
    var mayFinish = new CompletableFuture<Void>();
    Store memory = Stores.memory();
    Store slow =
        new Store() {
          @Override
          public String location() {
            return "slow";
          }

          @Override
          public StoreContents read() {
            return memory.read();
          }

          @Override
          public StoreContents update(Edit edit) {
            StoreContents saved = memory.update(edit);
            saving.complete(null);
            mayFinish.join();
            return saved;
          }
        };
    InlayEditor editor = InlayEditor.open(Layers.builder().user(slow).saveOnFlush().build());
    editor.network().setPort(1);
    var flusher = new Thread(editor.settings()::flush);
    flusher.start();
    saving.join();
    editor.setDebug(true);
    var discarder = new Thread(editor.settings()::discard);
    discarder.start();
    while (discarder.getState() == Thread.State.RUNNABLE) {
      Thread.onSpinWait();
    }
    mayFinish.complete(null);
    flusher.join();
    discarder.join();

    assertThat(List.of(editor.network().port(), editor.debug())).containsExactly(1, false);
  }
}
