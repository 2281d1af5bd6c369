package dev.inlay.internal.swing.page;

import dev.inlay.internal.swing.draft.Entry;
import dev.inlay.internal.swing.widget.Sheet;
import dev.inlay.internal.swing.widget.Stack;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** The rows of one entry at a time, so that a thousand entries need no more controls than one. */
final class EntryForm {
  private final Context context;
  private final Stack view = new Stack(0);
  private @Nullable Entry entry;
  private @Nullable Part part;

  EntryForm(Context context) {
    this.context = context;
  }

  JComponent view() {
    return view;
  }

  void show(@Nullable Entry wanted) {
    if (!Objects.equals(wanted, entry)) {
      entry = wanted;
      part = wanted == null ? null : Part.bodyOf(wanted.content(), context);
      view.removeAll();
      if (part != null) {
        view.add(part.view());
      }
      view.revalidate();
      view.repaint();
    }
    view.setVisible(part != null);
    if (part != null) {
      part.refresh();
    }
  }

  Optional<JComponent> firstRefused() {
    return leaves().filter(Leaf::isRefused).findFirst().map(Leaf::refusedControl);
  }

  /** Gives the focus to the first control that can take it, and scrolls to the whole entry. */
  void focus() {
    Sheet.around(view).ifPresent(sheet -> sheet.reveal(view));
    leaves()
        .map(Leaf::control)
        .filter(JComponent::isEnabled)
        .findFirst()
        .ifPresent(JComponent::requestFocusInWindow);
  }

  private Stream<Leaf> leaves() {
    return Stream.ofNullable(part).flatMap(Part::leaves);
  }
}
