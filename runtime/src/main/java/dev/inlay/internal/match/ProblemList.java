package dev.inlay.internal.match;

import dev.inlay.Problem;
import java.util.ArrayList;
import java.util.List;

/** Gathers problems up to a limit for each severity, and counts the rest. For one thread. */
public final class ProblemList {
  private static final int MOST = 1024;

  private final List<Problem> kept = new ArrayList<>();
  private int errors;
  private int warnings;

  /** Adds a problem, and returns true if there was room for it. */
  public boolean add(Problem problem) {
    boolean fits = (isError(problem) ? ++errors : ++warnings) <= MOST;
    return fits && kept.add(problem);
  }

  public void addAll(List<Problem> problems) {
    for (Problem problem : problems) {
      add(problem);
    }
  }

  public void addAll(ProblemList other) {
    addAll(other.kept);
    errors += Math.max(0, other.errors - MOST);
    warnings += Math.max(0, other.warnings - MOST);
  }

  /**
   * Counts a warning if there is no room for one, and then returns true, so that the caller can
   * skip building its message.
   */
  boolean skipsWarning() {
    boolean isFull = warnings >= MOST;
    warnings += isFull ? 1 : 0;
    return isFull;
  }

  public boolean isEmpty() {
    return kept.isEmpty();
  }

  public boolean hasError() {
    return errors > 0;
  }

  /** Returns the problems, followed by one at a location that says how many were left out. */
  public List<Problem> toList(String location) {
    var all = new ArrayList<>(kept);
    if (warnings > MOST) {
      all.add(Problem.warning(location, (warnings - MOST) + " more warnings are left out"));
    }
    if (errors > MOST) {
      all.add(Problem.error(location, (errors - MOST) + " more errors are left out"));
    }
    return List.copyOf(all);
  }

  public static boolean isError(Problem problem) {
    return problem.severity() == Problem.Severity.ERROR;
  }
}
