package dev.inlay.internal.edit;

import dev.inlay.StoreChange;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.text.Header;
import java.util.List;

/**
 * Where a key stands in a store, in the store's own spelling. In a store without sections, the
 * header's name is empty and the key is the full name.
 */
record Place(Header header, String key) {
  static Place of(StoredKey key) {
    return new Place(key.header(), key.entry().key());
  }

  StoreChange.Put put(StoreValue value, StoreValue.Form form, String description) {
    return new StoreChange.Put(header.encoded(), key, value, form, description);
  }

  StoreChange remove() {
    return new StoreChange.Remove(header.encoded(), key);
  }

  StoreChange moveTo(Place target) {
    return new StoreChange.Move(header.encoded(), key, target.header.encoded(), target.key);
  }

  /** Returns the changes that give a key another place, with its comments and its value. */
  List<StoreChange> carry(StoreValue value, Place target) {
    boolean isList = value.kind() == StoreValue.Kind.ITEMS;
    StoreValue.Form form = isList ? StoreValue.Form.TEXT_LIST : StoreValue.Form.TEXT;
    return List.of(moveTo(target), remove(), target.put(value, form, ""));
  }

  /** Returns the entry that the store will have here once it has been given a value. */
  StoreEntry entry(StoreValue value, String location) {
    return StoreEntry.of(header.name(), key, value, location);
  }
}
