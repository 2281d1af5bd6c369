package dev.inlay.convert;

import dev.inlay.StoreValue.Form;
import java.util.function.Function;

/** A less common scalar that is no more than a pair of functions. */
final class SimpleType<T> extends ValueType<T> {
  private final String noun;
  private final String example;
  private final Form form;
  private final Function<String, T> parser;
  private final Function<T, String> formatter;

  private SimpleType(
      String noun,
      String example,
      Form form,
      Function<String, T> parser,
      Function<T, String> formatter) {
    this.noun = noun;
    this.example = example;
    this.form = form;
    this.parser = parser;
    this.formatter = formatter;
  }

  static <T> ValueType<T> of(
      String noun,
      String example,
      Form form,
      Function<String, T> parser,
      Function<T, String> formatter) {
    return new SimpleType<>(noun, example, form, parser, formatter);
  }

  /** Returns a type that holds no comment marker and is written by its {@code toString}. */
  static <T> ValueType<T> word(String noun, String example, Function<String, T> parser) {
    return of(noun, example, Form.WORD, parser, Object::toString);
  }

  @Override
  String noun() {
    return noun;
  }

  @Override
  public String expected() {
    return noun + " such as " + example;
  }

  @Override
  public Form form() {
    return form;
  }

  @Override
  T decode(String text) {
    return parser.apply(text);
  }

  @Override
  public String format(T value) {
    return formatter.apply(value);
  }
}
