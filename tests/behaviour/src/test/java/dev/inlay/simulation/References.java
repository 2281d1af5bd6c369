package dev.inlay.simulation;

import static dev.inlay.simulation.Promise.NO_SURPRISE;

/**
 * Values that refer to the title. One of the programs expands references, and the others share its
 * store and take the same text as it is.
 *
 * <p>The model knows only the stored text, so the reference is put back into what a getter gives.
 * That fails for a value which has not followed the title, and the value then differs from the
 * model's.
 */
final class References {
  /** Ends some timeouts, and the hosts of some default items. */
  static final String TO_TITLE = "<${title:-}>";

  private References() {}

  static boolean areExpandedBy(String program) {
    return program.equals("B");
  }

  /** Returns the stored text behind a value that a program shows. */
  static String textOf(String value, Depot shown) {
    return value.replace("<" + shown.title().orElse("") + ">", TO_TITLE);
  }

  static void requireExpandedIn(Depot shown) {
    NO_SURPRISE.require(!shown.toString().contains("${"), "A reference is not expanded: %s", shown);
  }
}
