package dev.inlay;

import java.util.Optional;

/** One key of a {@link Store} with its value. Implementations are immutable. */
public interface StoreEntry {
  /**
   * Returns an entry whose value is the same in every form.
   *
   * @param section the full name of the section
   * @param key the key
   * @param value the value
   * @param location the place, for messages
   * @return the entry
   */
  static StoreEntry of(String section, String key, StoreValue value, String location) {
    return new PlainEntry(section, key, value, location);
  }

  /** {@return the full name of the section as the store spells it, or empty outside any} */
  String section();

  /** {@return the key as the store spells it} */
  String key();

  /** {@return the place, such as {@code quill.ini:12}} */
  String location();

  /**
   * Returns the value.
   *
   * @param form what the setting expects, which decides what quotes and comments in a hand-written
   *     file mean
   * @return the value
   * @throws ConfigException if this entry alone cannot be read
   */
  StoreValue value(StoreValue.Form form);

  /**
   * Returns the value for a list that has its key again for each item.
   *
   * @param form what the setting expects
   * @return a list of one item, commas and all, or a blank; from a store that cannot repeat a key,
   *     its {@link #value}
   */
  default StoreValue item(StoreValue.Form form) {
    return value(form);
  }

  /**
   * {@return which of the {@linkplain StoreContents#hasOrderedSections headers} of its section's
   * name the key stands under, from 0}
   */
  default int occurrence() {
    return 0;
  }

  /**
   * Returns why {@link #value} may not be what the writer meant.
   *
   * @param form what the setting expects
   * @return the text of a warning, which must not quote the value
   */
  default Optional<String> doubt(StoreValue.Form form) {
    return Optional.empty();
  }

  /**
   * Returns true if the store could hold this value in a way that draws no warning, such as in
   * quotes. If it could not, the user's store gets no warning that the value looks like a mistake,
   * since a setter may have written it and nobody could silence that warning.
   *
   * @param form what the setting expects
   * @return true by default; an entry from {@link #of} has no quotes but those of a list's text
   */
  default boolean canSettleDoubt(StoreValue.Form form) {
    return true;
  }

  /**
   * Returns this entry as another section inherits it under {@link
   * StoreContents.Layout#INHERITED_ROOT}. It differs only if its value refers to other keys, which
   * that section may have too.
   *
   * @param section the full name of the section that inherits
   * @return an entry with the same section, key and location
   */
  default StoreEntry inheritedBy(String section) {
    return this;
  }
}
