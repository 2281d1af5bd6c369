package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.StoreEntry;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Distinguishes the keys of a file that differ in punctuation, such as {@code handlers} and {@code
 * .handlers}. Either gives the setting {@code handlers} its value when it stands alone. Beside a
 * better one it is a look-alike: a key of its own, which is not read and which a write leaves
 * alone.
 */
final class LookAlikeKeys {
  private final List<StoreEntry> entries;
  private final @Nullable NameMatch[] matches;

  /** The index of the key that spells each setting best. Of equals it is the last. */
  private final Map<Address, Integer> best = new HashMap<>();

  private LookAlikeKeys(List<StoreEntry> entries, @Nullable NameMatch[] matches) {
    this.entries = entries;
    this.matches = matches;
  }

  /** Returns for each entry whether it is a look-alike, given what each would mean by itself. */
  static boolean[] among(List<StoreEntry> entries, @Nullable NameMatch[] matches) {
    return new LookAlikeKeys(entries, matches).find();
  }

  private boolean[] find() {
    for (int i = 0; i < matches.length; i++) {
      NameMatch match = matches[i];
      if (match != null) {
        Integer rival = best.get(match.address());
        if (rival == null || !isBetter(rival, i)) {
          best.put(match.address(), i);
        }
      }
    }
    var found = new boolean[matches.length];
    for (int i = 0; i < matches.length; i++) {
      NameMatch match = matches[i];
      int winner = match == null ? i : best.getOrDefault(match.address(), i);
      found[i] = winner != i && !isSpelledOut(i) && !nameOf(i).equals(nameOf(winner));
    }
    return found;
  }

  private boolean isBetter(int one, int other) {
    int order = matchOf(one).rank() - matchOf(other).rank();
    return order < 0 || (order == 0 && isSpelledOut(one) && !isSpelledOut(other));
  }

  private boolean isSpelledOut(int index) {
    return spells("." + nameOf(index), matchOf(index));
  }

  /** Returns true if a name consists of the steps' present or former names, each after one dot. */
  private static boolean spells(String name, NameMatch step) {
    NameMatch parent = step.parent();
    if (parent == null) {
      return name.isEmpty();
    }
    if (!step.written().isEmpty() || step.isItem()) {
      return true; // An item's number may stand with or without a dot.
    }
    if (step.part().isEmpty()) {
      return spells(name, parent);
    }
    for (String former : step.address().member().formerNames()) {
      if (spells(name, former, parent)) {
        return true;
      }
    }
    return spells(name, step.part(), parent);
  }

  private static boolean spells(String name, String lastPart, NameMatch parent) {
    String ending = "." + Names.normalize(lastPart);
    return name.endsWith(ending)
        && spells(name.substring(0, name.length() - ending.length()), parent);
  }

  private NameMatch matchOf(int index) {
    return requireNonNull(matches[index]);
  }

  private String nameOf(int index) {
    return Names.normalize(entries.get(index).key());
  }
}
