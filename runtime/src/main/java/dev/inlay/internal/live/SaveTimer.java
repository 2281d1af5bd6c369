package dev.inlay.internal.live;

import dev.inlay.ConfigException;
import dev.inlay.Subscription;
import dev.inlay.internal.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Decides when deferred edits are saved: a while after the first, again after a failure, and at
 * exit. It has an alarm and a shutdown hook only while something is unsaved, since either keeps the
 * configuration and its class loader in memory.
 */
final class SaveTimer {
  private static final Duration LEAST_PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);

  private final Duration delay;
  private final LiveConfiguration live;
  private @Nullable Subscription alarm;
  private @Nullable Thread hook;
  private volatile boolean isExiting;

  /** Makes a timer that is not running. */
  SaveTimer(Duration delay, LiveConfiguration live) {
    this.delay = delay;
    this.live = live;
  }

  /** Sees to it that what is pending gets saved. A write from a shutdown hook cannot wait. */
  void start() {
    set(delay);
    if (isExiting) {
      SaveAtExit.run(live);
    }
  }

  /** To be called under the configuration's lock, when nothing is pending. */
  synchronized void stop() {
    if (alarm != null) {
      alarm.close();
      alarm = null;
    }
    removeHookIfIdle();
  }

  private synchronized void set(Duration pause) {
    if (hook == null && !isExiting) {
      addHook();
    }
    if (alarm == null) {
      alarm = Clock.current().runAfter(pause, this::ring);
    }
  }

  private void ring() {
    synchronized (this) {
      alarm = null;
    }
    try {
      live.edits().stores().flush();
      removeHookIfIdle();
    } catch (ConfigException reported) {
      set(delay.compareTo(LEAST_PAUSE_AFTER_FAILURE) > 0 ? delay : LEAST_PAUSE_AFTER_FAILURE);
    } finally {
      live.deliver(); // Last, since a listener may block.
    }
  }

  private void addHook() {
    var thread = new Thread(null, this::saveAtExit, "inlay-save-at-exit", 0, false);
    try {
      Runtime.getRuntime().addShutdownHook(thread);
      hook = thread;
    } catch (IllegalStateException hasBegunToExit) {
      isExiting = true;
    }
  }

  private synchronized void removeHookIfIdle() {
    if (hook != null && alarm == null) {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException hasBegunToExit) {
        isExiting = true;
      }
      hook = null;
    }
  }

  private void saveAtExit() {
    isExiting = true;
    SaveAtExit.run(live);
  }
}
