package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.internal.program.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value that may be absent, which is stored as a blank. */
final class OptionalType<T> extends ValueType<Optional<T>> {
  private final ValueType<T> type;

  private OptionalType(ValueType<T> type) {
    this.type = type;
  }

  static <T> ValueType<Optional<T>> of(ValueType<T> type) {
    return new OptionalType<>(type);
  }

  @Override
  public ValueType<Optional<T>> withBooleanWords(String yes, String no) {
    return with(type.withBooleanWords(yes, no));
  }

  @Override
  public ValueType<Optional<T>> withPaths(
      Function<String, @Nullable String> variables, @Nullable Path folder) {
    return with(type.withPaths(variables, folder));
  }

  @Override
  public ValueType<Optional<T>> forProgram(Program program) {
    return with(type.forProgram(program));
  }

  private ValueType<Optional<T>> with(ValueType<T> other) {
    return other.equals(type) ? this : of(other);
  }

  @Override
  String noun() {
    return type.expected();
  }

  @Override
  public StoreValue.Form form() {
    return type.form();
  }

  @Override
  public Optional<Optional<T>> blank() {
    return Optional.of(Optional.empty());
  }

  @Override
  public boolean isOptional() {
    return true;
  }

  @Override
  public boolean isBlank(StoreValue stored) {
    return type.isBlank(stored);
  }

  @Override
  public Optional<T> read(List<StoreValue> stored) {
    for (StoreValue value : stored) {
      if (!isBlank(value)) {
        return Optional.of(type.read(stored));
      }
    }
    return Optional.empty();
  }

  @Override
  Optional<T> decode(String text) {
    return Optional.of(type.decode(text));
  }

  @Override
  public String format(Optional<T> value) {
    return value.isEmpty() ? "" : type.format(value.get());
  }

  @Override
  StoreValue encode(Optional<T> value) {
    return value.isEmpty() ? StoreValue.ofText("") : type.write(value.get());
  }

  @Override
  StoreValue respell(Optional<T> value, StoreValue encoded, List<StoreValue> replaced) {
    return value.isEmpty() ? encoded : type.write(value.get(), replaced);
  }

  @Override
  public Optional<String> doubt(StoreValue stored) {
    return type.doubt(stored);
  }

  @Override
  public Optional<String> misreading(StoreValue stored) {
    return isBlank(stored) ? type.misreadingOfAbsence() : type.misreading(stored);
  }

  @Override
  boolean comparesByText() {
    return type.comparesByText();
  }

  @Override
  public boolean same(Optional<T> a, Optional<T> b) {
    return (a.isPresent() && b.isPresent()) ? type.same(a.get(), b.get()) : a.equals(b);
  }

  @Override
  public int hash(Optional<T> value) {
    return value.isEmpty() ? 0 : type.hash(value.get());
  }

  @Override
  public boolean isMutable() {
    return type.isMutable();
  }

  @Override
  public Optional<T> copy(Optional<T> value) {
    return (value.isPresent() && isMutable()) ? Optional.of(type.copy(value.get())) : value;
  }

  @Override
  public Class<?> itemClass() {
    return type.itemClass();
  }

  @Override
  public boolean hasItems() {
    return type.hasItems();
  }

  @Override
  public List<String> itemsOf(String text) {
    return type.itemsOf(text);
  }

  @Override
  public String textOf(List<String> items) {
    return type.textOf(items);
  }

  @Override
  public boolean hasRepeatedKeys() {
    return type.hasRepeatedKeys();
  }

  @Override
  public List<String> choices() {
    return type.choices();
  }

  @Override
  public Optional<String> min() {
    return type.min();
  }

  @Override
  public Optional<String> max() {
    return type.max();
  }

  @Override
  public Optional<String> pattern() {
    return type.pattern();
  }
}
