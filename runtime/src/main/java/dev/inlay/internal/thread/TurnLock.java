package dev.inlay.internal.thread;

import dev.inlay.ConfigException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A reentrant lock that is held while application code runs. That code may take long, write to
 * another configuration, or call {@code System.exit}, so a waiting thread wakes at intervals and
 * asks its {@link Wait} whether to give up. With a timed {@code ReentrantLock.tryLock} it would
 * lose its place in the queue each time.
 */
public final class TurnLock {
  /** What a lock guards. A save takes them in this order. */
  public enum Rank {
    /** One configuration's use of its stores. */
    ALL_STORES("reading or saving the settings"),
    /** The updates of one store, by any configuration. */
    ONE_STORE("updating the store"),
    /** One configuration's values. */
    VALUES("editing the settings");

    final String activity;

    Rank(String activity) {
      this.activity = activity;
    }
  }

  private static final long NANOS_BETWEEN_CHECKS = 50_000_000;

  final Rank rank;
  final String location;
  private final AtomicReference<@Nullable Thread> owner = new AtomicReference<>();
  private final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();

  /** Only the owner touches this. */
  private int holds;

  /**
   * Makes a lock that is free.
   *
   * @param location begins the message of a wait that fails
   */
  public TurnLock(Rank rank, String location) {
    this.rank = rank;
    this.location = location;
  }

  /**
   * Takes the lock.
   *
   * @throws ConfigException if the wait ends on an interrupt, on a deadlock or at exit
   */
  public void lock() {
    lockUnless(() -> false);
  }

  /** As {@link #lock}, but polls {@code givesUp}, and returns false once that is true. */
  public boolean lockUnless(BooleanSupplier givesUp) {
    return tryLock() || await(new Wait(this, false), givesUp);
  }

  /**
   * As {@link #lockUnless}, for work that must finish. An interrupt or a deadlock does not end the
   * wait.
   */
  public boolean lockToFinishUnless(BooleanSupplier givesUp) {
    return tryLock() || await(new Wait(this, true), givesUp);
  }

  public void unlock() {
    if (--holds == 0) {
      owner.set(null);
      LockSupport.unpark(waiters.peek());
    }
  }

  public boolean isHeldByCurrentThread() {
    return Thread.currentThread().equals(owner.get());
  }

  /** Returns true if the holder has called {@code System.exit}, and so will never unlock. */
  public boolean isHeldByExitingThread() {
    Thread holder = owner.get();
    return holder != null && Exit.wasCalledBy(holder);
  }

  @Nullable Thread owner() {
    return owner.get();
  }

  private boolean tryLock() {
    if (isHeldByCurrentThread()) {
      holds++;
      return true;
    }
    // Values are mostly held for microseconds, which is less than it takes to wake a waiter.
    return (rank == Rank.VALUES || waiters.isEmpty()) && takeIfFree();
  }

  private boolean takeIfFree() {
    boolean isTaken = owner.compareAndSet(null, Thread.currentThread());
    if (isTaken) {
      holds = 1;
    }
    return isTaken;
  }

  private boolean await(Wait wait, BooleanSupplier givesUp) {
    Thread self = Thread.currentThread();
    waiters.add(self);
    try (wait) {
      long checkedAt = System.nanoTime();
      while (!(self.equals(waiters.peek()) && takeIfFree())) {
        if (System.nanoTime() - checkedAt >= NANOS_BETWEEN_CHECKS) {
          if (givesUp.getAsBoolean()) {
            return false;
          }
          wait.check();
          checkedAt = System.nanoTime();
        }
        wait.park(NANOS_BETWEEN_CHECKS);
      }
      return true;
    } finally {
      waiters.remove(self);
      if (!isHeldByCurrentThread()) {
        LockSupport.unpark(waiters.peek());
      }
    }
  }
}
