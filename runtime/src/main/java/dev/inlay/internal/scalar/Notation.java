package dev.inlay.internal.scalar;

/**
 * Parses and formats the values of one class. The JDK's own parsers accept nearly any text, so most
 * notations check it first.
 */
public interface Notation<T> {
  /** Reads text that is not blank. An unchecked exception refuses it, and may name the cause. */
  T parse(String text);

  default String format(T value) {
    return value.toString();
  }

  /** Formats a value like the text that it replaces. The caller checks that it reads back. */
  default String formatLike(T value, String oldText) {
    return format(value);
  }

  /** Returns true if the values' own {@code equals} is unsuitable, or missing. */
  default boolean comparesByText() {
    return false;
  }
}
