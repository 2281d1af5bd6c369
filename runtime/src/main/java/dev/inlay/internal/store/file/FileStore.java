package dev.inlay.internal.store.file;

import static java.util.Objects.requireNonNull;

import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreValue;
import dev.inlay.Subscription;
import dev.inlay.internal.store.LimitedStore;
import dev.inlay.internal.text.Header;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A store in one file, which is locked, replaced and watched the same way in any format.
 *
 * @param <D> the format's document
 */
public abstract class FileStore<D> implements LimitedStore {
  /** The bytes of a changed file, and the document that a reader of those bytes will find. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Edited<D>(byte[] bytes, D document) {}

  final Path file;
  final int sizeLimit;

  /** Whether the folders that a save creates are for their owner alone, even without secrets. */
  final boolean hasPrivateFolders;

  final SettledFiles settled;

  private volatile @Nullable TrialSave<D> trial;

  protected FileStore(Path file, int sizeLimit, boolean hasPrivateFolders) {
    this(file, sizeLimit, hasPrivateFolders, new SettledFiles(file));
  }

  FileStore(Path file, int sizeLimit, boolean hasPrivateFolders, SettledFiles settled) {
    this.settled = settled;
    this.file = requireNonNull(file);
    this.sizeLimit = sizeLimit;
    this.hasPrivateFolders = hasPrivateFolders;
  }

  /** Returns the document that the bytes of a file hold. */
  protected abstract D parse(byte[] bytes);

  protected abstract StoreContents contents(D document);

  /** Applies changes and encodes the result. The given document must not be used again. */
  protected abstract Edited<D> apply(D document, List<StoreChange> changes);

  /** Returns a change that succeeds only if the file's encoding can hold any name and value. */
  protected StoreChange unicodeProbe() {
    return new StoreChange.Put("a", "a", StoreValue.ofText("\uFFFD"), StoreValue.Form.TEXT, "");
  }

  /** Returns the section, or the one header, that a change names. */
  Header headerOf(StoreChange change) {
    return Header.of(change.section());
  }

  @Override
  public String location() {
    return file.toString();
  }

  @Override
  public final StoreContents read() {
    return locatedContents(documentOf(settled.read(sizeLimit)));
  }

  /** Parses a file, which is empty if it does not exist. */
  final D documentOf(byte @Nullable [] bytes) {
    return parse(bytes == null ? new byte[0] : bytes);
  }

  final StoreContents locatedContents(D document) {
    return contents(document).withFolder(file.toAbsolutePath().resolveSibling(""));
  }

  @Override
  public final StoreContents update(Edit edit) {
    return FileEdit.run(this, edit);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Each reading has an array of its own.
  public final void requireHeld(List<StoreChange> changes) {
    byte[] bytes = settled.latest();
    TrialSave<D> current = trial;
    if (current == null || current.bytes != bytes) {
      current = new TrialSave<>(this, bytes);
      trial = current;
    }
    current.requireHeld(changes);
  }

  @Override
  public final Subscription watch(Runnable listener) {
    return WatchedFiles.watchFile(file, settled, listener);
  }
}
