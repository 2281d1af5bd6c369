package dev.inlay.registry;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A key that {@link Registry} has opened, and that must be closed. Safe for use by several threads.
 *
 * <p>Names match in any case, and the empty name is the key's default value. A method throws {@link
 * RegistryException} if Windows refuses, as it does a write to a key opened for reading; {@link
 * IllegalArgumentException} for a name that no value can have; and {@link IllegalStateException}
 * once the key is closed. A key that has been deleted reads as empty.
 */
public final class RegistryKey implements AutoCloseable {
  private final RegistryPath path;
  private @Nullable KeyHandle handle;

  RegistryKey(KeyHandle handle) {
    this.path = handle.path;
    this.handle = handle;
  }

  /** {@return the path by which the key was opened} */
  public RegistryPath path() {
    return path;
  }

  /** {@return the names of the values, sorted} */
  public synchronized List<String> valueNames() {
    return handle().valueNames();
  }

  /** {@return the names of the keys directly below, sorted} */
  public synchronized List<String> subkeyNames() {
    return handle().subkeyNames();
  }

  /**
   * Reads a value.
   *
   * @param name the value's name
   * @return the value, if it exists
   */
  public synchronized Optional<RegistryValue> get(String name) {
    RegistryPath.requireValueName(name);
    return handle().get(name);
  }

  /**
   * Creates or replaces a value, in one step that no reader sees half of.
   *
   * @param name the value's name
   * @param value its type and data
   */
  public synchronized void set(String name, RegistryValue value) {
    RegistryPath.requireValueName(name);
    handle().set(name, value);
  }

  /**
   * Deletes a value.
   *
   * @param name the value's name
   * @return whether it existed
   */
  public synchronized boolean remove(String name) {
    RegistryPath.requireValueName(name);
    return handle().remove(name);
  }

  /**
   * Waits until the key's whole hive is on the disk. This is slow, and Windows does it by itself a
   * little after each change.
   */
  public synchronized void flush() {
    handle().flush();
  }

  /** Releases the key. Closing it again does nothing. */
  @Override
  public synchronized void close() {
    if (handle != null) {
      handle.close();
      handle = null;
    }
  }

  /** Windows reuses the numbers of closed handles, so a stale one could reach another key. */
  private KeyHandle handle() {
    if (handle == null) {
      throw new IllegalStateException(path + " is closed");
    }
    return handle;
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
