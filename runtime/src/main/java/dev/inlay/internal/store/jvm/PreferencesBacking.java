package dev.inlay.internal.store.jvm;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import dev.inlay.ConfigException;
import dev.inlay.registry.Registry;
import dev.inlay.registry.RegistryKey;
import dev.inlay.registry.RegistryPath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;

/**
 * Finds out whether a node exists, by looking at the folder or registry key where the JDK keeps it.
 *
 * <p>The API gives no answer: it goes on listing every child that this JVM has used, and on Windows
 * any use of a deleted key creates it again. These locations are safe to rely on, since the JDK
 * could not change them without losing older preferences.
 */
final class PreferencesBacking {
  private static final String BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ/";
  private static final String CASELESS_BASE64 = "!\"#$%&'(),-.:;<>@[]^`_{|}~?";

  private PreferencesBacking() {}

  /** Returns true for a node on Windows, which caches nothing and so needs no {@code sync}. */
  static boolean isInRegistry(Preferences node) {
    return node.getClass().getName().equals("java.util.prefs.WindowsPreferences");
  }

  /** Returns true if a node is certainly not in its backing store, and has nothing unsaved. */
  static boolean isAbsent(Preferences node) throws BackingStoreException {
    if (isInRegistry(node)) {
      return isAbsentFromRegistry(node);
    }
    if (!node.getClass().getName().equals("java.util.prefs.FileSystemPreferences")
        || !isAbsentFromFolder(node)
        || node.keys().length > 0) {
      return false;
    }
    for (String child : node.childrenNames()) {
      if (!isAbsent(node.node(child))) {
        return false;
      }
    }
    return true;
  }

  /** The JDK makes the root's folder, unless a property that names it has changed since. */
  private static boolean isAbsentFromFolder(Preferences node) {
    return Files.notExists(folderOf(node))
        && (!node.isUserNode() || Files.exists(folderOf(node.node("/"))));
  }

  private static boolean isAbsentFromRegistry(Preferences node) {
    Registry registry =
        "32".equals(System.getProperty("sun.arch.data.model"))
            ? Registry.view32()
            : Registry.view64();
    try (RegistryKey key = registry.open(keyOf(node)).orElse(null)) {
      return key == null;
    } catch (ConfigException | IllegalArgumentException e) {
      return false; // Without JNA, or without the right to look, it is not known.
    }
  }

  private static RegistryPath keyOf(Preferences node) {
    if (node.parent() == null) {
      return RegistryPath.of((node.isUserNode() ? "HKCU" : "HKLM") + "\\Software\\JavaSoft\\Prefs");
    }
    String name = node.name();
    boolean plain = name.chars().allMatch(c -> c >= ' ' && c <= 0x7f);
    return keyOf(node.parent())
        .resolve(plain ? name.replaceAll("[A-Z]", "/$0").replace("\\", "//") : "/!" + encode(name));
  }

  private static Path folderOf(Preferences node) {
    if (node.parent() != null) {
      String name = node.name();
      boolean plain = name.chars().allMatch(c -> c >= ' ' && c < 0x7f && c != '.' && c != '_');
      return folderOf(node.parent()).resolve(plain ? name : "_" + encode(name));
    }
    if (node.isUserNode()) {
      return Path.of(
          System.getProperty("java.util.prefs.userRoot", System.getProperty("user.home")),
          ".java",
          ".userPrefs");
    }
    Path usual =
        Path.of(System.getProperty("java.util.prefs.systemRoot", "/etc/.java"), ".systemPrefs");
    return Files.exists(usual) ? usual : Path.of(System.getProperty("java.home"), ".systemPrefs");
  }

  private static String encode(String name) {
    var encoded = new StringBuilder(Base64.getEncoder().encodeToString(name.getBytes(UTF_16BE)));
    for (int i = 0; i < encoded.length(); i++) {
      int index = BASE64.indexOf(encoded.charAt(i));
      if (index >= 0) {
        encoded.setCharAt(i, CASELESS_BASE64.charAt(index));
      }
    }
    return encoded.toString();
  }
}
