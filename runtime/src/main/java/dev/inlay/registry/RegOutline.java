package dev.inlay.registry;

import dev.inlay.registry.Statement.Assignment;
import dev.inlay.registry.Statement.Deleted;
import dev.inlay.registry.Statement.Header;
import dev.inlay.text.Names;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys that importing a .reg file would leave, each with the statements that make it. */
final class RegOutline {
  /** A header and the statements up to the next. Blocks with equal text are still distinct. */
  static final class Block {
    final List<Statement> statements = new ArrayList<>();
  }

  /** A key. It has no blocks if the file names only keys below it. The maps go by folded names. */
  static final class Node {
    final String name;
    final List<Block> blocks = new ArrayList<>();
    final Map<String, Assignment> values = new LinkedHashMap<>();
    final Map<String, Node> subkeys = new LinkedHashMap<>();

    Node(String name) {
      this.name = name;
    }
  }

  private final Map<Hive, Node> hives = new EnumMap<>(Hive.class);

  /** Follows a block as an import would. */
  void add(Block block) {
    if (!(block.statements.get(0) instanceof Header header) || header.path() == null) {
      return;
    }
    if (header.deletes()) {
      remove(header.path());
      return;
    }
    Node key = hives.computeIfAbsent(header.path().hive(), hive -> new Node(hive.longName));
    for (String name : header.path().names()) {
      key = key.subkeys.computeIfAbsent(Names.fold(name), folded -> new Node(name));
    }
    key.blocks.add(block);
    for (Statement statement : block.statements) {
      if (statement instanceof Assignment assignment) {
        if (assignment.data() instanceof Deleted) {
          key.values.remove(Names.fold(assignment.name()));
        } else {
          key.values.put(Names.fold(assignment.name()), assignment);
        }
      }
    }
  }

  @Nullable Node find(RegistryPath path) {
    Node key = hives.get(path.hive());
    for (String name : path.names()) {
      key = key == null ? null : key.subkeys.get(Names.fold(name));
    }
    return key;
  }

  @Nullable Node remove(RegistryPath path) {
    List<String> names = path.names();
    if (names.isEmpty()) {
      return hives.remove(path.hive());
    }
    Node parent = find(path.prefix(names.size() - 1));
    return parent == null ? null : parent.subkeys.remove(Names.fold(names.get(names.size() - 1)));
  }

  /** Returns the keys that have a header, each before those below it. */
  List<RegistryPath> paths() {
    var paths = new ArrayList<RegistryPath>();
    hives.values().forEach(key -> collect(key, RegistryPath.of(key.name), paths));
    return List.copyOf(paths);
  }

  private static void collect(Node key, RegistryPath path, List<RegistryPath> paths) {
    if (!key.blocks.isEmpty()) {
      paths.add(path);
    }
    key.subkeys.values().forEach(subkey -> collect(subkey, path.resolve(subkey.name), paths));
  }
}
