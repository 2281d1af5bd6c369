package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.internal.swing.SwingThread;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPasswordField;
import javax.swing.JSlider;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuiltInControlsTest {
  @TempDir Path folder;

  @Test
  void aBoundedFractionHasASliderThatGivesRoundNumbers() throws IOException {
    var atelier = new Atelier(folder, "zoom = 0.3333\n");
    JSlider slider = atelier.tree.find(JSlider.class, "Zoom");
    assertThat(slider.getValue()).isEqualTo(8);
    SwingThread.run(() -> slider.setValueIsAdjusting(true));
    assertThat(atelier.panel.isModified()).isFalse();

    SwingThread.run(() -> slider.setValue(45));
    assertThat(atelier.applied().zoom()).isEqualTo(0.7);
    SwingThread.run(() -> slider.setValue(slider.getMaximum()));
    assertThat(atelier.applied().zoom()).isEqualTo(2.0);
    atelier.tree.type("Zoom", "1e-999999999");
    atelier.tree.type("Zoom", "0.25");
    assertThat(slider.getValue()).isEqualTo(0);

    atelier.change(atelier.policy, "zoom = 1.25\n");
    assertThat(slider.getValue()).isEqualTo(100);
    assertThat(slider.isEnabled()).isFalse();
  }

  @Test
  void soHasOneOfAnyTypeAndRange() throws IOException {
    var atelier = new Atelier(folder, "");
    SwingThread.run(() -> atelier.tree.find(JSlider.class, "Opacity").setValue(7));
    SwingThread.run(() -> atelier.tree.find(JSlider.class, "Fee").setValue(25));
    AtelierConfig.Numbers saved = atelier.applied().numbers();
    assertThat(saved.opacity()).isEqualTo(0.07f);
    assertThat(saved.fee()).hasValue(new BigDecimal("12.5"));
  }

  @Test
  void localesCharsetsAndZonesAreChosenByName() throws IOException {
    var bundle =
        new PropertyResourceBundle(new StringReader("encoding.choice.UTF-8 = Unicode")) {
          @Override
          public Locale getLocale() {
            return Locale.GERMAN;
          }
        };
    var atelier = new Atelier(folder, "", builder -> builder.words(bundle));
    assertThat(wording(atelier, "Language")).isEqualTo("Englisch (Vereinigtes Königreich)");
    assertThat(wording(atelier, "Encoding")).isEqualTo("Unicode");
    assertThat(wording(atelier, "Zone")).isEqualTo("None");

    typeAhead(atelier, "Language", "französisch (kan");
    typeAhead(atelier, "Encoding", "utf-16l");
    typeAhead(atelier, "Zone", "new y");
    assertThat(wording(atelier, "Zone")).isEqualTo("America/New York (UTC-05:00)");
    AtelierConfig saved = atelier.applied();
    assertThat(saved.language()).isEqualTo(Locale.CANADA_FRENCH);
    assertThat(saved.encoding()).isEqualTo(StandardCharsets.UTF_16LE);
    assertThat(saved.zone()).hasValue(ZoneId.of("America/New_York"));
  }

  @Test
  void choicesAndKeysShowTheirLabelsUnlessTheBundleHasOthers() throws IOException {
    var bundle =
        new PropertyResourceBundle(
            new StringReader("numbers.medium.choice.ink = Tusche\nnumbers.tubes.choice.oil = Öl"));
    var atelier =
        new Atelier(
            folder, "[numbers.tubes]\noil = 1\nink = 2\n", builder -> builder.words(bundle));
    assertThat(wording(atelier, "Medium")).isEqualTo("Oil paint");
    atelier.tree.choose("Medium", "ink");
    assertThat(wording(atelier, "Medium")).isEqualTo("Tusche");
    JTable tubes = atelier.tree.find(JTable.class, "Tubes");
    assertThat(List.of(wording(tubes, 0), wording(tubes, 1))).containsExactly("Öl", "Indian ink");
  }

  @Test
  void storedValuesThatAreNoChoiceSurvive() throws IOException {
    String text =
        "language = de_CH_1996\nencoding = latin1\nzone = +05:17\n[texts]\ndictionaries = tlh\n";
    var atelier = new Atelier(folder, text);
    assertThat(wording(atelier, "Zone")).isEqualTo("+05:17");
    SwingThread.run(
        () -> {
          JTable table = atelier.tree.find(JTable.class, "Dictionaries");
          table.editCellAt(0, 0);
          table.getCellEditor().stopCellEditing();
        });
    atelier.tree.choose("Zone", "UTC");
    atelier.tree.choose("Zone", "+05:17");
    assertThat(atelier.panel.isModified()).isFalse();
    assertThat(atelier.panel.apply()).isTrue();
    assertThat(atelier.text()).isEqualTo(text);
  }

  @Test
  void aPasswordCanBeShownUnlessItIsLocked() throws IOException {
    var atelier = new Atelier(folder, "password = s3cret\n");
    JPasswordField password = atelier.tree.find(JPasswordField.class, "Password");
    assertThat(password.echoCharIsSet()).isTrue();
    atelier.tree.press("Show: Password");
    assertThat(password.echoCharIsSet()).isFalse();
    assertThat(atelier.panel.isModified()).isFalse();

    atelier.change(atelier.policy, "password = the administrator's\n");
    assertThat(password.echoCharIsSet()).isTrue();
    atelier.tree.press("Show: Password");
    assertThat(password.echoCharIsSet()).isTrue();
  }

  private static void typeAhead(Atelier atelier, String label, String typed) {
    JComboBox<?> box = atelier.tree.find(JComboBox.class, label);
    SwingThread.run(() -> typed.chars().forEach(key -> box.selectWithKeyChar((char) key)));
  }

  private static String wording(Atelier atelier, String label) {
    return SwingThread.call(
        () -> wording((JComboBox<?>) atelier.tree.find(JComboBox.class, label)));
  }

  private static String wording(JTable table, int row) {
    return SwingThread.call(
        () -> ((JLabel) table.prepareRenderer(table.getCellRenderer(row, 0), row, 0)).getText());
  }

  private static <T> String wording(JComboBox<T> box) {
    T item = box.getItemAt(box.getSelectedIndex());
    var shown =
        (JLabel)
            box.getRenderer().getListCellRendererComponent(new JList<>(), item, -1, false, false);
    return shown.getText();
  }
}
