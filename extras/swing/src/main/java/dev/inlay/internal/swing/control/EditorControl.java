package dev.inlay.internal.swing.control;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.ConfigException;
import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.widget.Look;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.accessibility.AccessibleContext;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/**
 * Makes a control of an application's editor, which only knows how to show a value and to give one.
 * A check box beside it stands for no value, since a slider, for one, cannot be empty.
 */
final class EditorControl {
  /** In ems. An editor that prefers more gets more. */
  private static final double LEAST_WIDTH = 16;

  private final Field field;
  private final Words words;
  private final Runnable edited;
  private final JCheckBox none;
  private final Editor editor;

  /** The components that a lock has disabled. Those that the editor disabled itself stay so. */
  private final List<Component> disabled = new ArrayList<>();

  private String shown = "";

  /**
   * What the editor gave just after it was filled, until the user changes that. An editor may round
   * a value, and that must not pass for the user's choice.
   */
  private @Nullable Reading untouched;

  private boolean isFilling = true;

  /** The text of the editor's value, or why it has none. */
  private record Reading(String text, @Nullable String fault) {}

  private EditorControl(Field field, Editor.Factory factory, Words words, Runnable edited) {
    this.field = field;
    this.words = words;
    this.edited = edited;
    none = Control.named(new JCheckBox(words.of(Word.NONE)), field);
    editor = factory.create(field.info(), this::editorChanged);
  }

  /** Returns the control for the setting's value or, in a list, for one item. */
  static Control of(Field field, Editor.Factory factory, Words words, Runnable edited) {
    return new EditorControl(field, factory, words, edited).assemble();
  }

  private Control assemble() {
    none.setOpaque(false);
    none.setVisible(field.info().isOptional() && !field.info().isList());
    none.addItemListener(event -> noneChanged());
    JComponent component = editor.component();
    if (component instanceof JPanel) {
      speakFor(component);
    }
    var both = new JPanel(new BorderLayout(Look.em(0.6), 0));
    both.setOpaque(false);
    both.add(component);
    both.add(none, BorderLayout.LINE_END);
    isFilling = false;
    return new Control(both, component, this::text, this::fill, on -> enable(both, on))
        .narrow(LEAST_WIDTH);
  }

  /** Lets the controls in a panel take its focus and, unless they have their own, its name. */
  private void speakFor(JComponent panel) {
    panel.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            panel.transferFocus();
          }
        });
    for (Component child : panel.getComponents()) {
      AccessibleContext context = child.getAccessibleContext();
      if (context != null && context.getAccessibleName() == null) {
        context.setAccessibleName(field.caption().label());
      }
    }
  }

  private void fill(String text) {
    isFilling = true;
    try {
      Optional<Object> value = field.notation().valueOf(text);
      value.ifPresent(editor.setter());
      none.setSelected(value.isEmpty() && text.isEmpty());
      none.setVisible(none.isVisible() || none.isSelected());
      shown = text;
      untouched = read();
    } finally {
      isFilling = false;
    }
  }

  private String text() {
    if (none.isSelected()) {
      return "";
    }
    Reading now = untouched != null ? new Reading(shown, null) : read();
    if (now.fault() != null) {
      throw new ConfigException(field.caption().path(), now.fault());
    }
    return now.text();
  }

  private void editorChanged() {
    if (!isFilling && !read().equals(untouched)) {
      untouched = null;
      none.setSelected(false);
      edited.run();
    }
  }

  private void noneChanged() {
    if (!isFilling) {
      if (shown.isEmpty()) {
        untouched = null; // The user takes what the editor has.
      }
      edited.run();
    }
  }

  private Reading read() {
    try {
      Object value = editor.getter().get();
      return value == null
          ? new Reading("", null)
          : field
              .notation()
              .textOf(value)
              .map(text -> new Reading(text, null))
              .orElseGet(() -> new Reading("", field.explainUnfitValue()));
    } catch (IllegalArgumentException bad) {
      return new Reading("", requireNonNullElse(bad.getMessage(), words.of(Word.UNFIT_VALUE)));
    }
  }

  private void enable(Component view, boolean isEnabled) {
    if (isEnabled) {
      disabled.forEach(component -> component.setEnabled(true));
      disabled.clear();
    } else {
      disable(view);
    }
  }

  private void disable(Component component) {
    if (component.isEnabled()) {
      disabled.add(component);
      component.setEnabled(false);
    }
    if (component instanceof Container container) {
      List.of(container.getComponents()).forEach(this::disable);
    }
  }
}
