package dev.inlay.behaviour;

import dev.inlay.Subscription;
import dev.inlay.internal.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.function.Executable;

/** A clock whose pauses take no time, and during which a test's other actors take their turns. */
final class ScriptedClock extends Clock {
  private final TreeMap<Duration, Executable> script = new TreeMap<>();
  private Duration now = Duration.ZERO;

  /** Has something happen once the library has paused for so many more milliseconds. */
  synchronized void after(int millis, Executable action) {
    script.put(now.plusMillis(millis), action);
  }

  /** Returns for how long the library has paused in all. */
  synchronized Duration paused() {
    return now;
  }

  @Override
  public synchronized long nanoTime() {
    return now.toNanos();
  }

  @Override
  public synchronized void sleep(Duration pause) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    now = now.plus(pause);
    while (!script.isEmpty() && script.firstKey().compareTo(now) <= 0) {
      Map.Entry<Duration, Executable> due = script.pollFirstEntry();
      try {
        due.getValue().execute();
      } catch (Throwable e) {
        throw new AssertionError("the action at " + due.getKey() + " failed", e);
      }
    }
  }

  /** No delay ever ends, so only a flush saves what is deferred. */
  @Override
  public Subscription runAfter(Duration delay, Runnable work) {
    return () -> {};
  }
}
