package dev.inlay.sample;

import static javax.swing.SwingUtilities.invokeLater;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Setting;
import dev.inlay.Subscription;
import java.awt.Color;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTextArea;

/** One setting in the window: a label, a control, a reset button, and a note beside them. */
final class Row<S> {
  private static final Color ERROR = new Color(0xB00020);

  final JLabel label;
  final Control<S> control;
  final JButton reset = new JButton("Reset");
  final JTextArea note = new JTextArea(2, 26);

  private final Setting<?> setting;

  /** What the control was last filled with. The user has edited it if it now differs. */
  private S shown;

  Row(String title, Control<S> control) {
    this.control = control;
    setting = control.setting();
    shown = control.stored().get();
    label = new JLabel(title);
    label.setLabelFor(control.component());
    control.component().setToolTipText(setting.description());
    control.component().setName(setting.name());
    reset.setName(setting.name() + " reset");
    note.setName(setting.name() + " note");
    note.setEditable(false);
    note.setFocusable(false);
    note.setOpaque(false);
    note.setLineWrap(true);
    note.setWrapStyleWord(true);
    refresh();
  }

  /** Follows the setting. Listeners run on any thread, so they hand over to Swing's. */
  List<Subscription> follow() {
    return List.of(
        setting.onChange(value -> invokeLater(this::refreshUnlessEdited)),
        setting.onLockChange(locked -> invokeLater(this::refresh)));
  }

  /** Returns the write that the user's edit calls for, to be run on any thread. */
  Optional<Runnable> pendingWrite() {
    S entered = control.entered().get();
    return entered.equals(shown)
        ? Optional.empty()
        : Optional.of(() -> control.save().accept(entered));
  }

  /** Shows the setting as it is, in place of any edit or error. */
  void refresh() {
    shown = control.stored().get();
    control.show().accept(shown);
    boolean locked = setting.isLocked();
    control.component().setEnabled(!locked);
    reset.setEnabled(!locked);
    note.setForeground(Color.DARK_GRAY);
    if (!locked) {
      note.setText("");
    } else if (setting.origin().layer() == Layer.MANDATED) {
      note.setText("Managed by your administrator.");
    } else {
      note.setText("Set by " + setting.origin().location() + ".");
    }
  }

  void showError(ConfigException e) {
    note.setForeground(ERROR);
    note.setText(e.problems().get(0).message().replace(setting.name() + ": ", ""));
  }

  void refreshUnlessEdited() {
    if (pendingWrite().isEmpty()) {
      refresh();
    }
  }
}
