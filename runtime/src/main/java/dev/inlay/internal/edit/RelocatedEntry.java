package dev.inlay.internal.edit;

import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import java.util.Optional;

/** An entry whose key or header a change has renamed or renumbered. It reads as it did. */
record RelocatedEntry(StoreEntry source, String section, int occurrence, String key)
    implements StoreEntry {

  /** Returns an entry at a place, which is the entry itself if it is there already. */
  static StoreEntry of(StoreEntry entry, String section, int occurrence, String key) {
    boolean isThere =
        entry.section().equals(section)
            && entry.occurrence() == occurrence
            && entry.key().equals(key);
    return isThere ? entry : new RelocatedEntry(original(entry), section, occurrence, key);
  }

  /** Returns an entry as it was before any relocation. */
  static StoreEntry original(StoreEntry entry) {
    return entry instanceof RelocatedEntry relocated ? relocated.source : entry;
  }

  @Override
  public String location() {
    return source.location();
  }

  @Override
  public StoreValue value(StoreValue.Form form) {
    return source.value(form);
  }

  @Override
  public StoreValue item(StoreValue.Form form) {
    return source.item(form);
  }

  @Override
  public Optional<String> doubt(StoreValue.Form form) {
    return source.doubt(form);
  }

  @Override
  public boolean canSettleDoubt(StoreValue.Form form) {
    return source.canSettleDoubt(form);
  }

  @Override
  public StoreEntry inheritedBy(String heir) {
    return of(source.inheritedBy(heir), section, occurrence, key);
  }
}
