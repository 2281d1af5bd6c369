package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.internal.program.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A scalar type with bounds, or with a pattern for its text. */
final class ConstrainedType<T> extends ValueType<T> {
  private final ValueType<T> type;

  /** The type as it was declared, whose text the pattern is for in every store. */
  private final ValueType<T> declared;

  private final String noun;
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
    this.type = type;
    this.declared = declared;
    this.noun = noun;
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
    return (min == null || type.inOrder(min, value))
        && (max == null || type.inOrder(value, max))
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
  public ValueType<T> withBooleanWords(String yes, String no) {
    return with(type.withBooleanWords(yes, no));
  }

  @Override
  public ValueType<T> withPaths(
      Function<String, @Nullable String> variables, @Nullable Path folder) {
    return with(type.withPaths(variables, folder));
  }

  @Override
  public ValueType<T> forProgram(Program program) {
    return with(type.forProgram(program));
  }

  private ValueType<T> with(ValueType<T> other) {
    return other.equals(type)
        ? this
        : new ConstrainedType<>(other, declared, noun, min, max, pattern);
  }

  @Override
  public List<String> choices() {
    var admitted = new ArrayList<String>();
    for (String choice : type.choices()) {
      if (admits(type.parse(choice))) {
        admitted.add(choice);
      }
    }
    return List.copyOf(admitted);
  }

  @Override
  public Optional<String> min() {
    return min == null ? type.min() : Optional.of(type.format(min));
  }

  @Override
  public Optional<String> max() {
    return max == null ? type.max() : Optional.of(type.format(max));
  }

  @Override
  public Optional<String> pattern() {
    return pattern == null ? type.pattern() : Optional.of(pattern.pattern());
  }

  @Override
  public Class<?> itemClass() {
    return type.itemClass();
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
  String formatLike(T value, String model) {
    return type.formatLike(value, model);
  }

  @Override
  Optional<String> doubtOfText(String text) {
    return type.doubtOfText(text);
  }

  @Override
  public Optional<String> misreading(StoreValue stored) {
    return type.misreading(stored);
  }

  @Override
  Optional<String> misreadingOfAbsence() {
    return type.misreadingOfAbsence();
  }

  @Override
  boolean comparesByText() {
    return type.comparesByText();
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
