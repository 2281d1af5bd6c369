package dev.inlay;

import java.util.Set;
import java.util.function.Consumer;

/**
 * What a {@link MapSection} and a {@link RepeatedSection} share: entries that merge and lock one by
 * one. Names match in any case, though where a store tells cases apart, each spelling is an entry
 * of its own. Threads, saving and failure are as for a {@link Setting}.
 */
public interface NamedEntries {
  /**
   * Lists the entries of all layers.
   *
   * @return an immutable set of names
   */
  Set<String> names();

  /**
   * Removes what the user has stored for an entry. One that an administrator's default also has
   * stays, with that default.
   *
   * @param name the entry
   * @return true if the user had stored anything for it
   * @throws SettingLockedException if the entry is locked
   * @throws ConfigException if saving fails
   */
  boolean remove(String name);

  /**
   * Removes an entry, and drops it for good if an administrator's default supplies it. Adding it
   * again ends that, as does {@link Settings#resetAll}.
   *
   * @param name the entry
   * @throws SettingLockedException if the entry is locked
   * @throws ConfigException if saving fails
   */
  default void hide(String name) {
    throw new UnsupportedOperationException("hide");
  }

  /**
   * Returns true if policy or an override decides an entry, or has closed the section to it.
   *
   * @param name the entry, which need not exist
   * @return true if adding or removing it would be refused
   */
  boolean isLocked(String name);

  /**
   * Returns true if policy has made its own entries the only ones, with {@code @closed = true}.
   *
   * @return true if no entry can be added or removed
   */
  boolean isClosed();

  /**
   * Calls a listener when an entry is added, changed, removed, locked or unlocked. It runs as those
   * of {@link Setting#onChange} do.
   *
   * @param listener gets the names that there are now
   * @return what removes the listener
   */
  Subscription onChange(Consumer<? super Set<String>> listener);
}
