package dev.inlay.scaffold;

import static java.util.stream.Collectors.groupingBy;

import dev.inlay.StoreEntry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides whether a file is to be opened with {@code references()}. It is if every {@code ${name}}
 * in it names one of its own keys, as in {@code logDir=${dataDir}/log}. Any other name may be meant
 * for another program, and under that option it would be a bad value.
 */
final class References {
  private static final Pattern REFERENCE = Pattern.compile("(?<!\\$)\\$\\{([^${}:]+)}");

  /** These keep well within the runtime's own bounds, and end a cycle. */
  private static final int DEEPEST = 8;

  private static final int LONGEST = 10_000;

  private final Map<String, List<StoredKey>> byName;
  private final NumberedNames numbered;
  private final Planner draft;
  private final Map<StoredKey, Optional<String>> expanded = new HashMap<>();

  private References(SampleFile file) {
    byName = file.root().allKeys().collect(groupingBy(References::fullName));
    numbered = file.numbered();
    // What may be referred to depends on the types, so this plans the file as it stands.
    draft = new Planner(file, new Notes(note -> {}));
    draft.plan();
  }

  /**
   * Gives each key with a reference its expanded text, from which its type can be guessed.
   *
   * @return true if the file is to be opened with {@code references()}; otherwise nothing changed
   */
  static boolean expand(SampleFile file, Notes notes) {
    List<StoredKey> referring =
        file.root().allKeys().filter(key -> key.text().contains("${")).toList();
    if (referring.isEmpty()
        || referring.stream().anyMatch(key -> key.entry().occurrence() > 0)
        || file.root().allKeys().anyMatch(StoredKey::hasTemplate)) {
      return false;
    }
    var references = new References(file);
    List<StoredKey> failed =
        referring.stream().filter(key -> references.textOf(key, 0).isEmpty()).toList();
    if (failed.isEmpty()) {
      file.root().replaceKeys(key -> key.text().contains("${") ? references.expanded(key) : key);
    } else if (failed.size() < referring.size()) {
      notes.add(
          failed.get(0).entry().location(),
          "all references stay text, since one here is not simply to another key of the file;"
              + " consider references()");
    }
    return failed.isEmpty();
  }

  private StoredKey expanded(StoredKey key) {
    return key.expandedTo(textOf(key, 0).orElseThrow());
  }

  private Optional<String> textOf(StoredKey key, int depth) {
    if (depth < DEEPEST && !expanded.containsKey(key)) {
      expanded.put(key, Optional.empty()); // What a cycle finds when it comes back here.
      expanded.put(key, expansionOf(key, depth));
    }
    return expanded.getOrDefault(key, Optional.empty());
  }

  private Optional<String> expansionOf(StoredKey key, int depth) {
    if (!key.isOneValue() || REFERENCE.matcher(key.text()).replaceAll("").contains("${")) {
      return Optional.empty();
    }
    var text = new StringBuilder();
    Matcher reference = REFERENCE.matcher(key.text());
    while (reference.find()) {
      List<StoredKey> named = byName.getOrDefault(reference.group(1), List.of());
      Optional<String> value =
          named.size() == 1 && mayRefer(key, named.get(0))
              ? textOf(named.get(0), depth + 1)
              : Optional.empty();
      if (value.isEmpty() || value.get().isBlank() || text.length() > LONGEST) {
        return Optional.empty();
      }
      reference.appendReplacement(text, Matcher.quoteReplacement(value.get()));
    }
    return Optional.of(reference.appendTail(text).toString());
  }

  /**
   * Returns true if a reference would give the target's text as it stands in the file. The runtime
   * lets only a secret refer to a secret.
   */
  private boolean mayRefer(StoredKey key, StoredKey target) {
    return numbered.ofKey(target.entry()).isEmpty()
        && draft.useOf(target).isPresent()
        && (isSecret(key) || !isSecret(target));
  }

  private boolean isSecret(StoredKey key) {
    return draft.useOf(key).filter(KeyPlanner.Use::isSecret).isPresent();
  }

  private static String fullName(StoredKey key) {
    StoreEntry entry = key.entry();
    return entry.section().isEmpty() ? entry.key() : entry.section() + "." + entry.key();
  }
}
