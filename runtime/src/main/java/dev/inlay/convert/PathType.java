package dev.inlay.convert;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.scalar.PathText;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link Path} or {@link File}, in which a leading {@code ~/} is the home directory. */
class PathType<T> extends ValueType<T> {
  final Class<T> type;

  PathType(Class<T> type) {
    super(type, Form.TEXT, "a path");
    this.type = type;
  }

  static <T> ValueType<T> of(Class<T> type) {
    return new PathType<>(type);
  }

  @Override
  public ValueType<T> withPaths(
      Function<String, @Nullable String> variables, @Nullable Path folder) {
    return ResolvedPathType.of(type, variables, folder);
  }

  @Override
  T decode(String text) {
    return fromPath(path(text));
  }

  T fromPath(Path path) {
    return type.cast(type == File.class ? path.toFile() : path);
  }

  static Path path(String text) {
    try {
      if (!text.equals("~") && !text.startsWith("~/") && !text.startsWith("~" + File.separator)) {
        return Path.of(text);
      }
      Path home = Path.of(System.getProperty("user.home", ""));
      if (!home.isAbsolute()) {
        throw new IllegalArgumentException("this user has no home directory");
      }
      return Path.of(home.toString(), text.substring(1));
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException(e.getReason(), e);
    }
  }

  /** Keeps a leading {@code ~} if the new path is in the home directory too. */
  @Override
  String formatLike(T value, String oldText) {
    Path path = path(format(value));
    boolean staysHome = PathText.anchor(oldText).equals("~") && path.startsWith(path("~"));
    return PathText.slashesLike(
        staysHome ? PathText.from("~", path("~"), path) : path.toString(), oldText);
  }

  @Override
  Optional<String> doubtOfText(String text) {
    Optional<String> marks = StringType.strayMarks(text);
    // This test only avoids loading PathText for an ordinary path.
    boolean mayBeInDoubt =
        StringType.opensWithQuote(text)
            || text.indexOf('$') >= 0
            || text.indexOf('%') >= 0
            || text.startsWith(":", "file".length())
            || (text.startsWith("~") && !text.startsWith("~/"));
    return marks.isEmpty() && mayBeInDoubt ? PathText.doubt(text, false) : marks;
  }
}
