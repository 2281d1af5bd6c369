package dev.inlay.store;

import dev.inlay.Store;

/**
 * Makes the built-in stores. All are safe for use by several threads. Making one reads and creates
 * nothing, so a store that cannot be read fails later, with a {@link dev.inlay.ConfigException}.
 */
public final class Stores {
  private Stores() {}

  /** {@return a new, empty, writable store that lasts as long as the object} */
  public static Store memory() {
    return MemoryStore.create();
  }

  /**
   * Returns the environment variables that begin with a prefix, as a read-only store.
   *
   * @param prefix {@code quill}, {@code QUILL} or {@code QUILL_} for {@code QUILL_NETWORK_PORT}
   * @return the store
   */
  public static Store environment(String prefix) {
    return VariableStore.environment(prefix);
  }

  /**
   * Returns the system properties that begin with a prefix, as a read-only store.
   *
   * @param prefix {@code quill} or {@code quill.}, in any case, for {@code -Dquill.network.port}
   * @return the store
   */
  public static Store systemProperties(String prefix) {
    return VariableStore.systemProperties(prefix);
  }
}
