package dev.inlay.internal.time;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.inlay.Subscription;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** The real clock. */
final class SystemClock extends Clock {
  /** A save may wait long for a store's lock, so each has a thread to itself. */
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          work -> {
            var thread = new Thread(work, "inlay-save");
            thread.setDaemon(true);
            return thread;
          });

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public void sleep(Duration pause) throws InterruptedException {
    NANOSECONDS.sleep(NANOSECONDS.convert(pause));
  }

  @Override
  public Subscription runAfter(Duration delay, Runnable work) {
    CompletableFuture<Void> task =
        CompletableFuture.runAsync(
            work,
            CompletableFuture.delayedExecutor(NANOSECONDS.convert(delay), NANOSECONDS, THREADS));
    return () -> task.cancel(false);
  }
}
