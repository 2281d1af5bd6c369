package dev.inlay.registry;

import static dev.inlay.internal.win32.Win32.KERNEL;

import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.WinBase;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Windows event that every watched key signals besides its own, so that one thread can wait for
 * all keys. That thread wakes every {@link KeyWatch}, and each then checks its own event.
 */
final class SharedKeyEvent {
  private static final Object LOCK = new Object();
  private static @Nullable SharedKeyEvent shared;

  final Pointer event;
  private final Map<Object, Runnable> callbacks = new HashMap<>();

  private SharedKeyEvent(Pointer event) {
    this.event = event;
  }

  static SharedKeyEvent join(Object watch, Runnable callback, RegistryPath path) {
    synchronized (LOCK) {
      if (shared == null) {
        Pointer event = KERNEL.handle("CreateEventW", null, false, false, null);
        shared = new SharedKeyEvent(Win32Results.require(event, path, "watch the key"));
        var thread = new Thread(null, shared::run, "inlay-watch keys", 0, false);
        thread.setDaemon(true);
        thread.start();
      }
      shared.callbacks.put(watch, callback);
      return shared;
    }
  }

  /** The watch must have closed its keys, since the last to leave ends the thread and the event. */
  void leave(Object watch) {
    synchronized (LOCK) {
      callbacks.remove(watch);
      if (callbacks.isEmpty()) {
        shared = null;
        KERNEL.call("SetEvent", event);
      }
    }
  }

  private void run() {
    while (true) {
      KERNEL.call("WaitForSingleObject", event, WinBase.INFINITE);
      synchronized (LOCK) {
        if (callbacks.isEmpty()) {
          KERNEL.call("CloseHandle", event);
          return;
        }
        callbacks.values().forEach(Runnable::run);
      }
    }
  }
}
