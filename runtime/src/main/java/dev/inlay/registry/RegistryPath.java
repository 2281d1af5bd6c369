package dev.inlay.registry;

import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The full name of a key, such as {@code HKCU\Software\Acme}. Immutable. Paths that differ only in
 * case are equal.
 */
public final class RegistryPath {
  private static final int MAX_KEY_NAME = 255;
  private static final int MAX_VALUE_NAME = 16_383;
  private static final int MAX_DEPTH = 512;

  private final Hive hive;

  /** Null for a predefined key. A path shares its parent, so a step down takes constant time. */
  private final @Nullable RegistryPath parent;

  private final String name;
  private final int depth;

  private RegistryPath(Hive hive, @Nullable RegistryPath parent, String name) {
    this.hive = hive;
    this.parent = parent;
    this.name = name;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /**
   * Parses a path.
   *
   * @param path {@code HKCU}, {@code HKLM}, {@code HKCR}, {@code HKU}, {@code HKCC} or the long
   *     name of one, then the names of keys, each after a backslash; one more backslash may follow
   * @return the path
   * @throws IllegalArgumentException if no key can have that path
   */
  public static RegistryPath of(String path) {
    String whole = path.endsWith("\\") ? path.substring(0, path.length() - 1) : path;
    int slash = whole.indexOf('\\');
    String first = slash < 0 ? whole : whole.substring(0, slash);
    for (Hive hive : Hive.values()) {
      if (first.equalsIgnoreCase(hive.name()) || first.equalsIgnoreCase(hive.longName)) {
        var root = new RegistryPath(hive, null, hive.name());
        return slash < 0 ? root : root.resolve(whole.substring(slash + 1));
      }
    }
    throw new IllegalArgumentException(
        "a registry path must begin with HKCU, HKLM, HKCR, HKU, HKCC or the long name of one,"
            + " and have backslashes between its parts");
  }

  /**
   * Returns the path of a key below this one.
   *
   * @param subkey a name, or several with backslashes between them
   * @return the path
   * @throws IllegalArgumentException if a name is empty, has a NUL or more than 255 characters, or
   *     if the key would lie more than 512 levels deep
   */
  public RegistryPath resolve(String subkey) {
    RegistryPath longer = this;
    for (int start = 0; start <= subkey.length(); ) {
      int slash = subkey.indexOf('\\', start);
      String name = subkey.substring(start, slash < 0 ? subkey.length() : slash);
      require(!name.isEmpty(), "the name of a registry key cannot be empty");
      requireName(name, "key", MAX_KEY_NAME);
      require(longer.depth < MAX_DEPTH, "a registry key cannot lie more than 512 levels deep");
      longer = new RegistryPath(hive, longer, name);
      start += name.length() + 1;
    }
    return longer;
  }

  /** {@return the path of the key above, unless this is a predefined key such as HKCU} */
  public Optional<RegistryPath> parent() {
    return Optional.ofNullable(parent);
  }

  /**
   * Names a value of this key in messages, and checks that a value can have the name.
   *
   * @param name the value's name, or empty for the default value
   * @return text such as {@code HKCU\Software\Acme\port} or {@code HKCU\Software\Acme\(Default)}
   * @throws IllegalArgumentException if the name has a NUL or more than 16,383 characters
   */
  public String locationOf(String name) {
    requireValueName(name);
    return this + "\\" + (name.isEmpty() ? "(Default)" : name);
  }

  static void requireValueName(String name) {
    requireName(name, "value", MAX_VALUE_NAME);
  }

  Hive hive() {
    return hive;
  }

  /** Returns the last name of the path. */
  String name() {
    return name;
  }

  /** Counts the names below the predefined key. */
  int depth() {
    return depth;
  }

  /** Returns the names below the predefined key. */
  List<String> names() {
    var names = new ArrayList<String>(depth);
    for (RegistryPath at = this; at.parent != null; at = at.parent) {
      names.add(at.name);
    }
    Collections.reverse(names);
    return names;
  }

  /** Returns the ancestor that has so many names. */
  RegistryPath prefix(int length) {
    return parent == null || depth <= length ? this : parent.prefix(length);
  }

  /** Spells the path after another name for its predefined key. */
  String under(String root) {
    return parent == null ? root : root + "\\" + String.join("\\", names());
  }

  private static void requireName(String name, String what, int limit) {
    if (name.length() > limit || name.indexOf('\0') >= 0) {
      throw new IllegalArgumentException(
          "the name of a registry " + what + " has at most " + limit + " characters, and no NUL");
    }
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RegistryPath that
        && Names.fold(toString()).equals(Names.fold(that.toString()));
  }

  @Override
  public int hashCode() {
    return Names.fold(toString()).hashCode();
  }

  /** Returns the path, with the short name of its predefined key. */
  @Override
  public String toString() {
    return under(hive.name());
  }
}
