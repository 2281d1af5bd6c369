package dev.inlay.internal.store.registry;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.StoreEntry;
import dev.inlay.registry.Registry;
import dev.inlay.registry.RegistryKey;
import dev.inlay.registry.RegistryPath;
import dev.inlay.registry.RegistryValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Writes to the real registry, and records how to undo each write. For one thread and one edit.
 *
 * <p>Say that an edit creates the key {@code network}, sets {@code port} in it, and is then denied
 * another key. {@link #apply} removes {@code port}, deletes {@code network}, and rethrows the
 * failure. A crash in between undoes nothing.
 */
final class RegistryTransaction implements RegistryTree {
  /** One view for all, so that a 32-bit and a 64-bit JVM share their settings. */
  static final Registry REGISTRY = Registry.view64();

  private final RegistryPath root;
  private final boolean ownerOnly;
  private final Deque<Runnable> undo = new ArrayDeque<>();

  /** If {@code ownerOnly} is set, a root key that has to be created is hidden from other users. */
  RegistryTransaction(RegistryPath root, boolean ownerOnly) {
    this.root = root;
    this.ownerOnly = ownerOnly;
  }

  /** Applies all of an edit, or takes back what it wrote before it failed. */
  void apply(Consumer<RegistryTree> edit) {
    try {
      edit.accept(this);
    } catch (RuntimeException | Error failure) {
      var notUndone = new ArrayList<Problem>();
      while (!undo.isEmpty()) {
        try {
          undo.pop().run();
        } catch (ConfigException e) {
          notUndone.addAll(e.problems());
        }
      }
      if (notUndone.isEmpty()) {
        throw failure;
      }
      notUndone.add(0, Problem.error(root.toString(), "a failed edit could not be wholly undone"));
      if (failure instanceof ConfigException refusal) {
        notUndone.addAll(0, refusal.problems());
      }
      var partial = new ConfigException(notUndone);
      partial.initCause(failure);
      throw partial;
    }
  }

  @Override
  public Optional<Listing> list(RegistryPath path, String section) {
    Optional<RegistryKey> found = REGISTRY.open(path);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    try (RegistryKey key = found.get()) {
      var entries = new ArrayList<StoreEntry>();
      for (String name : key.valueNames()) {
        RegistryValue value = key.get(name).orElse(null);
        if (value != null) {
          entries.add(new RegistryEntry(section, name, value, path.locationOf(name)));
        }
      }
      return Optional.of(new Listing(entries, key.subkeyNames()));
    }
  }

  @Override
  public void create(RegistryPath path) {
    if (exists(path)) {
      return;
    }
    path.parent().ifPresent(this::create);
    REGISTRY.create(path).close();
    undo.push(() -> deleteIfUnused(path));
    if (ownerOnly && path.equals(root) && !path.toString().startsWith("HKCU")) {
      String descriptor = REGISTRY.securityDescriptor(path);
      String owner = descriptor.substring("O:".length(), descriptor.indexOf(':', 2) - 1);
      // Full access for the system, the administrators and the owner, and none for others.
      REGISTRY.setSecurityDescriptor(
          path, "D:P(A;CI;KA;;;SY)(A;CI;KA;;;BA)(A;CI;KA;;;" + owner + ")");
    }
  }

  @Override
  public void set(RegistryPath path, String name, RegistryValue value) {
    create(path);
    change(path, name, Optional.of(value));
  }

  @Override
  public void remove(RegistryPath path, String name) {
    change(path, name, Optional.empty());
  }

  @Override
  public void delete(RegistryPath path) {
    String descriptor = REGISTRY.securityDescriptor(path);
    REGISTRY.delete(path);
    undo.push(
        () -> {
          REGISTRY.create(path).close();
          int accessList = descriptor.indexOf("D:");
          if (accessList >= 0) {
            REGISTRY.setSecurityDescriptor(path, descriptor.substring(accessList));
          }
        });
  }

  static boolean exists(RegistryPath path) {
    try (RegistryKey key = REGISTRY.open(path).orElse(null)) {
      return key != null;
    }
  }

  /** Reads first, so that an edit that changes nothing needs no right to write. */
  private void change(RegistryPath path, String name, Optional<RegistryValue> value) {
    Optional<RegistryValue> old;
    try (RegistryKey key = REGISTRY.open(path).orElse(null)) {
      old = key == null ? Optional.empty() : key.get(name);
    }
    if (!old.equals(value)) {
      write(path, name, value);
      undo.push(() -> write(path, name, old));
    }
  }

  private static void write(RegistryPath path, String name, Optional<RegistryValue> value) {
    try (RegistryKey key = REGISTRY.openWritable(path).orElseGet(() -> REGISTRY.create(path))) {
      value.ifPresentOrElse(present -> key.set(name, present), () -> key.remove(name));
    }
  }

  /** A key above the root is shared with other programs, which may have begun to use it. */
  private void deleteIfUnused(RegistryPath path) {
    if (list(path, "").filter(l -> l.entries().isEmpty() && l.subkeys().isEmpty()).isPresent()) {
      REGISTRY.delete(path);
    }
  }
}
