package dev.inlay.binding;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.convert.BadValueException;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Everything that a {@code @Configuration} interface declares. Any thread may use it. */
public final class Schema {
  private final String name;
  private final String registry;
  private final Address root;
  private final List<Address> settings;
  private final boolean hasSecrets;

  /**
   * Describes a configuration.
   *
   * @param typeName the simple name of the interface
   * @param name the application's name, or empty
   * @param registry the path below {@code Software}, or empty
   * @param root the members of the interface
   */
  public Schema(String typeName, String name, String registry, Shape root) {
    this.name = name.isEmpty() ? typeName : name;
    this.registry = registry;
    this.root = Address.root(Member.section(typeName, root));
    this.settings = this.root.declaredSettings();
    boolean secret = false;
    for (Address setting : settings) {
      secret |= setting.isSecret();
    }
    this.hasSecrets = secret;
  }

  /** {@return a builder filled with this system's standard places} */
  public Layers.Builder standardLayers() {
    return Layers.standard(name, registry);
  }

  /**
   * Reads the layers.
   *
   * @param layers where the settings are
   * @return the root of the live configuration
   * @throws ConfigException listing every bad or missing value
   */
  public Scope open(Layers layers) {
    checkDefaults();
    return new Scope(new Live(new Sources(this, layers)), root);
  }

  /**
   * Reads one INI file as the user's layer.
   *
   * @param file the file, which need not exist
   * @return the root of the live configuration
   * @throws ConfigException listing every bad or missing value
   */
  public Scope open(Path file) {
    return open(Layers.builder().user(Stores.ini(file)).build());
  }

  /** {@return the root of a configuration that saves nothing, and may lack required values} */
  public Scope inMemory() {
    return open(Layers.builder().user(Stores.memory()).lenient().build());
  }

  /** Returns the application's name, or for want of one that of the interface. */
  String name() {
    return name;
  }

  Address root() {
    return root;
  }

  /** Returns the {@linkplain Address#declaredSettings declared settings}. */
  List<Address> settings() {
    return settings;
  }

  boolean hasSecrets() {
    return hasSecrets;
  }

  /** The compiler cannot run a user's converter, and a layer could hide a bad default for years. */
  private void checkDefaults() {
    var errors = new ArrayList<Problem>();
    for (Address setting : settings) {
      try {
        setting.member().defaultValue();
      } catch (BadValueException e) {
        errors.add(Problem.error("@Default in " + root.key(), Messages.badValue(setting, e)));
      }
    }
    if (!errors.isEmpty()) {
      throw new ConfigException(errors);
    }
  }
}
