package dev.inlay.internal.match;

import dev.inlay.StoreChange;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.text.Header;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a key stands in a store, in the store's own spelling. In a store without sections, the
 * header's name is empty and the key is the full name.
 */
public record Place(Header header, String key) {
  public static Place of(StoredKey key) {
    return new Place(key.header(), key.entry().key());
  }

  /** Returns the place of an entry under its own header. All lines of a repeated key share it. */
  public static Place of(StoreEntry entry) {
    return new Place(new Header(entry.section(), entry.occurrence()), entry.key());
  }

  public StoreChange.Put put(StoreValue value, StoreValue.Form form, String description) {
    return new StoreChange.Put(header.encoded(), key, value, form, description);
  }

  public StoreChange remove() {
    return new StoreChange.Remove(header.encoded(), key);
  }

  public StoreChange moveTo(Place target) {
    return new StoreChange.Move(header.encoded(), key, target.header.encoded(), target.key);
  }

  /** Returns the changes that give a key another place, with its comments and its value. */
  public List<StoreChange> carry(StoreValue value, Place target) {
    boolean isList = value.kind() == StoreValue.Kind.ITEMS;
    StoreValue.Form form = isList ? StoreValue.Form.TEXT_LIST : StoreValue.Form.TEXT;
    return List.of(moveTo(target), remove(), target.put(value, form, ""));
  }

  /** Returns the entry that the store will have here once it has been given a value. */
  public StoreEntry entry(StoreValue value, String location) {
    return StoreEntry.of(header.name(), key, value, location);
  }

  // The methods that a record generates would slow a cold start down.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place that && header.equals(that.header) && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return 31 * header.hashCode() + key.hashCode();
  }
}
