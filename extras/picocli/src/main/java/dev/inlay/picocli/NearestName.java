package dev.inlay.picocli;

import java.util.Comparator;
import java.util.stream.Stream;

/** Finds the name that a user has most likely misspelt. */
final class NearestName {
  private static final int MOST_FAULTS = 3;

  /** The cost of a key in the wrong section, which is above that of any misspelling. */
  private static final int ELSEWHERE = 10;

  private static final int FAR = 100;

  private record Candidate(String name, int cost) {}

  private NearestName() {}

  /** Returns the end of a message, such as "; did you mean theme?", or empty if nothing is near. */
  static String hint(String typed, Stream<String> names) {
    return names
        .filter(name -> !name.equals(typed))
        .map(name -> new Candidate(name, cost(Outline.fold(typed), Outline.fold(name))))
        .filter(candidate -> candidate.cost() < FAR)
        .min(Comparator.comparingInt(Candidate::cost))
        .map(nearest -> "; did you mean " + nearest.name() + "?")
        .orElse("");
  }

  /**
   * Judges the key apart from its section, since a long section that is spelt well must not make
   * any short key look near.
   */
  private static int cost(String typed, String name) {
    if (typed.replace(".", "").equals(name.replace(".", ""))) {
      return 0;
    }
    int inKey = faults(keyOf(typed), keyOf(name));
    int inSection = faults(sectionOf(typed), sectionOf(name));
    return inSection < FAR ? inKey + inSection : inKey <= 1 ? inKey + ELSEWHERE : FAR;
  }

  private static String keyOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static String sectionOf(String name) {
    return name.substring(0, name.lastIndexOf('.') + 1);
  }

  /** Returns the number of typing faults, or {@link #FAR} for over one in three letters. */
  private static int faults(String typed, String word) {
    int allowed = Math.min(Math.max(typed.length(), word.length()) / 3, MOST_FAULTS);
    int faults = Math.abs(typed.length() - word.length()) > allowed ? FAR : distance(typed, word);
    return faults <= allowed ? faults : FAR;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    var twoAbove = new int[b.length() + 1];
    var above = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      var row = new int[b.length() + 1];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replaced = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replaced, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
        }
      }
      twoAbove = above;
      above = row;
    }
    return above[b.length()];
  }
}
