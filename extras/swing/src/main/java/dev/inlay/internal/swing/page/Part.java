package dev.inlay.internal.swing.page;

import dev.inlay.SettingGroup;
import dev.inlay.internal.swing.draft.Draft;
import dev.inlay.internal.swing.draft.Entries;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.draft.Group;
import dev.inlay.internal.swing.draft.Section;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** The view of a part of the draft. */
interface Part {
  JComponent view();

  /** Hides what does not match, and returns true if anything is left. */
  boolean search(Query query);

  /** Returns the views of the settings and the containers of entries in it, from top to bottom. */
  Stream<Leaf> leaves();

  /** Shows the draft as it is now. */
  default void refresh() {
    leaves().forEach(Leaf::refresh);
  }

  /** Returns the view of a setting, or of a whole group under its heading. */
  static Part of(Draft draft, Context context) {
    return draft instanceof Field field
        ? new Row(field, context)
        : new Titled(draft.caption(), bodyOf((Group) draft, context));
  }

  /** Returns the view of a whole group, without a heading. */
  static Part bodyOf(Group group, Context context) {
    if (group instanceof Section section) {
      return new SectionPart(
          section.children().filter(Draft::isShown).map(child -> of(child, context)).toList());
    }
    var entries = (Entries) group;
    return entries.kind() == SettingGroup.Kind.OPTIONAL
        ? new OptionalPart(entries, context)
        : new TablePart(entries, context);
  }
}
