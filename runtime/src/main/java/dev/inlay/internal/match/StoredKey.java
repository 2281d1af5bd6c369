package dev.inlay.internal.match;

import dev.inlay.StoreEntry;
import dev.inlay.internal.text.Header;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stored key that names a setting. A store may name one setting several times, as {@code
 * font-size} and {@code fontSize} or on repeated lines. Then this is the last of them, and {@link
 * #all} lists them.
 *
 * @param header the section or the header that the key stands in
 * @param rank how well it is spelled, as a constant of {@link NameMatch}
 * @param secretName the name to which encryption is bound, or empty if the setting is no secret
 * @param number the digits in the key if it is one item of a numbered list, and otherwise empty
 * @param earlier the previous key that names the same setting
 */
public record StoredKey(
    StoreEntry entry,
    Header header,
    int rank,
    String secretName,
    String number,
    @Nullable StoredKey earlier)
    implements StoredNode {

  /** Makes a key that holds a whole value. */
  public StoredKey(
      StoreEntry entry, Header header, int rank, String secretName, @Nullable StoredKey earlier) {
    this(entry, header, rank, secretName, "", earlier);
  }

  /** Returns true if the key holds one item of a numbered list. */
  public boolean isItem() {
    return !number.isEmpty();
  }

  /** Returns true if the key has a {@linkplain CutNames cut name}. */
  public boolean isCut() {
    return rank >= NameMatch.CUT;
  }

  /** Returns the rank, whether or not the key has a cut name. */
  public int spelling() {
    return rank % NameMatch.CUT;
  }

  /** Returns the earlier keys and this one, in the store's order. */
  public List<StoredKey> all() {
    var all = new ArrayList<StoredKey>();
    for (StoredKey key = this; key != null; key = key.earlier) {
      all.add(key);
    }
    Collections.reverse(all);
    return all;
  }

  /**
   * Returns the keys that count: the best spelled, and of those the last unless it is a list.
   * Numbered items come in the order of their numbers.
   */
  public List<StoredKey> winners(boolean isList) {
    if (earlier == null) {
      return List.of(this);
    }
    for (StoredKey key = this; key != null; key = key.earlier) {
      if (key.isItem()) {
        List<StoredKey> items = NumberedNames.winners(all());
        if (!items.isEmpty()) {
          return items;
        }
        break;
      }
    }
    var best = new ArrayList<StoredKey>();
    for (StoredKey key : all()) {
      int order = best.isEmpty() ? -1 : key.rank - best.get(0).rank;
      if (order < 0 || (order == 0 && !isList)) {
        best.clear();
      }
      if (order <= 0) {
        best.add(key);
      }
    }
    return best;
  }

  /** Returns this key alone, with another entry. */
  StoredKey with(StoreEntry other) {
    return new StoredKey(other, header, rank, secretName, number, null);
  }
}
