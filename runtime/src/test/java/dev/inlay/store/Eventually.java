package dev.inlay.store;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for a condition, long enough for a loaded machine. */
final class Eventually {
  static final Duration PATIENCE = Duration.ofSeconds(60);

  private Eventually() {}

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        fail("gave up waiting until " + what);
      }
      Thread.sleep(10);
    }
  }
}
