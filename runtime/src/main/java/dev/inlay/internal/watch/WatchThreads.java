package dev.inlay.internal.watch;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The daemon threads that all watches share, for as long as there are any.
 *
 * <p>Jobs run one after another. If one takes over 100 ms, say in a slow listener, a spare thread
 * runs the next jobs and a new spare is started. So there are two threads, and one more for each
 * job that has stalled.
 */
final class WatchThreads {
  private static final long STALL_NANOS = MILLISECONDS.toNanos(100);

  /** Bounded, since a running listener may be waiting for the thread that cancels. */
  private static final long CANCEL_NANOS = SECONDS.toNanos(2);

  private static final long NEVER = Long.MAX_VALUE;
  private static final long ORIGIN = System.nanoTime();

  /** Guards everything here. */
  private static final Object LOCK = new Object();

  private static @Nullable WatchThreads shared;

  private final NavigableSet<Job> queue =
      new TreeSet<>(
          Comparator.<Job>comparingLong(job -> job.due).thenComparingLong(job -> job.serial));
  private final Set<Thread> threads = new HashSet<>();
  private int idle;
  private int jobs;
  private long serials;

  /** The job that was taken last, while it runs, and the time at which it counts as stalled. */
  private @Nullable Job newest;

  private long stalledAt;

  private WatchThreads() {}

  /** Adds a job, which does not run until it is started. {@code end} follows its last run. */
  static Job add(Runnable task, Runnable end) {
    synchronized (LOCK) {
      if (shared == null) {
        shared = new WatchThreads();
      }
      shared.jobs++;
      return shared.new Job(task, end, shared.serials++);
    }
  }

  private static long now() {
    return System.nanoTime() - ORIGIN;
  }

  private void keepOneIdle() {
    if (idle == 0) {
      var thread = new Thread(null, this::work, "inlay-watch", 0, false);
      thread.setDaemon(true);
      thread.setContextClassLoader(null);
      thread.start();
      threads.add(thread);
      idle++;
    }
  }

  private void work() {
    for (Job job = take(); job != null; job = take()) {
      try {
        job.task.run();
      } finally {
        Thread.interrupted(); // A listener that leaves the flag set must not disturb the next.
        job.finish();
      }
    }
  }

  /** Waits for a job that is due, or returns null if this thread is no longer needed. */
  private @Nullable Job take() {
    synchronized (LOCK) {
      while (jobs > 0 && idle <= 2) {
        long next = queue.isEmpty() ? NEVER : queue.first().due;
        long left = (newest == null ? next : Math.max(next, stalledAt)) - now();
        if (left <= 0) {
          Job job = requireNonNull(queue.pollFirst());
          job.due = NEVER;
          job.runner = Thread.currentThread();
          newest = job;
          stalledAt = now() + STALL_NANOS;
          idle--;
          keepOneIdle();
          return job;
        }
        try {
          NANOSECONDS.timedWait(LOCK, left);
        } catch (InterruptedException e) {
          // The thread serves every watch, and ends when the last is closed.
        }
      }
      idle--;
      if (jobs > 0) {
        threads.remove(Thread.currentThread()); // Otherwise the last to cancel joins it.
      }
      return null;
    }
  }

  /** A task that runs whenever it has been asked to, and never twice at once. */
  final class Job {
    private final Runnable task;
    private final Runnable end;
    private final long serial;
    private long due = NEVER;
    private boolean started;
    private @Nullable Thread runner;
    private volatile boolean cancelled;

    private Job(Runnable task, Runnable end, long serial) {
      this.task = task;
      this.end = end;
      this.serial = serial;
    }

    void start() {
      synchronized (LOCK) {
        started = true;
        enqueue();
        keepOneIdle();
      }
    }

    void runWithin(Duration delay) {
      runBy(now() + delay.toNanos());
    }

    /** Jobs with the same interval run together, so that the threads wake up seldom. */
    void runAtNextMultipleOf(Duration interval) {
      runBy((now() / interval.toNanos() + 1) * interval.toNanos());
    }

    private void runBy(long time) {
      synchronized (LOCK) {
        if (time < due) {
          queue.remove(this);
          due = time;
          enqueue();
        }
      }
    }

    private void enqueue() {
      if (started && runner == null && !cancelled) {
        queue.add(this);
        if (equals(queue.first())) {
          LOCK.notifyAll();
        }
      }
    }

    private void finish() {
      synchronized (LOCK) {
        if (!cancelled) {
          release();
          return;
        }
      }
      end.run();
      synchronized (LOCK) {
        release();
        LOCK.notifyAll();
      }
    }

    private void release() {
      runner = null;
      newest = equals(newest) ? null : newest;
      idle++;
      enqueue();
    }

    boolean isCancelled() {
      return cancelled;
    }

    /** Waits briefly for a run on another thread, and for the threads if this is the last job. */
    void cancel() {
      boolean running;
      synchronized (LOCK) {
        if (cancelled) {
          return;
        }
        cancelled = true;
        running = runner != null;
        queue.remove(this);
        if (--jobs == 0) {
          shared = null;
          LOCK.notifyAll();
        }
      }
      if (!running) {
        end.run();
      }
      try {
        awaitEnd(now() + CANCEL_NANOS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }

    private void awaitEnd(long deadline) throws InterruptedException {
      var ending = new HashSet<Thread>();
      synchronized (LOCK) {
        while (runner != null && !runner.equals(Thread.currentThread()) && now() < deadline) {
          NANOSECONDS.timedWait(LOCK, deadline - now());
        }
        if (jobs == 0) {
          ending.addAll(threads);
          ending.remove(Thread.currentThread());
        }
      }
      for (Thread thread : ending) {
        NANOSECONDS.timedJoin(thread, deadline - now());
      }
    }
  }
}
