package dev.inlay.internal.live;

import dev.inlay.internal.time.Clock;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/**
 * Decides when deferred edits are saved: a while after the first, again after a failure, and at
 * exit.
 */
final class SaveTimer {
  private static final Duration LEAST_PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);

  /** The timers that have something to save. */
  private static final Set<SaveTimer> RUNNING = ConcurrentHashMap.newKeySet();

  private static volatile boolean isExiting;

  static {
    try {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(SaveTimer::saveAllAtExit, "inlay-save-at-exit"));
    } catch (IllegalStateException hasBegunToExit) {
      isExiting = true;
    }
  }

  private final Duration delay;
  private final BooleanSupplier save;
  private final Runnable saveAtExit;
  private final AtomicBoolean isSet = new AtomicBoolean();

  /**
   * Makes a timer that is not running.
   *
   * @param save tells whether it succeeded
   */
  SaveTimer(Duration delay, BooleanSupplier save, Runnable saveAtExit) {
    this.delay = delay;
    this.save = save;
    this.saveAtExit = saveAtExit;
  }

  /** Sees to it that what is pending gets saved. A write from a shutdown hook cannot wait. */
  void start() {
    start(delay);
    if (isExiting) {
      saveAtExit.run();
    }
  }

  private void start(Duration pause) {
    if (!isSet.get()) {
      set(pause);
    }
  }

  private synchronized void set(Duration pause) {
    RUNNING.add(this);
    if (isSet.compareAndSet(false, true)) {
      Clock.current().runAfter(pause, this::ring);
    }
  }

  private void ring() {
    isSet.set(false);
    if (save.getAsBoolean()) {
      retire();
    } else {
      start(delay.compareTo(LEAST_PAUSE_AFTER_FAILURE) > 0 ? delay : LEAST_PAUSE_AFTER_FAILURE);
    }
  }

  private synchronized void retire() {
    if (!isSet.get()) {
      RUNNING.remove(this);
    }
  }

  private static void saveAllAtExit() {
    isExiting = true;
    RUNNING.forEach(timer -> timer.saveAtExit.run());
  }
}
