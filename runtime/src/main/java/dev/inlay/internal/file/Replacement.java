package dev.inlay.internal.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.util.Set;

/**
 * Writes a file so that a crash leaves either the old contents or the new ones.
 *
 * <p>To replace {@code app.ini}, it writes {@code .app.ini.tmp} with the same owner and
 * permissions, forces it to the disk, and renames it. The temporary name is fixed, so the next save
 * removes what a killed process left. The caller must hold the file's lock. Where renaming is
 * impossible, {@link #overwrite} is the fallback, which is not safe from a crash.
 */
final class Replacement implements Closeable {
  private final Path target;
  private final Path temporary;
  private boolean moved;

  private Replacement(Path target) {
    this.target = target;
    this.temporary = Siblings.hidden(target, ".tmp");
  }

  static void create(Path target, byte[] contents, boolean ownerOnly) throws IOException {
    try (var replacement = new Replacement(target)) {
      try (FileChannel channel = replacement.open(ownerOnly)) {
        if (ownerOnly) {
          Permissions.restrictToOwner(replacement.temporary);
        }
        write(channel, contents);
      }
      replacement.move();
    }
  }

  /** Replaces a file atomically, or returns false if it can only be written in place. */
  static boolean tryReplace(Path target, byte[] contents, Permissions permissions)
      throws IOException {
    // Copying drops the lock on the file, which is the only one that guards a mounted file.
    if (needsCopy(target, permissions) && Mounts.isMountPoint(target)) {
      return false;
    }
    try (var replacement = new Replacement(target)) {
      try (FileChannel channel = replacement.openLike(permissions)) {
        if (!permissions.tryApplyTo(replacement.temporary)) {
          return false;
        }
        write(channel, contents);
      } catch (AccessDeniedException e) {
        return false;
      }
      try {
        replacement.move();
        return true;
      } catch (FileSystemException e) {
        if (Mounts.isMountPoint(target)) {
          return false;
        }
        throw e;
      }
    }
  }

  /**
   * Saves a file's damaged bytes beside it, under the first name that is free. The copy gets the
   * file's owner if this process may set it.
   */
  static Path keepDamaged(Path target, byte[] bytes, Permissions permissions) throws IOException {
    try (var copy = new Replacement(target)) {
      try (FileChannel channel = copy.openLike(permissions)) {
        permissions.tryApplyTo(copy.temporary);
        write(channel, bytes);
      }
      for (int number = 1; ; number++) {
        String suffix = number == 1 ? ".damaged" : ".damaged-" + number;
        try {
          Path kept = Files.move(copy.temporary, Siblings.visible(target, suffix));
          Siblings.syncFolderOf(kept);
          return kept;
        } catch (FileAlreadyExistsException e) {
          // Keep the earlier copy, and try the next number.
        }
      }
    }
  }

  /** Writes over a file's old contents, and puts them back if that fails. */
  static void overwrite(Path target, byte[] old, byte[] contents) throws IOException {
    // Unlike a channel, this cannot be closed half-way by an interrupt.
    try (var file = new RandomAccessFile(target.toFile(), "rw")) {
      try {
        // The new end goes first, so that a full disk shows before an old byte is touched.
        int shared = Math.min(old.length, contents.length);
        file.seek(shared);
        file.write(contents, shared, contents.length - shared);
        file.seek(0);
        file.write(contents, 0, shared);
        file.setLength(contents.length);
        file.getFD().sync();
      } catch (IOException e) {
        try {
          file.setLength(old.length);
          file.seek(0);
          file.write(old);
        } catch (IOException second) {
          e.addSuppressed(second);
        }
        throw e;
      }
    }
  }

  private FileChannel open(boolean ownerOnly) throws IOException {
    FileAttribute<?>[] attributes = Permissions.ofNewFile(temporary, ownerOnly);
    try {
      return FileChannel.open(temporary, Set.of(CREATE_NEW, WRITE), attributes);
    } catch (FileAlreadyExistsException e) {
      Files.delete(temporary);
      return FileChannel.open(temporary, Set.of(CREATE_NEW, WRITE), attributes);
    }
  }

  /**
   * Returns true if the temporary file must begin as a copy. Only a copy keeps what Java cannot
   * see: a POSIX access control list, and on Windows attributes, encryption, named streams and the
   * protection of an access list. {@code ReplaceFile} would too, but takes two renames, between
   * which a crash leaves no file.
   */
  private static boolean needsCopy(Path target, Permissions permissions) {
    return permissions.mayHideAccessList() || SafeFiles.isWindows(target);
  }

  private FileChannel openLike(Permissions permissions) throws IOException {
    if (!needsCopy(target, permissions)) {
      return open(true);
    }
    Files.deleteIfExists(temporary);
    Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
    return FileChannel.open(temporary, WRITE, TRUNCATE_EXISTING, NOFOLLOW_LINKS);
  }

  private static void write(FileChannel channel, byte[] contents) throws IOException {
    for (ByteBuffer buffer = ByteBuffer.wrap(contents); buffer.hasRemaining(); ) {
      channel.write(buffer);
    }
    channel.force(true);
  }

  private void move() throws IOException {
    Backoff backoff = Backoff.briefly(target);
    while (!moved) {
      try {
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        moved = true;
      } catch (FileSystemException e) {
        if (!Backoff.mayBeTemporary(target, e) || !backoff.pause()) {
          throw e;
        }
      }
    }
    Siblings.syncFolderOf(target);
  }

  @Override
  public void close() {
    if (!moved) {
      Siblings.deleteIfPossible(temporary);
    }
  }
}
