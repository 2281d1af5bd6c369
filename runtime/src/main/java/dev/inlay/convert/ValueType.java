package dev.inlay.convert;

import dev.inlay.Converter;
import dev.inlay.StoreValue;
import java.util.List;
import java.util.Optional;

/**
 * How values of one type are read, checked and written. Instances are immutable, and every method
 * that rejects a value throws {@link BadValueException}.
 *
 * @param <T> the type of the values
 */
public abstract class ValueType<T> implements Converter<T> {
  ValueType() {}

  /** {@return what the type accepts, such as "a whole number from 1 to 65535"} */
  public abstract String expected();

  /** {@return what the type expects of hand-written text} */
  public abstract StoreValue.Form form();

  /** {@return what a blank means: "", an empty collection or Optional, or nothing} */
  public abstract Optional<T> blank();

  /** {@return whether a setting without a default has its blank value, and so is not required} */
  public abstract boolean isOptional();

  /**
   * Tells whether a stored value is blank. Spaces alone are blank, unless the type can hold them.
   *
   * @param stored the value
   * @return true if {@link #blank} applies in place of {@link #read}
   */
  public abstract boolean isBlank(StoreValue stored);

  /**
   * Reads and checks a value.
   *
   * @param stored one value; for a list form, one for each time that the key occurs
   * @return the value, which is immutable unless it is an array
   */
  public abstract T read(List<StoreValue> stored);

  /**
   * Checks a value, and that it would read back the same, both as returned and as its text.
   *
   * @param value the value
   * @return the value in its most native kind
   */
  public abstract StoreValue write(T value);

  /**
   * Compares values, by their text if the type has no equality of its own.
   *
   * @param a a value
   * @param b another
   * @return true if they are the same
   */
  public abstract boolean same(T a, T b);

  /**
   * Hashes a value in agreement with {@link #same}.
   *
   * @param value the value
   * @return the hash code
   */
  public abstract int hash(T value);

  /** {@return whether values hold arrays, so that a getter must hand out a {@link #copy}} */
  public abstract boolean isMutable();

  /**
   * Guards a value against its reader.
   *
   * @param value the value
   * @return a copy if the type is mutable, else the value itself
   */
  public abstract T copy(T value);
}
