package dev.inlay.internal.live;

import dev.inlay.internal.thread.Exit;
import dev.inlay.internal.thread.TurnLock;
import java.time.Duration;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The lock of a configuration, which guards its {@code LayerStack} and its pending edits. Readers
 * never take it, and no store is read under it.
 *
 * <p>An edit holds it while the application's code runs, and that code may outlast the JVM. The
 * deferred edits before it must be saved all the same. So at exit a flush may <em>borrow</em> the
 * lock from such an edit. That is safe because the edit changes only its draft until the
 * application's code returns, and the flush makes a draft of its own from what it reads. An edit
 * that does return waits until the lock has been given back.
 */
final class ValuesLock {
  /** How long an edit has at exit to finish, so that it is saved with the earlier ones. */
  private static final Duration BEFORE_BORROWING = Duration.ofSeconds(2);

  private final TurnLock lock;

  /** Held by whoever has borrowed the lock, and guards {@link #isLendable}. */
  private final ReentrantLock loan = new ReentrantLock();

  private boolean isLendable;
  private volatile @Nullable Thread flusher;

  ValuesLock(String location) {
    lock = new TurnLock(TurnLock.Rank.VALUES, location);
  }

  boolean isHeldByCurrentThread() {
    return lock.isHeldByCurrentThread() || isBorrowed();
  }

  /** Returns true if this thread has only borrowed the lock, so that an edit is half made. */
  boolean isBorrowed() {
    return loan.isHeldByCurrentThread();
  }

  /** Takes the lock for an edit, which never borrows it. */
  void lock() {
    lock.lock();
  }

  void unlock() {
    lock.unlock();
  }

  <R> R locked(Supplier<R> work) {
    return isBorrowed() ? work.get() : run(work, lock.lockUnless(this::borrowIfFlushing));
  }

  /**
   * As {@link #locked}, but neither an interrupt nor a cycle of waits keeps the work from running.
   */
  <R> R lockedToFinish(Supplier<R> work) {
    return run(work, lock.lockToFinishUnless(this::borrowIfFlushing));
  }

  /** As {@link #locked}, for work that only looks at the pending edits, and so may borrow. */
  <R> R lockedToLook(Supplier<R> work) {
    return run(work, lock.lockUnless(this::borrow));
  }

  /** Runs a flush, in which this thread may borrow the lock. Only one runs at a time. */
  <R> R flushing(Supplier<R> flush) {
    flusher = Thread.currentThread();
    try {
      return flush.get();
    } finally {
      flusher = null;
    }
  }

  /** Runs the application's part of an edit, during which the lock may be borrowed. */
  <R> R lendableDuring(Supplier<R> edit) {
    setLendable(true);
    try {
      return edit.get();
    } finally {
      setLendable(false);
    }
  }

  private void setLendable(boolean mayLend) {
    loan.lock();
    try {
      isLendable = mayLend;
    } finally {
      loan.unlock();
    }
  }

  private boolean borrowIfFlushing() {
    return Thread.currentThread().equals(flusher) && borrow();
  }

  /** Borrows the lock and returns true, if that is allowed now. {@link #run} gives it back. */
  private boolean borrow() {
    if (!Exit.hasLasted(BEFORE_BORROWING) && !lock.isHeldByExitingThread()) {
      return false;
    }
    loan.lock();
    try {
      return isLendable;
    } finally {
      if (!isLendable) {
        loan.unlock();
      }
    }
  }

  private <R> R run(Supplier<R> work, boolean isOwner) {
    try {
      return work.get();
    } finally {
      if (isOwner) {
        lock.unlock();
      } else {
        loan.unlock();
      }
    }
  }
}
