package dev.inlay.internal.swing;

import dev.inlay.Subscription;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;

/**
 * Notifies a view of changes on Swing's thread, once for a burst of them. Settings outlive windows,
 * so it holds the view weakly, and unsubscribes at the first change after the view has been
 * collected.
 */
public final class Follower<V> implements Subscription {
  private final WeakReference<V> view;
  private final Consumer<V> update;
  private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();
  private final AtomicBoolean isDue = new AtomicBoolean();

  /**
   * Prepares to follow.
   *
   * @param update must not capture the view
   */
  public Follower(V view, Consumer<V> update) {
    this.view = new WeakReference<>(view);
    this.update = update;
  }

  /** Adds a source of changes, such as {@code group::onUpdate}. */
  public void listen(Function<Runnable, Subscription> source) {
    subscriptions.add(source.apply(this::schedule));
  }

  /** Updates the view at once, in place of any update that is waiting. */
  public void updateNow() {
    isDue.set(false);
    V alive = view.get();
    if (alive != null) {
      update.accept(alive);
    }
  }

  @Override
  public void close() {
    view.clear();
    subscriptions.forEach(Subscription::close);
  }

  private void schedule() {
    if (view.get() == null) {
      close();
    } else if (!isDue.getAndSet(true)) {
      SwingUtilities.invokeLater(
          () -> {
            if (isDue.get()) {
              updateNow();
            }
          });
    }
  }
}
