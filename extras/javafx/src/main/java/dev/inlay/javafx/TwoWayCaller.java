package dev.inlay.javafx;

import java.lang.StackWalker.StackFrame;
import java.util.Optional;

/**
 * Finds out whether one of JavaFX's two-way bindings has called a property. Only the stack shows
 * this, and it matters only without a toolkit, where no later event can correct the other side.
 */
final class TwoWayCaller {
  /** Reaches past this class, the property's method and {@code setValue}. */
  private static final int DEPTH = 6;

  private TwoWayCaller() {}

  static boolean isPresent() {
    return frame().isPresent();
  }

  /**
   * Returns true if the caller would answer an exception by restoring its other side. A binding
   * that is still being made would fail instead, and one with a converter would set null.
   */
  static boolean restoresAfterException() {
    return frame()
        .filter(frame -> !frame.getMethodName().startsWith("bind"))
        .filter(frame -> !frame.getClassName().contains("StringConversion"))
        .isPresent();
  }

  private static Optional<StackFrame> frame() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .limit(DEPTH)
                    .filter(frame -> frame.getClassName().contains("Bidirectional"))
                    .findFirst());
  }
}
