package dev.inlay.internal.file;

import dev.inlay.internal.text.Names;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Helps with the lock file, the temporary file and the copies that a save puts beside a file. */
final class Siblings {
  /** Keeps a sibling's name within 255 bytes, whatever its characters. */
  private static final int LONGEST_STEM = 60;

  private Siblings() {}

  /** Returns a hidden name beside a file, which is the same in every process. */
  static Path hidden(Path file, String suffix) {
    return file.resolveSibling("." + stem(file) + suffix);
  }

  static Path visible(Path file, String suffix) {
    return file.resolveSibling(stem(file) + suffix);
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.length() > LONGEST_STEM ? "inlay" + Names.fold(name).hashCode() : name;
  }

  /** Forces a file's folder to the disk, so that a power cut cannot undo a new name. */
  static void syncFolderOf(Path path) {
    if (Permissions.isUnix(path)) {
      try (FileChannel folder = FileChannel.open(path.resolveSibling(""))) {
        folder.force(true);
      } catch (IOException e) {
        // Some file systems cannot, and a folder may be unreadable. The save still counts.
      }
    }
  }

  static void deleteIfPossible(Path path) {
    try {
      Files.delete(path);
    } catch (IOException e) {
      // A folder that is in use should stay, and the next writer reuses a file that is left.
    }
  }
}
