package dev.inlay;

import java.util.List;
import java.util.Optional;

/**
 * A whole configuration without its static types, as the generated {@code settings()} returns it.
 * Any thread may use it.
 */
public interface Settings {
  /**
   * Lists the settings, those of the present entries of maps and repeated sections included.
   *
   * @return an immutable list, in the order of declaration
   */
  List<Setting<?>> all();

  /**
   * Looks up a setting.
   *
   * @param name a name such as {@code Network.port}, in any spelling that a store may use
   * @return the setting, if {@link #all} has it
   */
  Optional<Setting<?>> find(String name);

  /**
   * Reads every layer again. Bad content does not throw: the last good values stay, new policy
   * applies all the same, and {@link #problems} has the causes.
   *
   * @return true if there was no error
   */
  boolean reload();

  /**
   * Reloads whenever a layer changes, on daemon threads.
   *
   * @return what stops the watching and releases its threads and handles
   * @throws ConfigException if a store cannot be watched
   */
  Subscription watch();

  /**
   * Lists what was wrong or doubtful when the layers were last read. Each problem is also logged
   * once, to the {@link System.Logger} named {@code dev.inlay}.
   *
   * @return an immutable list
   */
  List<Problem> problems();

  /**
   * Describes each value, its origin and the values that it shadows. Secrets are masked.
   *
   * @return a table for people to read, whose layout may change
   */
  String explain();

  /**
   * Removes the user's values in one save. It keeps unknown keys, locked settings, and required
   * settings that no other layer supplies.
   *
   * @throws ConfigException if saving fails
   */
  void resetAll();

  /**
   * Adds each setting that the user's file lacks as a commented-out line with its description. No
   * value changes. A store without comments is left as it is.
   *
   * @throws ConfigException if saving fails
   */
  void writeTemplate();

  /**
   * Writes the user's values to another store, in that store's own form and in one save. Other
   * values in the target stay. Secrets are encrypted if the layers have a key.
   *
   * @param target a writable store
   * @throws ConfigException if a value is bad or the target cannot hold it; nothing is then written
   */
  void copyTo(Store target);
}
