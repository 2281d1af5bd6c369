package dev.inlay.convert;

import dev.inlay.ByteSize;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.scalar.Notation;
import dev.inlay.internal.scalar.TimeNotation;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A less common type, such as a URI or a date, whose {@link Notation} does all the work. */
final class SimpleType<T> extends ValueType<T> {

  private final String example;
  private final Notation<T> notation;

  private SimpleType(Class<T> type, String noun, String example, Form form, Notation<T> notation) {
    super(type, form, noun);
    this.example = example;
    this.notation = notation;
  }

  /** Returns a type whose text may contain {@code #} or {@code ;}. The example may be empty. */
  static <T> ValueType<T> text(Class<T> type, String noun, String example, Notation<T> notation) {
    return new SimpleType<>(type, noun, example, Form.TEXT, notation);
  }

  /** Returns a type in whose text a later {@code #} or {@code ;} can only begin a comment. */
  static <T> ValueType<T> word(Class<T> type, String noun, String example, Notation<T> notation) {
    return new SimpleType<>(type, noun, example, Form.WORD, notation);
  }

  static <T> ValueType<T> time(Class<T> type, String noun, String example) {
    return word(type, noun, example, new TimeNotation<>(type));
  }

  @Override
  public String expected() {
    return example.isEmpty() ? noun() : noun() + " such as " + example;
  }

  @Override
  boolean isSpaceAValue() {
    return itemClass() == Character.class || itemClass() == Pattern.class;
  }

  @Override
  Program.@Nullable Kind kind() {
    return itemClass() == ByteSize.class ? Program.Kind.SIZE : null;
  }

  @Override
  T decode(String text) {
    return notation.parse(text);
  }

  @Override
  public String format(T value) {
    try {
      return notation.format(value);
    } catch (IllegalArgumentException e) {
      throw Refusals.badText(this, value.toString(), e.getMessage());
    }
  }

  @Override
  String formatLike(T value, String oldText) {
    return notation.formatLike(value, oldText);
  }

  @Override
  boolean comparesByText() {
    return notation.comparesByText();
  }
}
