package dev.inlay.internal.live;

import static java.util.stream.Collectors.joining;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.Subscription;
import dev.inlay.internal.resolve.NewProblems;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.time.Clock;
import java.time.Duration;
import java.util.List;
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

  SaveTimer(Duration delay, LiveConfiguration live) {
    this.delay = delay;
    this.live = live;
  }

  /** Schedules a save. If the JVM is exiting, there is no time to wait, so this saves at once. */
  void start() {
    schedule(delay);
    if (isExiting) {
      saveAtExit();
    }
  }

  /** Cancels the save. Call this under the configuration's lock, when nothing is pending. */
  synchronized void stop() {
    if (alarm != null) {
      alarm.close();
      alarm = null;
    }
    removeHookIfIdle();
  }

  private synchronized void schedule(Duration pause) {
    if (hook == null && !isExiting) {
      addHook();
    }
    if (alarm == null) {
      alarm = Clock.current().runAfter(pause, this::saveOnTime);
    }
  }

  private void saveOnTime() {
    synchronized (this) {
      alarm = null;
    }
    try {
      live.edits().stores.flush();
      removeHookIfIdle();
    } catch (ConfigException reported) {
      schedule(delay.compareTo(LEAST_PAUSE_AFTER_FAILURE) > 0 ? delay : LEAST_PAUSE_AFTER_FAILURE);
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

  /**
   * Saves without calling listeners. Problems go to standard error, since {@code java.util.logging}
   * closes its handlers in a shutdown hook of its own.
   */
  private void saveAtExit() {
    isExiting = true;
    List<Problem> known = live.stack.problems();
    try {
      live.edits().stores.flush();
      NewProblems.among(live.stack.problems(), known).forEach(problem -> print(problem, ""));
    } catch (ConfigException failure) {
      String lost = unsavedNames();
      if (!lost.isEmpty()) {
        print(failure.problems().get(0), "; the unsaved changes to " + lost + " are lost");
      }
    }
  }

  private String unsavedNames() {
    try {
      return live.edits().unsaved().stream()
          .map(target -> Messages.oneLine(target.name()))
          .distinct()
          .collect(joining(", "));
    } catch (ConfigException stillLocked) {
      return "the settings";
    }
  }

  private static void print(Problem problem, String consequence) {
    System.err.println(problem.location() + ": " + problem.message() + consequence);
  }
}
