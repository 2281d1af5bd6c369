package dev.inlay.internal.store.standard;

import dev.inlay.Store;
import dev.inlay.ini.IniDialect;
import dev.inlay.internal.store.file.DirectoryStore;
import dev.inlay.internal.store.file.IniFileStore;
import dev.inlay.internal.store.jvm.VariableStore;
import dev.inlay.internal.store.registry.RegistryStore;
import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where this system keeps an application's settings. Each list has the strongest store first.
 *
 * <p>Whoever starts a program chooses its variables and properties, {@code os.name} and {@code
 * file.separator} included. So the operating system is recognized by its file system, and no policy
 * depends on any of them.
 */
public final class StandardPlaces {
  private static final String RECOMMENDED = "Recommended";

  private final String name;
  private final String registry;
  private final boolean windows;
  private final boolean mac;

  public StandardPlaces(String name, String registry) {
    this(name, registry, isWindows(), !isWindows() && isMac());
  }

  StandardPlaces(String name, String registry, boolean windows, boolean mac) {
    if (name.replace('.', ' ').isBlank() || name.indexOf('/') >= 0 || name.indexOf('\\') >= 0) {
      throw new IllegalArgumentException("expected a name for a folder, found \"" + name + '"');
    }
    this.name = name;
    this.registry = registry;
    this.windows = windows;
    this.mac = mac;
  }

  private static boolean isWindows() {
    return FileSystems.getDefault().getSeparator().equals("\\");
  }

  private static boolean isMac() {
    return new File("/System/Library/CoreServices/SystemVersion.plist").exists();
  }

  public List<Store> mandated(IniDialect dialect) {
    return usesRegistry() ? policies("", RECOMMENDED) : adminFiles("policy", dialect);
  }

  public List<Store> overrides() {
    return List.of(VariableStore.systemProperties(name), VariableStore.environment(name));
  }

  public Store user(IniDialect dialect) {
    if (usesRegistry()) {
      return RegistryStore.of("HKCU\\Software\\" + registry, "");
    }
    Path folder = userFolder();

    if (folder == null) {
      String variable = windows ? "APPDATA" : mac ? "HOME" : "XDG_CONFIG_HOME";
      return new NoHomeStore(name + ".ini", "set " + variable + " to an absolute path");
    }
    // XDG asks for folders of mode 0700.
    return followsXdg()
        ? IniFileStore.inPrivateFolders(fileIn(folder), dialect)
        : IniFileStore.of(fileIn(folder), dialect);
  }

  public List<Store> adminDefaults(IniDialect dialect) {
    if (usesRegistry()) {
      return policies("\\" + RECOMMENDED, "");
    }
    var stores = new ArrayList<>(adminFiles("defaults", dialect));
    if (followsXdg()) {
      for (Path folder : xdgFolders()) {
        stores.add(XdgDefaultsStore.of(fileIn(folder), dialect));
      }
    }
    return stores;
  }

  private Path fileIn(Path folder) {
    return folder.resolve(name).resolve(name + ".ini");
  }

  private boolean followsXdg() {
    return !windows && !mac;
  }

  /** Leaves out the user's own folder, whose file would otherwise be its own default. */
  private List<Path> xdgFolders() {
    String variable = System.getenv("XDG_CONFIG_DIRS");
    var folders = new ArrayList<Path>();
    for (String each :
        (variable == null || variable.isEmpty() ? "/etc/xdg" : variable).split(":", -1)) {
      Path folder = absolute(each);
      if (folder != null && !folder.equals(userFolder()) && !folders.contains(folder)) {
        folders.add(folder);
      }
    }
    return folders;
  }

  private boolean usesRegistry() {
    return windows && !registry.isEmpty();
  }

  /** The machine's policy outranks the user's. */
  private List<Store> policies(String subkey, String skippedSubkey) {
    String key = "\\Software\\Policies\\" + registry + subkey;
    return List.of(
        RegistryStore.of("HKLM" + key, skippedSubkey),
        RegistryStore.of("HKCU" + key, skippedSubkey));
  }

  private List<Store> adminFiles(String baseName, IniDialect dialect) {
    if (windows) {
      return List.of(); // Any user can create a folder in %ProgramData%, or move that variable.
    }
    Path folder = Path.of(mac ? "/Library/Application Support" : "/etc", name);
    Store file = IniFileStore.of(folder.resolve(baseName + ".ini"), dialect);
    return mac
        ? List.of(file)
        : List.of(DirectoryStore.ofIni(folder.resolve(baseName + ".d"), dialect), file);
  }

  private @Nullable Path userFolder() {
    Path chosen = mac ? null : absolute(System.getenv(windows ? "APPDATA" : "XDG_CONFIG_HOME"));
    if (chosen != null) {
      return chosen;
    }
    Path home = absolute(System.getProperty("user.home"));
    if (home == null) {
      home = absolute(System.getenv("HOME")); // The property is "?" for a user with no account.
    }
    String below = windows ? "AppData/Roaming" : mac ? "Library/Application Support" : ".config";
    return home == null ? null : home.resolve(below);
  }

  private static @Nullable Path absolute(@Nullable String text) {
    try {
      Path path = text == null ? null : Path.of(text);
      return path != null && path.isAbsolute() ? path : null;
    } catch (IllegalArgumentException invalidPath) {
      return null;
    }
  }
}
