package dev.inlay.convert;

/**
 * A value does not fit its type. The message reads {@code expected a whole number, found "80x"}.
 */
public final class BadValueException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** What would have been accepted. */
  private final String expected;

  BadValueException(String expected, String found) {
    super("expected " + expected + ", found " + found);
    this.expected = expected;
  }

  /** {@return a message that tells nothing of the value} */
  public String maskedMessage() {
    return "expected " + expected + ", found a secret that is not shown";
  }
}
