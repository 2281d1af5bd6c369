package dev.inlay.registry;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.WinError;
import dev.inlay.internal.win32.Win32;
import org.jspecify.annotations.Nullable;

/** Turns what a call of Windows has returned into a {@link RegistryException}, if it failed. */
final class Win32Results {
  private Win32Results() {}

  static void check(int error, Object location, String action) {
    if (error != WinError.ERROR_SUCCESS) {
      throw failure(error, location, action);
    }
  }

  /** Must follow the call at once, since the cause is the thread's last error. */
  static Pointer require(@Nullable Pointer handle, Object location, String action) {
    if (handle == null) {
      throw failure(Native.getLastError(), location, action);
    }
    return handle;
  }

  static RegistryException failure(int error, Object location, String action) {
    return new RegistryException(
        location.toString(), "cannot " + action + ": " + Win32.describe(error), error);
  }

  /** Returns true if an error means that the key or value does not exist, or was deleted. */
  static boolean isAbsent(int error) {
    return error == WinError.ERROR_FILE_NOT_FOUND || error == WinError.ERROR_KEY_DELETED;
  }
}
