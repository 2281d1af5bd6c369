package dev.inlay.internal.state;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import org.jspecify.annotations.Nullable;

/** The values and locks of a configuration, at one moment or as they change. */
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

  /** Returns what is at an address for the program to read, with every list in it. */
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
