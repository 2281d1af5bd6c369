package dev.inlay;

import java.util.List;
import java.util.Optional;

/** What an editor needs to know of a setting in order to offer the right control. */
public interface SettingInfo {
  /** {@return the boxed type of the value; of the item for a list, a set or an {@code Optional}} */
  Class<?> type();

  /** {@return whether the value is a list or a set} */
  boolean isList();

  /** {@return whether the value may be absent: an {@code Optional}, or a {@code @Nullable}} */
  boolean isOptional();

  /** {@return the full name of the section, or empty for a setting of the root} */
  String section();

  /**
   * {@return the label that {@code @ShownAs} gives, or else the key in words} That is "Font size"
   * for {@code fontSize}. A map's free key stays as it is.
   */
  String label();

  /**
   * Returns the words to show for one of the {@link #choices}.
   *
   * @param choice such as {@code high-contrast}
   * @return the label of its enum constant, or else the choice in words, such as "High contrast"
   */
  default String labelOf(String choice) {
    return choice;
  }

  /**
   * {@return the path of the page on which the setting is shown, such as {@code Editor/Saving}} It
   * comes from the setting's {@code @ShownAs}, or else from that of the nearest section around it.
   */
  default Optional<String> page() {
    return Optional.empty();
  }

  /**
   * {@return the full name of the boolean setting that must be true for this one to matter} It
   * comes from the setting's {@code @ShownAs}, or else from that of the nearest section around it.
   */
  default Optional<String> enabledBy() {
    return Optional.empty();
  }

  /** {@return whether the setting, or a section around it, holds state that no window shows} */
  default boolean isHidden() {
    return false;
  }

  /**
   * {@return whether the setting is the identity of a list's items, so that no two may share a
   * value}
   */
  default boolean isIdentity() {
    return false;
  }

  /** {@return whether a change takes effect only when the application next starts} */
  default boolean needsRestart() {
    return false;
  }

  /**
   * {@return the allowed values or items as {@link Setting#setText} takes them, or none if any will
   * do}
   */
  List<String> choices();

  /** {@return the least value or item that {@code @Range} allows} */
  Optional<String> min();

  /** {@return the greatest value or item that {@code @Range} allows} */
  Optional<String> max();

  /** {@return the regular expression of {@code @Matches}} */
  Optional<String> pattern();

  /** {@return the application's default, declared or computed; empty for a secret} */
  Optional<String> defaultText();

  /**
   * Returns the warning that a valid text would draw in a hand-written file. For a list, {@code
   * *.{js,ts}} is one, since it gives two items.
   *
   * @param text text that {@link Setting#setText} accepts
   * @return why it may not mean what was meant, without quoting it
   */
  default Optional<String> doubtAbout(String text) {
    return Optional.empty();
  }

  /**
   * Takes the text of a list apart. The items are not checked, so one that is half typed survives.
   *
   * @param text text such as {@link Setting#text} gives
   * @return the text of each item, without quotes
   * @throws ConfigException if a quote is left open
   * @throws IllegalStateException unless the setting {@linkplain #isList is a list}
   */
  List<String> itemsOf(String text);

  /**
   * Puts the text of a list together, without checking the items.
   *
   * @param items the text of each item
   * @return text for {@link Setting#setText}
   * @throws ConfigException if the list has a separator of its own, which would change an item
   * @throws IllegalStateException unless the setting {@linkplain #isList is a list}
   */
  String textOf(List<String> items);
}
