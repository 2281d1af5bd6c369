package dev.inlay.internal.swing.page;

import dev.inlay.Problem;
import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.control.Control;
import dev.inlay.internal.swing.draft.Caption;
import dev.inlay.internal.swing.draft.Draft;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.widget.Actions;
import dev.inlay.internal.swing.widget.Heading;
import dev.inlay.internal.swing.widget.Link;
import dev.inlay.internal.swing.widget.Look;
import dev.inlay.internal.swing.widget.Paragraph;
import dev.inlay.internal.swing.widget.Stack;
import dev.inlay.internal.swing.widget.Tag;
import dev.inlay.internal.swing.widget.Tone;
import java.awt.Graphics;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.plaf.ColorUIResource;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** One setting: its label, its description, its control, and below that a lock or an error. */
final class Row implements Leaf {
  private final Field field;
  private final Context context;
  private final Control control;
  private final Heading label;
  private final Link reset;
  private final Paragraph note = new Paragraph("");
  private final Stack view;

  /** The text that the control holds, or null if that is unknown. */
  private @Nullable String held;

  /** Whether the control is being filled or read, which must not set off the other. */
  private boolean isBusy;

  private boolean isSearching;

  Row(Field field, Context context) {
    this.field = field;
    this.context = context;
    Caption caption = field.caption();
    control = context.controls().of(field, this::read);
    reset = new Link(Actions.of(context.words().of(Word.RESET), this::reset));
    reset.getAccessibleContext().setAccessibleName(reset.getText() + ": " + caption.label());
    label = new Heading(caption.label(), 1);
    view = new MarkedStack(field::isUsers);

    var title = new JPanel();
    title.setLayout(new BoxLayout(title, BoxLayout.LINE_AXIS));
    title.setOpaque(false);
    view.add(title);
    view.add(new Paragraph(caption.description()));
    if (control.view() instanceof JCheckBox) {
      title.add(control.view());
    } else {
      label.setLabelFor(control.input());
      title.add(label);
      view.add(control.view());
    }
    title.add(Box.createHorizontalStrut(Look.em(0.6)));
    if (field.info().needsRestart()) {
      title.add(new Tag(context.words().of(Word.NEEDS_RESTART)));
      title.add(Box.createHorizontalStrut(Look.em(0.4)));
    }
    title.add(reset);
    view.add(note);
    inputs().forEach(input -> input.getAccessibleContext().setAccessibleName(caption.label()));
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public void refresh() {
    if (!isBusy && !field.isUnwritable() && !field.text().equals(held)) {
      held = field.text();
      whileBusy(() -> control.show().accept(field.text()));
    }
    control.enable().accept(field.lock().isEmpty() && field.isEnabled());
    label.setEnabled(field.isEnabled());
    if (field.lock().isPresent() && inputs().get(0) instanceof JTextComponent text) {
      // The user needs to read what policy has chosen, and Metal's own colour is too pale for that.
      text.setDisabledTextColor(new ColorUIResource(Look.muted()));
    }
    reset.setVisible(field.isUsers() && field.isEnabled() && !field.isOfMap());
    view.repaint(0, 0, Look.em(SectionPart.MARGIN), view.getHeight());
    refreshNote();
  }

  @Override
  public Draft draft() {
    return field;
  }

  @Override
  public JComponent control() {
    return inputs().get(0);
  }

  @Override
  public boolean search(Query query) {
    if (isSearching != query.isSearch()) {
      isSearching = query.isSearch();
      refreshNote();
    }
    return Leaf.super.search(query);
  }

  private void refreshNote() {
    // A switch that stands on the same page speaks for itself, unless a search hides it.
    Optional<Field> toggle =
        field.disabledBy().filter(other -> isSearching || !other.page().equals(field.page()));
    Optional<String> refusal = field.refusals().findFirst();
    Optional<Problem> problem = field.problem();
    Words words = context.words();
    if (refusal.isPresent()) {
      note.say(Tone.ERROR, refusal.get());
    } else if (problem.isPresent() && field.lock().isEmpty()) {
      note.say(Tone.WARNING, field.explain(problem.get()));
    } else if (toggle.isPresent() && field.lock().isEmpty()) {
      note.say(Tone.NOTE, words.of(Word.DISABLED_BY, toggle.get().caption().label()));
    } else {
      note.say(Tone.LOCK, field.lock().map(words::of).orElse(""));
    }
    note.setToolTipText(field.lock().map(by -> words.of(Word.SET_BY, by.location())).orElse(null));
    Look.outline(control.input(), refusal.isPresent());
    String restart = field.info().needsRestart() ? words.of(Word.NEEDS_RESTART) : "";
    String spoken =
        String.join(" ", note.getText(), field.caption().description(), restart).strip();
    inputs().forEach(input -> input.getAccessibleContext().setAccessibleDescription(spoken));
  }

  /** Returns the components that speak for the setting, the one that takes the focus first. */
  private List<JComponent> inputs() {
    return control.input() instanceof JSpinner spinner
            && spinner.getEditor() instanceof JSpinner.DefaultEditor editor
        ? List.of(editor.getTextField(), spinner)
        : List.of(control.input());
  }

  private void read() {
    if (!isBusy) {
      field.enter(control.text());
      held = field.isUnwritable() || field.lock().isPresent() ? null : field.text();
      whileBusy(context.edited());
    }
  }

  private void reset() {
    field.reset();
    inputs().get(0).requestFocusInWindow(); // The link is about to vanish.
    context.edited().run();
  }

  private void whileBusy(Runnable work) {
    isBusy = true;
    try {
      work.run();
    } finally {
      isBusy = false;
    }
  }

  /** Has a bar in its margin while the value is the user's own. */
  @SuppressWarnings("serial")
  private static final class MarkedStack extends Stack {
    private final BooleanSupplier isMarked;

    MarkedStack(BooleanSupplier isMarked) {
      super(0.3);
      this.isMarked = isMarked;
      setBorder(Look.padding(0, SectionPart.MARGIN, 0, 0));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      if (isMarked.getAsBoolean()) {
        graphics.setColor(Look.accent());
        graphics.fillRect(0, 0, Look.em(0.17), getHeight());
      }
    }
  }
}
