package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;
import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_F;
import static java.awt.event.KeyEvent.VK_TAB;

import com.formdev.flatlaf.FlatLightLaf;
import dev.inlay.internal.swing.SwingThread;
import dev.inlay.internal.swing.widget.Look;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Where the focus goes in a real window, and what the keys that leave it do. */
@EnabledIfSystemProperty(
    named = "inlay.gui",
    matches = "true",
    disabledReason = "needs a display; run with -Dinlay.gui")
class DialogFocusTest {
  private static final String STORED = "[filter.1]\nrecipient = a\n";

  private Mail mail;
  private Desk desk;
  private Tree tree;

  @BeforeEach
  void openWindow(@TempDir Path folder) throws Exception {
    SwingThread.run(FlatLightLaf::setup);
    mail = new Mail(folder, STORED);
    desk = new Desk(() -> mail.panel.createDialog(null));
    tree = desk.tree;
  }

  @AfterEach
  void closeWindow() {
    desk.leave();
  }

  @Test
  void escapeEndsASearchFromAMatchAndKeepsItsPageAndItsInput() {
    desk.chord(VK_CONTROL, VK_F);
    desk.type("quota");
    desk.keys(VK_ENTER);
    desk.awaitFocus("Quota");
    retype("77");
    desk.keys(VK_ESCAPE);
    desk.await(() -> tree.text("Search settings").isEmpty());
    assertThat(tree.headings()).containsExactly("Limits", "Quota");
    assertThat(tree.text("Quota")).isEqualTo("77");
    desk.awaitFocus("Quota");
    assertThat(desk.dialog.getOwnedWindows()).isEmpty();
  }

  @Test
  void escapeClosesAWindowWithoutChanges() {
    desk.keys(VK_ESCAPE);
    desk.await(() -> !desk.dialog.isShowing());
  }

  @Test
  void escapeAsksAboutChangesAndASecondEscapeKeepsThem() throws IOException {
    changeName();
    desk.keys(VK_ESCAPE);
    Tree question = awaitQuestion();
    desk.awaitFocus("Save");
    desk.keys(VK_ESCAPE);
    desk.await(() -> !question.root().isShowing());
    assertThat(tree.text("Your name")).isEqualTo("kim");

    desk.click(JTextField.class, "Your name");
    desk.awaitFocus("Your name");
    desk.keys(VK_ESCAPE);
    desk.click(awaitQuestion().find(JButton.class, "Discard"));
    desk.await(() -> !desk.dialog.isShowing());
    assertThat(mail.text()).isEqualTo(STORED);
  }

  @Test
  void theCloseBoxOffersToSave() {
    changeName();
    SwingUtilities.invokeLater(
        () -> desk.dialog.dispatchEvent(new WindowEvent(desk.dialog, WindowEvent.WINDOW_CLOSING)));
    desk.click(awaitQuestion().find(JButton.class, "Save"));
    desk.await(() -> !desk.dialog.isShowing());
    assertThat(mail.config.sender()).isEqualTo("kim");
  }

  @Test
  void cancelDropsTheChangesWithoutAsking() throws IOException {
    changeName();
    desk.click(JButton.class, "Cancel");
    desk.await(() -> !desk.dialog.isShowing() && !mail.panel.isModified());
    assertThat(mail.text()).isEqualTo(STORED);
  }

  @Test
  void okTellsOfARestartBeforeItCloses() {
    desk.turnTo("Composing");
    desk.click(JCheckBox.class, "Check spelling");
    desk.click(JButton.class, "OK");
    Tree notice = awaitQuestion();
    assertThat(notice.all(JOptionPane.class).get(0).getMessage())
        .isEqualTo("Restart Mail for these changes to take effect: Check spelling");
    desk.click(notice.find(JButton.class, "OK"));
    desk.await(() -> !desk.dialog.isShowing());
  }

  @Test
  void aQuickClickOnAddOpensAnEditor() {
    desk.turnTo("Headers");
    desk.clickQuickly("Add: Headers");
    desk.awaitCell("Headers", 0, 0);
    desk.type("a");
    desk.keys(VK_ENTER);
    desk.awaitCell("Headers", 0, 1);
    desk.clickQuickly("Add: Headers");
    desk.awaitCell("Headers", 1, 0);
  }

  @Test
  void aNewEntryIsFilledInWithoutTheMouseAndKeepsTheFocusThroughApply() {
    desk.turnTo("Account");
    desk.click(JButton.class, "Add: Account");
    desk.awaitCell("Account", 0, 0);
    desk.type("home");
    desk.keys(VK_TAB);
    desk.awaitFocus("Address");
    desk.type("me");
    desk.await(() -> tree.text("Address").equals("me"));
    desk.click(JButton.class, "Apply");
    desk.await(() -> !mail.panel.isModified());
    desk.type("too");
    desk.await(() -> tree.text("Address").equals("metoo"));
  }

  @Test
  void theFocusGoesIntoANewItemWhichComesIntoSight() {
    SwingThread.run(() -> desk.dialog.setSize(desk.dialog.getWidth(), Look.em(28)));
    desk.turnTo("Filter");
    desk.click(JButton.class, "Add: Filter");
    desk.awaitFocus("Forward");
    assertThat(tree.find(JTable.class, "Filter").getSelectedRow()).isEqualTo(1);
    JCheckBox first = tree.find(JCheckBox.class, "Forward");
    desk.await(() -> first.getVisibleRect().height == first.getHeight());
  }

  @Test
  void aBrokenRuleFocusesWhatItRead() {
    desk.turnTo("Limits");
    desk.click(JTextField.class, "Quota");
    desk.awaitFocus("Quota");
    retype("1");
    desk.turnTo("General");
    desk.click(JButton.class, "OK");
    desk.awaitFocus("Quota");
  }

  @Test
  void aDialogOpensAtASetting() {
    desk.leave();
    JDialog second = SwingThread.call(() -> mail.panel.createDialog(null, "composing.signature"));
    try {
      SwingThread.run(() -> second.setVisible(true));
      desk.awaitFocus("Signature");
    } finally {
      SwingThread.run(second::dispose);
    }
  }

  private void changeName() {
    desk.click(JTextField.class, "Your name");
    desk.awaitFocus("Your name");
    retype("kim");
    desk.await(() -> tree.text("Your name").equals("kim"));
  }

  private void retype(String text) {
    desk.chord(VK_CONTROL, VK_A);
    desk.type(text);
  }

  private Tree awaitQuestion() {
    return desk.awaitDialog("Mail Preferences");
  }
}
