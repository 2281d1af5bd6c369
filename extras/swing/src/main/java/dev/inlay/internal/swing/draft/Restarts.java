package dev.inlay.internal.swing.draft;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds the saved changes that wait for a restart. It compares what is stored with what was stored
 * when the panel was made, so a value that has been changed back is no change.
 */
final class Restarts {
  private final Map<Draft, List<String>> atFirst = new LinkedHashMap<>();

  Restarts(Section root) {
    partsOf(root)
        .filter(part -> part.isShown() && needsRestart(part))
        .forEach(part -> atFirst.put(part, storedIn(part).toList()));
  }

  /** Returns each setting or container of entries that has changed, with what it holds now. */
  Map<Draft, List<String>> changes() {
    var changes = new LinkedHashMap<Draft, List<String>>();
    atFirst.forEach(
        (part, before) -> {
          List<String> now = storedIn(part).toList();
          if (!now.equals(before)) {
            changes.put(part, now);
          }
        });
    return changes;
  }

  /** Returns the settings and the containers of entries, without looking into the latter. */
  private static Stream<Draft> partsOf(Draft draft) {
    return draft instanceof Section section
        ? section.children().flatMap(Restarts::partsOf)
        : Stream.of(draft);
  }

  private static boolean needsRestart(Draft part) {
    return part instanceof Entries entries
        ? partsOf(entries.blank()).anyMatch(Restarts::needsRestart)
        : ((Field) part).info().needsRestart();
  }

  /** Returns the stored values that need a restart, each entry's after its name. */
  private static Stream<String> storedIn(Draft part) {
    return part instanceof Entries entries
        ? entries.stored().stream().flatMap(Restarts::storedIn)
        : Stream.of(((Field) part).storedText());
  }

  private static Stream<String> storedIn(Entry entry) {
    return Stream.concat(
        Stream.of(requireNonNull(entry.stored).key()),
        partsOf(entry.content()).filter(Restarts::needsRestart).flatMap(Restarts::storedIn));
  }
}
