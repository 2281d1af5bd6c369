package dev.inlay.internal.store.plain;

import dev.inlay.ConfigException;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.Subscription;
import dev.inlay.internal.file.WriterQueue;
import dev.inlay.internal.store.LimitedStore;
import dev.inlay.internal.watch.Watch;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A store that keeps only text and announces no changes, such as a database table. */
public abstract class PolledStore implements LimitedStore {
  /** Equal for all stores of the same data, whose updates must take turns. */
  protected final Object identity;

  private final String location;
  private final Duration pollInterval;
  private volatile @Nullable PlainSections latest;

  /**
   * Counts the different contents that were read or written. Comparing one poll with the next is
   * not enough, since a reader may have seen a change that was undone between them.
   */
  private long revision;

  protected PolledStore(Object identity, String location, Duration pollInterval) {
    this.identity = identity;
    this.location = location;
    this.pollInterval = pollInterval;
  }

  protected abstract PlainSections load();

  /** Applies an edit, and returns what the store holds afterwards. */
  protected abstract PlainSections save(Edit edit);

  /** Throws {@link ConfigException} if the store cannot hold a new name or value. */
  protected abstract void checkLimits(PlainSections before, PlainSections after);

  protected abstract StoreContents contents(PlainSections sections);

  @Override
  public String location() {
    return location;
  }

  @Override
  public StoreContents read() {
    return contents(remember(load()));
  }

  @Override
  public StoreContents update(Edit edit) {
    return WriterQueue.run(identity, location, () -> contents(remember(save(edit))));
  }

  protected final synchronized PlainSections remember(PlainSections sections) {
    if (latest == null || !sections.equals(latest)) {
      latest = sections;
      revision++;
    }
    return sections;
  }

  /**
   * Tries the changes on an empty store first, which is fast however large this one is. If that
   * fails, the latest contents decide, since a name that is stored already may break the limits.
   */
  @Override
  public void requireHeld(List<StoreChange> changes) {
    var empty = new PlainSections();
    try {
      checkLimits(empty, empty.with(changes).asText());
    } catch (ConfigException refusal) {
      PlainSections before = latest;
      if (before == null) {
        throw refusal;
      }
      checkLimits(before, before.with(changes).asText());
    }
  }

  @Override
  public Subscription watch(Runnable listener) {
    return Watch.polling(location, pollInterval, this::poll, listener);
  }

  private Object poll() {
    boolean isReadable = true;
    try {
      read();
    } catch (ConfigException e) {
      isReadable = false;
    }
    synchronized (this) {
      return List.of(revision, isReadable);
    }
  }
}
