package dev.inlay.internal.items;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.inlay.internal.schema.Address;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The items of the lists that deferred edits have changed, as the store last had them. A save must
 * compare the store with these. If it compared the store with the shown state, the program's own
 * unsaved changes would look like somebody else's.
 */
public final class SavedItems {
  private final Map<Item, Item.Seen> inStore = new LinkedHashMap<>();

  /** Notes a deferred edit. Only the first one to change a list has seen it as the store has it. */
  public void editDeferred(ListChanges edit) {
    edit.before().forEach(inStore::putIfAbsent);
  }

  /** Notes that the deferred edits have been applied again, to what the store holds now. */
  public void editsReplayed(ListChanges edits) {
    inStore.putAll(edits.before());
  }

  /** Notes that the store holds the lists as an edit has left them. */
  public void editSaved(ListChanges edit) {
    Set<Address> lists = new HashSet<>();
    for (TrackedList list : edit.lists()) {
      lists.add(list.address());
      list.items().forEach(item -> item.isUnsaved = false);
    }
    inStore.values().removeIf(seen -> lists.contains(seen.listAddress()));
  }

  public void clear() {
    inStore.clear();
  }

  /** Returns the items of each list, including those that deferred edits have removed. */
  Map<Address, List<Item>> itemsByList() {
    return inStore.keySet().stream()
        .collect(groupingBy(item -> requireNonNull(inStore.get(item)).listAddress()));
  }

  /** Returns where the store last had an item, or null if it has never been saved. */
  Item.@Nullable Seen lastSeen(Item item) {
    return item.isUnsaved ? null : inStore.getOrDefault(item, item.lastShown);
  }
}
