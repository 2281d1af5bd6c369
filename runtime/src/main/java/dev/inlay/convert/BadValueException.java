package dev.inlay.convert;

/**
 * A value does not fit its type. The message reads {@code expected a whole number, found "80x"}.
 * The exception never has a cause, whose message might quote a secret.
 */
public final class BadValueException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** What would have been accepted. */
  private final String expected;

  /** A description of what was found that is safe to show for a secret. */
  private final String masked;

  BadValueException(String expected, String found, String masked) {
    super("expected " + expected + ", found " + found);
    this.expected = expected;
    this.masked = masked;
  }

  /** {@return a message that does not reveal the value} */
  public String maskedMessage() {
    return "expected " + expected + ", found " + masked;
  }

  /** Returns the same error for a part of a value, such as "item 2". */
  BadValueException within(String part) {
    return new BadValueException(expected + " as " + part, found(), masked);
  }

  /** Returns the same error with more words at its end, which the masked message leaves out. */
  BadValueException withNote(String note) {
    return new BadValueException(expected, found() + note, masked);
  }

  private String found() {
    return String.valueOf(getMessage()).substring(("expected " + expected + ", found ").length());
  }
}
