package dev.inlay.whole;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Waits for what another thread or process does. */
final class Eventually {
  private Eventually() {}

  static void holds(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      assertWithMessage("seconds of waiting until %s", what)
          .that(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start))
          .isLessThan(60);
      Thread.sleep(10);
    }
  }
}
