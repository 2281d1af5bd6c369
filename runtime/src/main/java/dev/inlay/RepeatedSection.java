package dev.inlay;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * The writable side of sections such as {@code [server.alpha]} and {@code [server.beta]}, declared
 * as {@code @Section("server") Map<String, Server>}.
 *
 * <p>Within an entry each setting is layered and locked on its own. The getters and setters of an
 * entry that has been removed throw {@link ConfigException}.
 *
 * @param <E> the generated type of an entry, which has the setters
 */
public interface RepeatedSection<E> extends NamedEntries {
  /**
   * Looks up an entry.
   *
   * @param name the entry's name
   * @return the live, writable entry, if any layer has it
   */
  Optional<E> get(String name);

  /**
   * Adds an entry with its defaults, unless it exists.
   *
   * @param name the entry's name
   * @return the live, writable entry
   * @throws SettingLockedException if the section is closed
   * @throws ConfigException if the name is not allowed, a required setting has no value, or saving
   *     fails
   */
  E add(String name);

  /**
   * Adds an entry, unless it exists, and sets its values in the same save.
   *
   * @param name the entry's name
   * @param values sets at least the required settings
   * @return the live, writable entry
   * @throws ConfigException as {@link #add(String)} does
   */
  E add(String name, Consumer<? super E> values);
}
