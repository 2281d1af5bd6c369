package dev.inlay.store;

import dev.inlay.Store;
import java.util.prefs.Preferences;
import javax.sql.DataSource;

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

  /**
   * Returns a writable store in a node of {@code java.util.prefs}, with a child node for each
   * section. Updates are atomic among the threads of this JVM, but not across processes. The
   * program needs the module {@code java.prefs}.
   *
   * @param node the node
   * @return the store, which refuses names of over 80 characters, values of over 8,192, and control
   *     characters other than tabs and line ends
   */
  @SuppressWarnings("exports") // Whoever has a node reads the optional module already.
  public static Store preferences(Preferences node) {
    return PreferencesStore.of(node);
  }

  /**
   * Returns a writable store in a database table with the text columns {@code section_name}, {@code
   * setting_name} and {@code setting_value}. The first write creates the table. The program needs
   * the module {@code java.sql}.
   *
   * @param source gives connections that are in no transaction; each is closed after one use
   * @param table the unquoted name, as in {@code settings} or {@code app.settings}
   * @return the store
   * @throws IllegalArgumentException if the name has more than letters, digits and underscores
   */
  @SuppressWarnings("exports") // Whoever has a data source reads the optional module already.
  public static Store jdbc(DataSource source, String table) {
    return JdbcStore.of(source, table);
  }
}
