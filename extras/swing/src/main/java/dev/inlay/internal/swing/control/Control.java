package dev.inlay.internal.swing.control;

import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.widget.Look;
import dev.inlay.internal.swing.widget.Stack;
import java.awt.BorderLayout;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JPanel;

/**
 * The components that edit one setting.
 *
 * @param view all of them
 * @param input the one that takes the focus and bears the name
 * @param text gives what they hold, as {@code setText} takes it
 * @param show fills them
 * @param enable locks and unlocks them
 */
public record Control(
    JComponent view,
    JComponent input,
    Supplier<String> text,
    Consumer<String> show,
    Consumer<Boolean> enable) {

  static Control of(JComponent input, Supplier<String> text, Consumer<String> show) {
    return new Control(input, input, text, show, input::setEnabled);
  }

  /** Gives a button an accessible name that has its subject, as in "Show: Password". */
  static <B extends AbstractButton> B named(B button, Field field) {
    String name = button.getText() + ": " + field.caption().label();
    button.getAccessibleContext().setAccessibleName(name);
    return button;
  }

  /** Returns this control with a button after it. */
  Control with(AbstractButton button) {
    var both = new JPanel(new BorderLayout(Look.em(0.4), 0));
    both.setOpaque(false);
    both.add(view);
    both.add(button, BorderLayout.LINE_END);
    return new Control(both, input, text, show, enable.andThen(button::setEnabled));
  }

  /** Limits the width, in ems. */
  Control narrow(double widest) {
    Stack.narrow(view, widest);
    return this;
  }
}
