package dev.inlay.internal.store.standard;

import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.Subscription;
import dev.inlay.ini.IniDialect;
import dev.inlay.internal.store.file.IniFileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A file below one of {@code XDG_CONFIG_DIRS}. XDG says to skip one that is denied: after {@code
 * su} the variable may still name folders in another user's home.
 */
final class XdgDefaultsStore implements Store {
  private final Path path;
  private final Store file;
  private volatile boolean wasReadable;

  private XdgDefaultsStore(Path path, IniDialect dialect) {
    this.path = path;
    this.file = IniFileStore.of(path, dialect);
  }

  static Store of(Path path, IniDialect dialect) {
    return new XdgDefaultsStore(path, dialect);
  }

  @Override
  public String location() {
    return file.location();
  }

  @Override
  public StoreContents read() {
    boolean isReadable = path.toFile().canRead();
    // An editor may be replacing a file that has just vanished. Its store waits for that.
    boolean hasVanished = !isReadable && wasReadable && Files.notExists(path);
    wasReadable |= isReadable;
    return isReadable || hasVanished ? file.read() : StoreContents.of(List.of(), List.of());
  }

  @Override
  public Subscription watch(Runnable listener) {
    return file.watch(listener);
  }
}
