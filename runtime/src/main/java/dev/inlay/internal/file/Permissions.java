package dev.inlay.internal.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Who owns a file and who may use it, in the terms of its file system. */
sealed interface Permissions {
  static Permissions of(Path file) throws IOException {
    if (isUnix(file)) {
      return Unix.of(file);
    }
    AclFileAttributeView view = Files.getFileAttributeView(file, AclFileAttributeView.class);
    try {
      return view == null
          ? new None()
          : new Windows(view.getOwner(), view.getAcl(), isMarkedReadOnly(file));
    } catch (FileSystemException e) {
      return new None(); // FAT, and some network shares.
    }
  }

  /** Gives these permissions to another file, or returns false if this process may not. */
  boolean tryApplyTo(Path file) throws IOException;

  /** Returns true for a file that is marked read-only, even to root, who could write it anyway. */
  default boolean isReadOnly() {
    return false;
  }

  /** Returns true if a POSIX access control list, which Java cannot see, could matter. */
  default boolean mayHideAccessList() {
    return false;
  }

  /** Numeric ids, since asking for names would query the user database on every save. */
  record Unix(int user, int group, int mode) implements Permissions {
    static Unix of(Path file) throws IOException {
      Map<String, Object> found = Files.readAttributes(file, "unix:uid,gid,mode", NOFOLLOW_LINKS);
      return new Unix(number(found, "uid"), number(found, "gid"), number(found, "mode") & 07777);
    }

    private static int number(Map<String, Object> attributes, String name) {
      return (Integer) attributes.getOrDefault(name, 0);
    }

    @Override
    public boolean tryApplyTo(Path file) throws IOException {
      Unix present = of(file);
      try {
        if (present.group != group) {
          Files.setAttribute(file, "unix:gid", group, NOFOLLOW_LINKS);
        }
        if (present.user != user) {
          Files.setAttribute(file, "unix:uid", user, NOFOLLOW_LINKS);
        }
        if (present.mode != mode) {
          Files.setAttribute(file, "unix:mode", mode, NOFOLLOW_LINKS);
        }
        return true;
      } catch (FileSystemException e) {
        return false;
      }
    }

    @Override
    public boolean isReadOnly() {
      return (mode & 0222) == 0;
    }

    /** With such a list, the group's bits are the most that it grants to anyone. */
    @Override
    public boolean mayHideAccessList() {
      return (mode >> 3 & 7) != (mode & 7);
    }
  }

  /** An owner, an access control list and the read-only attribute. */
  record Windows(UserPrincipal owner, List<AclEntry> entries, boolean isReadOnly)
      implements Permissions {
    @Override
    public boolean tryApplyTo(Path file) throws IOException {
      AclFileAttributeView view = Files.getFileAttributeView(file, AclFileAttributeView.class);
      try {
        if (!view.getOwner().equals(owner)) {
          view.setOwner(owner);
        }
        if (!view.getAcl().equals(entries)) {
          view.setAcl(entries);
        }
        return true;
      } catch (FileSystemException e) {
        return false;
      }
    }
  }

  /** A file system that keeps no permissions. */
  record None() implements Permissions {
    @Override
    public boolean tryApplyTo(Path file) {
      return true;
    }
  }

  static FileAttribute<?>[] ofNewFile(Path file, boolean ownerOnly) {
    return initial(file, ownerOnly, "rw-------");
  }

  static FileAttribute<?>[] ofNewFolder(Path folder, boolean ownerOnly) {
    return initial(folder, ownerOnly, "rwx------");
  }

  private static FileAttribute<?>[] initial(Path path, boolean ownerOnly, String mode) {
    return ownerOnly && isUnix(path)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))
        }
        : new FileAttribute<?>[0];
  }

  /** Does for a new, still empty file on Windows what {@link #ofNewFile} does elsewhere. */
  static void restrictToOwner(Path file) throws IOException {
    if (isUnix(file) || !(of(file) instanceof Windows inherited)) {
      return;
    }
    var owners = new LinkedHashSet<>(List.of(inherited.owner()));
    try {
      // An elevated process's files belong to Administrators, and the user must keep them too.
      owners.add(
          file.getFileSystem()
              .getUserPrincipalLookupService()
              .lookupPrincipalByName(System.getProperty("user.name")));
    } catch (IOException e) {
      // A service's account may have no such name, and is the owner itself.
    }
    AclEntry.Builder everything =
        AclEntry.newBuilder()
            .setType(AclEntryType.ALLOW)
            .setPermissions(EnumSet.allOf(AclEntryPermission.class));
    Files.getFileAttributeView(file, AclFileAttributeView.class)
        .setAcl(owners.stream().map(owner -> everything.setPrincipal(owner).build()).toList());
  }

  /** Lets any user who can reach an empty lock file take it, whatever its creator's umask. */
  static void openToAll(Path lockFile) {
    try {
      if (isUnix(lockFile)) {
        Files.setAttribute(lockFile, "unix:mode", 0666, NOFOLLOW_LINKS);
      }
    } catch (IOException e) {
      // Another writer has already used and removed it, or the file system keeps no modes.
    }
  }

  private static boolean isMarkedReadOnly(Path file) throws IOException {
    DosFileAttributeView view = Files.getFileAttributeView(file, DosFileAttributeView.class);
    return view != null && view.readAttributes().isReadOnly();
  }

  static boolean isUnix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("unix");
  }
}
