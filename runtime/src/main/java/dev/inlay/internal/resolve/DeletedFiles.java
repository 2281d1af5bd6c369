package dev.inlay.internal.resolve;

import dev.inlay.Problem;
import dev.inlay.internal.match.MatchedStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Warns of the files of one store that have supplied settings and have since been deleted. To a
 * store a missing file is an empty one, so the values would otherwise change without a word. It
 * serves the one thread whose turn it is to read the store.
 */
final class DeletedFiles {
  /** Deleted files that have been reported, and stay so until they are back. */
  private final Set<Path> known = new LinkedHashSet<>();

  /** Deleted files that no warning has named yet. A save may have created them again meanwhile. */
  private final Set<Path> unreported = new LinkedHashSet<>();

  /**
   * Looks for the files that an earlier reading had entries from, and a later one has none from.
   */
  void compare(List<MatchedStore> earlier, List<MatchedStore> later) {
    Set<Path> lapsed = filesOf(earlier);
    lapsed.removeAll(filesOf(later));
    lapsed.stream().filter(Files::notExists).forEach(unreported::add);
  }

  /** Adds a warning to a reading for each file that is still missing, or not reported yet. */
  void reportIn(MatchedStore reading) {
    known.removeIf(Files::exists);
    known.addAll(unreported);
    unreported.clear();
    for (Path file : known) {
      String message = "the file has been deleted, and its settings with it";
      reading.problems().add(Problem.warning(file.toString(), message));
    }
  }

  private static Set<Path> filesOf(List<MatchedStore> parts) {
    return new LinkedHashSet<>(
        parts.stream().map(SourceFile::of).filter(Objects::nonNull).toList());
  }
}
