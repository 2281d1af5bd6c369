package dev.inlay.registry;

import static com.sun.jna.platform.win32.WinBase.WAIT_ABANDONED;
import static com.sun.jna.platform.win32.WinBase.WAIT_OBJECT_0;
import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static com.sun.jna.platform.win32.WinError.WAIT_TIMEOUT;
import static dev.inlay.registry.Win32.KERNEL;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import dev.inlay.text.Names;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;

/**
 * A lock that stands for a key, in all processes and sessions of the machine. It holds up only
 * those who also ask {@link Registry#lock} for it, and Windows releases it when the process ends.
 */
public final class RegistryLock implements AutoCloseable {
  /** {@code SYNCHRONIZE | MUTEX_MODIFY_STATE}: to wait and to release. */
  private static final int ACCESS = 0x100001;

  /** The default list of an elevated process would shut out the same user's ordinary ones. */
  private static final String FOR_EVERYONE = "D:(A;;0x100001;;;WD)";

  private final CompletableFuture<Integer> acquired = new CompletableFuture<>();
  private final Semaphore closing = new Semaphore(0);
  private final CompletableFuture<Boolean> released = new CompletableFuture<>();

  private RegistryLock() {}

  /**
   * A mutex belongs to a thread of the system, which a virtual thread may leave at any time, so a
   * thread of its own holds it.
   */
  static RegistryLock acquire(RegistryPath path, Duration timeout) {
    int millis = (int) Math.max(0, Math.min(MILLISECONDS.convert(timeout), Integer.MAX_VALUE));
    Pointer mutex = create(path, name(path));
    var lock = new RegistryLock();
    var holder = new Thread(() -> lock.hold(mutex, millis), "inlay-lock " + path);
    holder.setDaemon(true);
    holder.start();

    int error = lock.acquired.join();
    if (error == WAIT_TIMEOUT) {
      String message = "still locked by another writer after " + millis + " ms";
      throw new RegistryException(path.toString(), message, error);
    }
    Win32.check(error, path, "lock the key");
    return lock;
  }

  private void hold(Pointer mutex, int millis) {
    try {
      int result = KERNEL.call("WaitForSingleObject", mutex, millis);
      if (result == WAIT_OBJECT_0 || result == WAIT_ABANDONED) {
        acquired.complete(ERROR_SUCCESS);
        closing.acquireUninterruptibly();
        KERNEL.call("ReleaseMutex", mutex);
      } else {
        acquired.complete(result == WAIT_TIMEOUT ? result : Native.getLastError());
      }
      KERNEL.call("CloseHandle", mutex);
    } catch (RuntimeException | Error e) {
      acquired.completeExceptionally(e);
    } finally {
      released.complete(true);
    }
  }

  /**
   * Other releases must arrive at the same name. It is too short for a path, so it has a hash, and
   * two keys with the same hash only take turns.
   */
  private static String name(RegistryPath path) {
    String key =
        path.hive() == Hive.HKCU ? path.under("HKU\\" + Sddl.currentUser(path)) : path.toString();
    return "Global\\dev.inlay." + Integer.toHexString(Names.fold(key).hashCode());
  }

  private static Pointer create(RegistryPath path, String name) {
    Pointer descriptor = Sddl.parse(path, FOR_EVERYONE);
    // SECURITY_ATTRIBUTES: its size, the descriptor and a flag, each as wide as a pointer.
    try (var attributes = new Memory(3L * Native.POINTER_SIZE)) {
      attributes.clear();
      attributes.setInt(0, (int) attributes.size());
      attributes.setPointer(Native.POINTER_SIZE, descriptor);
      return KERNEL.handle(
          path, "lock the key", "CreateMutexExW", attributes, new WString(name), 0, ACCESS);
    } finally {
      KERNEL.call("LocalFree", descriptor);
    }
  }

  /** Releases the lock. Any thread may call this, any number of times. */
  @Override
  public void close() {
    closing.release();
    released.join();
  }
}
