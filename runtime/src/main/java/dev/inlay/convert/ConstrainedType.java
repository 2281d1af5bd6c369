package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.internal.program.Program;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A scalar type with bounds, or with a pattern for its text. */
final class ConstrainedType<T> extends WrapperType<T, T> {
  /** The type before it was adapted to a store. The pattern always applies to its text. */
  private final ValueType<T> declared;

  private final @Nullable T min;
  private final @Nullable T max;
  private final @Nullable Pattern pattern;

  private ConstrainedType(
      ValueType<T> type,
      ValueType<T> declared,
      String noun,
      @Nullable T min,
      @Nullable T max,
      @Nullable Pattern pattern) {
    super(type, type.form(), noun);
    this.declared = declared;
    this.min = min;
    this.max = max;
    this.pattern = pattern;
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
    return new ConstrainedType<>(type, type, type.nounWithin(min, max), least, greatest, null);
  }

  static <T> ValueType<T> matching(ValueType<T> type, Pattern regex) {
    String noun = type.noun() + " matching " + regex;
    return new ConstrainedType<>(type, type, noun, null, null, regex);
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
    return (min == null || inner.inOrder(min, value))
        && (max == null || inner.inOrder(value, max))
        && (pattern == null || matches(pattern, declared.format(value)));
  }

  private static boolean matches(Pattern pattern, String text) {
    try {
      return pattern.matcher(text).matches();
    } catch (StackOverflowError e) {
      // The JDK's matcher recurses once for each repetition of a group.
      throw new IllegalArgumentException("it is too long to match", e);
    }
  }

  @Override
  ValueType<T> copyWith(ValueType<T> other) {
    return new ConstrainedType<>(other, declared, noun(), min, max, pattern);
  }

  @Override
  public List<String> choices() {
    var admitted = new ArrayList<String>();
    for (String choice : inner.choices()) {
      if (admits(inner.parse(choice))) {
        admitted.add(choice);
      }
    }
    return List.copyOf(admitted);
  }

  @Override
  public Optional<String> min() {
    return min == null ? inner.min() : Optional.of(inner.format(min));
  }

  @Override
  public Optional<String> max() {
    return max == null ? inner.max() : Optional.of(inner.format(max));
  }

  @Override
  public Optional<String> pattern() {
    return pattern == null ? inner.pattern() : Optional.of(pattern.pattern());
  }

  @Override
  T decode(String text) {
    return checked(inner.decode(text));
  }

  @Override
  T fromInteger(BigInteger number) {
    return checked(inner.fromInteger(number));
  }

  private T checked(T value) {
    if (!admits(value)) {
      throw new IllegalArgumentException();
    }
    return value;
  }

  @Override
  public Optional<T> blank() {
    Optional<T> blank = inner.blank();
    return blank.isPresent() && admits(blank.get()) ? blank : Optional.empty();
  }

  @Override
  public String format(T value) {
    return inner.format(value);
  }

  @Override
  String formatLike(T value, String oldText) {
    return inner.formatLike(value, oldText);
  }

  @Override
  Optional<String> doubtOfText(String text) {
    return inner.doubtOfText(text);
  }

  @Override
  public Optional<String> misreading(StoreValue stored) {
    return inner.misreading(stored);
  }

  @Override
  Optional<String> misreadingOfBlank() {
    return inner.misreadingOfBlank();
  }

  @Override
  boolean comparesByText() {
    return inner.comparesByText();
  }

  @Override
  public boolean same(T a, T b) {
    return inner.same(a, b);
  }

  @Override
  public int hash(T value) {
    return inner.hash(value);
  }

  @Override
  public T copy(T value) {
    return inner.copy(value);
  }

  @Override
  StoreValue encode(T value) {
    return inner.encode(value);
  }

  @Override
  @Nullable String textOfNative(StoreValue stored) {
    return inner.textOfNative(stored);
  }

  @Override
  boolean isSpaceAValue() {
    return inner.isSpaceAValue();
  }

  @Override
  Program.@Nullable Kind kind() {
    return inner.kind();
  }

  @Override
  boolean inOrder(T low, T high) {
    return inner.inOrder(low, high);
  }
}
