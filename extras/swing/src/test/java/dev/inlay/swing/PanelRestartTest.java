package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The notice that saved changes wait for a restart. */
class PanelRestartTest {
  @TempDir Path folder;

  @Test
  void theNoticeGoesWhenTheValueIsChangedBack() throws IOException {
    var radio = new Radio(folder, "");
    radio.tree.type("Buffer", "2m");
    assertThat(radio.panel.apply()).isTrue();
    assertThat(radio.tree.paragraphs()).endsWith("take effect: Buffer");
    radio.tree.type("Buffer", "60s");
    assertThat(radio.panel.apply()).isTrue();
    assertThat(radio.tree.paragraphs()).doesNotContain("Restart");
  }

  @Test
  void anEntryThatIsAddedAndRemovedLeavesTheOtherChangesInTheNotice() throws IOException {
    var radio = new Radio(folder, "");
    radio.tree.type("Buffer", "2m");
    radio.tree.press("Add: Plugins");
    radio.tree.typeInCell("Plugins", 0, 0, "a");
    radio.tree.typeInCell("Plugins", 0, 1, "b");
    assertThat(radio.panel.apply()).isTrue();
    assertThat(radio.tree.paragraphs()).endsWith("take effect: Buffer, Plugins");
    radio.tree.press("Remove: Plugins");
    assertThat(radio.tree.paragraphs()).endsWith("take effect: Buffer, Plugins");
    assertThat(radio.panel.apply()).isTrue();
    assertThat(radio.tree.paragraphs()).endsWith("take effect: Buffer");
  }

  @Test
  void aResetThatLeavesTheSameValueNeedsNoRestart() throws IOException {
    var radio = new Radio(folder, "buffer = 1m\n");
    radio.tree.press("Reset: Buffer");
    assertThat(radio.panel.apply()).isTrue();
    assertThat(radio.tree.paragraphs()).doesNotContain("Restart");
  }
}
