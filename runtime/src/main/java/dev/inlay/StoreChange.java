package dev.inlay;

/**
 * One step of a {@link Store#update}. Names that the store already has are spelled as it gave them,
 * and nested sections are joined with its {@link StoreContents#separator() separator}.
 */
public sealed interface StoreChange {
  /** {@return the full name of the section, or empty outside any} */
  String section();

  /**
   * Gives a key a value, creating the key and its section if needed. Where a store has several
   * entries for the key, a value in a list's form replaces them all. Any other value replaces only
   * the entry that counts, and the others stay.
   *
   * @param section the section
   * @param key the key
   * @param value the new value
   * @param form the form in which the value will be read
   * @param description a comment for a key that is new, or empty
   */
  record Put(String section, String key, StoreValue value, StoreValue.Form form, String description)
      implements StoreChange {}

  /**
   * Removes a key, if it exists. Its section stays.
   *
   * @param section the section
   * @param key the key
   */
  record Remove(String section, String key) implements StoreChange {}

  /**
   * Makes a section exist, even with no keys.
   *
   * @param section the section
   */
  record AddSection(String section) implements StoreChange {}

  /**
   * Removes a section and its keys, if it exists. Sections below it stay.
   *
   * @param section the section
   */
  record RemoveSection(String section) implements StoreChange {}

  /**
   * Announces that a key takes another name, so that its comments can go with it. A {@link Remove}
   * of the old name and a {@link Put} of the new one follow, and a store without comments ignores
   * this.
   *
   * @param section the section that has the key
   * @param key the key
   * @param newSection the section that it goes to, which may be the same
   * @param newKey its name there
   */
  record Move(String section, String key, String newSection, String newKey)
      implements StoreChange {}

  /**
   * Shows an absent key as a comment, unless it is shown already. A store without comments ignores
   * this.
   *
   * @param example the line to show
   */
  record Suggest(Put example) implements StoreChange {
    @Override
    public String section() {
      return example.section();
    }
  }
}
