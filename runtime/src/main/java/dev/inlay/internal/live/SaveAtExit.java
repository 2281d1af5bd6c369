package dev.inlay.internal.live;

import static java.util.stream.Collectors.joining;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.internal.resolve.NewProblems;
import dev.inlay.internal.schema.Messages;
import java.util.List;

/**
 * The last chance for deferred edits. It calls no listener, and says on standard error what goes
 * wrong, since {@code java.util.logging} closes its handlers in a shutdown hook of its own.
 */
final class SaveAtExit {
  private SaveAtExit() {}

  static void run(LiveConfiguration live) {
    List<Problem> known = live.stack.problems();
    try {
      live.edits().stores().flush();
      for (Problem problem : NewProblems.among(live.stack.problems(), known)) {
        print(problem, "");
      }
    } catch (ConfigException failure) {
      String lost = unsavedNames(live.edits());
      if (!lost.isEmpty()) {
        print(failure.problems().get(0), "; the unsaved changes to " + lost + " are lost");
      }
    }
  }

  private static String unsavedNames(Edits edits) {
    try {
      return edits.unsaved().stream()
          .map(target -> Messages.oneLine(target.name()))
          .distinct()
          .collect(joining(", "));
    } catch (ConfigException stillLocked) {
      return "the settings";
    }
  }

  private static void print(Problem problem, String consequence) {
    System.err.println(problem.location() + ": " + problem.message() + consequence);
  }
}
