package dev.inlay.simulation;

import com.google.errorprone.annotations.FormatMethod;

/** What must hold after every step. */
enum Promise {
  NOTHING_LOST("an accepted write is stored, pending or reported as lost"),
  RIGHT_ITEM("no write reaches another item"),
  WHOLE_EDITS("an edit is whole or absent"),
  LOCKS_HOLD("a lock holds"),
  SECRETS_KEPT("a secret is in no file, log, problem or toString()"),
  NO_NEEDLESS_REFUSAL("nothing is refused or dropped without a cause"),
  NO_SURPRISE("a call fails and waits only as documented");

  private final String words;

  Promise(String words) {
    this.words = words;
  }

  /** Throws unless a condition holds. The details are a format and its arguments. */
  @FormatMethod
  void require(boolean condition, String details, Object... arguments) {
    if (!condition) {
      throw broken(details, arguments);
    }
  }

  @FormatMethod
  Broken broken(String details, Object... arguments) {
    return new Broken(this, details.formatted(arguments));
  }

  /** Ends a run. */
  static final class Broken extends AssertionError {
    private static final long serialVersionUID = 1L;

    final Promise promise;

    private Broken(Promise promise, String details) {
      super("Broken: " + promise.words + ".\n" + details);
      this.promise = promise;
    }
  }
}
