package dev.inlay.store;

import static java.util.Objects.requireNonNull;

import dev.inlay.Store;
import dev.inlay.ini.IniDialect;
import dev.inlay.internal.store.FlatStore;
import dev.inlay.internal.store.file.DirectoryStore;
import dev.inlay.internal.store.file.IniFileStore;
import dev.inlay.internal.store.file.IniResourceStore;
import dev.inlay.internal.store.file.IniTextStore;
import dev.inlay.internal.store.file.PropertiesFileStore;
import dev.inlay.internal.store.jdbc.JdbcStore;
import dev.inlay.internal.store.jvm.MapStore;
import dev.inlay.internal.store.jvm.MemoryStore;
import dev.inlay.internal.store.jvm.PreferencesStore;
import dev.inlay.internal.store.jvm.VariableStore;
import dev.inlay.internal.store.registry.RegFileStore;
import dev.inlay.internal.store.registry.RegistryStore;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.prefs.Preferences;
import javax.sql.DataSource;

/**
 * Makes the built-in stores. All are safe for use by several threads. Making one reads and creates
 * nothing, so a store that cannot be read fails later, with a {@link dev.inlay.ConfigException}.
 */
public final class Stores {
  private Stores() {}

  /**
   * Returns {@link #ini(Path, IniDialect)} in the {@link IniDialect#STANDARD} dialect.
   *
   * @param file the file, which the first write creates along with its folders
   * @return the store
   */
  public static Store ini(Path file) {
    return ini(file, IniDialect.STANDARD);
  }

  /**
   * Returns a writable store in an INI file. An update locks the file against other processes,
   * changes only the bytes of its own values, and replaces the file atomically.
   *
   * @param file the file, which the first write creates along with its folders
   * @param dialect the rules of the format
   * @return the store
   */
  public static Store ini(Path file, IniDialect dialect) {
    return IniFileStore.of(file, dialect);
  }

  /**
   * Returns {@link #iniText(String, IniDialect)} in the {@link IniDialect#STANDARD} dialect.
   *
   * @param text the text
   * @return the store
   */
  public static Store iniText(String text) {
    return iniText(text, IniDialect.STANDARD);
  }

  /**
   * Returns INI text as a read-only store.
   *
   * @param text the text
   * @param dialect the rules of the format
   * @return the store
   */
  public static Store iniText(String text, IniDialect dialect) {
    return new IniTextStore(requireNonNull(text), requireNonNull(dialect));
  }

  /**
   * Returns {@link #iniResource(Class, String, IniDialect)} in the {@link IniDialect#STANDARD}
   * dialect.
   *
   * @param anchor the class that finds the resource
   * @param name the name, as {@link Class#getResourceAsStream} takes it
   * @return the store
   */
  public static Store iniResource(Class<?> anchor, String name) {
    return iniResource(anchor, name, IniDialect.STANDARD);
  }

  /**
   * Returns an INI resource as a read-only store. A missing one is empty, with a warning. A named
   * module must open the resource's package to {@code dev.inlay.runtime}.
   *
   * @param anchor the class that finds the resource
   * @param name the name, as {@link Class#getResourceAsStream} takes it
   * @param dialect the rules of the format
   * @return the store
   */
  public static Store iniResource(Class<?> anchor, String name, IniDialect dialect) {
    return new IniResourceStore(
        requireNonNull(anchor), requireNonNull(name), requireNonNull(dialect));
  }

  /**
   * Returns {@link #iniDirectory(Path, IniDialect)} in the {@link IniDialect#STANDARD} dialect.
   *
   * @param folder the folder, which need not exist
   * @return the store
   */
  public static Store iniDirectory(Path folder) {
    return iniDirectory(folder, IniDialect.STANDARD);
  }

  /**
   * Returns the {@code *.ini} files of a folder as one read-only store, in which {@code 20-b.ini}
   * outranks {@code 10-a.ini}. Names that begin with a dot are skipped.
   *
   * @param folder the folder, which need not exist
   * @param dialect the rules of the format
   * @return the store
   */
  public static Store iniDirectory(Path folder, IniDialect dialect) {
    return DirectoryStore.ofIni(folder, dialect);
  }

  /**
   * Returns drop-in files of any kind as one read-only store. They are ranked and watched as those
   * of {@link #iniDirectory(Path, IniDialect)} are, and names that begin with a dot are skipped.
   *
   * <pre>{@code
   * Stores.directory(Path.of("/etc/depot/conf.d"), "*.cfg", Stores::properties)
   * }</pre>
   *
   * @param folder the folder, which need not exist
   * @param glob the pattern for a file's name, as {@link java.nio.file.FileSystem#getPathMatcher}
   *     describes it; case is ignored on every system
   * @param open makes the store for one file, each time that the folder is read
   * @return the store
   * @throws IllegalArgumentException if the pattern is empty or malformed, or holds a slash
   */
  public static Store directory(Path folder, String glob, Function<Path, Store> open) {
    return DirectoryStore.of(folder, glob, open);
  }

  /**
   * Returns a writable store in a .properties file, whose keys are full names such as {@code
   * network.port}. It reads what {@link java.util.Properties} reads, in UTF-8 or Latin-1. An update
   * keeps comments and order, and locks and replaces the file as it does an INI file.
   *
   * @param file the file, which the first write creates along with its folders
   * @return the store
   */
  public static Store properties(Path file) {
    return PropertiesFileStore.of(file);
  }

  /**
   * Returns a view of a store in which each key of the root is a full name, such as {@code
   * network.port}, and in which a write never makes a section. That suits a {@code Preferences}
   * node as most programs use it, or a file with no headers. Sections that the store has are
   * neither read nor changed, and draw a warning. In all else it behaves as the store does.
   *
   * @param store any store, but for an INI file in a dialect that has no keys outside a section
   * @return the view
   */
  public static Store flat(Store store) {
    return FlatStore.of(requireNonNull(store));
  }

  /** {@return a new, empty, writable store that lasts as long as the object} */
  public static Store memory() {
    return MemoryStore.create();
  }

  /**
   * Returns text by full name as a read-only store, for a program's flags and the like.
   *
   * @param location what messages call the store, such as {@code command line}
   * @param values text under names such as {@code network.port}; the map is copied
   * @return the store
   * @throws NullPointerException if a name or a value is null
   */
  public static Store map(String location, Map<String, String> values) {
    return MapStore.of(location, values);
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
   * Returns a writable store in a key of the Windows registry, with a subkey for each section and
   * native types for values. Using it takes Windows, and JNA's {@code jna-platform}.
   *
   * @param key the key in the 64-bit view, as in {@code HKCU\Software\Acme\Quill}
   * @return the store
   * @throws IllegalArgumentException if no key can have that path
   */
  public static Store registry(String key) {
    return RegistryStore.of(key, "");
  }

  /**
   * Returns a writable store in one key of a .reg file, on any system. An update keeps the rest of
   * the file, and locks and replaces it as it does an INI file.
   *
   * @param file the file, which need not exist
   * @param rootKey the key that holds the settings, as in {@code HKCU\Software\Acme\Quill}
   * @return the store
   * @throws IllegalArgumentException if no key can have that path
   */
  public static Store regFile(Path file, String rootKey) {
    return RegFileStore.of(file, rootKey);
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
