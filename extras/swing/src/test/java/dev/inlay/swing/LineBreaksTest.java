package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Subscription;
import dev.inlay.internal.swing.SwingThread;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.swing.JComboBox;
import javax.swing.JPasswordField;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DocumentFilter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A paste is what {@code replaceSelection} does. */
class LineBreaksTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"s3cret\n", "s3cret\r\n", "\ns3cret\r", "s3cret\n\n", "s3cret\u2028"})
  void breaksAroundAPasteAreDroppedInEveryKindOfField(String pasted) throws IOException {
    var atelier = new Atelier(folder, "");
    Tree tree = atelier.tree;
    paste(tree.find(JTextField.class, "Password"), pasted);
    paste(tree.find(JTextField.class, "Title"), pasted);
    paste(tree.find(JTextField.class, "Copies"), pasted.replace("s3cret", "7"));
    tree.press("Add: Tags");
    tree.typeInCell("Tags", 0, 0, pasted);
    tree.press("Add: Notes");
    tree.typeInCell("Notes", 0, 0, pasted);
    tree.typeInCell("Notes", 0, 1, pasted);

    AtelierConfig saved = atelier.applied();
    assertThat(saved.password()).hasValue("s3cret");
    assertThat(saved.texts().title()).isEqualTo("s3cret");
    assertThat(saved.texts().tags()).containsExactly("s3cret");
    assertThat(saved.texts().notes()).containsExactly("s3cret", "s3cret");
    assertThat(atelier.text()).contains("copies = 7");
  }

  @Test
  void aBreakWithinAPasteBecomesASpaceButIsRefusedInASecret() throws IOException {
    var atelier = new Atelier(folder, "");
    paste(atelier.tree.find(JTextField.class, "Title"), "two\r\nlines\r\n");
    assertThat(atelier.applied().texts().title()).isEqualTo("two lines");

    paste(atelier.tree.find(JTextField.class, "Password"), "kim\ns3cret\n");
    assertThat(atelier.tree.description("Password")).contains("several lines");
    assertThat(atelier.panel.apply()).isFalse();
    assertThat(atelier.text()).doesNotContain("password");
  }

  @Test
  void storedLinesSurviveAnEdit() throws IOException {
    var atelier = new Atelier(folder, "");
    atelier.config.setPassword("a\nb\n");
    atelier.config.texts().setTitle("a\r\nb\n");
    atelier.config.texts().tagsSetting().set(List.of("a\nb\n"));
    SwingThread.run(
        () -> {
          append(atelier.tree.find(JTextField.class, "Password"), "c");
          append(atelier.tree.find(JTextField.class, "Title"), "c\nd");
          JTable tags = atelier.tree.find(JTable.class, "Tags");
          tags.editCellAt(0, 0);
          append((JTextField) tags.getEditorComponent(), "c");
        });

    AtelierConfig saved = atelier.applied();
    assertThat(saved.password()).hasValue("a\nb\nc");
    assertThat(saved.texts().title()).isEqualTo("a\r\nb\nc\nd");
    assertThat(saved.texts().tags()).containsExactly("a\nb\nc");
  }

  @Test
  void boundFieldsFollowTheSameRules() throws IOException {
    InlayAtelierConfig config = new Atelier(folder, "").config;
    config.texts().setTitle("a\nb");
    SwingThread.run(
        () -> {
          var password = new JPasswordField();
          SwingSettings.bind(password, config.passwordSetting());
          paste(password, "s3cret\r\n");
          password.postActionEvent();
          paste(password, "kim\nother");
          password.postActionEvent();
          assertThat(password.getToolTipText()).contains("several lines");

          var title = new JTextField();
          SwingSettings.bind(title, config.texts().titleSetting());
          append(title, "c");
          title.postActionEvent();

          var code = new JComboBox<String>();
          code.setEditable(true);
          SwingSettings.bind(code, config.texts().codeSetting());
          var typed = (JTextField) code.getEditor().getEditorComponent();
          paste(typed, "xy\n");
          typed.postActionEvent();
        });
    assertThat(config.password()).hasValue("s3cret");
    assertThat(config.texts().title()).isEqualTo("a\nbc");
    assertThat(config.texts().code()).isEqualTo("xy");
  }

  @Test
  void aBoundFieldKeepsItsOwnFilter() throws IOException {
    InlayAtelierConfig config = new Atelier(folder, "").config;
    SwingThread.run(
        () -> {
          var field = new JTextField();
          ((AbstractDocument) field.getDocument())
              .setDocumentFilter(
                  new DocumentFilter() {
                    @Override
                    public void replace(
                        FilterBypass bypass, int at, int length, String text, AttributeSet style)
                        throws BadLocationException {
                      bypass.replace(at, length, text.toUpperCase(Locale.ROOT), style);
                    }
                  });
          Subscription binding = SwingSettings.bind(field, config.texts().titleSetting());
          paste(field, "a\n");
          assertThat(field.getText()).isEqualTo("A");
          binding.close();
          paste(field, "b\n");
          assertThat(field.getText()).isEqualTo("B\n");
        });
  }

  private static void paste(JTextField field, String text) {
    SwingThread.run(
        () -> {
          field.selectAll();
          field.replaceSelection(text);
        });
  }

  private static void append(JTextField field, String text) {
    field.setCaretPosition(field.getDocument().getLength());
    field.replaceSelection(text);
  }
}
