package dev.inlay;

import java.util.List;

/**
 * A place where one layer of settings is kept. {@code Stores} makes the built-in ones.
 *
 * <p>A store knows names and values, but no types and no layers. Implementations must be safe for
 * use by several threads, and must keep stored values out of their messages.
 */
public interface Store {
  /**
   * Names the store in messages.
   *
   * @return a path or the like
   */
  String location();

  /**
   * Reads everything, and creates nothing.
   *
   * @return the contents, which are empty if the store does not exist yet
   * @throws ConfigException if the store exists and cannot be read
   */
  StoreContents read();

  /**
   * Locks the store against other writers, reads it, calls {@code edit} once, and applies all of
   * its changes in order or none of them. If there are no changes, nothing is written. Whatever
   * {@code edit} throws passes through.
   *
   * @param edit decides the changes
   * @return the contents after the changes
   * @throws ConfigException if the store is read-only, as it is by default, if a name or value
   *     would not read back as it was given, or if saving fails
   */
  default StoreContents update(Edit edit) {
    throw new ConfigException(location(), "this store is read-only");
  }

  /**
   * Reports changes. By default the store never changes.
   *
   * @param listener to be called once a change has settled, on a daemon thread, and never from
   *     within {@link #update}; a call without a change does no harm
   * @return what stops the watching
   */
  default Subscription watch(Runnable listener) {
    return () -> {};
  }

  /** Decides what an {@link #update} changes. */
  interface Edit {
    /**
     * Decides the changes.
     *
     * @param current what the store holds, read under its lock
     * @return the changes, in order
     */
    List<StoreChange> changes(StoreContents current);

    /**
     * Returns true if the configuration has secrets, in this edit or a later one.
     *
     * @return true if whatever the store creates should be readable by its owner alone
     */
    default boolean isConfidential() {
      return false;
    }

    /**
     * Returns true if a store whose data is damaged beyond reading may set that data aside, where
     * the user can find it, and offer empty contents.
     *
     * @return true if the program can do without the store's values, as a lenient one can
     */
    default boolean mayStartAfresh() {
      return false;
    }
  }
}
