package dev.inlay.internal.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The lock file beside a file, with any folders that had to be made for it. Its holder deletes it
 * before unlocking. One that a killed process left is not locked, so the next writer takes it.
 */
final class LockFile implements Closeable {
  private final Path path;
  private final boolean privateFolders;
  private final Deque<Path> madeFolders = new ArrayDeque<>();
  private @Nullable PathLock lock;

  LockFile(Path file, boolean privateFolders) {
    this.path = Siblings.hidden(file, ".lock");
    this.privateFolders = privateFolders;
  }

  boolean isLocked() {
    return lock != null;
  }

  /** Takes the lock, or returns false if it is worth trying again. */
  boolean tryLock() throws IOException {
    try {
      if (lock == null) {
        create();
        lock = PathLock.tryLock(path);
      }
    } catch (NoSuchFileException e) {
      int made = madeFolders.size();
      makeFolder(path.getParent());
      return madeFolders.size() > made && tryLock();
    }
    return isLocked();
  }

  /** Returns true if another writer seems to hold the lock. This needs no right to write. */
  boolean isHeldByAnother() {
    try {
      return PathLock.isHeld(path);
    } catch (IOException e) {
      return e instanceof AccessDeniedException && Files.exists(path);
    }
  }

  boolean isInWritableFolder() {
    Path folder = path.getParent();
    return folder != null && Files.isDirectory(folder) && Files.isWritable(folder);
  }

  private void create() throws IOException {
    try {
      Files.createFile(path);
    } catch (FileAlreadyExistsException e) {
      return;
    }
    Permissions.openToAll(path);
  }

  private void makeFolder(@Nullable Path folder) throws IOException {
    if (folder == null || Files.isDirectory(folder)) {
      return;
    }
    Path parent = folder.getParent();
    makeFolder(parent);
    try {
      Files.createDirectory(folder, Permissions.ofNewFolder(folder, privateFolders));
      madeFolders.push(folder);
      Siblings.syncFolderOf(folder);
    } catch (FileAlreadyExistsException e) {
      if (Files.isRegularFile(folder)) {
        throw e;
      }
    } catch (NoSuchFileException e) {
      // A writer that saved nothing may just have removed the parent, which it had made.
      if (parent == null || Files.isDirectory(parent)) {
        throw e;
      }
    }
  }

  @Override
  public void close() {
    if (lock != null) {
      Siblings.deleteIfPossible(path);
      lock.close();
    }
    madeFolders.forEach(Siblings::deleteIfPossible);
  }
}
