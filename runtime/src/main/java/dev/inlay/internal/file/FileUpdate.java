package dev.inlay.internal.file;

import dev.inlay.ConfigException;
import dev.inlay.internal.text.Names;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a file locked from reading it to saving it, so that no other writer's change is lost.
 *
 * <p>An update of {@code app.ini} locks {@code .app.ini.lock} and then {@code app.ini}, reads the
 * {@link #bytes}, and runs the caller's action. If that calls {@link #save}, the new bytes go to
 * {@code .app.ini.tmp}, which is renamed to {@code app.ini}.
 *
 * <p>Both locks are needed. The {@link LockFile} survives the rename, and covers a file that does
 * not exist yet. A writer who cannot write to the folder, or who sees the file through a bind
 * mount, shares only the lock on the file itself, and overwrites the file in place.
 */
public final class FileUpdate {
  /** The size limit of {@link #replace}, whose callers check a limit of their own. */
  private static final int MAX_REPLACED_BYTES = 1 << 30;

  private final Path file;

  /** The file, with its symbolic links followed. */
  private final Path target;

  private final Privacy privacy;
  private final int limit;
  private final LockFile lockFile;
  private @Nullable PathLock lock;
  private @Nullable BasicFileAttributes attributes;
  private byte @Nullable [] bytes;

  /** Why the file could not be locked. It is thrown only if there is something to save. */
  private @Nullable IOException lockFailure;

  private FileUpdate(Path file, Path target, Privacy privacy, int limit) {
    this.file = file;
    this.target = target;
    this.privacy = privacy;
    this.limit = limit;
    this.lockFile = new LockFile(target, privacy != Privacy.NONE);
  }

  /** Replaces or creates a file under its lock. */
  public static void replace(Path file, byte[] contents, Privacy privacy) {
    run(
        file,
        privacy,
        MAX_REPLACED_BYTES,
        locked -> {
          locked.save(contents, false);
          return contents;
        });
  }

  /** Runs an action while no other thread or process updates the file. */
  public static <T> T run(Path file, Privacy privacy, int limit, Function<FileUpdate, T> action) {
    Path target;
    try {
      target = Links.follow(file);
    } catch (IOException e) {
      throw Failures.saving(file, e);
    }
    // File locks belong to the process. An interned string is the one monitor that copies of this
    // class in other class loaders share, so its text must stay the same in every release.
    String monitor = ("dev.inlay.file:" + Names.fold(target.toString())).intern();
    if (Thread.holdsLock(monitor)) {
      throw WriterQueue.nested(file.toString());
    }
    return WriterQueue.run(
        monitor,
        file.toString(),
        () -> {
          synchronized (monitor) {
            return new FileUpdate(file, target, privacy, limit).perform(action);
          }
        });
  }

  /** Returns what the file held when it was locked, or null if it did not exist. */
  public byte @Nullable [] bytes() {
    return bytes;
  }

  /**
   * Saves new contents, unless they are the old ones. To be called once at most.
   *
   * @param keepOld whether the old contents are damaged, and are to be kept in a file beside it
   * @throws ConfigException if that fails, which leaves the file as it was
   */
  public void save(byte[] contents, boolean keepOld) {
    if (Arrays.equals(contents, bytes)) {
      return;
    }
    boolean interrupted = Thread.interrupted(); // The flag would close any channel that is used.
    try {
      if (lockFailure != null) {
        throw lockFailure;
      }
      if (contents.length > limit) {
        throw Failures.tooLarge(limit);
      }
      write(contents, keepOld);
      RecentSaves.add(target, contents.length);
    } catch (IOException e) {
      throw Failures.saving(file, e);
    } finally {
      restore(interrupted);
    }
  }

  private void write(byte[] contents, boolean keepOld) throws IOException {
    requireUntouched();
    if (bytes == null) {
      Replacement.create(target, contents, privacy == Privacy.FILE_AND_FOLDERS);
      return;
    }
    if (lockFile.isLocked() && SafeFiles.isWindows(target)) {
      unlockTarget(); // Windows replaces no file that is open.
    }
    Permissions permissions = Permissions.of(target);
    if (permissions.isReadOnly()) {
      throw new IOException("the file is read-only");
    }
    Path kept = keepOld ? Replacement.keepDamaged(target, bytes, permissions) : null;
    try {
      if (!lockFile.isLocked() || !Replacement.tryReplace(target, contents, permissions)) {
        Replacement.overwrite(target, bytes, contents);
      }
    } catch (IOException e) {
      if (kept != null) {
        Siblings.deleteIfPossible(kept); // Or each further attempt would leave one more.
      }
      throw e;
    }
    if (kept != null) {
      System.getLogger("dev.inlay")
          .log(System.Logger.Level.WARNING, file + " was damaged, and is kept as " + kept);
    }
  }

  /** An editor takes no lock, and what it saved while the update ran must not be overwritten. */
  private void requireUntouched() throws IOException {
    BasicFileAttributes then = attributes;
    BasicFileAttributes now = attributesNow();
    boolean same =
        (then == null || now == null)
            ? (then == null && now == null)
            : then.size() == now.size()
                && then.lastModifiedTime().equals(now.lastModifiedTime())
                && Objects.equals(then.fileKey(), now.fileKey());
    if (!same) {
      throw new IOException("another program changed it during this update");
    }
  }

  private <T> T perform(Function<FileUpdate, T> action) {
    try (lockFile) {
      try {
        acquire();
        return action.apply(this);
      } finally {
        unlockTarget();
      }
    }
  }

  private void acquire() {
    var backoff = new Backoff(file, WriterQueue.TIMEOUT);
    long seen = 0;
    while (true) {
      boolean interrupted = Thread.interrupted();
      try {
        if (tryAcquire(backoff)) {
          return;
        }
      } catch (IOException e) {
        lockFailure = e;
        unlockTarget();
        bytes = SafeFiles.read(file, limit);
        return;
      } finally {
        restore(interrupted);
      }
      // Processes do not queue, so this one may lose often. It keeps waiting while others save.
      long saved = lastSaved();
      if (saved != seen) {
        seen = saved;
        backoff.extend();
      }
      if (!backoff.pause()) {
        throw WriterQueue.timedOut(file.toString(), "another process");
      }
    }
  }

  private long lastSaved() {
    try {
      return Files.getLastModifiedTime(target).toMillis();
    } catch (IOException e) {
      return 0;
    }
  }

  private boolean tryAcquire(Backoff backoff) throws IOException {
    try {
      if (!lockFile.tryLock()) {
        return false;
      }
    } catch (IOException e) {
      if (lockFile.isInWritableFolder()) {
        if (!(e instanceof AccessDeniedException)) {
          throw e;
        }
        if (!backoff.hasWaitedBriefly()) {
          return false; // Another user is just creating it, or Windows is just deleting it.
        }
      }
      if (attributesNow() == null) {
        throw e;
      }
    }
    try {
      return tryLockTarget();
    } catch (NoSuchFileException e) {
      unlockTarget();
      return false;
    } catch (FileSystemException e) {
      if (Backoff.mayBeTemporary(target, e)
          && Files.isWritable(target)
          && !backoff.hasWaitedBriefly()) {
        unlockTarget();
        return false;
      }
      throw e;
    }
  }

  private boolean tryLockTarget() throws IOException {
    synchronized (SafeFiles.LOCKED) {
      BasicFileAttributes found = attributesNow();
      if (found == null) {
        return lockFile.isLocked();
      }
      if (!SafeFiles.isPlainFile(target, found)) {
        throw Failures.saving(file, new IOException("it is not a regular file"));
      }
      if (SafeFiles.LOCKED.containsKey(found.fileKey())) {
        return false; // Another thread has locked it through a hard link.
      }
      PathLock taken = PathLock.tryLock(target);
      if (taken == null) {
        return false;
      }
      lock = taken;
      if (!lockFile.isLocked() && (lockFile.isHeldByAnother() || !taken.isStillAt(target))) {
        unlockTarget();
        return false;
      }
      found = Files.readAttributes(target, BasicFileAttributes.class);
      attributes = found;
      bytes = SafeFiles.readAll(Channels.newInputStream(taken.channel()), found.size(), limit);
      if (found.fileKey() != null) {
        SafeFiles.LOCKED.put(found.fileKey(), bytes);
      }
      return true;
    }
  }

  private void unlockTarget() {
    synchronized (SafeFiles.LOCKED) {
      if (lock != null) {
        lock.close();
        lock = null;
        if (attributes != null) {
          SafeFiles.LOCKED.remove(attributes.fileKey());
        }
      }
    }
  }

  private @Nullable BasicFileAttributes attributesNow() throws IOException {
    try {
      return Files.readAttributes(target, BasicFileAttributes.class);
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  private static void restore(boolean interrupted) {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
