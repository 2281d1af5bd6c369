package dev.inlay.registry;

import static com.sun.jna.platform.win32.WinBase.WAIT_OBJECT_0;
import static com.sun.jna.platform.win32.WinNT.KEY_NOTIFY;
import static com.sun.jna.platform.win32.WinNT.REG_NOTIFY_CHANGE_LAST_SET;
import static com.sun.jna.platform.win32.WinNT.REG_NOTIFY_CHANGE_NAME;
import static com.sun.jna.platform.win32.WinNT.REG_NOTIFY_CHANGE_SECURITY;
import static com.sun.jna.platform.win32.WinNT.REG_NOTIFY_THREAD_AGNOSTIC;
import static dev.inlay.internal.win32.Win32.ADVAPI;
import static dev.inlay.internal.win32.Win32.KERNEL;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.sun.jna.Pointer;
import dev.inlay.Subscription;
import dev.inlay.internal.watch.Watch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Watches whichever key is at a path. The key is watched with everything below it, and each key
 * above for subkeys that come and go, so that the key may be created, deleted or renamed at any
 * time.
 */
final class KeyWatch implements Watch.Subject {
  /** A tool writes value after value, and a change has settled once it pauses this long. */
  private static final long QUIET_NANOS = MILLISECONDS.toNanos(200);

  /** A key that is never quiet is still reported. */
  private static final long MAX_SETTLING_NANOS = SECONDS.toNanos(5);

  private static final Duration RETRY_INTERVAL = Duration.ofSeconds(2);

  private static final int ANY_CHANGE =
      REG_NOTIFY_CHANGE_NAME | REG_NOTIFY_CHANGE_LAST_SET | REG_NOTIFY_CHANGE_SECURITY;

  private final RegistryPath path;
  private final int view;

  /** Set by Windows on a change. */
  private final Pointer event;

  private final List<KeyHandle> armed = new ArrayList<>();
  private @Nullable SharedKeyEvent sharedEvent;
  private boolean exists;
  private boolean needsPolling;

  // The change that is settling, if there is one.
  private boolean settling;
  private boolean existed;
  private long unsettledSince;
  private long changedAt;

  private KeyWatch(RegistryPath path, int view) {
    this.path = path;
    this.view = view;
    this.event =
        Win32Results.require(
            KERNEL.handle("CreateEventW", null, true, false, null), path, "watch the key");
  }

  static Subscription start(RegistryPath path, int view, Runnable listener) {
    Objects.requireNonNull(listener);
    return Watch.start(path.toString(), RETRY_INTERVAL, new KeyWatch(path, view), listener);
  }

  @Override
  public void begin(Watch watch) {
    sharedEvent = SharedKeyEvent.join(this, watch::lookSoon, path);
    arm();
  }

  /** Asks for the next notification before the listener runs, so that no change is missed. */
  @Override
  public Watch.Finding look() {
    long now = System.nanoTime();
    if (KERNEL.call("WaitForSingleObject", event, 0) == WAIT_OBJECT_0
        || (needsPolling && !settling)) {
      if (!settling) {
        settling = true;
        existed = exists || needsPolling;
        unsettledSince = now;
      }
      changedAt = now;
      arm();
    }
    if (!settling) {
      return Watch.Finding.NOTHING;
    }
    if (now - changedAt < QUIET_NANOS && now - unsettledSince < MAX_SETTLING_NANOS) {
      return Watch.Finding.UNSETTLED;
    }
    settling = false;
    return existed || exists ? Watch.Finding.CHANGED : Watch.Finding.NOTHING;
  }

  /**
   * Asks Windows for notifications. It goes from the top down, so that a key created meanwhile is
   * reported by its parent.
   */
  private void arm() {
    disarm();
    KERNEL.call("ResetEvent", event);
    exists = false;
    needsPolling = false;
    int depth = path.names().size();
    // A predefined handle is never released, so each notification on it would stay. A missing key
    // directly below one is rare, and is polled for.
    for (int level = Math.min(1, depth); level <= depth; level++) {
      try {
        KeyHandle key = KeyHandle.open(path.prefix(level), KEY_NOTIFY | view);
        if (key == null) {
          needsPolling |= level == 1;
          return;
        }
        armed.add(key);
        exists = level == depth;
        needsPolling =
            !setOnChange(key, event)
                || !setOnChange(key, Objects.requireNonNull(sharedEvent).event);
      } catch (RegistryException denied) {
        // Unless a key further down can be watched, this leaves polling.
        needsPolling = true;
      }
    }
  }

  private boolean setOnChange(KeyHandle key, Pointer signal) {
    int filter = (exists ? ANY_CHANGE : REG_NOTIFY_CHANGE_NAME) | REG_NOTIFY_THREAD_AGNOSTIC;
    return ADVAPI.call("RegNotifyChangeKeyValue", key.pointer, exists, filter, signal, true) == 0;
  }

  /** Closing a key cancels its notification, and sets the event. */
  private void disarm() {
    armed.forEach(KeyHandle::close);
    armed.clear();
  }

  @Override
  public void end() {
    disarm();
    KERNEL.call("CloseHandle", event);
    if (sharedEvent != null) {
      sharedEvent.leave(this);
    }
  }
}
