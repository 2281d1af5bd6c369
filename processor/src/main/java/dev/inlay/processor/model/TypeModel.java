package dev.inlay.processor.model;

import dev.inlay.convert.Types;
import dev.inlay.convert.ValueType;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;

/**
 * The type of a setting, or of the values of a map. Bounds and pattern hold for each item.
 *
 * @param min the least value as text, or empty
 * @param max the greatest value as text, or empty
 */
public record TypeModel(
    Wrapper wrapper,
    ListForm listForm,
    ItemType item,
    String min,
    String max,
    Optional<String> pattern) {
  /** What holds the items. */
  public enum Wrapper {
    NONE,
    OPTIONAL,
    /** An Optional to the runtime, and null or the item to the program. */
    NULLABLE,
    LIST,
    SET
  }

  /**
   * How a list or a set is stored.
   *
   * @param separator what stands between the items, or empty for the store's own form
   * @param numbered what follows the name in the first item, or empty if items have no own names
   */
  public record ListForm(String separator, boolean repeatsKeys, String numbered) {
    public static final ListForm USUAL = new ListForm("", false, "");

    /** Returns a list's or a set's type in this form. */
    public <T, C extends Collection<T>> ValueType<C> of(ValueType<C> collection) {
      ValueType<C> type =
          separator.isEmpty() ? collection : Types.separatedBy(collection, separator);
      return repeatsKeys ? Types.repeatedKeys(type) : type;
    }
  }

  /** Returns the type of one item, with no constraint. */
  public static TypeModel of(ItemType item) {
    return new TypeModel(Wrapper.NONE, ListForm.USUAL, item, "", "", Optional.empty());
  }

  public boolean isCollection() {
    return wrapper == Wrapper.LIST || wrapper == Wrapper.SET;
  }

  public boolean isPath() {
    return item == BuiltInType.PATH || item == BuiltInType.FILE;
  }

  public boolean hasRange() {
    return !min.isEmpty() || !max.isEmpty();
  }

  /**
   * Returns the runtime's type, as far as the compiler can build it: an enum reads as the names of
   * its constants, a record as a list of its components, and a type that needs the user's own code
   * as any text, without its bounds and pattern.
   */
  public ValueType<?> valueType() {
    return new TypeStandIns(Set.of()).of(this);
  }

  /** Returns what the type accepts, such as "a whole number from 1 to 65535". */
  public String expected() {
    return valueType().expected();
  }
}
