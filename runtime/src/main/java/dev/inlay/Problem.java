package dev.inlay;

/**
 * Something wrong or doubtful in stored settings. It never contains a secret.
 *
 * @param severity whether a value was unusable or only doubtful
 * @param location a {@code file:line}, a registry path, a variable or the like
 * @param message what was expected and what was found
 */
public record Problem(Severity severity, String location, String message) {
  /** How much a problem matters. */
  public enum Severity {
    /** Worth a look, but never stops a program. */
    WARNING,
    /** A value or a store could not be used. */
    ERROR
  }

  /**
   * Returns an error.
   *
   * @param location the place
   * @param message the cause
   * @return the problem
   */
  public static Problem error(String location, String message) {
    return new Problem(Severity.ERROR, location, message);
  }

  /**
   * Returns a warning.
   *
   * @param location the place
   * @param message the doubt
   * @return the problem
   */
  public static Problem warning(String location, String message) {
    return new Problem(Severity.WARNING, location, message);
  }

  /**
   * Returns the place, the message and the severity, as in {@code a.ini:3: no such key [warning]}.
   */
  @Override
  public String toString() {
    return location + ": " + message + (severity == Severity.ERROR ? " [error]" : " [warning]");
  }
}
