package dev.inlay.internal.thread;

import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Detects that the JVM is exiting. It adds no shutdown hook, which would pin the class loader. */
public final class Exit {
  private static @Nullable Long noticedAt;

  private Exit() {}

  /** Returns true if the given time has passed since this method first saw the JVM exiting. */
  public static synchronized boolean hasLasted(Duration time) {
    if (noticedAt == null && hasBegun()) {
      noticedAt = System.nanoTime();
    }
    return noticedAt != null && System.nanoTime() - noticedAt >= time.toNanos();
  }

  /** Returns true if a thread is within {@code System.exit}, from which it never returns. */
  static boolean wasCalledBy(Thread thread) {
    return hasBegun()
        && Arrays.stream(thread.getStackTrace())
            .anyMatch(
                frame ->
                    frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit"));
  }

  private static boolean hasBegun() {
    try {
      // This removes nothing, since a thread that runs before the exit is no hook.
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException shutdownInProgress) {
      return true;
    } catch (SecurityException cannotTell) {
      return false;
    }
  }
}
