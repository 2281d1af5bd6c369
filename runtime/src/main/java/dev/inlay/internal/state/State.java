package dev.inlay.internal.state;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Where getters and handles find values and locks. There are four kinds: an open configuration,
 * whose values change; a running edit; a {@link Snapshot}; and a look-up in some stores.
 */
public interface State {
  /** Returns what is at an address, or null if it lies in an entry that does not exist. */
  @Nullable Resolved find(Address address);

  /** Returns what is at an address, which must exist. */
  default Resolved get(Address address) {
    Resolved resolved = find(address);
    if (resolved == null || resolved.isOrphaned()) {
      throw Messages.removed(address);
    }
    return resolved;
  }

  /**
   * Returns what is at an address, for the program itself to read. A running edit notes that the
   * program has now seen the lists there, so that its next index refers to those items.
   */
  default Resolved reveal(Address address) {
    return get(address);
  }

  /** Returns the value of a setting, or the entries of a container, as its getter does. */
  default Object valueAt(Address address) {
    return reveal(address).valueForCaller();
  }

  /** Returns what keeps a container from gaining entries, if anything does. */
  default @Nullable Candidate lockOfContainer(Address container) {
    return get(container).lock();
  }

  /** Returns the number of items in a list of sections. */
  default int sizeOf(Address list) {
    return get(list).entryCount();
  }

  /** Returns what keeps an entry from being added or removed, if anything does. */
  default @Nullable Candidate lockOfEntry(Address entry) {
    Resolved existing = find(entry);
    return existing != null ? existing.lock() : lockOfContainer(entry.parent());
  }
}
