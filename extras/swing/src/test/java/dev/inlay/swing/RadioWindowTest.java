package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;
import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_C;
import static java.awt.event.KeyEvent.VK_CONTROL;

import com.formdev.flatlaf.FlatLightLaf;
import dev.inlay.internal.swing.SwingThread;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.nio.file.Path;
import java.time.Duration;
import javax.swing.JButton;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Secrets and restarts in a real window. */
@EnabledIfSystemProperty(
    named = "inlay.gui",
    matches = "true",
    disabledReason = "needs a display; run with -Dinlay.gui")
class RadioWindowTest {
  private Radio radio;
  private Desk desk;

  @BeforeEach
  void openWindow(@TempDir Path folder) throws Exception {
    SwingThread.run(FlatLightLaf::setup);
    radio = new Radio(folder, "[station.1]\nchannel = 7\npassword = hunter2\n");
    desk = new Desk(() -> radio.panel.createDialog(null));
  }

  @AfterEach
  void closeWindow() {
    desk.leave();
  }

  @Test
  void theClipboardGetsARowWithoutItsSecret() throws Exception {
    desk.turnTo("Station");
    desk.click(JTable.class, "Station");
    desk.awaitFocus("Station");
    desk.chord(VK_CONTROL, VK_C);
    assertThat(Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
        .isEqualTo("1\t7\t••••••••\t5");
  }

  @Test
  void okAsksForNoRestartOnceTheValueIsChangedBack() {
    enterBuffer("2m");
    desk.click(JButton.class, "Apply");
    desk.await(() -> radio.config.buffer().equals(Duration.ofMinutes(2)));
    enterBuffer("1m");
    desk.click(JButton.class, "OK");
    desk.await(() -> !desk.dialog.isShowing());
    assertThat(radio.config.buffer()).isEqualTo(Duration.ofMinutes(1));
  }

  private void enterBuffer(String text) {
    desk.click(JTextField.class, "Buffer");
    desk.awaitFocus("Buffer");
    desk.chord(VK_CONTROL, VK_A);
    desk.type(text);
  }
}
