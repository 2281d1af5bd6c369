package dev.inlay.internal.store.file;

import static java.util.Objects.requireNonNull;

import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.Subscription;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A store in one file, which is locked, replaced and watched the same way in any format.
 *
 * @param <D> the format's document
 */
public abstract class FileStore<D> implements Store {
  final Path file;
  final int sizeLimit;

  /** Whether the folders that a save creates are for their owner alone, even without secrets. */
  final boolean hasPrivateFolders;

  final SettledFiles settled;

  protected FileStore(Path file, int sizeLimit, boolean hasPrivateFolders) {
    this(file, sizeLimit, hasPrivateFolders, new SettledFiles(file));
  }

  FileStore(Path file, int sizeLimit, boolean hasPrivateFolders, SettledFiles settled) {
    this.settled = settled;
    this.file = requireNonNull(file);
    this.sizeLimit = sizeLimit;
    this.hasPrivateFolders = hasPrivateFolders;
  }

  /** Returns the document that a file holds, or an empty one for a file that does not exist. */
  protected abstract D parse(byte @Nullable [] bytes);

  protected abstract StoreContents contents(D document);

  /** Returns the changed document, which may be the given one. */
  protected abstract D apply(D document, List<StoreChange> changes);

  protected abstract byte[] print(D document);

  @Override
  public String location() {
    return file.toString();
  }

  @Override
  public final StoreContents read() {
    return locatedContents(parse(settled.read(sizeLimit)));
  }

  final StoreContents locatedContents(D document) {
    return contents(document).withFolder(file.toAbsolutePath().resolveSibling(""));
  }

  @Override
  public final StoreContents update(Edit edit) {
    return FileEdit.run(this, edit);
  }

  @Override
  public final Subscription watch(Runnable listener) {
    return WatchedFiles.watchFile(file, settled, listener);
  }
}
