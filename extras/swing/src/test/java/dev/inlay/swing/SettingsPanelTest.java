package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Settings;
import dev.inlay.internal.swing.SwingThread;
import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.widget.Heading;
import dev.inlay.store.Layers;
import dev.inlay.swing.StudioConfig.Theme;
import java.awt.Color;
import java.io.IOException;
import java.io.StringReader;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.PropertyResourceBundle;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JPasswordField;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The controls of single settings, in a panel that is never shown. */
class SettingsPanelTest {
  @TempDir Path folder;
  private Studio studio;
  private SettingsPanel panel;
  private Tree tree;

  private void open(String text) throws IOException {
    show(new Studio(folder, text), SettingsPanel::new);
  }

  private void show(Studio opened, Function<Settings, SettingsPanel> maker) {
    studio = opened;
    panel = SwingThread.call(() -> maker.apply(studio.settings()));
    tree = new Tree(panel);
  }

  @Test
  void eachTypeGetsItsControlOnWhateverPage() throws IOException {
    open("");
    assertThat(tree.find(JComboBox.class, "Theme").getSelectedItem()).isEqualTo("light");
    assertThat(tree.find(JCheckBox.class, "Check updates").isSelected()).isTrue();
    assertThat(tree.find(JSpinner.class, "Font size").getValue()).isEqualTo(13);
    assertThat(tree.find(JTextArea.class, "Header").getLineCount()).isEqualTo(2);
    assertThat(tree.find(JPasswordField.class, "Password").getPassword()).isEmpty();
    assertThat(tree.find(JComboBox.class, "Spelling").getItemCount()).isEqualTo(3);
    assertThat(tree.find(JButton.class, "Browse…: Workspace").isEnabled()).isTrue();
    assertThat(tree.find(JButton.class, "Choose…: Accent").getIcon()).isNotNull();
    assertThat(tree.column("Markers", 0)).containsExactly("TODO", "fix, soon").inOrder();
    assertThat(tree.text("Ruler")).isEmpty();
    assertThat(tree.text("Mode")).isEqualTo("0644");
    assertThat(tree.find(JTextField.class, "Mode")).isNotInstanceOf(JFormattedTextField.class);
    assertThat(tree.description("Port")).isEqualTo("Port of the proxy.");
  }

  @Test
  void applyWritesWhatWasChangedAndNothingElse() throws IOException {
    open("; mine\n[network]\ntimeout = 60 seconds ; slow line\n");
    tree.type("Display name", "Other");
    tree.type("Display name", "Anonymous");
    assertThat(panel.isModified()).isFalse();
    SwingThread.run(() -> tree.find(JSpinner.class, "Port").setValue(9090));
    assertThat(panel.isModified()).isTrue();
    assertThat(studio.config.network().port()).isEqualTo(8080);

    assertThat(panel.apply()).isTrue();
    assertThat(studio.text())
        .isEqualTo(
            "; mine\n[network]\ntimeout = 60 seconds ; slow line\n\n; Port of the proxy.\nport = 9090\n");
    assertThat(panel.isModified()).isFalse();
  }

  @Test
  void everyKindOfControlSaves() throws IOException {
    open("[editor]\nruler = 80\n");
    tree.choose("Theme", "high-contrast");
    tree.choose("Spelling", "false");
    tree.press("Check updates");
    tree.type("Accent", "#102030");
    tree.type("Header", "a\nb");
    tree.type("Mode", "0600");
    tree.type("Ruler", "");
    tree.type("Password", " s3cret ");
    tree.press("Add: Markers");
    tree.typeInCell("Markers", 2, 0, "say \"x\", y");
    tree.press("Move up: Markers");
    tree.press("Add: Markers");
    assertThat(panel.apply()).isTrue();

    StudioConfig saved = studio.saved();
    assertThat(saved.theme()).isEqualTo(Theme.HIGH_CONTRAST);
    assertThat(saved.editor().spelling()).hasValue(false);
    assertThat(saved.checkUpdates()).isFalse();
    assertThat(saved.accent()).isEqualTo(new Color(0x102030));
    assertThat(saved.editor().header()).isEqualTo("a\nb");
    assertThat(saved.editor().mode()).isEqualTo(0b110_000_000);
    assertThat(saved.editor().ruler()).isEmpty();
    assertThat(saved.network().password()).hasValue(" s3cret ");
    assertThat(saved.markers()).containsExactly("TODO", "say \"x\", y", "fix, soon").inOrder();
  }

