package dev.inlay;

import java.util.Optional;

/**
 * The writable side of a section with free keys, declared as {@code @Section Map<String, T>}.
 *
 * @param <T> the type of the values
 */
public interface MapSection<T> extends NamedEntries {
  /**
   * Looks up an entry.
   *
   * @param name the key
   * @return a handle on the entry, if any layer has it
   */
  Optional<Setting<T>> get(String name);

  /**
   * Adds or changes an entry.
   *
   * @param name the key
   * @param value the value
   * @throws SettingLockedException if the entry is locked
   * @throws ConfigException if the name or the value is not allowed, or saving fails
   */
  void put(String name, T value);
}
