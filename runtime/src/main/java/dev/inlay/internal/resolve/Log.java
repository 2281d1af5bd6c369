package dev.inlay.internal.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.internal.match.ProblemList;
import dev.inlay.internal.schema.Address;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The library's log. Finding a logger is slow, so that waits until there is something to say. */
public final class Log {
  private static final int MOST_AT_ONCE = 50;

  private Log() {}

  /** Logs the problems that are neither among the known ones nor among the exempt ones. */
  static void news(List<Problem> problems, List<Problem> known, List<Problem> exempt) {
    // A record's first hashCode costs a cold JVM milliseconds.
    var news = new ArrayList<>(known.isEmpty() ? problems : NewProblems.among(problems, known));
    if (!exempt.isEmpty()) {
      news.removeAll(Set.copyOf(exempt));
    }
    problems(news);
  }

  /** Logs the warnings, and returns an exception with the errors. */
  static ConfigException refusalToOpen(List<Problem> problems) {
    Map<Boolean, List<Problem>> isError =
        problems.stream().collect(Collectors.partitioningBy(ProblemList::isError));
    problems(requireNonNull(isError.get(false)));
    return new ConfigException(requireNonNull(isError.get(true)));
  }

  /**
   * Logs the failure of a listener. Any listener can call any getter, so if the configuration has
   * secrets, the log gets the failure's class and its stack trace, but no message and no cause.
   */
  public static void listenerFailed(Address address, Throwable failure) {
    String message = "a listener of " + address.name() + " threw " + failure.getClass().getName();
    Throwable shown = failure;
    if (address.root().declaredSettings().stream().anyMatch(Address::isSecret)) {
      shown = new Throwable("the message is not shown, as it may hold a secret");
      shown.setStackTrace(failure.getStackTrace());
    }
    logger().log(Level.ERROR, message, shown);
  }

  static void problems(List<Problem> problems) {
    for (Problem problem : problems.subList(0, Math.min(problems.size(), MOST_AT_ONCE))) {
      Level level = ProblemList.isError(problem) ? Level.ERROR : Level.WARNING;
      logger().log(level, problem.location() + ": " + problem.message());
    }
    if (problems.size() > MOST_AT_ONCE) {
      int more = problems.size() - MOST_AT_ONCE;
      logger().log(Level.WARNING, "and " + more + " more; see Settings.problems()");
    }
  }

  private static Logger logger() {
    return System.getLogger("dev.inlay");
  }
}
