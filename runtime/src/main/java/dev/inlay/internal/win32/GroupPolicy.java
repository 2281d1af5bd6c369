package dev.inlay.internal.win32;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.sun.jna.Pointer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Keeps a read from overlapping a refresh of Group Policy, which deletes each value before it
 * writes it again. Windows would let a reader wait for minutes, so a thread of its own does the
 * waiting.
 */
public final class GroupPolicy {
  private static final Duration TIMEOUT = Duration.ofSeconds(2);

  public static final GroupPolicy MACHINE = new GroupPolicy(() -> pause(true), TIMEOUT);
  public static final GroupPolicy USER = new GroupPolicy(() -> pause(false), TIMEOUT);

  private final Supplier<Runnable> pause;
  private final Duration timeout;

  /** The latest wait that timed out. No other begins until Windows has answered it. */
  private volatile CompletableFuture<Boolean> overdue = CompletableFuture.completedFuture(true);

  /**
   * {@code pause} waits for a refresh to end, blocks the next, and returns an action that unblocks
   * it.
   */
  GroupPolicy(Supplier<Runnable> pause, Duration timeout) {
    this.pause = pause;
    this.timeout = timeout;
  }

  /** Reads while no refresh is under way, or returns nothing if one goes on for too long. */
  public <T> Optional<T> betweenRefreshes(Supplier<T> read) {
    if (!overdue.isDone()) {
      return Optional.empty();
    }
    var paused = new CompletableFuture<Boolean>();
    var done = new Semaphore(0);
    var holder = new Thread(() -> hold(paused, done), "inlay-policy");
    holder.setDaemon(true);
    holder.start();
    boolean interrupted = Thread.interrupted(); // An interrupted thread needs its policy too.
    try {
      paused.get(timeout.toNanos(), NANOSECONDS);
      return Optional.of(read.get());
    } catch (TimeoutException | ExecutionException e) {
      overdue = paused;
      return Optional.empty();
    } catch (InterruptedException e) {
      interrupted = true;
      return Optional.empty();
    } finally {
      done.release();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void hold(CompletableFuture<Boolean> paused, Semaphore done) {
    Runnable resume;
    try {
      resume = pause.get();
    } finally {
      paused.complete(true);
    }
    done.acquireUninterruptibly();
    resume.run();
  }

  /** Windows refuses where no policy service runs, and then there is no refresh either. */
  private static Runnable pause(boolean machine) {
    Pointer section = Win32.USERENV.handle("EnterCriticalPolicySection", machine);
    return section == null
        ? () -> {}
        : () -> Win32.USERENV.call("LeaveCriticalPolicySection", section);
  }
}
