package dev.inlay.internal.swing.widget;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.JComboBox;
import javax.swing.JPasswordField;
import javax.swing.JTextField;

/**
 * How a value is shown and edited, in a table or a drop-down list.
 *
 * @param choices the allowed texts, or none if any will do
 * @param wording turns a text into what people read
 */
public record Column(
    String title, List<String> choices, UnaryOperator<String> wording, boolean isSecret) {

  /** Returns a drop-down list of the choices. Its items are their texts. */
  public JComboBox<String> newChooser() {
    return new Chooser(choices, wording);
  }

  /**
   * Returns a field for free text.
   *
   * @param original gives the text that the field was filled with, whose line breaks it keeps
   */
  public JTextField newField(Supplier<String> original) {
    JTextField field = isSecret ? new JPasswordField() : new JTextField();
    OneLine.install(field, original);
    field.setColumns(1); // Or its width would follow its text.
    return field;
  }

  /** Returns a text as people read it. */
  public String shown(String text) {
    return text.isEmpty() ? text : isSecret ? "••••••••" : wording.apply(text);
  }
}
