package dev.inlay.convert;

import java.util.List;

/**
 * Takes a record apart and puts it together, in place of reflection. One instance serves all
 * threads.
 *
 * @param <T> the record
 */
public interface RecordParts<T> {
  /**
   * Calls the canonical constructor. Any unchecked exception marks the parts as bad.
   *
   * @param parts the components, in order
   * @return the record
   */
  T join(List<Object> parts);

  /**
   * Calls the accessors.
   *
   * @param value the record
   * @return the components, in order
   */
  List<Object> split(T value);
}
