package dev.inlay.internal.store.file;

import dev.inlay.ConfigException;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.internal.file.Failures;
import dev.inlay.internal.file.FileUpdate;
import dev.inlay.internal.file.Privacy;
import dev.inlay.internal.file.WriterQueue;
import dev.inlay.internal.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The writing half of a {@link FileStore}, which a program that only reads never loads. */
final class FileEdit {
  private FileEdit() {}

  static <D> StoreContents run(FileStore<D> store, Store.Edit edit) {
    Privacy usual = store.hasPrivateFolders ? Privacy.FOLDERS : Privacy.NONE;
    Privacy privacy = edit.isConfidential() ? Privacy.FILE_AND_FOLDERS : usual;
    Function<FileUpdate, Optional<StoreContents>> attempt =
        locked ->
            store.settled.acceptIfComplete(locked.bytes())
                ? Optional.of(run(store, edit, locked))
                : Optional.empty();
    Clock clock = Clock.current();
    long waited = 0;
    while (true) {
      Optional<StoreContents> saved = FileUpdate.run(store.file, privacy, store.sizeLimit, attempt);
      if (saved.isPresent()) {
        return saved.get();
      }
      if (waited > WriterQueue.TIMEOUT.toNanos()) {
        throw new ConfigException(
            store.location(), "cannot be saved: another program keeps rewriting it");
      }
      // Wait without the lock. It would hold up other Inlay programs, and editors ignore it.
      long start = clock.nanoTime();
      store.settled.read(store.sizeLimit);
      waited += clock.nanoTime() - start;
    }
  }

  private static <D> StoreContents run(FileStore<D> store, Store.Edit edit, FileUpdate locked) {
    D document;
    boolean startsAfresh = false;
    try {
      document = store.documentOf(locked.bytes());
    } catch (ConfigException e) {
      startsAfresh = edit.mayStartAfresh() && Failures.isDamage(e);
      if (!startsAfresh) {
        throw e;
      }
      document = store.documentOf(null);
    }
    StoreContents current = store.locatedContents(document);
    List<StoreChange> changes = edit.changes(current);
    // A reset finds nothing to remove in a damaged file, and must repair it all the same.
    if (changes.isEmpty() && !startsAfresh) {
      return current;
    }
    FileStore.Edited<D> edited = store.apply(document, changes);
    StoreContents result = store.locatedContents(edited.document());
    // No file is created only to be empty.
    if (locked.bytes() != null
        || !Arrays.equals(edited.bytes(), store.apply(store.documentOf(null), List.of()).bytes())) {
      locked.save(edited.bytes(), startsAfresh);
      store.settled.saved(edited.bytes());
    }
    return result;
  }
}
