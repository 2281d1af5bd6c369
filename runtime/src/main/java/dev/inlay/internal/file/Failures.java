package dev.inlay.internal.file;

import dev.inlay.ConfigException;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** Classifies I/O failures and builds their messages. A successful read does not load it. */
public final class Failures {
  private Failures() {}

  /** Reports a file or folder that exists and cannot be read. */
  public static ConfigException reading(Path path, IOException cause) {
    return new ConfigException(path.toString(), "cannot be read: " + reason(cause), cause);
  }

  /** Reports a file that is not text, as after a crash. A save may replace it and keep a copy. */
  public static ConfigException damaged(String location, String message) {
    return new Damage(location, message);
  }

  /** Returns true for a failure that {@link #damaged} has made. */
  public static boolean isDamage(ConfigException failure) {
    return failure instanceof Damage;
  }

  private static final class Damage extends ConfigException {
    private static final long serialVersionUID = 1L;

    Damage(String location, String message) {
      super(location, message);
    }
  }

  static ConfigException saving(Path file, IOException cause) {
    return new ConfigException(file.toString(), "cannot be saved: " + reason(cause), cause);
  }

  /** Returns the failure of a file that must exist. */
  public static ConfigException absent(String location) {
    return new ConfigException(
        location, "there is no such file", new NoSuchFileException(location));
  }

  static IOException tooLarge(int limit) {
    return new IOException("it is larger than the limit of " + size(limit));
  }

  /** Formats a number of bytes for a message. */
  public static String size(int bytes) {
    return bytes % (1 << 20) == 0 ? (bytes >> 20) + " MiB" : bytes + " bytes";
  }

  /** Returns true if a path cannot exist, because one of its parents is a plain file. */
  public static boolean meansAbsent(Path path, IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return false;
    }
    Path above = path.toAbsolutePath().getParent();
    while (above != null && !Files.exists(above)) {
      above = above.getParent();
    }
    return above != null && Files.isRegularFile(above);
  }

  private static String reason(IOException failure) {
    if (failure instanceof FileSystemException e && e.getReason() != null) {
      return e.getReason().strip();
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof NoSuchFileException e) {
      return e.getFile() + " does not exist";
    } else if (failure instanceof NotDirectoryException e) {
      return e.getFile() + " is not a folder";
    } else if (failure instanceof FileAlreadyExistsException e) {
      return e.getFile() + " is in the way";
    } else if (failure instanceof ClosedByInterruptException) {
      return "the thread was interrupted";
    }
    String message = failure.getMessage();
    return message == null ? failure.toString() : message;
  }
}
