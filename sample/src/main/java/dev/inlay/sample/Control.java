package dev.inlay.sample;

import dev.inlay.ConfigException;
import dev.inlay.Setting;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JPasswordField;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/**
 * A component that edits a setting. It checks nothing itself: the setting knows its own rules.
 *
 * @param <S> what the user enters, which may be no valid value yet
 * @param stored gives the setting's value in that form
 * @param entered reads the component
 * @param show fills the component
 * @param save writes the setting, on any thread
 */
record Control<S>(
    Setting<?> setting,
    JComponent component,
    Supplier<S> stored,
    Supplier<S> entered,
    Consumer<S> show,
    Consumer<S> save) {
  private static final int COLUMNS = 22;

  static Control<Boolean> checkBox(Setting<Boolean> setting) {
    var box = new JCheckBox();
    return new Control<>(
        setting, box, setting::get, box::isSelected, box::setSelected, setting::set);
  }

  static <E> Control<E> dropDown(Setting<E> setting, E[] choices) {
    var box = new JComboBox<>(choices);
    Supplier<E> selected = () -> box.getItemAt(box.getSelectedIndex());
    return new Control<>(setting, box, setting::get, selected, box::setSelectedItem, setting::set);
  }

  static Control<String> spinner(Setting<Integer> setting) {
    var spinner = new JSpinner();
    var editor = new JSpinner.NumberEditor(spinner, "0");
    spinner.setEditor(editor);
    JFormattedTextField field = editor.getTextField();
    // By default bad input is silently replaced, and the user would never learn why.
    field.setFocusLostBehavior(JFormattedTextField.PERSIST);
    field.setHorizontalAlignment(JTextField.LEADING);
    Consumer<String> show =
        text -> {
          spinner.setValue(Integer.valueOf(text));
          field.setText(text);
        };
    return new Control<>(setting, spinner, setting::text, field::getText, show, setting::setText);
  }

  static Control<String> text(Setting<?> setting) {
    var field = setting.isSecret() ? new JPasswordField(COLUMNS) : new JTextField(COLUMNS);
    return new Control<>(
        setting, field, setting::text, field::getText, field::setText, setting::setText);
  }

  static Control<String> pathPerLine(Setting<List<Path>> setting) {
    var area = new JTextArea(3, COLUMNS);
    return new Control<>(
        setting,
        area,
        () -> String.join("\n", setting.get().stream().map(Path::toString).toList()),
        area::getText,
        area::setText,
        text -> setting.set(paths(setting, text)));
  }

  private static List<Path> paths(Setting<?> setting, String text) {
    try {
      return text.lines().filter(line -> !line.isBlank()).map(Path::of).toList();
    } catch (InvalidPathException e) {
      throw new ConfigException(
          setting.name(), "expected a path on each line: " + e.getReason(), e);
    }
  }
}
