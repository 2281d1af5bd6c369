package dev.inlay.internal.live;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Calls listeners for a watch, on a thread of their own. A store reports no further change until
 * its last report has returned, so a listener that blocked that thread would hold back new values.
 */
final class ListenerThreads {
  /** Listeners that take less are done when the store's report returns. */
  private static final Duration USUAL_RUN = Duration.ofMillis(250);

  /** Bounded, since a running listener may be waiting for the thread that closes the watch. */
  private static final Duration WAIT_AT_CLOSE = Duration.ofSeconds(2);

  private final Runnable delivery;
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();

  ListenerThreads(Runnable delivery) {
    this.delivery = delivery;
  }

  /** Has the listeners called, and waits a moment for them. */
  void deliver() {
    var thread = new Thread(delivery, "inlay-watch listeners");
    thread.setDaemon(true);
    threads.removeIf(old -> old.getState() == Thread.State.TERMINATED);
    threads.add(thread);
    thread.start();
    join(thread, System.nanoTime() + USUAL_RUN.toNanos());
  }

  /** Waits briefly for listeners that are running on other threads. */
  void awaitEnd() {
    long deadline = System.nanoTime() + WAIT_AT_CLOSE.toNanos();
    for (Thread thread : threads) {
      if (!thread.equals(Thread.currentThread())) {
        join(thread, deadline);
      }
    }
  }

  private static void join(Thread thread, long deadline) {
    try {
      NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
