package dev.inlay.internal.resolve;

import dev.inlay.StoreContents;
import dev.inlay.internal.match.MatchedStore;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds the file that a part of a store was read from, such as one drop-in of a folder. */
final class SourceFile {
  private SourceFile() {}

  /**
   * Returns the file as messages name it, or null if the part has no entries or comes from no file.
   * The entries of a file have its path for their location, usually with a line after it.
   */
  static @Nullable Path of(MatchedStore part) {
    StoreContents contents = part.contents();
    Path folder = contents.folder().orElse(null);
    if (folder == null || contents.entries().isEmpty()) {
      return null;
    }
    String location = contents.entries().get(0).location();
    int digits = location.length();
    while (digits > 0 && Character.isDigit(location.charAt(digits - 1))) {
      digits--;
    }
    boolean hasLine = location.startsWith(":", digits - 1);
    try {
      Path file =
          folder.getFileSystem().getPath(hasLine ? location.substring(0, digits - 1) : location);
      return folder.equals(file.toAbsolutePath().getParent()) ? file : null;
    } catch (InvalidPathException describesSomethingElse) {
      return null;
    }
  }
}
