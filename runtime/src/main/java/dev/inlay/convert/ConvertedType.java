package dev.inlay.convert;

import dev.inlay.Converter;
import dev.inlay.StoreValue.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A type that the application's {@link Converter} parses and formats. That may fail in any way. */
final class ConvertedType<T> extends ValueType<T> {

  private final Converter<T> converter;
  private final boolean takesBlank;

  private ConvertedType(Class<?> type, String noun, Converter<T> converter, boolean takesBlank) {
    super(type, Form.TEXT, noun);
    this.converter = converter;
    this.takesBlank = takesBlank;
  }

  static <T> ValueType<T> of(Class<?> type, String typeName, Converter<T> converter) {
    return new ConvertedType<>(type, "a valid " + typeName, converter, false);
  }

  static <T> ValueType<T> takingBlank(ValueType<T> type) {
    if (!(type instanceof ConvertedType<T> old)) {
      throw Refusals.badText("a converted type", type.expected(), null);
    }
    return new ConvertedType<>(old.itemClass(), old.noun(), old.converter, true);
  }

  @Override
  public Optional<T> blank() {
    try {
      return takesBlank ? Optional.of(decode("")) : Optional.empty();
    } catch (RuntimeException refusedByTheConverter) {
      return Optional.empty();
    }
  }

  /** Leaves out a constant that the converter cannot write, or reads back as another. */
  @Override
  @SuppressWarnings("unchecked") // The item class is that of T.
  public List<String> choices() {
    T[] constants = (T[]) itemClass().getEnumConstants();
    var choices = new ArrayList<String>();
    for (int i = 0; constants != null && i < constants.length; i++) {
      try {
        choices.add(write(constants[i]).text());
      } catch (IllegalArgumentException cannotBeStored) {
        // It is no choice.
      }
    }
    return List.copyOf(choices);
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
