package dev.inlay.internal.swing.page;

import dev.inlay.internal.swing.draft.Form;
import dev.inlay.internal.swing.widget.Look;
import dev.inlay.internal.swing.widget.Paragraph;
import dev.inlay.internal.swing.widget.Rule;
import dev.inlay.internal.swing.widget.Stack;
import dev.inlay.internal.swing.widget.Tone;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;

/** The strip below the pages, for what concerns no single control. It is hidden while empty. */
final class Notices {
  private final Form form;
  private final Paragraph failure = new Paragraph("");
  private final Paragraph faults = new Paragraph("");
  private final Paragraph restart = new Paragraph("");
  private final Stack view = new Stack(0.4);

  Notices(Form form) {
    this.form = form;
    view.setBorder(
        BorderFactory.createCompoundBorder(new Rule(1, 0, 0), Look.padding(0.6, 0.9, 0.6, 0.9)));
    List.of(failure, faults, restart).forEach(view::add);
  }

  JComponent view() {
    return view;
  }

  void refresh() {
    failure.say(Tone.ERROR, form.failure());
    faults.say(Tone.WARNING, failure.isVisible() ? "" : form.storedFaults());
    restart.say(Tone.NOTE, form.restartNotice());
    view.setVisible(failure.isVisible() || faults.isVisible() || restart.isVisible());
  }
}
