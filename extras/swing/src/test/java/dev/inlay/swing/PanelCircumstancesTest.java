package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.internal.swing.SwingThread;
import dev.inlay.internal.swing.widget.Look;
import dev.inlay.internal.swing.widget.Paragraph;
import dev.inlay.store.Layers;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.crypto.spec.SecretKeySpec;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The panel beside other writers, policy, encrypted secrets, migrations and deferred saves. */
class PanelCircumstancesTest {
  private static final List<String> OUTSIDE_TEXTS =
      List.of(
          "",
          "quota = much\n[headers]\nx = 1\n",
          "quota = 50\n[connection]\nuseProxy = true\n[connection.tunnel]\ngateway = g\n",
          "[account.x]\naddress = a\n[filter.1]\nrecipient = a\n[filter.2]\nrecipient = b\n");

  @TempDir Path folder;
  private Mail mail;
  private Tree tree;

  private void open(String text, UnaryOperator<Layers.Builder> options) throws IOException {
    mail = new Mail(folder, text, options, SettingsPanel::new);
    tree = mail.tree;
  }

  @Test
  void whatAnotherProgramSavesAfterDefaultsWereRestoredSurvivesApply() throws IOException {
    open("[composing]\nsignature = Bye\n[headers]\nmine = 1\n", layers -> layers);
    tree.press("Restore defaults: Composing");
    tree.press("Restore defaults: Headers");
    mail.config.settings().setText("sender", "Kim");
    InlayMailConfig.open(mail.user).settings().setText("headers.theirs", "2");
    InlayMailConfig.open(mail.user).settings().setText("composing.format", "html");
    assertThat(mail.panel.apply()).isTrue();
    assertThat(mail.config.headers()).containsExactly("theirs", "2");
    assertThat(mail.config.composing().format()).isEqualTo(MailConfig.Format.HTML);
    assertThat(mail.config.composing().signature()).isEqualTo("Regards");
    assertThat(mail.config.sender()).isEqualTo("Kim");
  }

  @Test
  void policyThatLocksASettingTakesItsErrorAway() throws IOException {
    open("", layers -> layers);
    tree.type("Quota", "5");
    assertThat(mail.panel.apply()).isFalse();
    mail.change(mail.policy, "quota = 500\n");
    assertThat(tree.description("Quota")).startsWith("Managed");
    assertThat(String.join("", mail.pages())).doesNotContain("!");
    assertThat(tree.paragraphs()).doesNotContain("must fit");
  }

  @Test
  void anEncryptedSecretIsNotFoundAndIsRemovedWithTheDefaults() throws IOException {
    open("", layers -> layers.secretKey(new SecretKeySpec(new byte[32], "AES")));
    tree.press("Use proxy");
    tree.type("Password", "hunter2");
    assertThat(mail.panel.apply()).isTrue();
    assertThat(mail.text()).doesNotContain("hunter2");
    tree.type("Search settings", "hunter2");
    assertThat(tree.headings()).isEmpty();

    mail.showPage("Connection");
    tree.press("Restore defaults: Connection");
    assertThat(tree.text("Password")).isEmpty();
    assertThat(mail.panel.apply()).isTrue();
    assertThat(mail.text()).doesNotContain("password");
  }

  @Test
  void aMigratedValueIsFoundAndRestoredAndTheFileWaitsForApply() throws IOException {
    String old = "footer = Cheers\nsender = Kim\n";
    open(
        old,
        layers -> layers.migration(1, all -> all.put("composing.signature", all.remove("footer"))));
    tree.type("Search settings", "cheers");
    assertThat(tree.headings()).containsExactly("Composing", "Signature");
    mail.showPage("Composing");
    tree.press("Restore defaults: Composing");
    assertThat(mail.text()).isEqualTo(old);
    assertThat(mail.panel.apply()).isTrue();
    assertThat(mail.text()).doesNotContain("Cheers");
    assertThat(mail.config.sender()).isEqualTo("Kim");
  }

  @Test
  void restoringDefaultsLosesNoDeferredSave() throws IOException {
    open("[composing]\nsignature = Bye\n", layers -> layers.saveAfter(Duration.ofHours(1)));
    mail.config.setSender("Kim");
    tree.press("Restore defaults: Composing");
    assertThat(mail.panel.apply()).isTrue();
    assertThat(InlayMailConfig.open(mail.user).sender()).isEqualTo("Kim");
    assertThat(mail.text()).doesNotContain("Bye");
  }

  /** Presses buttons and types at random, while the files change underneath. */
  @Test
  void whateverTheUserDoesARedMessageBlocksApplyAndARefusalMarksAPage() throws IOException {
    open("", Layers.Builder::lenient);
    var random = new Random(1);
    int refusals = 0;
    for (int round = 0; round < 30; round++) {
      var steps = new ArrayList<String>();
      for (int i = 0; i < 6; i++) {
        steps.add(SwingThread.call(() -> act(random)));
      }
      if (random.nextInt(4) == 0) {
        Path file = pick(random, List.of(mail.user, mail.policy, mail.defaults));
        steps.add(file.getFileName().toString());
        mail.change(file, pick(random, OUTSIDE_TEXTS));
      }
      String red = redMessages();
      boolean isSaved = mail.panel.apply();
      assertWithMessage("saved despite %s, after %s", red, steps)
          .that(isSaved && !red.isEmpty())
          .isFalse();
      assertWithMessage("red after %s", steps).that(redMessages().isEmpty()).isEqualTo(isSaved);
      assertWithMessage("modified after %s", steps)
          .that(isSaved && mail.panel.isModified())
          .isFalse();
      if (!isSaved) {
        refusals++;
        assertWithMessage("a marked page for %s after %s", redMessages(), steps)
            .that(String.join("", mail.pages()))
            .contains("!");
        mail.panel.revert();
      }
    }
    assertThat(refusals).isGreaterThan(3);
  }

  private String act(Random random) {
    List<JComponent> usable =
        tree.all(JComponent.class).stream()
            .filter(c -> c.isEnabled() && c.isVisible())
            .filter(
                c -> c instanceof AbstractButton || c instanceof JTextField || c instanceof JTable)
            .filter(c -> c.getAccessibleContext().getAccessibleName() != null)
            .toList();
    JComponent control = pick(random, usable);
    String text = pick(random, List.of("", "1", "5", "500", "x"));
    if (control instanceof AbstractButton button) {
      button.doClick(0);
    } else if (control instanceof JTextField field) {
      field.setText(text);
    } else if (control instanceof JTable table && table.getRowCount() > 0) {
      int row = random.nextInt(table.getRowCount());
      table.setRowSelectionInterval(row, row);
      table.setValueAt(text, row, random.nextInt(2));
    }
    return control.getAccessibleContext().getAccessibleName() + " " + text;
  }

  private String redMessages() {
    return tree.all(Paragraph.class).stream()
        .filter(paragraph -> paragraph.getForeground().equals(Look.error()))
        .map(Paragraph::getText)
        .collect(Collectors.joining());
  }

  private static <T> T pick(Random random, List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
