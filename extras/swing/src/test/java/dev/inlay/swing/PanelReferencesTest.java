package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.internal.swing.SwingThread;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanelReferencesTest {
  private static final String STORED =
      """
      grid = ${numbers.copies}
      zoom = ${numbers.scale}
      [texts]
      title = Copy ${numbers.copies} of $${n}
      tags = ${texts.code}, b
      [weights]
      a = ${zoom}
      """;

  @Test
  void applyingKeepsEveryReferenceThatTheUserHasNotChanged(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("atelier.ini"), STORED);
    var config =
        InlayAtelierConfig.open(Layers.builder().user(Stores.ini(file)).references().build());
    SettingsPanel panel = SwingThread.call(() -> SettingsPanel.builder(config.settings()).build());
    var tree = new Tree(panel);

    assertThat(tree.text("Title")).isEqualTo("Copy 3 of $${n}");
    assertThat(panel.apply()).isTrue();
    assertThat(Files.readString(file)).isEqualTo(STORED);

    tree.type("Copies", "5");
    tree.typeInCell("Tags", 1, 0, "${grid}");
    assertThat(panel.apply()).isTrue();
    tree.type("Code", "xy");
    assertThat(panel.apply()).isTrue();

    assertThat(tree.text("Title")).isEqualTo("Copy 5 of $${n}");
    assertThat(config.texts().tags()).containsExactly("xy", "5").inOrder();
    assertThat(Files.readAllLines(file))
        .containsAtLeastElementsIn(STORED.replace(", b", ", ${grid}").lines().toList());
  }
}
