package dev.inlay.swing;

import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.draft.Draft;
import dev.inlay.internal.swing.draft.Form;
import dev.inlay.internal.swing.page.Pages;
import dev.inlay.internal.swing.widget.Actions;
import dev.inlay.internal.swing.widget.Look;
import dev.inlay.internal.swing.widget.Rule;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsConfiguration;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** A window round a panel, with OK, Cancel and Apply. */
final class SettingsDialog {
  private static final int LONGEST_LINE = 70;

  private final SettingsPanel panel;
  private final Form form;
  private final Words words;
  private final JDialog dialog;

  private SettingsDialog(SettingsPanel panel, Form form, Words words, @Nullable Window owner) {
    this.panel = panel;
    this.form = form;
    this.words = words;
    dialog = new JDialog(owner, words.of(Word.TITLE, form.root().caption().label()));
  }

  static JDialog around(
      SettingsPanel panel, Form form, Pages pages, Words words, @Nullable Window owner) {
    var window = new SettingsDialog(panel, form, words, owner);
    JDialog dialog = window.dialog;
    JComponent buttons = window.newButtonBar();
    pages.bindKeys(buttons);
    dialog.add(panel);
    dialog.add(buttons, BorderLayout.PAGE_END);
    window.guardClosing();
    dialog.setMinimumSize(fitted(new Dimension(Look.em(44), Look.em(24)), dialog));
    dialog.pack();
    dialog.setSize(fitted(dialog.getSize(), dialog));
    dialog.setLocationRelativeTo(owner);
    return dialog;
  }

  private JComponent newButtonBar() {
    var ok = new JButton(Actions.of(words.of(Word.OK), this::saveAndClose));
    dialog.getRootPane().setDefaultButton(ok);
    var apply = new JButton(Actions.of(words.of(Word.APPLY), panel::apply));
    apply.setRequestFocusEnabled(false); // A click leaves the focus where the user was working.
    apply.setEnabled(panel.isModified());
    panel.addPropertyChangeListener(
        "modified",
        event -> {
          if (apply.hasFocus() && !panel.isModified()) {
            ok.requestFocusInWindow(); // Swing would send it to the top of the window.
          }
          apply.setEnabled(panel.isModified());
        });

    var buttons = new JPanel(new GridLayout(1, 0, Look.em(0.5), 0));
    buttons.add(ok);
    buttons.add(new JButton(Actions.of(words.of(Word.CANCEL), dialog::dispose)));
    buttons.add(apply);
    var bar = new JPanel(new BorderLayout());
    bar.setBorder(
        BorderFactory.createCompoundBorder(new Rule(1, 0, 0), Look.padding(0.7, 0.7, 0.7, 0.7)));
    bar.add(buttons, BorderLayout.LINE_END);
    return bar;
  }

  /** Cancel says what the user wants done with the changes. Escape and the close box do not. */
  private void guardClosing() {
    Actions.onKey(dialog.getRootPane(), "ESCAPE", Actions.of("", this::askAndClose));
    dialog.setDefaultCloseOperation(JDialog.DO_NOTHING_ON_CLOSE);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            askAndClose();
          }

          @Override
          public void windowClosed(WindowEvent event) {
            panel.revert();
          }
        });
  }

  private void askAndClose() {
    Word answer =
        panel.isModified()
            ? ask(
                words.of(Word.UNSAVED),
                JOptionPane.QUESTION_MESSAGE,
                List.of(Word.SAVE, Word.DISCARD, Word.KEEP_EDITING))
            : Word.DISCARD;
    if (answer == Word.SAVE) {
      saveAndClose();
    } else if (answer == Word.DISCARD) {
      dialog.dispose();
    }
  }

  private void saveAndClose() {
    Map<Draft, List<String>> before = form.awaitingRestart();
    if (panel.apply()) {
      // The panel's own notice is about to go, so the user would not see what has been added to it.
      if (!before.entrySet().containsAll(form.awaitingRestart().entrySet())) {
        ask(form.restartNotice(), JOptionPane.INFORMATION_MESSAGE, List.of(Word.OK));
      }
      dialog.dispose();
    }
  }

  /** Waits for one of the answers. Enter gives the first, and Escape the last. */
  private Word ask(String message, int kind, List<Word> answers) {
    Object[] buttons = answers.stream().map(answer -> words.of(answer)).toArray();
    var pane =
        new JOptionPane(message, kind, JOptionPane.DEFAULT_OPTION, null, buttons, buttons[0]) {
          @Override
          public int getMaxCharactersPerLineCount() {
            return LONGEST_LINE;
          }
        };
    JDialog question = pane.createDialog(dialog, dialog.getTitle());
    question.setModalityType(JDialog.ModalityType.DOCUMENT_MODAL);
    question.setVisible(true);
    question.dispose();
    int chosen = Arrays.asList(buttons).indexOf(pane.getValue());
    return answers.get(chosen >= 0 ? chosen : answers.size() - 1);
  }

  /** On a small or a scaled screen, the buttons would otherwise lie below its edge. */
  private static Dimension fitted(Dimension wanted, Window window) {
    GraphicsConfiguration screen = window.getGraphicsConfiguration();
    Insets bars = window.getToolkit().getScreenInsets(screen);
    return new Dimension(
        Math.min(wanted.width, screen.getBounds().width - bars.left - bars.right),
        Math.min(wanted.height, screen.getBounds().height - bars.top - bars.bottom));
  }
}
