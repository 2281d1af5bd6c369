package dev.inlay.internal.store.file;

import static java.util.Objects.requireNonNull;

import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.Subscription;
import dev.inlay.ini.IniDialect;
import dev.inlay.ini.IniDocument;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.read.DecodedFile;
import dev.inlay.internal.ini.read.Index;
import dev.inlay.internal.ini.read.IndexedEntry;
import dev.inlay.internal.store.LimitedStore;
import dev.inlay.internal.text.Header;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One INI file, of which an update changes only the bytes that it must. Most programs only read a
 * file in the standard dialect. This class does that itself, so that they load no editing code.
 */
public final class IniFileStore implements LimitedStore {
  private final Path file;
  private final IniDialect dialect;
  private final boolean hasPrivateFolders;
  private final SettledFiles settled;

  /** Made when it is first needed. Threads may race to make it, and then either one will do. */
  private volatile @Nullable Editable editable;

  private IniFileStore(Path file, IniDialect dialect, boolean hasPrivateFolders) {
    this.file = requireNonNull(file);
    this.dialect = requireNonNull(dialect);
    this.hasPrivateFolders = hasPrivateFolders;
    this.settled = new SettledFiles(file);
  }

  public static Store of(Path file, IniDialect dialect) {
    return new IniFileStore(file, dialect, false);
  }

  /** Returns a store that creates any missing folders for their owner alone. */
  public static Store inPrivateFolders(Path file, IniDialect dialect) {
    return new IniFileStore(file, dialect, true);
  }

  @Override
  public String location() {
    return file.toString();
  }

  @Override
  public StoreContents read() {
    return contentsOf(settled.read(dialect.sizeLimit()));
  }

  /** Returns what a file holds, given its bytes. */
  static StoreContents contentsOf(Path file, IniDialect dialect, byte[] bytes) {
    return new IniFileStore(file, dialect, false).contentsOf(bytes);
  }

  @SuppressWarnings("ReferenceEquality") // An equal dialect reads the same either way.
  private StoreContents contentsOf(byte @Nullable [] bytes) {
    if (dialect != IniDialect.STANDARD) {
      return editable().locatedContents(editable().documentOf(bytes));
    }
    var decoded = DecodedFile.of(bytes == null ? new byte[0] : bytes, location(), Dialect.STANDARD);
    return IndexedEntry.contents(new Index(decoded, location()))
        .withFolder(file.toAbsolutePath().resolveSibling(""));
  }

  @Override
  public StoreContents update(Edit edit) {
    return editable().update(edit);
  }

  @Override
  public void requireHeld(List<StoreChange> changes) {
    editable().requireHeld(changes);
  }

  private Editable editable() {
    Editable store = editable;
    if (store == null) {
      store = new Editable(this);
      editable = store;
    }
    return store;
  }

  @Override
  public Subscription watch(Runnable listener) {
    return WatchedFiles.watchFile(file, settled, listener);
  }

  /** The same file as an {@link IniDocument}, which can be edited and knows every dialect. */
  private static final class Editable extends FileStore<IniDocument> {
    private final IniDialect dialect;

    private Editable(IniFileStore store) {
      super(store.file, store.dialect.sizeLimit(), store.hasPrivateFolders, store.settled);
      this.dialect = store.dialect;
    }

    @Override
    protected IniDocument parse(byte[] bytes) {
      return IniDocument.read(new ByteArrayInputStream(bytes), location(), dialect);
    }

    @Override
    protected StoreContents contents(IniDocument document) {
      return document.toStoreContents(location());
    }

    @Override
    protected Edited<IniDocument> apply(IniDocument document, List<StoreChange> changes) {
      document.apply(changes, location());
      byte[] bytes = document.toBytes();
      return new Edited<>(bytes, parse(bytes));
    }

    @Override
    Header headerOf(StoreChange change) {
      return Header.decode(change.section());
    }
  }
}
