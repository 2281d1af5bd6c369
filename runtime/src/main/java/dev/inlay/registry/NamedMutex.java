package dev.inlay.registry;

import static com.sun.jna.platform.win32.WinBase.WAIT_ABANDONED;
import static com.sun.jna.platform.win32.WinBase.WAIT_OBJECT_0;
import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static com.sun.jna.platform.win32.WinError.WAIT_TIMEOUT;
import static dev.inlay.internal.win32.Win32.KERNEL;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.WinError;
import dev.inlay.internal.text.Names;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** A mutex of Windows that this process holds, and that stands for one part of a key's lock. */
final class NamedMutex {
  /** {@code SYNCHRONIZE | MUTEX_MODIFY_STATE}: to wait and to release. */
  private static final int ACCESS = 0x100001;

  private final CompletableFuture<Integer> acquired = new CompletableFuture<>();
  private final Semaphore closing = new Semaphore(0);
  private final CompletableFuture<Boolean> released = new CompletableFuture<>();

  private NamedMutex() {}

  /**
   * A mutex belongs to a thread of the system, which a virtual thread may leave at any time, so a
   * thread of its own holds it.
   */
  static NamedMutex acquire(RegistryPath path, RegistryLock.Part part, Duration timeout) {
    int millis = (int) Math.max(0, Math.min(MILLISECONDS.convert(timeout), Integer.MAX_VALUE));
    Pointer mutex = create(path, part);
    var lock = new NamedMutex();
    var holder = new Thread(() -> lock.hold(mutex, millis), "inlay-lock " + path);
    holder.setDaemon(true);
    holder.start();

    int error = lock.acquired.join();
    if (error == WAIT_TIMEOUT) {
      String message = "still locked by another thread or process after " + millis + " ms";
      throw new RegistryException(path.toString(), message, error);
    }
    Win32Results.check(error, path, "lock the key");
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
   * Every release of Inlay must compute the same name. A name is too short for a path, so it has a
   * hash. If two keys have the same hash, their writers merely wait for each other.
   */
  private static Pointer create(RegistryPath path, RegistryLock.Part part) {
    String user = userOf(path);
    List<String> names = path.names();
    String key =
        user == null
            ? path.toString()
            : String.join("\\", names.subList(path.hive() == Hive.HKU ? 1 : 0, names.size()));
    String name =
        "dev.inlay."
            + (user == null ? "" : user + ".")
            + Integer.toHexString(Names.fold(key).hashCode())
            + part.suffix;
    // The default list of an elevated process would shut out the same user's ordinary ones.
    String accessList = user == null ? allow("WD") : allow("SY") + allow("BA") + allow(user);
    Pointer descriptor = Sddl.parse(path, "D:" + accessList);
    // SECURITY_ATTRIBUTES: its size, the descriptor and a flag, each as wide as a pointer.
    try (var attributes = new Memory(3L * Native.POINTER_SIZE)) {
      attributes.clear();
      attributes.setInt(0, (int) attributes.size());
      attributes.setPointer(Native.POINTER_SIZE, descriptor);
      Pointer mutex =
          KERNEL.handle("CreateMutexExW", attributes, new WString("Global\\" + name), 0, ACCESS);
      if (mutex == null && Native.getLastError() == WinError.ERROR_ACCESS_DENIED) {
        // An AppContainer has only names of its own, and its default list is the one to admit it.
        mutex = KERNEL.handle("CreateMutexExW", null, new WString("Local\\" + name), 0, ACCESS);
      }
      return Win32Results.require(mutex, path, "lock the key");
    } finally {
      KERNEL.call("LocalFree", descriptor);
    }
  }

  /** Returns the identity of the user in whose hive a key lies, if there is one. */
  private static @Nullable String userOf(RegistryPath path) {
    if (path.hive() == Hive.HKCU) {
      return Sddl.currentUser(path);
    }
    if (path.hive() != Hive.HKU || path.names().isEmpty()) {
      return null;
    }
    String first = path.names().get(0).toUpperCase(Locale.ROOT);
    return first.matches("S-1(-[0-9]+){2,}") ? first : null;
  }

  private static String allow(String trustee) {
    return "(A;;0x" + Integer.toHexString(ACCESS) + ";;;" + trustee + ")";
  }

  /** Any thread may call this, any number of times. */
  void release() {
    closing.release();
    released.join();
  }
}