  @Test
  void aRefusalSavesNothingKeepsTheInputAndTurnsToItsPage() throws IOException {
    open("");
    tree.type("Display name", "Kim");
    tree.type("Port", "70000");
    tree.type("Timeout", "soon");
    assertThat(tree.description("Port")).startsWith("Expected a whole number from 1 to 65535");

    assertThat(panel.apply()).isFalse();
    assertThat(studio.text()).isEmpty();
    assertThat(tree.paragraphs()).containsMatch("(?s)70000.*soon.*Not saved");
    tree.type("Port", "80");
    tree.type("Timeout", "1m");
    assertThat(tree.paragraphs()).doesNotContain("Expected");
    assertThat(panel.apply()).isTrue();
    assertThat(studio.saved().displayName()).isEqualTo("Kim");
  }

  @Test
  void anItemThatHoldsItsListsSeparatorIsRefused() throws IOException {
    open("");
    tree.press("Add: Extensions");
    tree.typeInCell("Extensions", 0, 0, "a;b");
    assertThat(panel.apply()).isFalse();
    assertThat(tree.column("Extensions", 0)).containsExactly("a;b");
    panel.revert();
    assertThat(tree.column("Extensions", 0)).isEmpty();
  }

  @Test
  void aRuleIsJudgedOnAllChangesTogether() throws IOException {
    open("");
    tree.type("Margin size", "20");
    assertThat(panel.apply()).isFalse();
    assertThat(tree.paragraphs()).contains("must not be the larger");
    tree.type("Font size", "24");
    assertThat(panel.apply()).isTrue();
    assertThat(studio.saved().editor().marginSize()).isEqualTo(20);
  }

  @Test
  void revertShowsWhatIsStored() throws IOException {
    open("theme = dark\n");
    tree.choose("Theme", "light");
    tree.type("Port", "x");
    panel.revert();
    assertThat(tree.find(JComboBox.class, "Theme").getSelectedItem()).isEqualTo("dark");
    assertThat(tree.text("Port")).isEqualTo("8080");
    assertThat(tree.description("Port")).doesNotContain("Expected");
    assertThat(panel.isModified()).isFalse();
  }

  @Test
  void resetShowsTheDefaultThatWillAnswerAndWaitsForApply() throws IOException {
    open("[network]\nport = 1\n");
    studio.change(studio.defaults, "[network]\nport = 3128\ntimeout = 1m\n");
    assertThat(tree.find(JButton.class, "Reset: Timeout").isVisible()).isFalse();
    tree.press("Reset: Port");
    assertThat(tree.text("Port")).isEqualTo("3128");
    assertThat(studio.text()).contains("port = 1");
    assertThat(panel.apply()).isTrue();
    assertThat(studio.text()).doesNotContain("port");
  }

  @Test
  void aBadStoredValueIsExplainedUntilItIsMended() throws IOException {
    show(
        new Studio(folder, "[network]\nport = 80x\n", Layers.Builder::lenient), SettingsPanel::new);
    assertThat(tree.description("Port")).contains("80x");
    studio.change(studio.user, "");
    assertThat(tree.description("Port")).doesNotContain("80x");
    assertThat(tree.find(JButton.class, "Reset: Port").isVisible()).isFalse();
  }

  @Test
  void outsideChangesShowExceptWhereTheUserHasTyped() throws IOException {
    open("");
    tree.type("Timeout", "1");
    studio.change(studio.user, "[network]\nport = 1\ntimeout = 5s\n[editor]\nfontSize = 20\n");
    assertThat(tree.text("Port")).isEqualTo("1");
    assertThat(tree.text("Margin size")).isEqualTo("18");
    assertThat(tree.text("Timeout")).isEqualTo("1");
  }

  @Test
  void aLockDisablesItsControlAndSaysWhy() throws IOException {
    open("");
    tree.type("Port", "1");
    studio.change(studio.policy, "markers = a\n[network]\nport = 443\n");
    assertThat(tree.find(JSpinner.class, "Port").isEnabled()).isFalse();
    assertThat(tree.find(JButton.class, "Add: Markers").isEnabled()).isFalse();
    assertThat(tree.text("Port")).isEqualTo("443");
    assertThat(tree.description("Port")).startsWith("Managed by your administrator.");
    studio.change(studio.policy, "");
    assertThat(tree.find(JSpinner.class, "Port").isEnabled()).isTrue();
  }

  @Test
  void aLockThatOnlyApplyFindsSavesNothing() throws IOException {
    open("");
    tree.type("Port", "1");
    tree.type("Display name", "Kim");
    Files.writeString(studio.policy, "[network]\nport = 443\n");
    assertThat(panel.apply()).isFalse();
    assertThat(studio.text()).isEmpty();
    assertThat(tree.paragraphs()).containsMatch("Not saved.*locked");
    assertThat(tree.find(JSpinner.class, "Port").isEnabled()).isFalse();
    assertThat(tree.text("Display name")).isEqualTo("Kim");
  }

