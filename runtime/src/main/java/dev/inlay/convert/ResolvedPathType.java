package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.internal.scalar.PathText;
import dev.inlay.internal.text.Names;
import dev.inlay.internal.text.TextDoubts;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A path or file whose variables are expanded, and which is resolved against a folder. */
final class ResolvedPathType<T> extends PathType<T> {
  private final Function<String, @Nullable String> variables;
  private final @Nullable Path folder;

  private ResolvedPathType(
      Class<T> type, Function<String, @Nullable String> variables, @Nullable Path folder) {
    super(type);
    this.variables = variables;
    this.folder = folder;
  }

  static <T> ValueType<T> of(
      Class<T> type, Function<String, @Nullable String> variables, @Nullable Path folder) {
    return new ResolvedPathType<>(type, variables, folder);
  }

  @Override
  T decode(String text) {
    return fromPath(resolve(text));
  }

  private Path resolve(String text) {
    String expanded = PathText.expand(text, variables);
    if (Names.trim(expanded).isEmpty()) {
      throw new IllegalArgumentException("its variables are empty");
    }
    Path path = path(expanded);
    return folder == null || path.isAbsolute() ? path : folder.resolve(path).normalize();
  }

  @Override
  public String format(T value) {
    return PathText.escape(super.format(value));
  }

  @Override
  StoreValue encode(T value) {
    if (folder != null && !path(super.format(value)).isAbsolute()) {
      throw Refusals.badText(
          this, format(value), "it would read back from the file's folder; make it absolute");
    }
    return super.encode(value);
  }

  /** Keeps a leading variable, or keeps the path relative, so that the file remains portable. */
  @Override
  String formatLike(T value, String oldText) {
    Path path = path(super.format(value));
    String anchor = PathText.anchor(oldText);
    String text = format(value);
    if (!anchor.isEmpty() && path.startsWith(resolve(anchor))) {
      text = PathText.from(anchor, resolve(anchor), path);
    } else if (folder != null && !path(oldText).isAbsolute() && path.startsWith(folder)) {
      text = path.equals(folder) ? "." : PathText.escape(folder.relativize(path).toString());
    }
    return PathText.slashesLike(text, oldText);
  }

  @Override
  Optional<String> doubtOfText(String text) {
    String marks = TextDoubts.strayMarks(text);
    return marks != null ? Optional.of(marks) : PathText.doubt(text, true);
  }
}
