package dev.inlay.internal.watch;

import static java.util.Objects.requireNonNull;

import dev.inlay.Subscription;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks a {@link Subject}, such as a file, at intervals and on request, and calls a listener after
 * each change. Such a check is called a look. It never blocks to wait for a change, so all watches
 * can share their threads.
 */
public final class Watch implements Subscription {
  public static final Duration POLL_INTERVAL = Duration.ofSeconds(1);

  /** The time between looks at a subject that is still changing. */
  private static final Duration STEP = Duration.ofMillis(50);

  /** What one look has found. */
  public enum Finding {
    NOTHING,
    /** A change that may not be complete, so the next look follows soon. */
    UNSETTLED,
    CHANGED
  }

  /** What is watched. It is called by one thread at a time. */
  public interface Subject {
    /** Notes the present state, on the thread that starts the watch. */
    void begin(Watch watch);

    Finding look();

    /** Frees what the subject holds. */
    default void end() {}
  }

  private final String location;
  private final Duration interval;
  private final Subject subject;
  private final Runnable listener;
  private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private final WatchThreads.Job job;
  private boolean failing;

  private Watch(String location, Duration interval, Subject subject, Runnable listener) {
    this.location = location;
    this.interval = interval;
    this.subject = subject;
    this.listener = requireNonNull(listener);
    this.job = WatchThreads.add(this::look, subject::end);
  }

  /** Returns once every later change is sure to be reported. */
  public static Watch start(
      String location, Duration interval, Subject subject, Runnable listener) {
    var watch = new Watch(location, interval, subject, listener);
    try {
      subject.begin(watch);
    } catch (RuntimeException | Error e) {
      watch.close();
      throw e;
    }
    watch.job.runAtNextMultipleOf(interval);
    watch.job.start();
    return watch;
  }

  /** Polls a state, and compares it by {@code equals}. It should return a failure, not throw it. */
  public static Subscription polling(
      String location, Duration interval, Supplier<?> state, Runnable listener) {
    return start(location, interval, new Polled(state), listener);
  }

  /** Watches a state whose owner calls {@link #lookNow} after each change. */
  public static Watch onRequest(String location, Supplier<?> state, Runnable listener) {
    return start(location, Duration.ofDays(1), new Polled(state), listener);
  }

  /** Asks for a look at once. */
  public void lookNow() {
    job.runWithin(Duration.ZERO);
  }

  /** Asks for a look after a moment, so that a burst of events brings about only one. */
  public void lookSoon() {
    job.runWithin(STEP);
  }

  private void look() {
    Thread.currentThread().setContextClassLoader(loader);
    try {
      Finding finding = subject.look();
      if (finding == Finding.UNSETTLED) {
        lookSoon();
      } else if (finding == Finding.CHANGED && !job.isCancelled()) {
        failing = false;
        listener.run();
      }
    } catch (RuntimeException | Error e) {
      if (!failing) { // A look that keeps failing would fill the log.
        System.getLogger("dev.inlay")
            .log(Level.WARNING, location + ": a change could not be followed", e);
      }
      failing = true;
    } finally {
      Thread.currentThread().setContextClassLoader(null);
      job.runAtNextMultipleOf(interval);
    }
  }

  @Override
  public void close() {
    job.cancel();
  }

  private static final class Polled implements Subject {
    private final Supplier<?> state;
    private @Nullable Object latest;

    Polled(Supplier<?> state) {
      this.state = state;
    }

    @Override
    public void begin(Watch watch) {
      latest = state.get();
    }

    @Override
    public Finding look() {
      Object before = latest;
      latest = state.get();
      return Objects.equals(before, latest) ? Finding.NOTHING : Finding.CHANGED;
    }
  }
}
