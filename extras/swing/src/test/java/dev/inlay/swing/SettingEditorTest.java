package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.SettingInfo;
import dev.inlay.internal.swing.SwingThread;
import dev.inlay.internal.swing.widget.Actions;
import dev.inlay.swing.AtelierConfig.Typeface;
import java.awt.FlowLayout;
import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A slider and a font chooser, as an application would write them. */
class SettingEditorTest {
  @TempDir Path folder;

  static SettingEditor<Integer> slider(SettingInfo info, Runnable edited) {
    var slider = new JSlider(0, info.max().map(Integer::valueOf).orElse(5));
    slider.addChangeListener(event -> edited.run());
    return new SettingEditor<>(slider, slider::getValue, slider::setValue);
  }

  static SettingEditor<Typeface> fontChooser(SettingInfo info, Runnable edited) {
    var family = new JTextField("Dialog", 10);
    family.getAccessibleContext().setAccessibleName("Family of " + info.label());
    Actions.onTyping(family, edited);
    var size = new JSpinner();
    size.addChangeListener(event -> edited.run());
    var both = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
    both.add(family);
    both.add(size);
    return new SettingEditor<>(
        both,
        () -> {
          if (family.getText().isBlank()) {
            throw new IllegalArgumentException("Name a family.");
          }
          return new Typeface(family.getText(), (Integer) size.getValue());
        },
        typeface -> {
          family.setText(typeface.family());
          size.setValue(typeface.size());
        });
  }

  @Test
  void aValueWaitsForApplyAndCanBeRevertedAndReset() throws IOException {
    Atelier atelier = open("typeface = Mono,9\n");
    Tree tree = atelier.tree;
    assertThat(tree.text("Family of Typeface")).isEqualTo("Mono");
    assertThat(tree.find(JSpinner.class, "Typeface").getValue()).isEqualTo(9);
    assertThat(atelier.panel.isModified()).isFalse();
    tree.type("Family of Typeface", "Sans");
    atelier.panel.revert();
    assertThat(tree.text("Family of Typeface")).isEqualTo("Mono");

    tree.type("Family of Typeface", "Sans, Bold");
    assertThat(atelier.text()).contains("Mono");
    assertThat(atelier.applied().typeface()).isEqualTo(new Typeface("Sans, Bold", 9));
    tree.press("Reset: Typeface");
    assertThat(tree.text("Family of Typeface")).isEqualTo("Serif");
    assertThat(atelier.panel.apply()).isTrue();
    assertThat(atelier.text()).doesNotContain("typeface");
  }

  @Test
  void theEditorsOwnErrorAndTheSettingsBothBlockApply() throws IOException {
    Atelier atelier = open("");
    atelier.tree.type("Family of Typeface", "");
    slide(atelier, "Grid", 0);
    assertThat(atelier.panel.apply()).isFalse();
    assertThat(atelier.tree.description("Typeface")).isEqualTo("Name a family.");
    assertThat(atelier.tree.description("Grid")).contains("from 1 to 10");

    atelier.tree.type("Family of Typeface", "Sans");
    slide(atelier, "Grid", 2);
    assertThat(atelier.applied().grid()).hasValue(2);
  }

  @Test
  void aSecondWriterShowsUnlessTheUserHasEditedAndALockAlwaysDoes() throws IOException {
    Atelier atelier = open("");
    JTextField family = atelier.tree.find(JTextField.class, "Family of Typeface");
    atelier.change(atelier.user, "typeface = Mono,9\n");
    assertThat(family.getText()).isEqualTo("Mono");
    atelier.tree.type("Family of Typeface", "Mine");
    atelier.change(atelier.user, "typeface = Other,9\n");
    assertThat(family.getText()).isEqualTo("Mine");

    atelier.change(atelier.policy, "typeface = Corporate,11\n");
    assertThat(family.getText()).isEqualTo("Corporate");
    assertThat(family.isEnabled()).isFalse();
    atelier.change(atelier.policy, "");
    assertThat(family.getText()).isEqualTo("Other");
    assertThat(family.isEnabled()).isTrue();
  }

  @Test
  void aCheckBoxStandsForAnEmptyOptional() throws IOException {
    Atelier atelier = open("");
    JCheckBox none = atelier.tree.find(JCheckBox.class, "None: Grid");
    assertThat(none.isSelected()).isTrue();
    atelier.tree.press("None: Grid");
    assertThat(atelier.applied().grid()).hasValue(5);
    atelier.tree.press("None: Grid");
    assertThat(atelier.applied().grid()).isEmpty();
    slide(atelier, "Grid", 7);
    assertThat(none.isSelected()).isFalse();
    assertThat(atelier.applied().grid()).hasValue(7);
  }

  @Test
  void aValueThatTheEditorCannotShowStaysUntilTheUserChangesIt() throws IOException {
    Atelier atelier = open("[numbers]\ncopies = 100\n");
    JSlider copies = atelier.tree.find(JSlider.class, "Copies");
    SwingThread.run(() -> copies.setValueIsAdjusting(true));
    assertThat(atelier.panel.isModified()).isFalse();
    slide(atelier, "Copies", 4);
    slide(atelier, "Copies", 5);
    assertThat(atelier.applied().numbers().copies()).isEqualTo(5);
  }

