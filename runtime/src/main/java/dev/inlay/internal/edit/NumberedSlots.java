package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.StoreEntry;
import dev.inlay.internal.match.BlankItems;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The part of a {@link Patch} that gives the items of a numbered list of sections their declared
 * names, without gaps, once anything in that list is written.
 *
 * <p>Say a list is numbered from 0, and the store has {@code [p1]} and {@code [p5]}. Its slots are
 * then an empty {@code [p0]}, {@code [p1]} and {@code [p5]}. {@link ItemOrder} moves the two items
 * into the first two, and removes the third.
 */
final class NumberedSlots {
  private final MatchedStore store;
  private final StoreNames names;
  private final Undo undo;
  private final Set<StoredSection> written = new HashSet<>();

  NumberedSlots(MatchedStore store, StoreNames names, Undo undo) {
    this.store = store;
    this.names = names;
    this.undo = undo;
  }

  /** Notes a write to the numbered lists at and above an address, spelled as the store has it. */
  void noteWrite(Address address) {
    for (Address at = address; !at.isRoot(); at = at.parent()) {
      if (at.member().isNumbered()
          && names.find(at) instanceof StoredSection list
          && written.add(list)) {
        undo.add(() -> written.remove(list));
      }
    }
  }

  /** Returns the slots that the items of each written list are to fill, in order. */
  Map<StoredSection, List<StoredSection>> byList() {
    var slots = new HashMap<StoredSection, List<StoredSection>>();
    if (!written.isEmpty()) {
      collect(store.schema().root(), store.root(), slots);
    }
    return slots;
  }

  private void collect(
      Address address, StoredSection node, Map<StoredSection, List<StoredSection>> slots) {
    if (written.contains(node)) {
      refuseBlankItems(address, node);
      if (StoreNames.isRenumbered(address, node.slots())) {
        refuseUnknownKeys(address, node);
        slots.put(node, slotsOf(address, node));
      }
    }
    for (Address child : node.children(address)) {
      if (node.exactChild(child) instanceof StoredSection section) {
        collect(child, section, slots);
      }
    }
  }

  private void refuseBlankItems(Address address, StoredSection list) {
    List<StoredSection> items = list.items();
    for (int i = 0; i < items.size(); i++) {
      if (BlankItems.isBlank(address, items.get(i))) {
        throw NumberedKeys.blankItem(store, address, i);
      }
    }
  }

  /** A stray {@code p1.password} must not become the password of the item that moves to p1. */
  private void refuseUnknownKeys(Address address, StoredSection list) {
    for (int i = 0; i < list.entryCount(); i++) {
      StoreEntry key = store.unknownKeyAt(address, address.member().numbering().first() + i);
      if (key != null) {
        throw new ConfigException(
            key.location(),
            Messages.oneLine(address.name())
                + ": another item would get this key, which is not used now; remove the key, or"
                + " complete its own item");
      }
    }
  }

  private List<StoredSection> slotsOf(Address address, StoredSection list) {
    var unused = new LinkedHashMap<Long, StoredSection>();
    list.slots().forEach(slot -> unused.put(slot.number(), slot));
    var slots = new ArrayList<StoredSection>();
    for (int i = 0; i < list.entryCount(); i++) {
      StoredSection declared = names.declaredSlot(address, i);
      StoredSection stored = unused.get(declared.number());
      boolean fits = stored != null && (stored.spelling() == null || hasName(stored, declared));
      slots.add(fits ? requireNonNull(unused.remove(declared.number())) : declared);
    }
    slots.addAll(unused.values());
    return slots;
  }

  private static boolean hasName(StoredSection slot, StoredSection other) {
    return Names.fold(requireNonNull(slot.spelling()).name())
        .equals(Names.fold(requireNonNull(other.spelling()).name()));
  }
}
