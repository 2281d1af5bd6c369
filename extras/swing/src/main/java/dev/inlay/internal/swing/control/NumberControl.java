package dev.inlay.internal.swing.control;

import dev.inlay.SettingInfo;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.widget.Actions;
import java.text.ParseException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JFormattedTextField;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SpinnerNumberModel;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultFormatterFactory;
import javax.swing.text.PlainDocument;

/**
 * A spinner whose text is the truth. Swing's own would silently undo what is no number or out of
 * range, and the user would never learn why.
 */
@SuppressWarnings("serial")
final class NumberControl extends JSpinner {
  private static final Map<Class<?>, Function<String, Number>> PARSERS =
      Map.of(
          Byte.class, Integer::valueOf,
          Short.class, Integer::valueOf,
          Integer.class, Integer::valueOf,
          Long.class, Long::valueOf);

  private final Function<String, Number> parser;
  private final JFormattedTextField field;

  private NumberControl(SettingInfo info) {
    parser = Objects.requireNonNull(PARSERS.get(info.type()));
    var model = new SpinnerNumberModel();
    model.setValue(parser.apply(info.min().orElse("0")));
    info.min().ifPresent(min -> model.setMinimum((Comparable<?>) parser.apply(min)));
    info.max().ifPresent(max -> model.setMaximum((Comparable<?>) parser.apply(max)));
    setModel(model);
    var editor = new DefaultEditor(this);
    field = editor.getTextField();
    field.setDocument(new SteadyDocument());
    field.getInputMap().put(KeyStroke.getKeyStroke("ENTER"), "none"); // It is the dialog's.
    field.getInputMap().put(KeyStroke.getKeyStroke("ESCAPE"), "none"); // It would undo the typing.
    field.setEditable(true);
    field.setColumns(1);
    field.setFocusLostBehavior(JFormattedTextField.PERSIST);
    field.setFormatterFactory(new DefaultFormatterFactory(new Digits()));
    setEditor(editor);
    field.setHorizontalAlignment(JTextField.LEADING);
  }

  /** Returns true if a setting is a whole number that is written in plain decimal digits. */
  static boolean suits(Field setting) {
    SettingInfo info = setting.info();
    return PARSERS.containsKey(info.type())
        && Stream.of(Optional.of(setting.text()), info.min(), info.max(), info.defaultText())
            .flatMap(Optional::stream)
            .allMatch(text -> text.matches("|0|-?[1-9][0-9]*"));
  }

  static Control of(SettingInfo info, Runnable edited) {
    var spinner = new NumberControl(info);
    Actions.onTyping(spinner.field, edited);
    return Control.of(spinner, () -> spinner.field.getText().strip(), spinner::fill);
  }

  @Override
  public void setValue(Object value) {
    super.setValue(value);
    field.setText(value.toString()); // The model is silent if only the text differed.
  }

  @Override
  public void updateUI() {
    super.updateUI();
    if (getEditor() instanceof DefaultEditor editor) {
      editor.getTextField().setHorizontalAlignment(JTextField.LEADING);
    }
  }

  @Override
  public void commitEdit() throws ParseException {
    if (!field.getText().isBlank()) { // From a blank, the arrows go on from the last number.
      super.commitEdit();
    }
  }

  private void fill(String text) {
    try {
      super.setValue(parser.apply(text));
    } catch (NumberFormatException blankOrBad) {
      // The text alone shows it.
    }
    field.setText(text);
  }

  /** Swing fills the field anew whenever it gets the focus, which must not count as typing. */
  private static final class SteadyDocument extends PlainDocument {
    @Override
    public void replace(int start, int length, String text, AttributeSet style)
        throws BadLocationException {
      if (length != getLength() || !getText(start, length).equals(text)) {
        super.replace(start, length, text, style);
      }
    }
  }

  private final class Digits extends JFormattedTextField.AbstractFormatter {
    @Override
    public Object stringToValue(String text) throws ParseException {
      try {
        return parser.apply(text.strip());
      } catch (NumberFormatException e) {
        throw new ParseException(text, 0);
      }
    }

    @Override
    public String valueToString(Object value) {
      return value.toString();
    }
  }
}
