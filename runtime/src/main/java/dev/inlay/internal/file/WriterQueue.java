package dev.inlay.internal.file;

import dev.inlay.ConfigException;
import dev.inlay.internal.thread.TurnLock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Lets the threads that update one thing take turns, in the order in which they came. */
public final class WriterQueue {
  /** How long a writer waits for another. */
  public static final Duration TIMEOUT = Duration.ofSeconds(10);

  private static final Map<Object, Queue> QUEUES = new HashMap<>();

  private static final class Queue {
    final TurnLock lock;
    int length;

    Queue(String location) {
      lock = new TurnLock(TurnLock.Rank.ONE_STORE, location);
    }
  }

  private WriterQueue() {}

  /**
   * Runs an update while no other thread runs one for an equal subject.
   *
   * @throws ConfigException if this thread is updating the subject already, or the wait times out
   *     or ends as {@link TurnLock#lock} says
   */
  public static <T> T run(Object subject, String location, Supplier<T> update) {
    Queue queue;
    synchronized (QUEUES) {
      queue = QUEUES.computeIfAbsent(subject, key -> new Queue(location));
      queue.length++;
    }
    try {
      enter(queue.lock, location);
      try {
        return update.get();
      } finally {
        queue.lock.unlock();
      }
    } finally {
      synchronized (QUEUES) {
        if (--queue.length == 0) {
          QUEUES.remove(subject);
        }
      }
    }
  }

  private static void enter(TurnLock lock, String location) {
    if (lock.isHeldByCurrentThread()) {
      throw nested(location);
    }
    long start = System.nanoTime();
    if (!lock.lockUnless(() -> System.nanoTime() - start >= TIMEOUT.toNanos())) {
      throw timedOut(location, "another thread");
    }
  }

  static ConfigException nested(String location) {
    return new ConfigException(
        location, "this thread is already updating it; make the change in the outer update");
  }

  /** Reports that {@link #TIMEOUT} has passed. */
  public static ConfigException timedOut(String location, String holder) {
    return new ConfigException(
        location,
        "still locked by " + holder + " after " + TIMEOUT.toSeconds() + " s; nothing was saved");
  }

  /** Reports an interrupt, and leaves the thread's flag set. */
  public static ConfigException interrupted(
      String location, String holder, InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new ConfigException(
        location, "interrupted while waiting for " + holder + "; nothing was saved", cause);
  }
}
