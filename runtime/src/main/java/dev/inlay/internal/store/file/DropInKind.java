package dev.inlay.internal.store.file;

import static java.util.Objects.requireNonNull;

import dev.inlay.Store;
import dev.inlay.StoreContents;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Locale;
import java.util.function.Function;

/** Which files of a folder an application takes as drop-ins, and how it reads one of them. */
final class DropInKind {
  private final PathMatcher names;
  private final Function<Path, Store> open;

  DropInKind(Path folder, String glob, Function<Path, Store> open) {
    if (glob.isEmpty() || glob.contains("/")) {
      throw new IllegalArgumentException(
          "expected a pattern for the name of a file, such as *.cfg, found \"" + glob + "\"");
    }
    this.names = folder.getFileSystem().getPathMatcher("glob:" + glob.toLowerCase(Locale.ROOT));
    this.open = requireNonNull(open);
  }

  /** Returns true if a file's name matches. Case is ignored, so that all systems agree. */
  boolean includes(Path file) {
    Path name = requireNonNull(file.getFileName());
    String lowerCase = name.toString().toLowerCase(Locale.ROOT);
    try {
      return names.matches(file.getFileSystem().getPath(lowerCase));
    } catch (InvalidPathException notInThisLocale) {
      return names.matches(name);
    }
  }

  /** Opens the file anew, since a store that remembered it would wait for it to settle again. */
  StoreContents read(Path file) {
    return requireNonNull(open.apply(file), "the function gave no store for " + file).read();
  }
}
