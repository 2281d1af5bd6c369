package dev.inlay.internal.scalar;

/**
 * The text of one type. The JDK's own parsers make something of nearly any text, so most notations
 * check it first.
 *
 * <p>This is an interface because the verifier then has no need to load a notation that is not
 * used.
 */
public interface Notation<T> {
  /** Reads text that is not blank. An unchecked exception refuses it, and may name the cause. */
  T parse(String text);

  default String format(T value) {
    return value.toString();
  }

  /** Writes a value in the habits of other text. The caller checks that the result reads back. */
  default String formatLike(T value, String oldText) {
    return format(value);
  }

  /** Returns true if the values' own {@code equals} is unfit, or missing. */
  default boolean comparesByText() {
    return false;
  }
}
