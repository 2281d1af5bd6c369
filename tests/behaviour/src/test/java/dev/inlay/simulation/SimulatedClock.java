package dev.inlay.simulation;

import dev.inlay.Subscription;
import dev.inlay.internal.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A clock that moves only when the script waits or Inlay sleeps. Threads that other tests have left
 * running keep the real one.
 */
final class SimulatedClock extends Clock {
  private record Timer(long due, Runnable work) {}

  private final Clock real = Clock.current();
  private final Thread thread = Thread.currentThread();
  private final List<Timer> timers = new ArrayList<>();
  private final Runnable duringSleep;
  private Consumer<Runnable> timerRunner = Runnable::run;
  private long now;

  SimulatedClock(Runnable duringSleep) {
    this.duringSleep = duringSleep;
  }

  /** Says how to run the timers that are set from now on, so that each has its own program. */
  void runNewTimersBy(Consumer<Runnable> runner) {
    timerRunner = runner;
  }

  /** Lets time pass, and runs the timers that fall due in their order. */
  void pass(Duration time) {
    long end = now + time.toNanos();
    for (Optional<Timer> next = firstDueBy(end); next.isPresent(); next = firstDueBy(end)) {
      timers.remove(next.get());
      now = Math.max(now, next.get().due);
      next.get().work.run();
    }
    now = Math.max(now, end);
  }

  private Optional<Timer> firstDueBy(long end) {
    return timers.stream().filter(t -> t.due <= end).min(Comparator.comparingLong(Timer::due));
  }

  @Override
  public long nanoTime() {
    return isSimulated() ? now : real.nanoTime();
  }

  @Override
  public void sleep(Duration pause) throws InterruptedException {
    if (isSimulated()) {
      now += pause.toNanos();
      duringSleep.run();
    } else {
      real.sleep(pause);
    }
  }

  @Override
  public Subscription runAfter(Duration delay, Runnable work) {
    if (!isSimulated()) {
      return real.runAfter(delay, work);
    }
    Consumer<Runnable> runner = timerRunner;
    var timer = new Timer(now + delay.toNanos(), () -> runner.accept(work));
    timers.add(timer);
    return () -> timers.remove(timer);
  }

  private boolean isSimulated() {
    return Thread.currentThread().equals(thread);
  }
}
