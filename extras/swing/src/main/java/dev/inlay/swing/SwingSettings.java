package dev.inlay.swing;

import dev.inlay.ConfigException;
import dev.inlay.Setting;
import dev.inlay.Subscription;
import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.widget.OneLine;
import java.awt.Component;
import java.awt.event.ActionListener;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.ItemListener;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JPasswordField;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.event.ChangeListener;
import javax.swing.text.JTextComponent;

/**
 * Ties an application's own controls to settings.
 *
 * <pre>{@code
 * SwingSettings.bind(wrapMenuItem, config.editor().wordWrapSetting());
 * }</pre>
 *
 * <p>A bound control shows the setting, follows it, and writes each change that the user completes.
 * It is disabled while the setting is locked. If a write is refused, it goes back to the value in
 * force. In both cases its tool tip gives the reason.
 *
 * <p>Call these methods on Swing's thread. The setting holds the control only weakly, so a binding
 * need be closed only if the control is to live on without it.
 */
public final class SwingSettings {
  /**
   * The client property in which a bound control has the {@link dev.inlay.Problem} of its last
   * write, or null. A {@code PropertyChangeListener} of that name hears of each refusal.
   */
  public static final String PROBLEM = "inlay.problem";

  private SwingSettings() {}

  /**
   * Binds a check box, a toggle button or a menu item that can be ticked.
   *
   * @param button the control
   * @param setting the setting
   * @return what ends the binding
   */
  public static Subscription bind(AbstractButton button, Setting<Boolean> setting) {
    var binding =
        new Binding(
            button,
            setting,
            () -> button.setSelected(Boolean.TRUE.equals(setting.get())),
            () -> setting.set(button.isSelected()),
            () -> false);
    ItemListener listener = event -> binding.commit();
    return binding.listen(listener, button::addItemListener, button::removeItemListener);
  }

  /**
   * Binds a text field or area to a setting of any type, through its text. That is written on Enter
   * in a field, and when the focus leaves. Until then, no change from elsewhere replaces it.
   *
   * <p>A field drops the line breaks around pasted text, and keeps those of the stored value.
   *
   * @param field the control, which for a secret should be a {@code JPasswordField}
   * @param setting the setting
   * @return what ends the binding
   */
  public static Subscription bind(JTextComponent field, Setting<?> setting) {
    var shown = new AtomicReference<>("");
    BooleanSupplier isEdited = () -> !field.getText().equals(shown.get());
    Runnable show =
        () -> {
          shown.set(setting.text());
          if (!field.getText().equals(shown.get())) {
            field.setText(shown.get());
          }
          shown.set(field.getText());
        };
    Runnable write =
        () -> {
          if (isEdited.getAsBoolean()) {
            if (field instanceof JPasswordField) {
              requireOneLine(field.getText(), setting);
            }
            setting.setText(field.getText());
          }
        };
    Runnable unfilter = filterLineBreaks(field, shown::get);
    var binding = new Binding(field, setting, show, write, isEdited).onClose(unfilter);
    if (field instanceof JTextField line) {
      ActionListener enter = event -> binding.commit();
      binding.listen(enter, line::addActionListener, line::removeActionListener);
    }
    FocusListener leaving =
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (isEdited.getAsBoolean()) {
              binding.commit();
            }
          }
        };
    return binding.listen(leaving, field::addFocusListener, field::removeFocusListener);
  }

  /**
   * Binds a drop-down list.
   *
   * @param box the control, whose items are the values to choose from
   * @param setting the setting
   * @param <T> the type of the value
   * @return what ends the binding
   */
  public static <T> Subscription bind(JComboBox<T> box, Setting<T> setting) {
    Runnable write =
        () -> {
          Object item = box.getSelectedItem();
          if (box.getSelectedIndex() >= 0) {
            setIfOther(setting, box.getItemAt(box.getSelectedIndex()));
          } else if (item instanceof String typed && !typed.equals(setting.text())) {
            setting.setText(typed);
          }
        };
    // The model, unlike the box, also takes a value that is not among the items.
    Runnable show = () -> box.getModel().setSelectedItem(setting.get());
    Runnable unfilter =
        filterLineBreaks(
            box.isEditable() ? box.getEditor().getEditorComponent() : box,
            () -> String.valueOf(box.getSelectedItem()));
    var binding = new Binding(box, setting, show, write, () -> false).onClose(unfilter);
    ActionListener listener = event -> binding.commit();
    return binding.listen(listener, box::addActionListener, box::removeActionListener);
  }

  /**
   * Binds a spinner.
   *
   * @param spinner the control, whose model holds numbers of the setting's type
   * @param setting the setting
   * @param <T> the type of the number
   * @return what ends the binding
   */
  @SuppressWarnings("unchecked") // The setting's own class has approved of the value.
  public static <T extends Number> Subscription bind(JSpinner spinner, Setting<T> setting) {
    Runnable write =
        () -> {
          Object value = spinner.getValue();
          if (setting.info().type().isInstance(value)) {
            setting.set((T) value);
          } else {
            setting.setText(value.toString());
          }
        };
    Runnable show = () -> Optional.ofNullable(setting.get()).ifPresent(spinner::setValue);
    var binding = new Binding(spinner, setting, show, write, () -> false);
    ChangeListener listener = event -> binding.commit();
    return binding.listen(listener, spinner::addChangeListener, spinner::removeChangeListener);
  }

  /**
   * Binds a slider. A drag is written when it ends.
   *
   * @param slider the control
   * @param setting the setting
   * @return what ends the binding
   */
  public static Subscription bind(JSlider slider, Setting<Integer> setting) {
    var binding =
        new Binding(
            slider,
            setting,
            () -> Optional.ofNullable(setting.get()).ifPresent(slider::setValue),
            () -> setIfOther(setting, slider.getValue()),
            slider::getValueIsAdjusting);
    ChangeListener listener =
        event -> {
          if (!slider.getValueIsAdjusting()) {
            binding.commit();
          }
        };
    return binding.listen(listener, slider::addChangeListener, slider::removeChangeListener);
  }

  /** Keeps pasted line breaks out of a control if it has one line, and returns what ends that. */
  private static Runnable filterLineBreaks(Component control, Supplier<String> original) {
    return control instanceof JTextField line ? OneLine.install(line, original) : () -> {};
  }

  private static void requireOneLine(String secret, Setting<?> setting) {
    if (OneLine.hasSeveralLines(secret) && !OneLine.hasSeveralLines(setting.text())) {
      throw new ConfigException(setting.name(), Words.ENGLISH.of(Word.SEVERAL_LINES));
    }
  }

  /** A click that changes nothing must not turn a default into the user's own value. */
  private static <T> void setIfOther(Setting<T> setting, T value) {
    if (setting.text().isEmpty() || !Objects.equals(value, setting.get())) {
      setting.set(value);
    }
  }
}
