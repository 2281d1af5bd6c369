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
 * <p>A writer holds one part of the root's lock for its whole update. It holds the other only while
 * it writes, and readers take that: they see no half of an edit, and never wait for its decision.
 */
@SuppressWarnings("try") // A lock is held, not used.
public final class RegistryStore implements LimitedStore {
  private final RegistryPath root;
  private final RegistrySections sections;

  /** Group Policy writes without the lock, so waiting for it would only let others delay us. */
  private final boolean isPolicy;

  /** The entries of the latest read of policy that no refresh can have cut short. */
  private volatile @Nullable List<StoreEntry> wholePolicy;

  private RegistryStore(RegistryPath root, String foreign) {
    this.root = root;
    this.sections = new RegistrySections(root.toString(), root, foreign);
    String key = Names.fold(root + "\\");
    this.isPolicy =
        key.startsWith("hklm\\software\\policies\\")
            || key.startsWith("hkcu\\software\\policies\\");
  }

  /** Returns the store of a key, leaving out its subkey {@code foreign} unless that is empty. */
  public static Store of(String path, String foreign) {
    return new RegistryStore(RegistryPath.of(path), foreign);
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
      String doubt = "read without its lock (Win32 error " + e.errorCode() + ")";
      return readNow()
          .withProblems(
              List.of(Problem.warning(location(), doubt + ", so an edit may show in part")));
    }
    try (lock) {
      return readNow();
    }
  }

  /** Every write reads policy, and need not ask Windows about a refresh while nothing differs. */
  private StoreContents readPolicy() {
    StoreContents glimpse = readNow();
    if (glimpse.entries().equals(wholePolicy)) {
      return glimpse;
    }
    GroupPolicy policy = location().startsWith("HKLM") ? GroupPolicy.MACHINE : GroupPolicy.USER;
    Optional<StoreContents> whole = policy.betweenRefreshes(this::readNow);
    if (whole.isEmpty()) {
      String doubt = "read while Group Policy is being refreshed, so some policy may be missing";
      return readNow().withProblems(List.of(Problem.warning(location(), doubt)));
    }
    wholePolicy = whole.get().entries();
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
