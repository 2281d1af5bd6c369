package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.internal.swing.SwingThread;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JCheckBox;
import javax.swing.JPasswordField;
import javax.swing.JTable;
import javax.swing.TransferHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which a secret could get out of the panel. */
class PanelSecretsTest {
  @TempDir Path folder;

  @Test
  void copyingARowGivesWhatItShows() throws Exception {
    var radio = new Radio(folder, "[station.1]\nchannel = 7\npassword = hunter2\n");
    radio.change(radio.policy, "[vault]\nbank = hunter2\n");
    assertThat(copyOfFirstRow(radio, "Vault")).isEqualTo("bank\t••••••••");
    assertThat(copyOfFirstRow(radio, "Station")).isEqualTo("1\t7\t••••••••\t5");
  }

  @Test
  void textThatIsComputedFromASecretIsMaskedAndNotSearched() throws IOException {
    var radio = new Radio(folder, "token = hunter2\n");
    radio.tree.type("Search settings", "hunter2");
    assertThat(radio.tree.headings()).doesNotContain("Header");
    assertThat(radio.tree.find(JPasswordField.class, "Header").echoCharIsSet()).isTrue();
    assertThat(radio.tree.find(JCheckBox.class, "Logged in").isSelected()).isTrue();
  }

  @Test
  void anErrorDoesNotQuoteTextThatStemsFromASecret() throws IOException {
    var radio = new Radio(folder, "token = hunter2\n");
    radio.tree.type("Feed", "radio:/?hunter2 |");
    assertThat(radio.tree.description("Feed")).isEqualTo("This setting cannot hold that value.");
    assertThat(radio.panel.apply()).isFalse();
    assertThat(radio.tree.paragraphs()).doesNotContain("hunter2");
  }

  @Test
  void anEntryThatRefersToASecretIsMaskedAndItsNeighbourIsNot() throws Exception {
    var radio =
        new Radio(folder, "[vault]\nbank = hunter2\n[tags]\nurl = me:${vault:bank}\nx = y\n");
    assertThat(copyOfFirstRow(radio, "Tags")).isEqualTo("url\t••••••••");
    radio.tree.select("Tags", 0);
    radio.tree.press("Remove: Tags");
    assertThat(copyOfFirstRow(radio, "Tags")).isEqualTo("x\ty");
  }

  private static Object copyOfFirstRow(Radio radio, String name) throws Exception {
    var clipboard = new Clipboard("test");
    JTable table = radio.tree.find(JTable.class, name);
    SwingThread.run(
        () -> {
          table.changeSelection(0, 0, false, false);
          table.getTransferHandler().exportToClipboard(table, clipboard, TransferHandler.COPY);
        });
    return clipboard.getData(DataFlavor.stringFlavor);
  }
}
