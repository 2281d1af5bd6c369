package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Store;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import dev.inlay.whole.Hand;
import dev.inlay.whole.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.prefs.BackingStoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SkipsPauses
class VersionKeyTest extends WithFiles {
  /** Opens a release whose two steps each add their number to the title. */
  private static InlayEditor open(Layers.Builder layers, String key) {
    for (int version : List.of(1, 2)) {
      layers.migration(version, all -> all.computeIfPresent("windowTitle", (k, t) -> t + version));
    }
    return InlayEditor.open(layers.versionKey(key).build());
  }

  private static InlayEditor open(Store store, String key) {
    return open(Layers.builder().user(store), key);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REGISTRY")
  void theStepsRunOnceWhereverTheKeyLies(Scratch.Kind kind) throws BackingStoreException {
    var hand = new Hand("inlay-behaviour");
    try (var scratch = new Scratch(folder)) {
      for (String key :
          List.of("format", "meta.app.format", "Network.format", "inlay-behaviour.format")) {
        Store store = hand.write(scratch.store(kind), List.of("windowTitle=t"));
        open(store, key).network().setPort(1);

        InlayEditor again = open(store, key);
        assertThat(again.windowTitle()).isEqualTo("t12");
        assertThat(again.settings().problems()).isEmpty();

        Store copy = scratch.store(kind);
        again.settings().copyTo(copy);
        assertThat(open(copy, key).windowTitle()).isEqualTo("t12");

        again.settings().resetAll();
        assertThat(hand.read(store)).hasSize(1);
        assertThat(hand.read(store).get(0)).endsWith("format=2");
      }
    }
  }

  @Test
  void anApplicationsOwnKeyKeepsItsPlaceAndItsSpelling() {
    write(user, "windowTitle = t", "[GENERAL]", "config_version=1 ; leave this");
    open(layers(), "General.configVersion").network().setPort(1);

    assertThat(lines(user).subList(0, 3))
        .containsExactly("windowTitle = t2", "[GENERAL]", "config_version=2 ; leave this");
  }

  @Test
  void aVersionThatTheRegistryHasAsTextStaysText() throws IOException {
    Path file = folder.resolve("user.reg");
    write(file, "REGEDIT4", "", "[HKEY_CURRENT_USER\\Software\\E]", "\"Format\"=\"1\"");
    open(Stores.regFile(file, "HKCU\\Software\\E"), "Format").setDebug(true);

    assertThat(Files.readString(file)).contains("\"Format\"=\"2\"");
  }

  @Test
  void twoApplicationsInOneFileEachHaveTheirOwnVersion() {
    write(user, "windowTitle = t", "[versions]", "other = 9");
    open(layers().ignoreUnknown(), "versions.editor").setDebug(true);

    assertThat(lines(user)).containsAtLeast("windowTitle = t12", "other = 9", "editor = 2");
  }

  @Test
  void theStandardKeyAloneIsAnErrorWithTwoWaysOut() {
    write(user, "inlay-version = 1", "windowTitle = t");
    assertThat(failure(() -> open(layers(), "format")))
        .isEqualTo(
            "user.ini:1: inlay-version: this program keeps its version in format, which is missing;"
                + " if this key is its own, rename it to format, and if it is another program's,"
                + " add format with the version of this program's settings, or 0 if they were"
                + " never migrated");

    write(user, "format = 1", "windowTitle = t");
    assertThat(open(layers(), "format").windowTitle()).isEqualTo("t2");

    write(user, "inlay-version = 1", "format = 0", "windowTitle = t");
    open(layers(), "format").setDebug(true);
    assertThat(lines(user)).containsAtLeast("inlay-version = 1", "format = 2", "windowTitle = t12");
  }

  @Test
  void neitherALenientWriteNorACopyGuessesTheVersion() {
    write(user, "inlay-version = 1", "windowTitle = t");
    InlayEditor editor = open(layers().lenient(), "format");
    assertThat(editor.windowTitle()).isEqualTo("t");
    assertThat(failure(() -> editor.setWindowTitle("u"))).contains("cannot be saved until");
    assertThat(failure(() -> editor.settings().copyTo(Stores.memory()))).contains("rename it");

    InlayEditor source = open(Stores.memory(), "format");
    source.setDebug(true);
    assertThat(failure(() -> source.settings().copyTo(Stores.ini(user)))).contains("rename it");
    assertThat(lines(user)).containsExactly("inlay-version = 1", "windowTitle = t");
  }

  @Test
  void aBadVersionIsReportedUnderTheChosenName() {
    write(user, "[meta]", "format = 1.2");

    assertThat(failure(() -> open(layers(), "meta.format")))
        .startsWith("user.ini:2: meta.format: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"network.Port", "caption", "aliases.v", "server.v", "server.a.old.v"})
  void aKeyThatAWriteCouldReachIsRefused(String key) {
    assertThat(failure(() -> open(layers(), key))).contains(key + ": cannot be the version key");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "a.", ".a", "a..b", "a\\b", "a/b", "a\nb"})
  void aMalformedNameIsRefused(String key) {
    assertThrows(IllegalArgumentException.class, () -> Layers.builder().versionKey(key));
  }
}
