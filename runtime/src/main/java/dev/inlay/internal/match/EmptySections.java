package dev.inlay.internal.match;

import dev.inlay.Problem;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.internal.schema.Messages;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Warns of unknown sections in policy that have no keys. A header alone can mandate an entry, so a
 * misspelt one matters, and there is no unknown key whose warning would point to it.
 */
final class EmptySections {
  private EmptySections() {}

  static void report(MatchedStore policy, Set<String> unknown) {
    StoreContents contents = policy.contents();
    var empty = new LinkedHashSet<>(unknown);
    for (StoreEntry entry : contents.entries()) {
      empty.remove(entry.section());
    }
    var all = new TreeSet<>(contents.sections());
    for (String name : empty) {
      String prefix = name + contents.separator();
      String next = all.ceiling(prefix);
      boolean hasSubsection = next != null && next.startsWith(prefix);
      if (!hasSubsection) {
        String message = Messages.oneLine(name) + ": unknown section, which locks nothing";
        policy.problems().add(Problem.warning(policy.location(), message));
      }
    }
  }
}
