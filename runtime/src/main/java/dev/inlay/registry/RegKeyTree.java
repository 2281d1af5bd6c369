package dev.inlay.registry;

import dev.inlay.internal.text.Names;
import dev.inlay.registry.RegStatement.Header;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The keys that importing a .reg file would leave, each with the statements that make it. */
final class RegKeyTree {
  private final Map<Hive, RegNode> hives = new TreeMap<>();

  /**
   * The keys that were looked up last, one for each depth. A walk of the tree finds each key's
   * parent here, and so need not start from the top every time.
   */
  private final Map<Integer, Visit> lastVisits = new HashMap<>();

  private record Visit(RegistryPath path, @Nullable RegNode key) {}

  /** Applies a block as importing the file would. */
  void add(RegBlock block) {
    if (!(block.slots().get(0).statement instanceof Header header) || header.path() == null) {
      return;
    }
    if (header.deletes()) {
      remove(header.path());
      return;
    }
    RegNode key = hives.computeIfAbsent(header.path().hive(), hive -> new RegNode(hive.longName));
    for (String name : header.path().names()) {
      key = key.subkeys.computeIfAbsent(Names.fold(name), folded -> new RegNode(name));
    }
    key.add(block);
    lastVisits.clear();
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the names would cost what the cache saves.
  @Nullable RegNode find(RegistryPath path) {
    if (path.depth() == 0) {
      return hives.get(path.hive());
    }
    Visit last = lastVisits.get(path.depth());
    if (last != null && last.path() == path) {
      return last.key();
    }
    RegNode parent = find(path.prefix(path.depth() - 1));
    RegNode key = parent == null ? null : parent.subkeys.get(Names.fold(path.name()));
    lastVisits.put(path.depth(), new Visit(path, key));
    return key;
  }

  void remove(RegistryPath path) {
    if (path.depth() == 0) {
      hives.remove(path.hive());
    } else {
      RegNode parent = find(path.prefix(path.depth() - 1));
      if (parent != null) {
        parent.subkeys.remove(Names.fold(path.name()));
      }
    }
    lastVisits.clear();
  }

  /** Returns the keys that have a header, each before those below it. */
  List<RegistryPath> paths() {
    var paths = new ArrayList<RegistryPath>();
    hives.values().forEach(key -> collect(key, RegistryPath.of(key.name), paths));
    return List.copyOf(paths);
  }

  private static void collect(RegNode key, RegistryPath path, List<RegistryPath> paths) {
    if (key.hasHeader()) {
      paths.add(path);
    }
    key.subkeys.values().forEach(subkey -> collect(subkey, path.resolve(subkey.name), paths));
  }
}
