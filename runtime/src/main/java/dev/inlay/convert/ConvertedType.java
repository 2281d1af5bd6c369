package dev.inlay.convert;

import dev.inlay.Converter;
import dev.inlay.StoreValue.Form;

/** A type that the application's {@link Converter} parses and formats. That may fail in any way. */
final class ConvertedType<T> extends ValueType<T> {

  private final Converter<T> converter;

  private ConvertedType(Class<?> type, String typeName, Converter<T> converter) {
    super(type, Form.TEXT, "a valid " + typeName);
    this.converter = converter;
  }

  static <T> ValueType<T> of(Class<?> type, String typeName, Converter<T> converter) {
    return new ConvertedType<>(type, typeName, converter);
  }

  @Override
  T decode(String text) {
    T value = converter.parse(text);
    if (value == null) {
      throw new IllegalArgumentException("its parser returned null");
    }
    return value;
  }

  @Override
  public String format(T value) {
    String text;
    try {
      text = converter.format(value);
    } catch (RuntimeException e) {
      throw Refusals.unwritable(this, e.getMessage());
    }
    if (text == null) {
      throw Refusals.unwritable(this, "its text is null");
    }
    return text;
  }

  @Override
  public boolean same(T a, T b) {
    if (a.equals(b)) {
      return true;
    }
    String text = format(a);
    return text.equals(format(b)) && !hasEquality(text);
  }

  @Override
  public int hash(T value) {
    String text = format(value);
    return hasEquality(text) ? value.hashCode() : text.hashCode();
  }

  /** Returns true if the class overrides {@code equals}, which parsing one text twice reveals. */
  private boolean hasEquality(String text) {
    T first = parse(text);
    return first.equals(parse(text));
  }
}
