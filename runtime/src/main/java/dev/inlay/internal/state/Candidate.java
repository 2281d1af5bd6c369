package dev.inlay.internal.state;

import dev.inlay.Layer;
import dev.inlay.Origin;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredKey;
import org.jspecify.annotations.Nullable;

/**
 * The value that one store, or the application's default, has for a setting. The strongest good one
 * wins. A candidate without a value also serves to say where a lock comes from.
 *
 * @param place the location of the store, or the name of the interface, for when there is no entry
 * @param value null if it is bad, or if only the origin matters
 * @param isFromSecret whether the value was computed from a secret, or refers to one
 * @param hasReferences whether its text has references, as in <code>${data}/log</code>
 */
public record Candidate(
    Layer layer,
    String place,
    @Nullable StoreEntry entry,
    @Nullable Object value,
    boolean isFromSecret,
    boolean hasReferences) {
  /** Makes a candidate that no store's key gives. */
  public Candidate(Layer layer, String place, @Nullable Object value, boolean isFromSecret) {
    this(layer, place, null, value, isFromSecret, false);
  }

  /** Returns a candidate without a value, for the origin of a lock. */
  public static Candidate at(MatchedStore store, @Nullable StoredKey key) {
    return new Candidate(
        store.layer(), store.location(), key == null ? null : key.entry(), null, false, false);
  }

  /** Returns the text before its references were expanded, or null if it has none. */
  public @Nullable String unexpanded() {
    return hasReferences && entry != null ? entry.value(StoreValue.Form.TEXT).text() : null;
  }

  public Origin origin() {
    return new Origin(layer, entry == null ? place : entry.location());
  }
}
