package dev.inlay.internal.time;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.inlay.Subscription;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;

/** The real clock. */
final class SystemClock extends Clock {
  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public void sleep(Duration pause) throws InterruptedException {
    NANOSECONDS.sleep(NANOSECONDS.convert(pause));
  }

  /**
   * Each piece of work has a thread to itself. A save may wait long for a store's lock, and a
   * thread that outlived its work would pin the class loader of the code that started it.
   */
  @Override
  public Subscription runAfter(Duration delay, Runnable work) {
    var cancelled = new CountDownLatch(1);
    Runnable task =
        () -> {
          if (!isCancelledWithin(delay, cancelled)) {
            work.run();
          }
        };
    var thread = new Thread(null, task, "inlay-save", 0, false);
    thread.setDaemon(true);
    thread.start();
    return cancelled::countDown;
  }

  private static boolean isCancelledWithin(Duration delay, CountDownLatch cancelled) {
    try {
      return cancelled.await(NANOSECONDS.convert(delay), NANOSECONDS);
    } catch (InterruptedException e) {
      return false; // A container is stopping the application, so this is the last chance to save.
    }
  }
}
