package dev.inlay;

/**
 * The text form of a type, for use with {@code @Convert}. One instance serves all threads.
 *
 * <p>A setter refuses a value unless {@code parse(format(value))} gives it back.
 *
 * @param <T> the type of the values
 */
public interface Converter<T> {
  /**
   * Reads a value. Any unchecked exception marks the text as bad, and its message is shown as the
   * reason unless the setting is secret.
   *
   * @param text what was stored, never blank
   * @return the value, never null
   */
  T parse(String text);

  /**
   * Writes a value.
   *
   * @param value the value
   * @return text that {@link #parse} accepts
   */
  String format(T value);
}
