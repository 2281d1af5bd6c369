package dev.inlay.internal.edit;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import java.util.ArrayList;
import java.util.List;

/**
 * The writes of one deferred edit, which are saved together or not at all. Two edits with the same
 * writes are still two edits.
 */
public final class RecordedEdit {
  private final List<Write> writes;

  RecordedEdit(List<Write> writes) {
    this.writes = List.copyOf(writes);
  }

  List<Write> writes() {
    return writes;
  }

  public boolean isEmpty() {
    return writes.isEmpty();
  }

  /** Lists what the edit writes to, in order. */
  public List<Address> targets() {
    var targets = new ArrayList<Address>(writes.size());
    for (Write write : writes) {
      targets.add(write.target());
    }
    return targets;
  }

  /** Lists the settings whose earlier values no longer matter once this edit stands. */
  public List<Address> overwritten() {
    return writes.stream()
        .filter(write -> write.kind() == Write.Kind.SET || write.kind() == Write.Kind.RESET)
        .map(Write::target)
        .toList();
  }

  /** Returns true if a later such edit with the same targets leaves nothing of this one. */
  public boolean onlySetsValues() {
    for (Write write : writes) {
      if (write.kind() != Write.Kind.SET) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns true if a later edit may need this one in order to pass: {@code first = 150} is allowed
   * only after {@code last = 200}, and an item's values are what it is recognised by.
   */
  public boolean maySupportOthers() {
    for (Write write : writes) {
      for (Address at = write.target(); !at.isRoot(); at = at.parent()) {
        Declaration above = at.parent().member();
        if (above.isSectionList() || (above.isSection() && above.members().hasMethods())) {
          return true;
        }
      }
    }
    return false;
  }
}
