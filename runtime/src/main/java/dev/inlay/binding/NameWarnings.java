package dev.inlay.binding;

import static java.util.Comparator.comparingInt;

import dev.inlay.Problem;
import dev.inlay.StoreEntry;
import dev.inlay.text.Names;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Words the warnings about stored names that are unknown, outdated or repeated. */
final class NameWarnings {
  /** Each suggestion compares with every setting, which a large foreign file cannot afford. */
  private static final int MOST_SUGGESTIONS = 100;

  private final Schema schema;
  private final List<Problem> problems;
  private final List<String> secretKeys;
  private int suggestions;

  NameWarnings(Schema schema, List<Problem> problems) {
    this.schema = schema;
    this.problems = problems;
    secretKeys =
        schema.settings().stream()
            .filter(setting -> setting.isSecret() && !setting.isEntry())
            .map(setting -> Names.normalize(setting.key()))
            .toList();
  }

  void unknown(StoreEntry entry, String section) {
    if (mayHoldSecret(entry)) {
      unknownAndHidden(entry);
      return;
    }
    String name = section.isEmpty() ? entry.key() : section + "." + entry.key();
    String hint =
        suggestions++ < MOST_SUGGESTIONS
            ? nearest(name, entry.key()).map(known -> "; did you mean " + known + "?").orElse("")
            : "";
    warn(entry, Messages.oneLine(name) + ": unknown key, kept but not used" + hint);
  }

  void unknownAndHidden(StoreEntry entry) {
    warn(entry, "unknown key, kept but not used; it is not shown, as it may hold a secret");
  }

  void former(StoreEntry entry, Address setting) {
    warn(entry, setting.name() + ": found under a former name, which is still read");
  }

  void cannotClose(StoreEntry entry) {
    warn(entry, Names.CLOSED + " is ignored, because only policy can close a section");
  }

  void repeated(Found found) {
    List<Hit> winners = found.winners();
    Set<Hit> counted = Collections.newSetFromMap(new IdentityHashMap<>());
    counted.addAll(winners);
    String winner = winners.get(winners.size() - 1).entry().location();
    for (Hit hit : found.hits) {
      if (!counted.contains(hit)) {
        warn(hit.entry(), found.address.name() + ": repeated at " + winner + ", which wins");
      }
    }
  }

  /**
   * A forgotten "=" makes a key of the whole line, and a secret that was pasted on a line of its
   * own is a key with no value.
   */
  private boolean mayHoldSecret(StoreEntry entry) {
    if (!schema.hasSecrets()) {
      return false;
    }
    String key = Names.normalize(entry.key());
    for (String secret : secretKeys) {
      if (key.length() > secret.length() + 1 && key.startsWith(secret)) {
        return true;
      }
    }
    return Secrets.standsAlone(entry);
  }

  /** Looks for a misspelled name, and failing that for a like key in an entry or elsewhere. */
  private Optional<String> nearest(String name, String key) {
    List<Address> known = schema.settings().stream().filter(s -> !s.isEntry()).toList();
    List<String> keys = known.stream().map(Address::key).toList();
    String lastWord = key.substring(Math.max(key.lastIndexOf('_'), key.lastIndexOf('.')) + 1);
    return Names.nearest(name, known.stream().map(Address::name).toList())
        .or(
            () ->
                Names.nearest(key, keys)
                    .or(() -> Names.nearest(lastWord, keys))
                    .flatMap(near -> closestWithKey(known, near, name)));
  }

  /** Of the settings with a key, returns the one whose name starts most like the stored name. */
  private static Optional<String> closestWithKey(List<Address> known, String key, String name) {
    char[] stored = Names.flatten(name).toCharArray();
    return known.stream()
        .filter(setting -> setting.key().equals(key))
        .map(Address::name)
        .max(comparingInt(other -> Arrays.mismatch(stored, Names.flatten(other).toCharArray())));
  }

  private void warn(StoreEntry entry, String message) {
    problems.add(Problem.warning(entry.location(), message));
  }
}
