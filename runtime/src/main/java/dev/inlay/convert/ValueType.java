package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.scalar.ReferenceText;
import dev.inlay.internal.text.Names;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How values of one type are read, checked and written. Instances are immutable, and every method
 * that rejects a value throws {@link BadValueException}.
 *
 * @param <T> the type of the values
 */
public abstract class ValueType<T> {
  private final Class<?> itemClass;
  private final StoreValue.Form form;
  private final String noun;

  // The methods of this class suit a single value. The simplest subclass implements only decode.
  ValueType(Class<?> itemClass, StoreValue.Form form, String noun) {
    this.itemClass = itemClass;
    this.form = form;
    this.noun = noun;
  }

  /** {@return what the type accepts, such as "a whole number from 1 to 65535"} */
  public String expected() {
    return noun();
  }

  /** {@return what the type expects of hand-written text} */
  public StoreValue.Form form() {
    return form;
  }

  /** {@return the value of a blank such as {@code key =}, if the type has one: for example ""} */
  public Optional<T> blank() {
    return Optional.empty();
  }

  /** {@return whether a setting needs no default, because it falls back to {@link #blank}} */
  public boolean isOptional() {
    return false;
  }

  /**
   * Returns true if a stored value is blank. Spaces alone are blank, unless the type can hold them.
   *
   * @param stored the value
   * @return true if {@link #blank} applies in place of {@link #read}
   */
  public boolean isBlank(StoreValue stored) {
    String text = unwrapped(stored).text();
    text = isSpaceAValue() ? text : Names.trim(text);
    return text.isEmpty() && stored.kind() != StoreValue.Kind.NONE;
  }

  /**
   * Reads and checks text. For a list, that is the text of all items together.
   *
   * @param text the text
   * @return the value; for blank text the {@link #blank} value, if the type has one
   */
  public final T parse(String text) {
    return read(List.of(StoreValue.ofText(text)));
  }

  /**
   * Writes a value as text, without checking it.
   *
   * @param value the value
   * @return the text that {@link #parse} reads
   */
  public String format(T value) {
    return value.toString();
  }

  /**
   * Reads and checks a value.
   *
   * @param stored one value; for a list form, one for each time that the key occurs
   * @return the value, which is immutable unless it is an array
   */
  public T read(List<StoreValue> stored) {
    StoreValue last = unwrapped(stored.get(stored.size() - 1));
    if (isBlank(last)) {
      Optional<T> blank = blank();
      if (blank.isEmpty()) {
        throw Refusals.found(this, "a blank");
      }
      return blank.get();
    }
    String text = last.kind() == StoreValue.Kind.TEXT ? last.text() : textOfNative(last);
    if (text == null) {
      throw Refusals.wrongKind(this, last);
    }
    try {
      return decode(form() == StoreValue.Form.TEXT ? text : Names.trim(text));
    } catch (RuntimeException e) {
      throw Refusals.badText(this, text, e.getMessage());
    }
  }

  /**
   * Checks a value and converts it for a store. It must read back the same from any kind of store.
   *
   * @param value the value
   * @return the value to store: an {@code INT32} for an {@code int}, for example
   */
  public StoreValue write(T value) {
    return write(value, List.of());
  }

  /**
   * As {@link #write(Object)}, but in the style of the old value: {@code yes} becomes {@code no},
   * not {@code false}. A value or an item that has not changed keeps its exact text.
   *
   * @param value the value
   * @param replaced what was stored, as {@link #read} takes it; it may be invalid, or empty
   * @return the value to store, with a {@linkplain StoreValue#spelling spelling} if it needs one
   */
  public StoreValue write(T value, List<StoreValue> replaced) {
    return ValueWriter.write(this, value, replaced);
  }

  /**
   * Returns why a valid value may not be what its writer meant, such as text in curly quotes.
   *
   * @param stored the value
   * @return the text of a warning, which never quotes the value
   */
  public Optional<String> doubt(StoreValue stored) {
    StoreValue value = unwrapped(stored);
    return stored.isLiteral() || value.kind() != StoreValue.Kind.TEXT
        ? Optional.empty()
        : doubtOfText(value.text());
  }

