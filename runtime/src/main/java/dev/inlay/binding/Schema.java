package dev.inlay.binding;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.convert.BadValueException;
import dev.inlay.ini.IniDialect;
import dev.inlay.internal.live.LiveConfiguration;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.store.file.IniFileStore;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import java.util.ArrayList;

/** Everything that a {@code @Configuration} interface declares. Any thread may use it. */
public final class Schema {
  private final ConfigSchema schema;
  private final String registry;

  /**
   * Describes a configuration.
   *
   * @param typeName the simple name of the interface
   * @param name the application's name, or empty
   * @param registry the path below {@code Software}, or empty
   * @param root the members of the interface
   */
  public Schema(String typeName, String name, String registry, Shape root) {
    schema = new ConfigSchema(typeName, name, root.members);
    this.registry = registry;
  }

  /** {@return a builder filled with this system's standard places} */
  public Layers.Builder standardLayers() {
    return Layers.standard(schema.name(), registry);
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
    return new Scope(new LiveConfiguration(schema, layers), schema.root());
  }

  /**
   * Reads one INI file as the user's layer.
   *
   * @param file the file, which need not exist
   * @return the root of the live configuration
   * @throws ConfigException listing every bad or missing value
   */
  public Scope open(Path file) {
    return open(Layers.builder().user(IniFileStore.of(file, IniDialect.STANDARD)).build());
  }

  /** {@return the root of a configuration that saves nothing, and may lack required values} */
  public Scope inMemory() {
    return open(Layers.builder().user(Stores.memory()).lenient().build());
  }

  /** The compiler cannot run a user's converter, and a layer could hide a bad default for years. */
  private void checkDefaults() {
    var errors = new ArrayList<Problem>();
    for (Address setting : schema.settings()) {
      try {
        setting.member().defaultValue();
      } catch (BadValueException e) {
        errors.add(
            Problem.error("@Default in " + schema.root().key(), Messages.badValue(setting, e)));
      }
    }
    if (!errors.isEmpty()) {
      throw new ConfigException(errors);
    }
  }
}
