package dev.inlay.internal.win32;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Kernel32Util;
import com.sun.jna.platform.win32.WinError;
import org.jspecify.annotations.Nullable;

/**
 * A library of Windows, whose functions are called by name.
 *
 * <p>JNA's {@code Advapi32} and {@code Kernel32} interfaces lack several of the functions needed,
 * and each is a proxy that loads the types of all its methods. An interface of our own would have
 * to be opened to JNA in a named module.
 */
public enum Win32 {
  ADVAPI("advapi32"),
  KERNEL("kernel32"),
  NT("ntdll"),
  USERENV("userenv");

  // JNA's libraries are thread-safe, and this one is never disposed of.
  @SuppressWarnings("ImmutableEnumChecker")
  private final NativeLibrary library;

  Win32(String name) {
    this.library = NativeLibrary.getInstance(name);
  }

  /** Throws a {@link LinkageError} unless both of JNA's jars and its native part are available. */
  public static void link() {
    // The one class of jna-platform that is used must be found missing now, not during an error.
    Class<?> unused = Kernel32Util.class;
  }

  /** Calls a function that returns a status, a count or a {@code BOOL}. */
  public int call(String function, @Nullable Object... arguments) {
    return library.getFunction(function, Function.ALT_CONVENTION).invokeInt(arguments);
  }

  /** Calls a function that returns false on failure, and returns its error code or zero. */
  public int attempt(String function, @Nullable Object... arguments) {
    return call(function, arguments) == 0 ? Native.getLastError() : WinError.ERROR_SUCCESS;
  }

  /** Calls a function that returns a handle, or null on failure. */
  public @Nullable Pointer handle(String function, @Nullable Object... arguments) {
    return library.getFunction(function, Function.ALT_CONVENTION).invokePointer(arguments);
  }

  /** Returns Windows' own words for an error code. */
  public static String describe(int error) {
    try {
      String text = Kernel32Util.formatMessage(error);
      return text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    } catch (RuntimeException noText) {
      return "Windows has no text for the cause";
    }
  }
}
