package dev.inlay.convert;

import dev.inlay.StoreValue;
import java.util.List;
import java.util.Optional;

/** A value that may be absent, which is stored as a blank. */
final class OptionalType<T> extends WrapperType<Optional<T>, T> {
  private OptionalType(ValueType<T> type) {
    super(type, type.form(), "an optional value");
  }

  static <T> ValueType<Optional<T>> of(ValueType<T> type) {
    return new OptionalType<>(type);
  }

  @Override
  ValueType<Optional<T>> copyWith(ValueType<T> other) {
    return of(other);
  }

  @Override
  public String expected() {
    return inner.expected();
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
    return inner.isBlank(stored);
  }

  @Override
  public Optional<T> read(List<StoreValue> stored) {
    for (StoreValue value : stored) {
      if (!isBlank(value)) {
        return Optional.of(inner.read(stored));
      }
    }
    return Optional.empty();
  }

  @Override
  Optional<T> decode(String text) {
    return Optional.of(inner.decode(text));
  }

  @Override
  public String format(Optional<T> value) {
    return value.isEmpty() ? "" : inner.format(value.get());
  }

  @Override
  StoreValue encode(Optional<T> value) {
    return value.isEmpty() ? StoreValue.ofText("") : inner.write(value.get());
  }

  @Override
  StoreValue encodeLike(Optional<T> value, StoreValue encoded, List<StoreValue> replaced) {
    return value.isEmpty() ? encoded : inner.write(value.get(), replaced);
  }

  @Override
  public Optional<String> doubt(StoreValue stored) {
    return inner.doubt(stored);
  }

  @Override
  public Optional<String> misreading(StoreValue stored) {
    return isBlank(stored) ? inner.misreadingOfBlank() : inner.misreading(stored);
  }

  @Override
  boolean comparesByText() {
    return inner.comparesByText();
  }

  @Override
  public boolean same(Optional<T> a, Optional<T> b) {
    return (a.isPresent() && b.isPresent()) ? inner.same(a.get(), b.get()) : a.equals(b);
  }

  @Override
  public int hash(Optional<T> value) {
    return value.isEmpty() ? 0 : inner.hash(value.get());
  }

  @Override
  public Optional<T> copy(Optional<T> value) {
    return (value.isPresent() && isMutable()) ? Optional.of(inner.copy(value.get())) : value;
  }

  @Override
  public boolean hasItems() {
    return inner.hasItems();
  }

  @Override
  public List<String> itemsOf(String text) {
    return inner.itemsOf(text);
  }

  @Override
  public String textOf(List<String> items) {
    return inner.textOf(items);
  }

  @Override
  public boolean hasRepeatedKeys() {
    return inner.hasRepeatedKeys();
  }
}
