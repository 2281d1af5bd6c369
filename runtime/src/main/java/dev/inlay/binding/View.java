package dev.inlay.binding;

import dev.inlay.ConfigException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What generated objects and handles read and write through. */
sealed interface View permits Live, Draft, Snapshot {
  /** Returns what is at an address, or null if it lies in an entry that does not exist. */
  @Nullable Resolved find(Address address);

  /**
   * Runs {@code body} and saves its changes, or none of them if it throws.
   *
   * @param target what is to be changed, so that its lock is reported before any other obstacle
   */
  <R> R edit(Address target, Function<Draft, R> body);

  /** Offers a new section its values, if this view can keep them current. */
  void attach(BoundSection section);

  /** Returns the configuration that reloads and has listeners. */
  Live live();

  /** Returns what has closed a map or a repeated section, if anything has. */
  default @Nullable Candidate closureOf(Address section) {
    return get(section).lock();
  }

  /** Returns what keeps an entry from being added or removed, if anything does. */
  default @Nullable Candidate lockOfEntry(Address entry) {
    Resolved existing = find(entry);
    return existing != null ? existing.lock() : closureOf(entry.parent());
  }

  /** Returns what is at an address, which must exist. */
  default Resolved get(Address address) {
    Resolved resolved = find(address);
    if (resolved == null) {
      throw new ConfigException(address.name(), "this entry has been removed, or is not saved yet");
    }
    return resolved;
  }
}
