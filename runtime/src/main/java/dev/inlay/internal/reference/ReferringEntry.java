package dev.inlay.internal.reference;

import dev.inlay.StoreEntry;
import org.jspecify.annotations.Nullable;

/**
 * An entry whose value takes in the values of other keys of its store. The store knows which keys
 * these are, but only the layers know that one is a secret, or that policy locks it.
 */
public interface ReferringEntry extends StoreEntry {
  /** Returns this entry in a form that tells a follower of each reference whenever it is read. */
  StoreEntry followedBy(Follower follower);

  /** Hears of each key that a value refers to, directly or through other keys. */
  interface Follower {
    /**
     * Returns the text to insert for a key, or null to take what the store has.
     *
     * @param section the section in which the key stands
     * @param stored the key's value as a word, with its own references unexpanded
     */
    @Nullable String follow(String section, String key, String stored);
  }
}
