package dev.inlay.internal.time;

import dev.inlay.Subscription;
import java.time.Duration;

/**
 * Tells the time, pauses, and runs work later. Whatever decides by time what is saved or believed
 * asks this clock, so that a simulation can decide what happens during a pause, and take no time.
 */
public abstract class Clock {
  private static volatile Clock current = new SystemClock();

  /** Returns the clock in use. */
  public static Clock current() {
    return current;
  }

  /** Puts another clock in use, for the whole JVM, until the result is closed. */
  public static Subscription replaceWith(Clock clock) {
    Clock previous = current;
    current = clock;
    return () -> current = previous;
  }

  /** Returns a time that is only good for subtracting from another, as {@link System#nanoTime}. */
  public abstract long nanoTime();

  /** Pauses this thread. */
  public abstract void sleep(Duration pause) throws InterruptedException;

  /** Runs work once after a delay, unless the result is closed first. */
  public abstract Subscription runAfter(Duration delay, Runnable work);
}
