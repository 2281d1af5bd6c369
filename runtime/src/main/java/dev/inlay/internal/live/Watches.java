package dev.inlay.internal.live;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.inlay.Subscription;
import dev.inlay.internal.resolve.StackedStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * A watch on each store of a configuration. Only the store that reports a change is read again,
 * since another one might be half written at that moment.
 *
 * <p>Listeners are called on a thread of their own. A store reports no further change until its
 * last report has returned, so a listener that blocked the store's thread would hold back new
 * values.
 */
final class Watches implements Subscription {
  /** How long a store's report waits for the listeners, which is enough for most. */
  private static final Duration USUAL_RUN = Duration.ofMillis(250);

  /** Bounded, since a running listener may be waiting for the thread that closes the watch. */
  private static final Duration WAIT_AT_CLOSE = Duration.ofSeconds(2);

  private final List<Subscription> each = new ArrayList<>();
  private final Set<Thread> listenerThreads = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final AtomicInteger openCount;

  private Watches(AtomicInteger openCount) {
    this.openCount = openCount;
    openCount.incrementAndGet();
  }

  /**
   * Starts watching.
   *
   * @param reload shows what a store that has changed now holds, and calls no listener
   */
  static Subscription start(
      List<StackedStore> stores,
      Consumer<StackedStore> reload,
      Runnable callListeners,
      AtomicInteger openCount) {
    var watches = new Watches(openCount);
    try {
      for (StackedStore source : stores) {
        watches.each.add(
            source.store.watch(
                () -> {
                  reload.accept(source);
                  watches.runOnNewThread(callListeners);
                }));
      }
    } catch (RuntimeException e) {
      watches.close();
      throw e;
    }
    return watches;
  }

  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      each.forEach(Subscription::close);
      openCount.decrementAndGet();
      long deadline = System.nanoTime() + WAIT_AT_CLOSE.toNanos();
      for (Thread thread : listenerThreads) {
        if (!thread.equals(Thread.currentThread())) {
          join(thread, deadline);
        }
      }
    }
  }

  private void runOnNewThread(Runnable callListeners) {
    var thread = new Thread(callListeners, "inlay-watch listeners");
    thread.setDaemon(true);
    listenerThreads.removeIf(old -> old.getState() == Thread.State.TERMINATED);
    listenerThreads.add(thread);
    thread.start();
    join(thread, System.nanoTime() + USUAL_RUN.toNanos());
  }

  private static void join(Thread thread, long deadline) {
    try {
      NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
