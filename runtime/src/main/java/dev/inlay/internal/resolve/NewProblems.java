package dev.inlay.internal.resolve;

import dev.inlay.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Separates new problems from those that have been reported. A problem is still the same one when a
 * save or an edit has moved its line.
 */
public final class NewProblems {
  private static final Pattern LINE_OF_LOCATION = Pattern.compile(":\\d+$");
  private static final Pattern LINE_IN_WORDS = Pattern.compile("\\bline \\d+");

  private NewProblems() {}

  /**
   * Returns the problems that are not known. Each known problem accounts for one that has moved.
   */
  public static List<Problem> among(List<Problem> problems, List<Problem> known) {
    var present = new HashSet<>(problems);
    var moved = new HashMap<Problem, Integer>();
    for (Problem old : known) {
      if (!present.contains(old)) {
        moved.merge(withoutLines(old), 1, Integer::sum);
      }
    }
    var inPlace = new HashSet<>(known);
    var news = new ArrayList<Problem>();
    for (Problem problem : problems) {
      if (!inPlace.contains(problem) && moved.merge(withoutLines(problem), -1, Integer::sum) < 0) {
        news.add(problem);
      }
    }
    return news;
  }

  /** A message may name a second line of the file, as "repeated at app.ini:7" does. */
  private static Problem withoutLines(Problem problem) {
    String file = LINE_OF_LOCATION.matcher(problem.location()).replaceFirst("");
    String message = problem.message();
    if (message.contains(file + ":")) {
      message = message.replaceAll(Pattern.quote(file) + ":\\d+", "");
    }
    return new Problem(problem.severity(), file, LINE_IN_WORDS.matcher(message).replaceAll(""));
  }
}
