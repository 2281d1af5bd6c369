package dev.inlay.internal.swing.control;

import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.draft.Field;
import java.awt.event.HierarchyEvent;
import javax.swing.JPasswordField;
import javax.swing.JToggleButton;

/** A password field with a button that shows the secret, until it is locked or out of sight. */
final class PasswordControl {
  private PasswordControl() {}

  static Control of(Control line, Field field, Words words) {
    var password = (JPasswordField) line.input();
    char mask = password.getEchoChar();
    JToggleButton show = Control.named(new JToggleButton(words.of(Word.SHOW)), field);
    show.addItemListener(event -> password.setEchoChar(show.isSelected() ? '\0' : mask));
    show.addPropertyChangeListener("enabled", event -> show.setSelected(false));
    show.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            show.setSelected(false);
          }
        });
    return line.with(show);
  }
}