  @Test
  void eachItemOfAListOfSectionsIsEdited() throws IOException {
    var atelier =
        new Atelier(
            folder,
            "[brush.1]\nwidth = 3\n[brush.2]\nwidth = 9\n",
            builder -> builder.editor("brush.*.width", Integer.class, SettingEditorTest::slider));
    slide(atelier, "Width", 4);
    atelier.tree.select("Brush", 1);
    assertThat(atelier.tree.find(JSlider.class, "Width").getValue()).isEqualTo(9);
    atelier.tree.press("Add: Brush");
    assertThat(atelier.tree.find(JCheckBox.class, "None: Width").isVisible()).isTrue();
    assertThat(atelier.panel.apply()).isFalse();
    slide(atelier, "Width", 30);
    assertThat(atelier.applied().brushes().stream().map(AtelierConfig.Brush::width).toList())
        .containsExactly(4, 9, 30)
        .inOrder();
  }

  @Test
  void theSelectedItemOfAListOfValuesIsEdited() throws IOException {
    Atelier atelier = open("[texts]\nfallbacks = \"A,1\", \"B,2\"\n");
    Tree tree = atelier.tree;
    tree.select("Fallbacks", 1);
    assertThat(tree.text("Family of Fallbacks")).isEqualTo("B");
    tree.type("Family of Fallbacks", "");
    assertThat(atelier.panel.apply()).isFalse();
    tree.type("Family of Fallbacks", "C");
    tree.press("Add: Fallbacks");
    tree.type("Family of Fallbacks", "D");
    assertThat(atelier.applied().texts().fallbacks())
        .containsExactly(new Typeface("A", 1), new Typeface("C", 2), new Typeface("D", 2))
        .inOrder();
  }

  @Test
  void theSelectedEntryOfAMapIsEdited() throws IOException {
    SettingEditor.Factory<Double> percent =
        (info, edited) -> {
          var slider = new JSlider();
          slider.addChangeListener(event -> edited.run());
          return new SettingEditor<>(
              slider,
              () -> slider.getValue() / 100.0,
              weight -> slider.setValue((int) Math.round(weight * 100)));
        };
    var atelier =
        new Atelier(
            folder,
            "[weights]\nbold = 0.7\nthin = 0.1\n",
            builder -> builder.editor("weights.*", Double.class, percent));
    atelier.tree.select("Weights", 1);
    assertThat(atelier.tree.find(JSlider.class, "Value").getValue()).isEqualTo(10);
    slide(atelier, "Value", 25);
    assertThat(atelier.tree.column("Weights", 1)).containsExactly("0.7", "0.25");
    atelier.tree.typeInCell("Weights", 1, 1, "0.3");
    assertThat(atelier.tree.find(JSlider.class, "Value").getValue()).isEqualTo(30);
    assertThat(atelier.applied().weights()).containsExactly("bold", 0.7, "thin", 0.3);
  }

  @Test
  void aNameOutranksATypeWhichLeavesSecretsAlone() throws IOException {
    var atelier =
        new Atelier(
            folder,
            "password = s3cret\n",
            builder ->
                builder
                    .editor("texts.title", String.class, label("By name: "))
                    .editor(String.class, label("By type: ")));
    assertThat(atelier.tree.all(JLabel.class).stream().map(JLabel::getText).toList())
        .containsAtLeast("By name: Untitled", "By type: ab");
    assertThat(atelier.tree.find(JPasswordField.class, "Password").getPassword()).hasLength(6);
  }

  @Test
  void aNameThatIsNoSettingIsRefusedAndSoIsAnotherType() {
    assertThat(refusalOf("brush.1.Width"))
        .isEqualTo(
            "there is an editor for \"brush.1.Width\", which is no setting;"
                + " did you mean \"brush.*.width\"?");
    assertThat(refusalOf("numbers")).contains("which is no setting; give a full name");
    assertThat(refusalOf("zoom"))
        .isEqualTo(
            "the editor for \"zoom\" edits a java.lang.Integer,"
                + " but the setting holds a java.lang.Double");
  }

  private String refusalOf(String name) {
    return assertThrows(
            IllegalArgumentException.class,
            () ->
                new Atelier(
                    folder,
                    "",
                    builder -> builder.editor(name, int.class, SettingEditorTest::slider)))
        .getMessage();
  }

  private static SettingEditor.Factory<String> label(String prefix) {
    return (info, edited) -> {
      var label = new JLabel();
      return new SettingEditor<>(label, () -> "", text -> label.setText(prefix + text));
    };
  }

  private Atelier open(String text) throws IOException {
    return new Atelier(
        folder,
        text,
        builder ->
            builder
                .editor(int.class, SettingEditorTest::slider)
                .editor(Typeface.class, SettingEditorTest::fontChooser));
  }

  private static void slide(Atelier atelier, String label, int value) {
    SwingThread.run(() -> atelier.tree.find(JSlider.class, label).setValue(value));
  }
}
