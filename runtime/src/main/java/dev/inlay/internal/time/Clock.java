package dev.inlay.internal.time;

import dev.inlay.Subscription;
import java.time.Duration;

/**
 * Gives the time, pauses, and runs work later. Whatever decides by time what is saved or believed
 * asks this clock, so that a simulation can decide what happens during a pause, and take no time.
 */
public abstract class Clock {
  /** A class of its own, since a class that initializes its subclass can deadlock with it. */
  private static final class InUse {
    static volatile Clock clock = new SystemClock();
  }

  /** Returns the clock in use. */
  public static Clock current() {
    return InUse.clock;
  }

  /** Puts another clock in use, for the whole JVM, until the result is closed. */
  public static Subscription replaceWith(Clock clock) {
    Clock previous = InUse.clock;
    InUse.clock = clock;
    return () -> InUse.clock = previous;
  }

  /** Returns a time that is only good for subtracting from another, as {@link System#nanoTime}. */
  public abstract long nanoTime();

  /** Pauses this thread. */
  public abstract void sleep(Duration pause) throws InterruptedException;

  /** Runs work once after a delay, unless the result is closed first. */
  public abstract Subscription runAfter(Duration delay, Runnable work);
}
