package dev.inlay.whole;

import dev.inlay.Store;
import dev.inlay.ini.IniDialect;
import dev.inlay.registry.Registry;
import dev.inlay.registry.RegistryPath;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.UUID;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** Makes empty stores of every writable kind, and removes those that lie outside its folder. */
public final class Scratch implements AutoCloseable {
  public enum Kind {
    MEMORY,
    STANDARD,
    WINDOWS,
    PYTHON,
    REG_FILE,
    PROPERTIES,
    PREFERENCES,
    SQLITE,
    FLAT_INI,
    FLAT_PLAIN,
    FLAT_PREFERENCES,
    REGISTRY;

    /** Returns true if a store of this kind is a file that a person can open in an editor. */
    public boolean isTextFile() {
      return !EnumSet.of(MEMORY, PREFERENCES, SQLITE, FLAT_PREFERENCES, REGISTRY).contains(this);
    }
  }

  public static final SecretKey KEY = new SecretKeySpec(new byte[16], "AES");

  static {
    // Read once, when the JVM first uses preferences.
    // Each JVM of a build has its own, or they would contend for one lock.
    System.setProperty(
        "java.util.prefs.userRoot", "target/preferences/" + ProcessHandle.current().pid());
  }

  private final Path folder;
  private final String name = "inlay-test-" + UUID.randomUUID();
  private final String registryKey = "HKCU\\Software\\" + name;
  private Preferences preferences;
  private boolean hasUsedRegistry;
  private int count;

  public Scratch(Path folder) {
    this.folder = folder;
  }

  public Store store(Kind kind) {
    return store(kind, "store" + count++);
  }

  /** Returns a store whose file, node or key has the given name. */
  public Store store(Kind kind, String own) {
    Path file = folder.resolve(own);
    return switch (kind) {
      case MEMORY -> Stores.memory();
      case STANDARD -> Stores.ini(file);
      case WINDOWS -> Stores.ini(file, IniDialect.WINDOWS);
      case PYTHON -> Stores.ini(file, IniDialect.PYTHON);
      case REG_FILE -> Stores.regFile(file, registryKey);
      case PROPERTIES -> Stores.properties(file);
      case PREFERENCES -> Stores.preferences(node(own));
      case SQLITE -> Stores.jdbc(sqlite(file), "settings");
      case FLAT_INI -> Stores.flat(store(Kind.STANDARD, own));
      case FLAT_PLAIN -> Stores.flat(Stores.ini(file, IniDialect.PLAIN));
      case FLAT_PREFERENCES -> Stores.flat(store(Kind.PREFERENCES, own));
      case REGISTRY -> {
        hasUsedRegistry = true;
        yield Stores.registry(registryKey + "\\" + own);
      }
    };
  }

  /** Returns an empty node, apart from the user's real preferences. */
  public Preferences node(String own) {
    preferences = Preferences.userRoot().node(name);
    return preferences.node(own);
  }

  private static SQLiteDataSource sqlite(Path file) {
    var config = new SQLiteConfig();
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    var source = new SQLiteDataSource(config);
    source.setUrl("jdbc:sqlite:" + file);
    return source;
  }

  @Override
  public void close() throws BackingStoreException {
    if (preferences != null) {
      preferences.removeNode();
      preferences.flush();
    }
    if (hasUsedRegistry) {
      Registry.view64().deleteTree(RegistryPath.of(registryKey));
    }
  }
}
