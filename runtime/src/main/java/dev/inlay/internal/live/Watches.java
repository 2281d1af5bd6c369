package dev.inlay.internal.live;

import dev.inlay.Subscription;
import dev.inlay.internal.resolve.StackedStore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * A watch on each store of a configuration. A store is read only when it has settled itself, or a
 * change to another could catch it half written.
 */
final class Watches implements Subscription {
  private final List<Subscription> each = new ArrayList<>();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final AtomicInteger openCount;
  private final ListenerThreads listeners;

  private Watches(ListenerThreads listeners, AtomicInteger openCount) {
    this.listeners = listeners;
    this.openCount = openCount;
    openCount.incrementAndGet();
  }

  /**
   * Starts watching.
   *
   * @param reload publishes what a store that has changed now holds, and calls no listener
   */
  static Subscription start(
      List<StackedStore> stores,
      Consumer<StackedStore> reload,
      ListenerThreads listeners,
      AtomicInteger openCount) {
    var watches = new Watches(listeners, openCount);
    try {
      for (StackedStore source : stores) {
        watches.each.add(
            source.store.watch(
                () -> {
                  reload.accept(source);
                  listeners.deliver();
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
      listeners.awaitEnd();
    }
  }
}
