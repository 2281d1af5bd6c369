package dev.inlay.internal.swing.page;

import dev.inlay.internal.swing.draft.Draft;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** The view of one setting or of one container of entries. It is always on one page as a whole. */
interface Leaf extends Part {
  Draft draft();

  /** Returns the component that takes the focus first. */
  JComponent control();

  /** Returns the first control whose input is refused, after selecting the entry that it is in. */
  default JComponent refusedControl() {
    return control();
  }

  default boolean isRefused() {
    return draft().refusals().findAny().isPresent();
  }

  @Override
  void refresh();

  @Override
  default boolean search(Query query) {
    view().setVisible(query.finds(draft()));
    return view().isVisible();
  }

  @Override
  default Stream<Leaf> leaves() {
    return Stream.of(this);
  }
}
