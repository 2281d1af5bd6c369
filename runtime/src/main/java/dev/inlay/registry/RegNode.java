package dev.inlay.registry;

import dev.inlay.internal.text.Names;
import dev.inlay.registry.RegBlock.Slot;
import dev.inlay.registry.RegStatement.Assignment;
import dev.inlay.registry.RegStatement.Deleted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A key of a .reg file, and the statements that make it. The keys of its maps are case-folded. */
final class RegNode {
  final String name;
  final Map<String, RegNode> subkeys = new LinkedHashMap<>();

  private final List<RegBlock> blocks = new ArrayList<>();

  /** The assignments that are in effect. */
  private final Map<String, Slot> values = new LinkedHashMap<>();

  /** The assignments that later ones cancel, which would count again if those were removed. */
  private final Map<String, List<Slot>> cancelled = new HashMap<>();

  RegNode(String name) {
    this.name = name;
  }

  /** Applies the values of one of this key's blocks, as importing the file would. */
  void add(RegBlock block) {
    blocks.add(block);
    for (Slot slot : block.slots()) {
      if (slot.statement instanceof Assignment assignment) {
        String folded = Names.fold(assignment.name());
        Slot earlier = values.put(folded, slot);
        if (earlier != null) {
          cancel(folded, earlier);
        }
        if (assignment.data() instanceof Deleted) {
          values.remove(folded);
          cancel(folded, slot);
        }
      }
    }
  }

  private void cancel(String folded, Slot slot) {
    cancelled.computeIfAbsent(folded, unused -> new ArrayList<>()).add(slot);
  }

  /** Returns false for a key that exists only because the file names keys below it. */
  boolean hasHeader() {
    return !blocks.isEmpty();
  }

  List<String> valueNames() {
    return values.values().stream().map(slot -> ((Assignment) slot.statement).name()).toList();
  }

  @Nullable Assignment get(String valueName) {
    Slot slot = values.get(Names.fold(valueName));
    return slot == null ? null : (Assignment) slot.statement;
  }

  /** Replaces the assignment of the same name, or adds one. The key must have a header. */
  void set(Assignment assignment) {
    String folded = Names.fold(assignment.name());
    Slot slot = values.get(folded);
    if (slot == null) {
      values.put(folded, blocks.get(blocks.size() - 1).insert(assignment));
    } else {
      slot.statement = assignment;
    }
  }

  /** Takes out every assignment of a name. */
  void remove(String valueName) {
    String folded = Names.fold(valueName);
    Slot slot = values.remove(folded);
    if (slot != null) {
      slot.clear();
    }
    List<Slot> earlier = cancelled.remove(folded);
    if (earlier != null) {
      earlier.forEach(Slot::clear);
    }
  }

  /** Takes out the headers and values of this key and of all below it. */
  void erase() {
    blocks.forEach(RegBlock::keepOnlyComments);
    subkeys.values().forEach(RegNode::erase);
  }
}
