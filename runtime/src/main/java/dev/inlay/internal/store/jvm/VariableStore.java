package dev.inlay.internal.store.jvm;

import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.Subscription;
import dev.inlay.internal.text.Names;
import dev.inlay.internal.watch.Watch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The environment variables or the system properties that share a prefix. */
public final class VariableStore implements Store {
  private final boolean properties;
  private final String separator;
  private final String prefix;

  private VariableStore(boolean properties, String barePrefix) {
    this.properties = properties;
    this.separator = properties ? "." : "_";
    this.prefix = barePrefix.isEmpty() ? "" : barePrefix + separator;
  }

  public static Store environment(String prefix) {
    return new VariableStore(false, Names.variable(prefix));
  }

  public static Store systemProperties(String prefix) {
    boolean separated = prefix.endsWith(".") || prefix.endsWith("_");
    return new VariableStore(true, separated ? prefix.substring(0, prefix.length() - 1) : prefix);
  }

  /** Returns true if a store is the environment of this process, under any prefix. */
  public static boolean isEnvironment(Store store) {
    return store instanceof VariableStore variables && !variables.properties;
  }

  @Override
  public String location() {
    return locationOf(prefix + "*");
  }

  @Override
  public StoreContents read() {
    var entries = new ArrayList<StoreEntry>();
    for (Map.Entry<String, String> variable : variables().entrySet()) {
      String name = variable.getKey();
      StoreValue value = StoreValue.ofText(variable.getValue());
      entries.add(StoreEntry.of("", name.substring(prefix.length()), value, locationOf(name)));
    }
    return StoreContents.of(entries, List.of())
        .withNaming(StoreContents.Layout.FLAT, separator, false);
  }

  @Override
  public Subscription watch(Runnable listener) {
    // A process's environment is fixed, but the program can set a property at any time.
    return properties
        ? Watch.polling(location(), Watch.POLL_INTERVAL, this::variables, listener)
        : Store.super.watch(listener);
  }

  private Map<String, String> variables() {
    Map<?, ?> all = properties ? System.getProperties() : System.getenv();
    var sorted = new TreeMap<String, String>();
    for (Object key : all.keySet()) { // Its entries would take four more classes to load.
      if (key instanceof String name
          && name.length() > prefix.length()
          && name.regionMatches(true, 0, prefix, 0, prefix.length())
          && all.get(name) instanceof String value) {
        sorted.put(name, value);
      }
    }
    return sorted;
  }

  private String locationOf(String name) {
    return properties ? "-D" + name : name;
  }
}
