package dev.inlay.adoption;

/**
 * The settings class of an application's last release, which knows nothing of Inlay. It has a field
 * for each setting, which starts out with the default.
 */
interface OldSettings {
  /** Fills the fields from what is stored. */
  void load() throws Exception;

  /** Stores the fields. */
  void save() throws Exception;

  /** Removes all that the user has stored. */
  void restoreDefaults() throws Exception;
}
