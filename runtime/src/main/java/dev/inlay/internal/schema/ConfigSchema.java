package dev.inlay.internal.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Everything that a {@code @Configuration} interface declares. Any thread may use it. */
public final class ConfigSchema {
  private final String name;
  private final Address root;
  private final List<Address> settings;
  private final Map<String, Address> moved = new HashMap<>();
  private final boolean hasSecrets;
  private final boolean namesVariables;
  private boolean hasMovedItems;

  public ConfigSchema(String typeName, String name, Members members) {
    this.name = name.isEmpty() ? typeName : name;
    root = Address.root(Declaration.section(typeName, members));
    settings = root.declaredSettings();
    boolean secret = false;
    boolean variables = false;
    for (Address setting : settings) {
      secret |= setting.isSecret();
      variables |= !setting.member().variables().isEmpty();
      for (String former : setting.member().movedFrom()) {
        moved.put(former, setting);
        hasMovedItems |= setting.member().isNumbered();
      }
    }
    hasSecrets = secret;
    namesVariables = variables;
  }

  /** Returns the application's name, or for want of one that of the interface. */
  public String name() {
    return name;
  }

  public Address root() {
    return root;
  }

  /** Returns the {@linkplain Address#declaredSettings declared settings}. */
  public List<Address> settings() {
    return settings;
  }

  /** Returns the settings that have moved, by their former full names. */
  public Map<String, Address> moved() {
    return moved;
  }

  /** Returns true if a numbered list is among the settings that have moved. */
  public boolean hasMovedItems() {
    return hasMovedItems;
  }

  /** Returns true if any setting names {@linkplain Declaration#variables further variables}. */
  public boolean namesVariables() {
    return namesVariables;
  }

  public boolean hasSecrets() {
    return hasSecrets;
  }
}
