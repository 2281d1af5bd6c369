package dev.inlay.sample;

import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Decides what becomes of Inlay's log, which goes to {@code java.util.logging} by default. */
final class ProblemLog {
  // A field, because a logger that nobody holds is collected along with its configuration.
  private static final Logger LOGGER = Logger.getLogger("dev.inlay");

  private ProblemLog() {}

  /** For commands that print {@code problems()} themselves. */
  static void silence() {
    LOGGER.setUseParentHandlers(false);
  }

  /** For commands that keep running: prints each new problem as one line. */
  static void print() {
    var console = new ConsoleHandler();
    console.setFormatter(
        new Formatter() {
          @Override
          public String format(LogRecord entry) {
            return entry.getMessage() + System.lineSeparator();
          }
        });
    LOGGER.addHandler(console);
  }
}
