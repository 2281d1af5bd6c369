package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.internal.program.Program;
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

  /** {@return what a blank means: "", an empty collection or Optional, or nothing} */
  public Optional<T> blank() {
    return Optional.empty();
  }

  /** {@return whether a setting without a default has its blank value, and so is not required} */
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
    text = holdsSpaces() ? text : Names.trim(text);
    return text.isEmpty() && stored.kind() != StoreValue.Kind.NONE;
  }

  /**
   * Reads and checks text, which for a list is that of all its items.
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
   * Checks a value, and that it would read back the same, both as returned and as its text.
   *
   * @param value the value
   * @return the value in its most native kind
   */
  public StoreValue write(T value) {
    return write(value, List.of());
  }

  /**
   * As {@link #write(Object)}, in the spelling of what the value replaces. What is unchanged, be it
   * the whole or some items of a list, keeps its very text.
   *
   * @param value the value
   * @param replaced what was stored, as {@link #read} takes it; it may be bad, or empty
   * @return the value in its most native kind, with its notes
   */
  public StoreValue write(T value, List<StoreValue> replaced) {
    return Writes.checked(this, value, replaced);
  }

  /**
   * Returns why a value that reads may not be what its writer meant.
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
   * Returns why the program that owns a store would not take a value as this type does.
   *
   * @param stored a value that reads, or a blank
   * @return the text of a warning, which never quotes the value
   */
  public Optional<String> misreading(StoreValue stored) {
    return Optional.empty();
  }

  /**
   * Makes a value, or each item, follow the program that owns a store. The words for booleans must
   * have been given before.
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
   * Gives booleans, at any depth, words that are written, and read beside the usual ones.
   *
   * @param yes the word for true
   * @param no the word for false
   * @return a copy, or this type if nothing changes
   */
  public ValueType<T> withBooleanWords(String yes, String no) {
    return this;
  }

  /**
   * Makes paths and files, at any depth, expand their variables and start at a folder.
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

  /**
   * Takes the text of a type that {@link #hasItems} apart, without reading the items.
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

  /** {@return whether a list is stored as its key again for each item} */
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
   * Guards a value against its reader.
   *
   * @param value the value
   * @return a copy if the type is mutable, else the value itself
   */
  public T copy(T value) {
    return value;
  }

  /** A scalar takes a list of one item for that item. */
  static StoreValue unwrapped(StoreValue stored) {
    boolean single = stored.kind() == StoreValue.Kind.ITEMS && stored.items().size() == 1;
    return single ? StoreValue.ofText(stored.items().get(0)) : stored;
  }

  /** Returns what is expected of a value within bounds, at least one of which is given. */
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
   * Parses text that is not blank. Any unchecked exception refuses it, and the exception's message,
   * if it has one, is shown as the cause.
   */
  abstract T decode(String text);

  /** Returns the value in its most native kind, unchecked. */
  StoreValue encode(T value) {
    return StoreValue.ofText(format(value));
  }

  /** Proposes a spelling of the encoded value, unchecked. Something is replaced. */
  StoreValue respell(T value, StoreValue encoded, List<StoreValue> replaced) {
    return Writes.respell(this, value, encoded, replaced.get(replaced.size() - 1));
  }

  /** Proposes text in the habits of a model, which may be bad, but is not blank. */
  String formatLike(T value, String oldText) {
    return format(value);
  }

  /** As {@link #doubt}, for text that is not in quotes. */
  Optional<String> doubtOfText(String text) {
    return Optional.empty();
  }

  /** As {@link #misreading}, for the blank that stands for an empty {@code Optional}. */
  Optional<String> misreadingOfAbsence() {
    return Optional.empty();
  }

  /** Returns true if the values' own {@code equals} and {@code hashCode} must not be called. */
  boolean comparesByText() {
    return false;
  }

  /** Returns the text that a value of a kind other than text stands for, or null if it is unfit. */
  @Nullable String textOfNative(StoreValue stored) {
    StoreValue.Kind kind = stored.kind();
    if (kind == StoreValue.Kind.INT32) {
      return Integer.toUnsignedString((int) stored.number());
    }
    return kind == StoreValue.Kind.INT64 || kind == StoreValue.Kind.BOOLEAN ? stored.text() : null;
  }

  /** Returns true if white space alone is a value. */
  boolean holdsSpaces() {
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

  /** Returns true if a bound admits a value: {@code low} is no greater than {@code high}. */
  @SuppressWarnings("unchecked") // Types.range takes comparable types only.
  boolean inOrder(T low, T high) {
    return ((Comparable<T>) low).compareTo(high) <= 0;
  }
}
