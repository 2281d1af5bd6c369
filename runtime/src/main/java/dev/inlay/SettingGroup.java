package dev.inlay;

import java.util.List;
import java.util.Optional;

/**
 * A section without its static type, with which an editor walks a configuration from {@link
 * Settings#root()} down. Threads, saving and failure are as for a {@link Setting}.
 *
 * <p>A method that a group's {@link Kind} lacks throws {@link UnsupportedOperationException}.
 */
public interface SettingGroup {
  /** What a group holds. */
  enum Kind {
    /** The settings and groups that an interface declares. Every entry and item is one. */
    DECLARED,
    /** Settings with free keys. */
    MAP,
    /** Groups with free names. */
    REPEATED,
    /** Groups in order, whose keys are their numbers from 1. */
    LIST,
    /** One group, whose key is empty, or none. */
    OPTIONAL
  }

  /** {@return what the group holds} */
  Kind kind();

  /** {@return the full name, such as {@code server.alpha}, or empty for the root} */
  String name();

  /**
   * {@return the label that {@code @ShownAs} gives, or else the last part of the name in words} The
   * root has the application's name.
   */
  String label();

  /**
   * Returns the words to show for one of the {@link #keyChoices}.
   *
   * @param key the key of an entry, which need not exist
   * @return the label of its enum constant, or else the key in words; a free key stays as it is
   */
  default String labelOf(String key) {
    return key;
  }

  /**
   * {@return the path of the page on which the group is shown, as {@link SettingInfo#page} says}
   */
  default Optional<String> page() {
    return Optional.empty();
  }

  /** {@return the switch that the group depends on, as {@link SettingInfo#enabledBy} says} */
  default Optional<String> enabledBy() {
    return Optional.empty();
  }

  /** {@return whether the group, or a section around it, holds state that no window shows} */
  default boolean isHidden() {
    return false;
  }

  /** {@return the {@code @Description} or else the Javadoc, which may be empty} */
  String description();

  /** {@return the settings directly in the group, in order} */
  List<Setting<?>> settings();

  /** {@return the groups directly in the group, in order} */
  List<SettingGroup> groups();

  /**
   * {@return the key of each entry, in the order of {@link #settings} or {@link #groups}; none if
   * declared}
   */
  List<String> keys();

  /** {@return the keys that an enum allows, or none if any will do} */
  List<String> keyChoices();

  /**
   * {@return what keeps entries from being added to this group, or this entry from being removed}
   */
  Optional<Origin> lock();

  /**
   * Shows what a new entry would hold, for a form to fill in before it exists.
   *
   * @return an unchanging group with the defaults of an entry, or for a map with one setting
   */
  SettingGroup template();

  /**
   * Adds a group, unless it exists. Its required settings must be set in the same {@link
   * Settings#edit}.
   *
   * @param key its name; empty to append to a list, or to create an optional section
   * @return the group
   * @throws ConfigException if it is locked, the name is not allowed, or saving fails
   */
  SettingGroup add(String key);

  /**
   * Adds or changes an entry of a map.
   *
   * @param key the key
   * @param text the value, as {@link Setting#setText} takes it
   * @throws ConfigException if it is locked, the key or the text is not allowed, or saving fails
   */
  void put(String key, String text);

  /**
   * Removes an entry. A named one is {@linkplain NamedEntries#hide hidden} if a default supplies
   * it.
   *
   * @param key one of {@link #keys}
   * @throws ConfigException if it is locked, or saving fails
   */
  void remove(String key);

  /**
   * Moves an item of a list, as {@link SectionList#move} does.
   *
   * @param from its position, from 0
   * @param to the position that it has afterwards
   */
  void move(int from, int to);

  /**
   * Removes the user's values within this group, as {@link Settings#resetAll} does for all. Default
   * entries that the user has hidden come back. If this group is itself an entry or an item, it
   * stays.
   *
   * @throws ConfigException if saving fails
   */
  default void reset() {
    throw new UnsupportedOperationException("reset");
  }

  /**
   * Ties this group to its item. An item that {@link #groups} gives stands for a position, unless
   * its list declares an identity. A form that keeps unsaved input must know the item itself, as
   * other programs add, move and remove items.
   *
   * @return a group that stays with the item, and equals every other pinned group of that item; for
   *     a group that lies in no list, an equal group
   */
  default SettingGroup pinned() {
    return this;
  }

  /**
   * Calls a listener whenever anything that an editor shows may have changed: a value, a lock, an
   * origin or a problem, anywhere in the configuration. It runs as those of {@link
   * Setting#onChange} do.
   *
   * @param listener reads again what it shows
   * @return what removes the listener
   */
  Subscription onUpdate(Runnable listener);
}
