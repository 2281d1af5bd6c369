package dev.inlay.convert;

import dev.inlay.StoreValue;
import java.util.List;
import java.util.Optional;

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
}
