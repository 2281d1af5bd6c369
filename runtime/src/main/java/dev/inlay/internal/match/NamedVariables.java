package dev.inlay.internal.match;

import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Adds the variables that settings name in full, such as {@code DATABASE_URL}, to a reading of the
 * environment. Each becomes a weaker part of that reading, under its setting's name. So it gives
 * way to {@code APP_DB_URL} and to the names declared before it, and shows as a shadowed value
 * then.
 */
public final class NamedVariables {
  private final ConfigSchema schema;
  private final List<StoreContents> parts = new ArrayList<>();

  /** The folded names of those that are set. */
  private final Set<String> found = new HashSet<>();

  private NamedVariables(ConfigSchema schema) {
    this.schema = schema;
  }

  /** Returns the variables that share a prefix, followed by those that the settings name. */
  public static StoreContents after(StoreContents prefixed, ConfigSchema schema) {
    var named = new NamedVariables(schema);
    for (Address setting : schema.settings()) {
      for (String name : setting.member().variables()) {
        named.add(setting, name, false);
        if (setting.isSecret() && !named.isDeclared(name + "_FILE")) {
          named.add(setting, name + "_FILE", true);
        }
      }
    }
    // One that happens to have the prefix is neither unknown nor an entry of a map.
    var others = new ArrayList<StoreEntry>();
    for (StoreEntry variable : prefixed.entries()) {
      if (!named.found.contains(Names.fold(variable.location())) || named.isOwn(variable)) {
        others.add(variable);
      }
    }
    return prefixed.withEntries(others, List.of()).withFallbacks(named.parts);
  }

  private void add(Address setting, String name, boolean namesFile) {
    String text = System.getenv(name);
    if (text != null) {
      StoreEntry variable = StoreEntry.of("", setting.name(), StoreValue.ofText(text), name);
      StoreEntry entry = namesFile ? SecretFile.read(variable) : QuotedVariable.orItself(variable);
      parts.add(StoreContents.of(List.of(entry), List.of()).flattened());
      found.add(Names.fold(name));
    }
  }

  private boolean isDeclared(String name) {
    for (Address setting : schema.settings()) {
      if (setting.member().variables().contains(name)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns true if a variable with the prefix is the very one that some setting has by its name.
   */
  private boolean isOwn(StoreEntry variable) {
    String name = Names.flatten(variable.key());
    for (Address setting : schema.settings()) {
      if (!setting.isEntry() && Names.flatten(setting.name()).equals(name)) {
        return true;
      }
    }
    return false;
  }
}
