package dev.inlay.internal.store.plain;

import dev.inlay.ConfigException;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.Subscription;
import dev.inlay.internal.watch.Watch;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts the different contents that a polled store has handed out. Comparing one poll with the
 * next is not enough: a reader may have seen a change that was undone between them.
 */
public final class Revisions {
  private volatile @Nullable PlainSections latest;
  private long count;

  public synchronized PlainSections note(PlainSections sections) {
    if (latest == null || !sections.equals(latest)) {
      latest = sections;
      count++;
    }
    return sections;
  }

  /**
   * Has a store's own check judge some changes without a read.
   *
   * <p>They are tried on an empty store first, which takes no longer for a large one. If that
   * refuses, the latest contents decide, since a name that is there already need not be writable.
   *
   * @param check takes the contents before and after the changes, and throws to refuse them
   */
  public void rehearse(List<StoreChange> changes, BiConsumer<PlainSections, PlainSections> check) {
    var empty = new PlainSections();
    try {
      check.accept(empty, empty.with(changes).asText());
    } catch (ConfigException refusal) {
      PlainSections before = latest;
      if (before == null) {
        throw refusal;
      }
      check.accept(before, before.with(changes).asText());
    }
  }

  /** Polls a store that notes everything it reads and writes. */
  public Subscription watch(Store store, Duration interval, Runnable listener) {
    return Watch.polling(store.location(), interval, () -> poll(store), listener);
  }

  private Object poll(Store store) {
    boolean readable = true;
    try {
      store.read();
    } catch (ConfigException e) {
      readable = false;
    }
    synchronized (this) {
      return List.of(count, readable);
    }
  }
}
