package dev.inlay.scaffold;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a file has under one section's name, in its order: keys, and the blocks below. */
final class Block {
  final String name;
  final List<StoredKey> keys = new ArrayList<>();
  String comment = "";

  /** How often the file names this very section; never, if it is only part of longer names. */
  int headers;

  /** What follows the list's name in the first item, if this block's name counts it as an item. */
  Optional<String> numbered = Optional.empty();

  private final Map<String, Block> children = new LinkedHashMap<>();

  Block(String name) {
    this.name = name;
  }

  /** Returns a block below this one, which is added if it is new. */
  Block below(List<String> path) {
    Block block = this;
    for (String part : path) {
      block = block.children.computeIfAbsent(StoredNames.fold(part), absent -> new Block(part));
    }
    return block;
  }

  Collection<Block> children() {
    return children.values();
  }

  /** Returns the blocks below this one, at any depth. */
  Stream<Block> descendants() {
    return children().stream()
        .flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
  }

  /** Returns the keys here and below. */
  Stream<StoredKey> allKeys() {
    return Stream.concat(Stream.of(this), descendants()).flatMap(block -> block.keys.stream());
  }

  /** Replaces the keys here and below. */
  void replaceKeys(UnaryOperator<StoredKey> replacement) {
    keys.replaceAll(replacement);
    children().forEach(child -> child.replaceKeys(replacement));
  }

  /** Returns true if the name is like {@code hosts[0]}, which only an item of a list can have. */
  boolean isIndexed() {
    return numbered.filter(first -> first.startsWith("[")).isPresent();
  }

  /** Returns a block for each header of this name, without what lies below. */
  List<Block> occurrences() {
    List<Block> blocks = IntStream.range(0, headers).mapToObj(i -> new Block(name)).toList();
    keys.forEach(key -> blocks.get(key.entry().occurrence()).keys.add(key));
    return blocks;
  }

  Block withoutChildren() {
    var block = new Block(name);
    block.keys.addAll(keys);
    return block;
  }

  /** Returns the names of its keys and children, by which it is like or unlike another block. */
  Set<String> outline() {
    return Stream.concat(
            keys.stream().map(StoredKey::name), children().stream().map(child -> child.name + "."))
        .map(StoredNames::loose)
        .collect(toSet());
  }
}
