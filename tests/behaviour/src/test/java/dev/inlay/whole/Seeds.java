package dev.inlay.whole;

import java.util.function.LongConsumer;

/**
 * The seeds of a random test. {@code -Dinlay.seed} is the first, and {@code -Dinlay.runs} counts.
 */
public final class Seeds {
  private Seeds() {}

  public static void forEach(int usualRuns, LongConsumer test) {
    long first = Long.getLong("inlay.seed", 1);
    for (long seed = first; seed < first + Integer.getInteger("inlay.runs", usualRuns); seed++) {
      try {
        test.accept(seed);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("with -Dinlay.seed=" + seed + ": " + e.getMessage(), e);
      }
    }
  }
}
