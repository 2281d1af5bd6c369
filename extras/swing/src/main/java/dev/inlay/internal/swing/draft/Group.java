package dev.inlay.internal.swing.draft;

import dev.inlay.SettingGroup;
import dev.inlay.internal.swing.Words;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The draft of a {@link SettingGroup}. Entries come and go, so it is told each time which it is.
 */
public abstract sealed class Group implements Draft permits Section, Entries {
  final Gate gate = new Gate();
  private final Caption caption;
  private final String declaredLabel;
  private final Optional<String> page;

  Group(SettingGroup declared, String path, Words words) {
    caption = Caption.of(path, declared.label(), declared.description(), words);
    declaredLabel = declared.label();
    page = declared.page();
  }

  @Override
  public final Caption caption() {
    return caption;
  }

  /** Returns the label before any translation, by which the path of a page refers to the group. */
  public final String declaredLabel() {
    return declaredLabel;
  }

  @Override
  public final Optional<String> page() {
    return page;
  }

  @Override
  public final boolean isEnabled() {
    return gate.isOpen();
  }

  /** Notes the full name of each setting and each container of entries, here and below. */
  abstract void collectNames(SettingGroup live, Map<String, Draft> names);

  /** Ties the entries that were just saved to their drafts, so that their controls stay. */
  abstract void adopt(SettingGroup live);

  /** Ends the exceptions that were made to let the user mend an error in a disabled control. */
  abstract void releaseGates();

  /**
   * Plans to remove the user's values, except for those that are locked or not shown.
   *
   * @param target this group as it would be without the user's values
   * @param chosen picks among the settings and the containers of entries
   */
  abstract void restore(SettingGroup target, Predicate<Draft> chosen);

  /** Takes over what is stored, and keeps the user's changes. */
  abstract void follow(SettingGroup live);

  /** Makes all that is shown the user's own input, since what was stored is gone. */
  abstract void detach(SettingGroup template);

  /**
   * Writes the changes in an edit. It goes on past a refusal, which it notes, so that the user sees
   * all of them at once.
   *
   * @param isNew whether the group lies in an entry that this edit has added
   */
  abstract void write(SettingGroup live, boolean isNew);
}