  @Test
  void applySavesUnderSaveOnFlushAndThePanelFollowsADiscard() throws IOException {
    show(new Studio(folder, "", l -> l.saveOnFlush()), SettingsPanel::new);
    tree.type("Port", "1");
    assertThat(panel.apply()).isTrue();
    assertThat(studio.saved().network().port()).isEqualTo(1);

    SwingThread.run(() -> studio.settings().setText("Network.port", "2"));
    assertThat(SwingThread.call(() -> tree.find(JSpinner.class, "Port").getValue())).isEqualTo(2);
    SwingThread.run(studio.settings()::discard);
    assertThat(SwingThread.call(() -> tree.find(JSpinner.class, "Port").getValue())).isEqualTo(1);
    assertThat(panel.isModified()).isFalse();
  }

  @Test
  void aDeferredSaveThatFailsIsShownAndCanBeTriedAgain() throws IOException {
    show(new Studio(folder, "", l -> l.saveAfter(Duration.ofHours(1))), SettingsPanel::new);
    tree.type("Port", "1");
    Files.delete(studio.user);
    Files.createDirectory(studio.user);
    assertThat(panel.apply()).isFalse();
    assertThat(tree.paragraphs()).containsMatch("Not saved.*studio.ini");
    assertThat(panel.isModified()).isTrue();
    Files.delete(studio.user);
    assertThat(panel.apply()).isTrue();
    assertThat(studio.saved().network().port()).isEqualTo(1);
  }

  @Test
  void aSearchShowsTheMatchesOfAllPagesAndKeepsTheirInput() throws IOException {
    open("");
    tree.type("Port", "1");
    tree.type("Search settings", "PROXY");
    assertThat(tree.headings()).containsExactly("Network", "Port", "Password");
    tree.type("Search settings", "size márgin");
    assertThat(tree.headings()).containsExactly("Editor", "Margin size");
    tree.type("Search settings", "may fail");
    assertThat(tree.headings()).containsExactly("Step");
    tree.type("Search settings", "zzz");
    assertThat(tree.paragraphs()).isEqualTo("No setting matches the search.");
    tree.type("Search settings", "");
    assertThat(tree.headings()).contains("Theme");
    assertThat(tree.headings()).doesNotContain("Port");
    assertThat(tree.text("Port")).isEqualTo("1");
  }

  @Test
  void aFilterLeavesOutSettingsAndTheirEmptyPages() throws IOException {
    show(new Studio(folder, ""), all -> new SettingsPanel(all, s -> s.name().endsWith(".port")));
    assertThat(tree.all(Heading.class).stream().map(Heading::getText).toList())
        .containsExactly("Network", "Port");
  }

  @Test
  void wordsComeFromABundleWhereItHasThem() throws IOException {
    var french =
        new PropertyResourceBundle(
            new StringReader(
                """
                inlay.search = Rechercher
                inlay.set-by = C'est {0}
                network.port.label = Numéro
                network.port.description = Celui du mandataire.
                theme.choice.dark = Sombre
                server.*.host.label = Hôte
                """));
    show(new Studio(folder, "[server.a]\nhost = h\n"), all -> new SettingsPanel(all, french));
    assertThat(tree.text("Rechercher")).isEmpty();
    assertThat(tree.description("Numéro")).isEqualTo("Celui du mandataire.");
    assertThat(tree.text("Hôte")).isEqualTo("h");
    assertThat(tree.text("Timeout")).isEqualTo("30s");
    assertThat(new Words(french).ofChoice("theme", "dark", "Dark")).isEqualTo("Sombre");
    assertThat(new Words(french).of(Word.SET_BY, "X")).isEqualTo("C'est X");
  }

  @Test
  void storedTextIsNeverMarkupAndSecretsAreMasked() throws IOException {
    open("markers = <html><b>x\n[server.<html>a]\nhost = <html>b\ntoken = hunter2\n");
    var shown = new ArrayList<String>();
    for (JTable table : tree.all(JTable.class)) {
      for (int column = 0; table.getRowCount() > 0 && column < table.getColumnCount(); column++) {
        var cell = (JLabel) table.prepareRenderer(table.getCellRenderer(0, column), 0, column);
        assertThat(cell.getClientProperty("html")).isNull();
        shown.add(cell.getText());
      }
    }
    assertThat(shown).containsExactly("<html><b>x", "<html>a", "<html>b", "22", "••••••••");
  }

  @Test
  void aDroppedPanelIsCollected() throws Exception {
    studio = new Studio(folder, "[step.1]\ncommand = make\n");
    var dropped = new WeakReference<>(SwingThread.call(() -> new SettingsPanel(studio.settings())));
    Garbage.awaitCollection(dropped);
    studio.config.setTheme(Theme.DARK);
  }
}
