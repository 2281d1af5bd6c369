package dev.inlay.internal.thread;

import dev.inlay.ConfigException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One thread's wait for a {@link TurnLock}, and the reasons to end it without the lock. */
final class Wait implements AutoCloseable {
  /** An interrupted thread still waits this long, so that it can save before it ends. */
  private static final Duration AFTER_INTERRUPT = Duration.ofMillis(200);

  private static final Duration AT_EXIT = Duration.ofSeconds(10);

  /** What each thread waits for, from its first check on. Guarded by its own monitor. */
  private static final Map<Thread, TurnLock> WANTED = new HashMap<>();

  private final Thread self = Thread.currentThread();
  private final long start = System.nanoTime();
  private final TurnLock lock;
  private final boolean mustFinish;
  private boolean isInterrupted;

  Wait(TurnLock lock, boolean mustFinish) {
    this.lock = lock;
    this.mustFinish = mustFinish;
  }

  void park(long nanos) {
    isInterrupted |= Thread.interrupted(); // While the flag is set, parking returns at once.
    LockSupport.parkNanos(lock, nanos);
  }

  /** Throws if the wait should end. */
  void check() {
    Thread holder = lock.owner();
    if (holder == null) {
      return;
    }
    Duration waited = Duration.ofNanos(System.nanoTime() - start);
    if (!mustFinish && isInterrupted && waited.compareTo(AFTER_INTERRUPT) >= 0) {
      throw failure("interrupted while waiting", holder, "", new InterruptedException());
    }
    boolean isHolderWaiting;
    synchronized (WANTED) {
      if (!mustFinish && causesDeadlock()) {
        WANTED.remove(self); // At once, or another thread of the cycle would give up too.
        throw failure(
            "cannot wait", holder, " and waits in turn for an edit that this thread is in", null);
      }
      WANTED.put(self, lock);
      isHolderWaiting = WANTED.containsKey(holder);
    }
    if (Exit.wasCalledBy(holder) && holder.equals(lock.owner())) {
      throw failure("cannot wait", holder, " and has called System.exit", null);
    }
    // A holder that is waiting itself gives up first, which frees the lock.
    Duration limit = isHolderWaiting ? AT_EXIT.multipliedBy(2) : AT_EXIT;
    if (Exit.hasLasted(limit) && waited.compareTo(limit) >= 0) {
      throw failure("the program is exiting, and has waited long enough", holder, "", null);
    }
  }

  /**
   * Returns true if this thread is in a deadlock, and takes its locks against the order of {@link
   * TurnLock.Rank}. For example, it edits configuration A and writes to B, while another thread
   * does the reverse. Only a write from within an edit breaks the order, so that write fails, and
   * not a save or a reload that is caught in between.
   */
  private boolean causesDeadlock() {
    TurnLock next = lock;
    for (int steps = 0; next != null && steps <= WANTED.size(); steps++) {
      Thread holder = next.owner();
      if (self.equals(holder)) {
        return next.rank.compareTo(lock.rank) >= 0;
      }
      next = WANTED.get(holder);
    }
    return false;
  }

  private ConfigException failure(
      String outcome, Thread holder, String reason, @Nullable Throwable cause) {
    String message =
        "%s for thread \"%s\", which is %s%s%s"
            .formatted(
                outcome,
                holder.getName(),
                lock.rank.activity,
                reason,
                mustFinish ? "" : "; nothing was saved");
    return cause == null
        ? new ConfigException(lock.location, message)
        : new ConfigException(lock.location, message, cause);
  }

  @Override
  public void close() {
    synchronized (WANTED) {
      WANTED.remove(self);
    }
    if (isInterrupted) {
      self.interrupt();
    }
  }
}
