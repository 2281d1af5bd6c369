package dev.inlay;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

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
   * @return an immutable list, which says so if it leaves out the problems past 1,024 of a severity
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

  /**
   * Does what {@link #copyTo(Store)} does, for some of the settings.
   *
   * @param target a writable store
   * @param which picks the settings, as {@code s -> !s.isSecret()} does
   */
  default void copyTo(Store target, Predicate<? super Setting<?>> which) {
    throw new UnsupportedOperationException("copyTo");
  }

  /** {@return the sections and entries, for an editor} */
  default SettingGroup root() {
    throw new UnsupportedOperationException("root");
  }

  /**
   * Does what {@link Setting#setText} does, and creates the entries that the name needs.
   *
   * @param name a name as {@link #find} takes it; a list's next number adds an item
   * @param text the value
   * @throws ConfigException if nothing declares that name, or as {@link Setting#setText} does
   */
  default void setText(String name, String text) {
    find(name).orElseThrow(() -> new ConfigException(name, "no such setting")).setText(text);
  }

  /**
   * Makes one save, all or nothing, of the writes that this thread makes. Handles show them at once
   * to this thread, and the getters once the edit is over.
   *
   * @param changes writes through any handle or setter of this configuration
   * @throws ConfigException if a write is refused, or saving fails
   */
  default void edit(Runnable changes) {
    throw new UnsupportedOperationException("edit");
  }

  /**
   * Saves the changes that {@code saveAfter} or {@code saveOnFlush} has deferred, if there are any.
   *
   * @throws ConfigException if saving fails; the changes stay in force, and are tried again. Also
   *     if an {@link Setting#update update} is refused, as when its stored value has changed since;
   *     that edit is dropped, and the others are saved.
   */
  default void flush() {}

  /**
   * Drops the changes that {@link #flush} would save, if there are any, and tells the listeners.
   * The values are then those of the stores as they were last read. A save that has begun ends
   * first.
   *
   * @throws IllegalStateException if this is called within an edit
   */
  default void discard() {
    throw new UnsupportedOperationException("discard");
  }

  /**
   * Calls a listener once for each new state. It runs as those of {@link Setting#onChange} do.
   *
   * @param listener gets the names of the settings that have come or gone, or whose value or lock
   *     has changed, and of the sections that have been closed or opened
   * @return what removes the listener
   */
  default Subscription onChange(Consumer<? super Set<String>> listener) {
    throw new UnsupportedOperationException("onChange");
  }

  /**
   * Calls a listener with each problem that is new to {@link #problems}. It runs as those of {@link
   * Setting#onChange} do.
   *
   * @param listener gets the problem
   * @return what removes the listener
   */
  default Subscription onProblem(Consumer<? super Problem> listener) {
    throw new UnsupportedOperationException("onProblem");
  }
}
