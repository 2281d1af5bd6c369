package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;
import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_END;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_RIGHT;
import static java.awt.event.KeyEvent.VK_TAB;
import static java.awt.event.KeyEvent.VK_V;

import com.formdev.flatlaf.FlatLightLaf;
import dev.inlay.internal.swing.SwingThread;
import dev.inlay.swing.AtelierConfig.Typeface;
import java.awt.Color;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.StringSelection;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JPasswordField;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Works the controls of a real window with the mouse, the keyboard and the clipboard. */
@EnabledIfSystemProperty(
    named = "inlay.gui",
    matches = "true",
    disabledReason = "needs a display; run with -Dinlay.gui")
class ControlsWindowTest {
  private final Locale former = Locale.getDefault(Locale.Category.FORMAT);
  private Atelier atelier;
  private Desk desk;
  private Tree tree;

  @BeforeEach
  void openWindowWithGermanNumbers(@TempDir Path folder) throws Exception {
    Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
    SwingThread.run(FlatLightLaf::setup);
    atelier =
        new Atelier(
            folder,
            "typeface = Mono,9\n",
            builder ->
                builder
                    .editor("grid", Integer.class, SettingEditorTest::slider)
                    .editor("typeface", Typeface.class, SettingEditorTest::fontChooser));
    desk =
        new Desk(
            () -> {
              var dialog = atelier.panel.createDialog(null);
              dialog.setSize(800, 840); // All of the first page is in sight.
              return dialog;
            });
    tree = desk.tree;
  }

  @AfterEach
  void closeWindow() {
    Locale.setDefault(Locale.Category.FORMAT, former);
    desk.leave();
  }

  @Test
  void aPastedPasswordLosesItsLineBreakAndCanBeShown() {
    JPasswordField password = tree.find(JPasswordField.class, "Password");
    desk.click(password);
    desk.awaitFocus("Password");
    paste("s3cret\r\n");
    desk.await(() -> password.getPassword().length > 0);
    desk.click(AbstractButton.class, "Show: Password");
    desk.await(() -> !password.echoCharIsSet());

    desk.turnTo("Texts");
    desk.await(password::echoCharIsSet);
    desk.click(JButton.class, "Add: Tags");
    desk.awaitCell("Tags", 0, 0);
    paste("two\nlines\n");
    desk.await(() -> tree.column("Tags", 0).equals(List.of("two lines")));
    assertThat(apply().password()).hasValue("s3cret");
  }

  @Test
  void aFractionIsTypedWithACommaAndSteppedByTheSlider() {
    desk.click(JTextField.class, "Zoom");
    desk.awaitFocus("Zoom");
    desk.chord(VK_CONTROL, VK_A);
    desk.type("1.2");
    desk.await(() -> tree.paragraphs().contains("Write a comma"));
    desk.chord(VK_CONTROL, VK_A);
    desk.type("1,2");
    desk.keys(VK_TAB);
    desk.await(() -> desk.focused() instanceof JSlider);
    desk.keys(VK_RIGHT);
    desk.await(() -> tree.text("Zoom").equals("1,21"));
    assertThat(apply().zoom()).isEqualTo(1.21);
  }

  @Test
  void aTimeZoneIsFoundByTheFirstLetterOfItsName() {
    JComboBox<?> zone = tree.find(JComboBox.class, "Zone");
    desk.click(zone);
    desk.await(zone::isPopupVisible);
    desk.type("e");
    desk.await(() -> String.valueOf(zone.getSelectedItem()).startsWith("Etc/"));
    desk.keys(VK_END, VK_ENTER);
    desk.await(() -> !zone.isPopupVisible());
    assertThat(apply().zone()).hasValue(ZoneId.of("UTC"));
  }

  @Test
  void theChoosersSpeakThroughTheConverters() {
    chooseInk(new Color(0x80102030, true));
    Tree refusal = desk.awaitDialog("Ink");
    assertThat(refusal.all(JOptionPane.class).get(0).getMessage())
        .isEqualTo("This setting cannot hold that value.");
    refusal.press("OK");
    chooseInk(new Color(0x102030));
    desk.await(() -> tree.text("Ink").equals("16,32,48"));

    desk.click(JButton.class, "Browse…: Easel");
    JFileChooser files = desk.awaitDialog("Easel").all(JFileChooser.class).get(0);
    SwingThread.run(
        () -> {
          files.setSelectedFile(atelier.user.toFile());
          files.approveSelection();
        });
    desk.await(() -> tree.text("Easel").startsWith("file:/"));
    assertThat(apply().easel()).hasValue(atelier.user);
  }

  @Test
  void theApplicationsEditorsTakeClicksAndKeys() {
    desk.click(JButton.class, "Reset: Typeface");
    desk.awaitFocus("Family of Typeface");
    desk.chord(VK_CONTROL, VK_A);
    desk.type("sans");
    desk.keys(VK_TAB, VK_TAB);
    desk.awaitFocus("Grid");
    desk.keys(VK_END);
    AtelierConfig saved = apply();
    assertThat(saved.typeface()).isEqualTo(new Typeface("sans", 12));
    assertThat(saved.grid()).hasValue(10);
  }

  private void chooseInk(Color color) {
    desk.await(() -> Stream.of(desk.dialog.getOwnedWindows()).noneMatch(Window::isShowing));
    desk.click(JButton.class, "Choose…: Ink");
    Tree palette = desk.awaitDialog("Ink");
    JColorChooser colors = palette.all(JColorChooser.class).get(0);
    assertThat(colors.getColor()).isEqualTo(Color.BLUE);
    SwingThread.run(() -> colors.setColor(color));
    palette.press("OK");
  }

  private void paste(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    desk.chord(VK_CONTROL, VK_V);
  }

  private AtelierConfig apply() {
    desk.await(atelier.panel::isModified);
    desk.click(JButton.class, "Apply");
    desk.await(() -> !atelier.panel.isModified());
    return InlayAtelierConfig.open(atelier.user);
  }
}
