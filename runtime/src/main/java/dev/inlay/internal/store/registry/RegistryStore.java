package dev.inlay.internal.store.registry;

import static dev.inlay.internal.store.registry.RegistryTransaction.REGISTRY;

import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.Subscription;
import dev.inlay.internal.file.WriterQueue;
import dev.inlay.internal.store.LimitedStore;
import dev.inlay.internal.text.Names;
import dev.inlay.internal.win32.GroupPolicy;
import dev.inlay.registry.RegistryException;
import dev.inlay.registry.RegistryLock;
import dev.inlay.registry.RegistryLock.Part;
import dev.inlay.registry.RegistryPath;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A key of the real registry and everything below it.
 *
 * <p>A writer holds the {@link Part#EDIT} lock for its whole update, and {@link Part#VALUES} only
 * while it writes. Readers take only the second, so they never see half of an edit, and do not wait
 * while the application's code decides what to write.
 */
@SuppressWarnings("try") // A lock is held, not used.
public final class RegistryStore implements LimitedStore {
  private final RegistryPath root;
  private final RegistrySections sections;

  /** Policy is read without the lock, since Group Policy does not take it when it writes. */
  private final boolean isPolicy;

  /** The entries that were last read while Group Policy was certainly not being refreshed. */
  private volatile @Nullable List<StoreEntry> completePolicy;

  private RegistryStore(RegistryPath root, String skippedSubkey) {
    this.root = root;
    this.sections = new RegistrySections(root.toString(), root, skippedSubkey);
    String key = Names.fold(root + "\\");
    this.isPolicy =
        key.startsWith("hklm\\software\\policies\\")
            || key.startsWith("hkcu\\software\\policies\\");
  }

  /** Returns the store of a key. It does not read {@code skippedSubkey}, which may be empty. */
  public static Store of(String path, String skippedSubkey) {
    return new RegistryStore(RegistryPath.of(path), skippedSubkey);
  }

  @Override
  public String location() {
    return sections.location();
  }

  @Override
  public StoreContents read() {
    if (isPolicy) {
      return readPolicy();
    }
    if (!RegistryTransaction.exists(root)) {
      return RegistrySections.EMPTY;
    }
    RegistryLock lock;
    try {
      lock = REGISTRY.lock(root, Part.VALUES, WriterQueue.TIMEOUT);
    } catch (RegistryException e) {
      // Whoever holds the lock must not be able to hide the settings.
      String warning = "read without its lock (Win32 error " + e.errorCode() + ")";
      return readNow()
          .withProblems(
              List.of(Problem.warning(location(), warning + ", so an edit may show in part")));
    }
    try (lock) {
      return readNow();
    }
  }

  /** Every write reads policy, so the slow check for a refresh is made only if it has changed. */
  private StoreContents readPolicy() {
    StoreContents contents = readNow();
    if (contents.entries().equals(completePolicy)) {
      return contents;
    }
    GroupPolicy policy = location().startsWith("HKLM") ? GroupPolicy.MACHINE : GroupPolicy.USER;
    Optional<StoreContents> whole = policy.betweenRefreshes(this::readNow);
    if (whole.isEmpty()) {
      String warning = "read while Group Policy is being refreshed, so some policy may be missing";
      return readNow().withProblems(List.of(Problem.warning(location(), warning)));
    }
    completePolicy = whole.get().entries();
    return whole.get();
  }

  private StoreContents readNow() {
    return sections.read(new RegistryTransaction(root, false));
  }

  @Override
  public StoreContents update(Edit edit) {
    return WriterQueue.run(root, location(), () -> updateInTurn(edit));
  }

  @Override
  public void requireHeld(List<StoreChange> changes) {
    var unused = sections.plan(changes);
  }

  private StoreContents updateInTurn(Edit edit) {
    try (RegistryLock editing = REGISTRY.lock(root, Part.EDIT, WriterQueue.TIMEOUT)) {
      StoreContents current = readNow();
      List<StoreChange> changes = edit.changes(current);
      if (changes.isEmpty()) {
        return current;
      }
      Consumer<RegistryTree> plan = sections.plan(changes);
      try (RegistryLock lock = REGISTRY.lock(root, Part.VALUES, WriterQueue.TIMEOUT)) {
        new RegistryTransaction(root, edit.isConfidential()).apply(plan);
      }
      return readNow();
    }
  }

  @Override
  public Subscription watch(Runnable listener) {
    return REGISTRY.watch(root, listener);
  }
}