  /**
   * Returns a warning if the program that owns a store reads a value differently, or rejects it.
   *
   * @param stored a valid value, or a blank
   * @return the text of a warning, which never quotes the value
   */
  public Optional<String> misreading(StoreValue stored) {
    return Optional.empty();
  }

  /**
   * Adapts this type to the program that owns a store, such as git. Call {@link #withBooleanWords}
   * first.
   *
   * @param program the program's rules
   * @return a copy, or this type if nothing changes
   */
  @SuppressWarnings("exports") // Only the runtime calls it.
  public ValueType<T> forProgram(Program program) {
    Program.Kind kind = kind();
    return kind == null ? this : ProgramType.of(this, program, kind);
  }

  /**
   * Sets the words in which booleans are written, also those in a list or record. The usual words
   * are still read.
   *
   * @param yes the word for true
   * @param no the word for false
   * @return a copy, or this type if nothing changes
   */
  public ValueType<T> withBooleanWords(String yes, String no) {
    return this;
  }

  /**
   * Makes paths and files, also those in a list or record, expand variables and resolve against a
   * folder.
   *
   * @param variables the value of each variable, or null if it is not set
   * @param folder where a relative path starts, or null to leave it relative
   * @return a copy, or this type if nothing changes
   */
  @SuppressWarnings("exports") // Callers compile without the nullness annotations.
  public ValueType<T> withPaths(
      Function<String, @Nullable String> variables, @Nullable Path folder) {
    return this;
  }

  /**
   * Makes a value, or each item of a list, expand references when it is read and escape them when
   * it is written. Call this after the other adaptations.
   *
   * @param values what the names in references stand for
   * @return a copy
   */
  @SuppressWarnings("exports") // Only the runtime calls it.
  public ValueType<T> withReferences(ReferenceText.Values values) {
    return ReferringType.of(this, values);
  }

  /**
   * {@return the boxed class of a value, or of an item; {@code Object} for a record or converted
   * type that was made without its class}
   */
  public Class<?> itemClass() {
    return itemClass;
  }

  /** {@return whether the values are lists or sets} */
  public boolean hasItems() {
    return false;
  }

  /** {@return the type of an item of a list or set} */
  public ValueType<Object> itemType() {
    throw new IllegalStateException(expected() + " has no items");
  }

  /**
   * Splits the text of a list or set, without reading the items.
   *
   * @param text the text of all items
   * @return the text of each
   */
  public List<String> itemsOf(String text) {
    throw new IllegalStateException(expected() + " has no items");
  }

  /**
   * Does the reverse of {@link #itemsOf}.
   *
   * @param items the text of each item
   * @return the text of all
   */
  public String textOf(List<String> items) {
    throw new IllegalStateException(expected() + " has no items");
  }

  /** {@return whether a list is stored by repeating its key, once for each item} */
  public boolean hasRepeatedKeys() {
    return false;
  }

  /** {@return the text of each constant that an enum admits, and nothing for any other type} */
  public List<String> choices() {
    return List.of();
  }

  /** {@return the text of the least value or item} */
  public Optional<String> min() {
    return Optional.empty();
  }

  /** {@return the text of the greatest value or item} */
  public Optional<String> max() {
    return Optional.empty();
  }

  /** {@return the regular expression that the text of a value or item must match} */
  public Optional<String> pattern() {
    return Optional.empty();
  }

  /**
   * Compares values, by their text if the type has no equality of its own.
   *
   * @param a a value
   * @param b another
   * @return true if they are the same
   */
  public boolean same(T a, T b) {
    return comparesByText() ? format(a).equals(format(b)) : a.equals(b);
  }

  /**
   * Hashes a value in agreement with {@link #same}.
   *
   * @param value the value
   * @return the hash code
   */
  public int hash(T value) {
    return comparesByText() ? format(value).hashCode() : value.hashCode();
  }

