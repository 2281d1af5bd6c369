package dev.inlay.internal.state;

import dev.inlay.Layer;
import dev.inlay.Origin;
import dev.inlay.StoreEntry;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredKey;
import org.jspecify.annotations.Nullable;

/**
 * What one store, or the application, says of an address.
 *
 * @param place the store or the interface, for want of an entry
 * @param value null if it is bad, or if only the origin matters
 * @param isFromSecret whether the value was computed from a secret, or refers to one
 */
public record Candidate(
    Layer layer,
    String place,
    @Nullable StoreEntry entry,
    @Nullable Object value,
    boolean isFromSecret) {
  /** Returns an candidate that only tells a place. */
  public static Candidate at(MatchedStore store, @Nullable StoredKey key) {
    return new Candidate(
        store.layer(), store.location(), key == null ? null : key.entry(), null, false);
  }

  public Origin origin() {
    return new Origin(layer, entry == null ? place : entry.location());
  }
}
