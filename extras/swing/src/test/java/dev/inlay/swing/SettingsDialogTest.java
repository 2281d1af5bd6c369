package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;
import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_ALT;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_F;
import static java.awt.event.KeyEvent.VK_INSERT;
import static java.awt.event.KeyEvent.VK_SPACE;
import static java.awt.event.KeyEvent.VK_TAB;
import static java.awt.event.KeyEvent.VK_UP;

import dev.inlay.internal.swing.SwingThread;
import dev.inlay.internal.swing.widget.Look;
import java.awt.Color;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JTextField;
import javax.swing.UIManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Drives a real window with the mouse and the keyboard. */
@EnabledIfSystemProperty(
    named = "inlay.gui",
    matches = "true",
    disabledReason = "needs a display; run with -Dinlay.gui")
class SettingsDialogTest {
  private Studio studio;
  private JDialog dialog;
  private Tree tree;
  private Desk desk;

  @BeforeEach
  void openWindow(@TempDir Path folder) throws Exception {
    studio =
        new Studio(folder, "[network]\nport = 1\n[step.1]\ncommand = a\n[step.2]\ncommand = b\n");
    desk = new Desk(() -> new SettingsPanel(studio.settings()).createDialog(null));
    dialog = desk.dialog;
    tree = desk.tree;
  }

  @AfterEach
  void closeWindow() {
    desk.leave();
  }

  @Test
  void theKeyboardAloneFindsChangesAndSavesASetting() {
    desk.keys(VK_TAB);
    desk.chord(VK_CONTROL, VK_F);
    desk.type("font size");
    desk.keys(VK_ENTER);
    desk.awaitFocus("Font size");
    desk.chord(VK_CONTROL, VK_A);
    desk.type("20");
    desk.keys(VK_UP, VK_ENTER);
    desk.await(() -> !dialog.isShowing());
    assertThat(studio.saved().editor().fontSize()).isEqualTo(21);
  }

  @Test
  void aClickOnResetRemovesTheValue() throws Exception {
    desk.turnTo("Network");
    desk.click(JButton.class, "Reset: Port");
    desk.awaitFocus("Port");
    desk.click(JButton.class, "Apply");
    desk.await(() -> !studio.config.network().portSetting().isSet());
    assertThat(studio.text()).doesNotContain("port");
    desk.await(() -> !tree.find(JButton.class, "Apply").isEnabled());
  }

  @Test
  void okStaysOpenAndFocusesWhatIsRefused() {
    desk.turnTo("Network");
    desk.click(JTextField.class, "Port");
    desk.chord(VK_CONTROL, VK_A);
    desk.type("8x");
    desk.turnTo("General");
    desk.click(JButton.class, "OK");
    desk.awaitFocus("Port");
    assertThat(tree.text("Port")).isEqualTo("8x");
    assertThat(tree.paragraphs()).contains("Expected a whole number");
  }

  @Test
  void tablesAreEditedByKeys() {
    desk.turnTo("Aliases");
    desk.keys(VK_TAB, VK_TAB);
    desk.awaitFocus("Aliases");
    desk.keys(VK_INSERT);
    desk.awaitCell("Aliases", 0, 0);
    desk.type("co");
    desk.keys(VK_TAB);
    desk.awaitCell("Aliases", 0, 1);
    desk.type("checkout");
    desk.turnTo("Step");
    desk.keys(VK_TAB, VK_TAB);
    desk.awaitFocus("Step");
    desk.chord(VK_ALT, VK_DOWN);
    desk.click(JButton.class, "Apply");
    desk.await(() -> !studio.config.aliases().isEmpty());
    assertThat(studio.saved().aliases()).containsExactly("co", "checkout");
    assertThat(studio.saved().steps().get(0).command()).isEqualTo("b");
  }

  @Test
  void tabReachesTheEndOfALongPageAndKeepsTheFocusInSight() {
    desk.turnTo("Editor");
    for (int i = 0; i < 20 && !desk.focusedName().equals("Add: Extensions"); i++) {
      desk.keys(VK_TAB);
    }
    desk.awaitFocus("Add: Extensions");
    desk.await(() -> !tree.find(JButton.class, "Add: Extensions").getVisibleRect().isEmpty());
    desk.keys(VK_SPACE);
    desk.type("txt");
    desk.await(() -> tree.column("Extensions", 0).equals(List.of("txt")));
    desk.keys(VK_ESCAPE);
    desk.await(() -> !tree.find(JButton.class, "Apply").isEnabled() && dialog.isShowing());
  }

  @Test
  void typingGoesOnThroughAnOutsideChange() throws Exception {
    desk.click(JTextField.class, "Display name");
    desk.chord(VK_CONTROL, VK_A);
    desk.type("ki");
    studio.change(studio.user, "displayName = other\ntheme = dark\n");
    desk.type("m");
    desk.await(() -> tree.text("Display name").equals("kim"));
    assertThat(tree.find(JComboBox.class, "Theme").getSelectedItem()).isEqualTo("dark");
  }

  @Test
  void theChoosersFillTheirFields() {
    desk.click(JButton.class, "Choose…: Accent");
    Tree palette = desk.awaitDialog("Accent");
    JColorChooser colors = palette.all(JColorChooser.class).get(0);
    assertThat(colors.getColor()).isEqualTo(new Color(0xFF8800));
    SwingThread.run(() -> colors.setColor(new Color(0x80102030, true)));
    palette.press("OK");
    desk.await(() -> tree.text("Accent").equals("#10203080"));

    desk.click(JButton.class, "Browse…: Workspace");
    JFileChooser files = desk.awaitDialog("Workspace").all(JFileChooser.class).get(0);
    SwingThread.run(
        () -> {
          files.setSelectedFile(studio.user.toFile());
          files.approveSelection();
        });
    desk.await(() -> tree.text("Workspace").equals(studio.user.toString()));
    desk.click(JButton.class, "Apply");
    desk.await(
        () -> studio.config.workspace().isPresent() && studio.config.accent().getAlpha() == 128);
  }

  @Test
  void theWindowFitsTheScreenHoweverLargeItsText() {
    SwingThread.run(
        () -> {
          UIManager.put("Label.font", Look.font().deriveFont(100f));
          try {
            JDialog large = new SettingsPanel(studio.settings()).createDialog(null);
            Rectangle bounds = large.getBounds();
            large.dispose();
            assertThat(bounds.intersection(large.getGraphicsConfiguration().getBounds()))
                .isEqualTo(bounds);
          } finally {
            UIManager.put("Label.font", null);
          }
        });
  }
}