  /** {@return whether values hold arrays, so that a getter must hand out a {@link #copy}} */
  public boolean isMutable() {
    return false;
  }

  /**
   * Protects a value from being changed by whoever receives it.
   *
   * @param value the value
   * @return a copy if the type is mutable, else the value itself
   */
  public T copy(T value) {
    return value;
  }

  /** Returns the item of a list that has only one, and any other value as it is. */
  static StoreValue unwrapped(StoreValue stored) {
    boolean single = stored.kind() == StoreValue.Kind.ITEMS && stored.items().size() == 1;
    return single ? StoreValue.ofText(stored.items().get(0)) : stored;
  }

  /** Returns the {@link #noun} with bounds, as in "a number from 1 to 9". One of them may be "". */
  String nounWithin(String min, String max) {
    if (min.isEmpty() || max.isEmpty()) {
      return noun() + (min.isEmpty() ? " of at most " + max : " of at least " + min);
    }
    return noun() + " from " + min + " to " + max;
  }

  /** Returns {@link #expected} without examples, so that a constraint can follow it. */
  String noun() {
    return noun;
  }

  /**
   * Parses text that is not blank. To reject it, throw any unchecked exception. Its message, if it
   * has one, is shown to the user as the cause.
   */
  abstract T decode(String text);

  /** Converts a value for a store, without checking it. */
  StoreValue encode(T value) {
    return StoreValue.ofText(format(value));
  }

  /** Restyles the result of {@link #encode} like the old values, of which there is at least one. */
  StoreValue encodeLike(T value, StoreValue encoded, List<StoreValue> replaced) {
    return ValueWriter.encodeLike(this, value, encoded, replaced.get(replaced.size() - 1));
  }

  /**
   * Formats a value like the text that it replaces, which may be invalid but is not blank. The
   * caller checks that the result reads back.
   */
  String formatLike(T value, String oldText) {
    return format(value);
  }

  /** As {@link #doubt}, for text that is not in quotes. */
  Optional<String> doubtOfText(String text) {
    return Optional.empty();
  }

  /** As {@link #misreading}, for the blank that stands for an empty {@code Optional}. */
  Optional<String> misreadingOfBlank() {
    return Optional.empty();
  }

  /** Returns true if the values' own {@code equals} and {@code hashCode} must not be called. */
  boolean comparesByText() {
    return false;
  }

  /**
   * Converts a value that is not stored as text, such as a DWORD of the registry, to the text that
   * {@link #decode} takes. Returns null if this type does not accept that kind of value.
   */
  @Nullable String textOfNative(StoreValue stored) {
    StoreValue.Kind kind = stored.kind();
    if (kind == StoreValue.Kind.INT32) {
      return Integer.toUnsignedString((int) stored.number());
    }
    return kind == StoreValue.Kind.INT64 || kind == StoreValue.Kind.BOOLEAN ? stored.text() : null;
  }

  /** Returns true if white space alone is a value. */
  boolean isSpaceAValue() {
    return false;
  }

  /** Returns the kind of a boolean, number, size or duration, and null for any other type. */
  Program.@Nullable Kind kind() {
    return null;
  }

  /** Returns true if the values are numbers or sizes, in which people may write commas. */
  final boolean isNumber() {
    Program.Kind kind = kind();
    return kind != null && kind != Program.Kind.BOOLEAN && kind != Program.Kind.DURATION;
  }

  /**
   * Converts a number that was not read by {@link #decode}, and checks it in the same way. Every
   * type whose {@link #kind} is that of whole numbers overrides this method.
   */
  T fromInteger(BigInteger number) {
    throw new IllegalStateException(expected() + " is no whole number");
  }

  /** Returns true if {@code low} is no greater than {@code high}. */
  @SuppressWarnings("unchecked") // Types.range takes comparable types only.
  boolean inOrder(T low, T high) {
    return ((Comparable<T>) low).compareTo(high) <= 0;
  }
}
