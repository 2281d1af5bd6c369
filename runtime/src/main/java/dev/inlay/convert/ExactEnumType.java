package dev.inlay.convert;

import dev.inlay.StoreValue;

/**
 * An enum that other code reads with {@code valueOf} or by its ordinal, and that is therefore
 * always written as {@code HIGH_CONTRAST}, or always as {@code 2}.
 *
 * <p>Either form still reads every spelling of a name. Only the ordinal form reads a number, since
 * elsewhere nothing promises that the constants keep their order.
 */
final class ExactEnumType<T> extends EnumType<T> {
  private static final int MOST_DIGITS = 9;

  private final boolean isOrdinal;

  private ExactEnumType(EnumType<T> type, boolean isOrdinal) {
    super(type.itemClass(), type.values, type.names);
    this.isOrdinal = isOrdinal;
  }

  static <T> ValueType<T> of(ValueType<T> type, boolean isOrdinal) {
    if (!(type instanceof EnumType<T> constants)) {
      throw Refusals.badText("the type of an enum", type.expected(), null);
    }
    return new ExactEnumType<>(constants, isOrdinal);
  }

  /** Returns true for such an enum, with any constraints. It never copies an old text's style. */
  static boolean underlies(ValueType<?> type) {
    return type instanceof WrapperType<?, ?> wrapper
        ? underlies(wrapper.inner)
        : type instanceof ExactEnumType;
  }

  @Override
  String spelling(String name) {
    return isOrdinal ? Integer.toString(names.indexOf(name)) : name;
  }

  @Override
  String description(String name) {
    return isOrdinal ? spelling(name) + " (" + name + ")" : name;
  }

  @Override
  T decode(String text) {
    // A sign counts as part of a number, or -1 would be read as a constant named _1.
    if (!isOrdinal
        || IntegerType.skipDigits(text, IntegerType.skipSign(text, 0), 10) < text.length()) {
      return super.decode(text);
    }
    boolean isUsable = text.length() <= MOST_DIGITS && Character.isDigit(text.charAt(0));
    if (!isUsable || Integer.parseInt(text) >= values.size()) {
      throw new IllegalArgumentException();
    }
    return values.get(Integer.parseInt(text));
  }

  @Override
  StoreValue encode(T value) {
    String text = format(value);
    return isOrdinal ? StoreValue.ofInt32(Integer.parseInt(text)) : StoreValue.ofText(text);
  }
}
