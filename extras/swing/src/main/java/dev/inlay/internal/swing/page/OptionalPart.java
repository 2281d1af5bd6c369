package dev.inlay.internal.swing.page;

import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.draft.Draft;
import dev.inlay.internal.swing.draft.Entries;
import dev.inlay.internal.swing.draft.Entry;
import dev.inlay.internal.swing.widget.Look;
import dev.inlay.internal.swing.widget.Paragraph;
import dev.inlay.internal.swing.widget.Stack;
import dev.inlay.internal.swing.widget.Tone;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JComponent;

/** An optional section: a check box, and its rows while that is ticked. */
final class OptionalPart implements Leaf {
  private final Entries entries;
  private final Words words;
  private final JCheckBox box;
  private final Paragraph note = new Paragraph("");
  private final EntryForm form;
  private final Stack view = new Stack(1.2);

  OptionalPart(Entries entries, Context context) {
    this.entries = entries;
    words = context.words();
    form = new EntryForm(context);
    box = new JCheckBox(words.of(Word.ENABLED));
    box.setOpaque(false);
    box.setBorder(Look.padding(0, 0, 0, 0.2));
    box.getAccessibleContext().setAccessibleName(entries.caption().label());
    box.addItemListener(
        event -> {
          if (box.isSelected() == entries.list().isEmpty()) {
            if (box.isSelected()) {
              entries.add();
            } else {
              entries.remove(0);
            }
            context.edited().run();
          }
        });
    view.add(SectionPart.indented(0.3, Stack.narrow(box, 0), note));
    view.add(form.view());
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public void refresh() {
    Optional<Entry> entry = entries.list().stream().findFirst();
    box.setSelected(entry.isPresent());
    box.setEnabled(
        entries.isEnabled()
            && (entries.lock().isEmpty() || entry.filter(Entry::isNew).isPresent()));
    Optional<String> refusal = entries.refusal().or(() -> entry.flatMap(Entry::refusal));
    if (refusal.isPresent() && entries.isEnabled()) {
      note.say(Tone.ERROR, refusal.get());
    } else if (entry.isEmpty() && entries.isRearranged()) {
      note.say(Tone.WARNING, words.of(Word.WILL_DELETE));
    } else {
      note.say(Tone.LOCK, entries.lock().map(words::of).orElse(""));
    }
    box.getAccessibleContext().setAccessibleDescription(note.getText());
    form.show(entry.orElse(null));
  }

  @Override
  public Draft draft() {
    return entries;
  }

  @Override
  public JComponent control() {
    return box;
  }

  @Override
  public JComponent refusedControl() {
    return form.firstRefused().orElse(box);
  }
}
