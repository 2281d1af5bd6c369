package dev.inlay.convert;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.scalar.ReferenceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A type that is built on another, as a list is on the type of its items. It passes on whatever
 * concerns only the inner type.
 *
 * @param <I> the type of the inner values
 */
abstract class WrapperType<T, I> extends ValueType<T> {
  final ValueType<I> inner;

  WrapperType(ValueType<I> inner, Form form, String noun) {
    super(inner.itemClass(), form, noun);
    this.inner = inner;
  }

  /** Returns a copy of this type that has another inner type. */
  abstract ValueType<T> copyWith(ValueType<I> other);

  private ValueType<T> with(ValueType<I> other) {
    return other.equals(inner) ? this : copyWith(other);
  }

  @Override
  public ValueType<T> withBooleanWords(String yes, String no) {
    return with(inner.withBooleanWords(yes, no));
  }

  @Override
  public ValueType<T> withPaths(
      Function<String, @Nullable String> variables, @Nullable Path folder) {
    return with(inner.withPaths(variables, folder));
  }

  @Override
  public ValueType<T> withReferences(ReferenceText.Values values) {
    return hasItems() ? copyWith(inner.withReferences(values)) : super.withReferences(values);
  }

  @Override
  public ValueType<T> forProgram(Program program) {
    return with(inner.forProgram(program));
  }

  @Override
  public boolean isMutable() {
    return inner.isMutable();
  }

  @Override
  public List<String> choices() {
    return inner.choices();
  }

  @Override
  public Optional<String> min() {
    return inner.min();
  }

  @Override
  public Optional<String> max() {
    return inner.max();
  }

  @Override
  public Optional<String> pattern() {
    return inner.pattern();
  }
}
