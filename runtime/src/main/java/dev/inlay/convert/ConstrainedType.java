package dev.inlay.convert;

import dev.inlay.StoreValue;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A scalar type with bounds, or with a test of its text. */
final class ConstrainedType<T> extends ValueType<T> {
  private final ValueType<T> type;
  private final String noun;
  private final @Nullable T min;
  private final @Nullable T max;
  private final @Nullable Predicate<String> textTest;

  private ConstrainedType(
      ValueType<T> type,
      String noun,
      @Nullable T min,
      @Nullable T max,
      @Nullable Predicate<String> textTest) {
    this.type = type;
    this.noun = noun;
    this.min = min;
    this.max = max;
    this.textTest = textTest;
  }

  static <T> ValueType<T> range(ValueType<T> type, String min, String max) {
    if (min.isEmpty() && max.isEmpty()) {
      return type;
    }
    T least = bound(type, min);
    T greatest = bound(type, max);
    if (least != null && greatest != null && !type.inOrder(least, greatest)) {
      throw Refusals.badText("a maximum of at least " + min, max, null);
    }
    return new ConstrainedType<>(type, type.nounWithin(min, max), least, greatest, null);
  }

  static <T> ValueType<T> matching(ValueType<T> type, String regex) {
    String noun = type.noun() + " matching " + regex;
    return new ConstrainedType<>(type, noun, null, null, PatternType.test(regex));
  }

  private static <T> @Nullable T bound(ValueType<T> type, String text) {
    if (text.isEmpty()) {
      return null;
    }
    T bound = type.parse(text);
    if (!type.inOrder(bound, bound)) {
      throw Refusals.badText(type, text, "it cannot be a bound");
    }
    return bound;
  }

  private boolean admits(T value) {
    return (min == null || type.inOrder(min, value))
        && (max == null || type.inOrder(value, max))
        && (textTest == null || textTest.test(type.format(value)));
  }

  @Override
  T decode(String text) {
    T value = type.decode(text);
    if (!admits(value)) {
      throw new IllegalArgumentException();
    }
    return value;
  }

  @Override
  public Optional<T> blank() {
    Optional<T> blank = type.blank();
    return blank.isPresent() && admits(blank.get()) ? blank : Optional.empty();
  }

  @Override
  String noun() {
    return noun;
  }

  @Override
  public StoreValue.Form form() {
    return type.form();
  }

  @Override
  public String format(T value) {
    return type.format(value);
  }

  @Override
  public boolean same(T a, T b) {
    return type.same(a, b);
  }

  @Override
  public int hash(T value) {
    return type.hash(value);
  }

  @Override
  public boolean isMutable() {
    return type.isMutable();
  }

  @Override
  public T copy(T value) {
    return type.copy(value);
  }

  @Override
  StoreValue encode(T value) {
    return type.encode(value);
  }

  @Override
  @Nullable String textOfNative(StoreValue stored) {
    return type.textOfNative(stored);
  }

  @Override
  boolean holdsSpaces() {
    return type.holdsSpaces();
  }

  @Override
  boolean isNumber() {
    return type.isNumber();
  }

  @Override
  boolean hasFractions() {
    return type.hasFractions();
  }

  @Override
  boolean inOrder(T low, T high) {
    return type.inOrder(low, high);
  }
}
