package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Kind;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.scalar.PathText;
import dev.inlay.internal.scalar.ReferenceText;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A single value, or an item of a list, whose text may have references. They are expanded before
 * the inner type reads the text, and what the inner type writes is escaped.
 *
 * <p>A reference stays in place as long as it gives the value that is written. If {@code base} is
 * 80, then writing 80 over <code>${base}</code> keeps that text, and writing 81 replaces it.
 */
final class ReferringType<T> extends WrapperType<T, T> {
  private final ReferenceText.Values values;

  /** Whether the inner type is a path that expands variables, and so has escapes of its own. */
  private final boolean isPath;

  private ReferringType(ValueType<T> type, ReferenceText.Values values) {
    super(type, type.form(), type.noun());
    this.values = values;
    ValueType<?> innermost = type;
    while (innermost instanceof WrapperType<?, ?> wrapper) {
      innermost = wrapper.inner;
    }
    isPath = innermost instanceof ResolvedPathType;
  }

  static <T> ValueType<T> of(ValueType<T> type, ReferenceText.Values values) {
    return new ReferringType<>(type, values);
  }

  @Override
  ValueType<T> copyWith(ValueType<T> other) {
    return of(other, values);
  }

  @Override
  public boolean isBlank(StoreValue stored) {
    return inner.isBlank(expandedIfGood(stored));
  }

  @Override
  public T read(List<StoreValue> stored) {
    StoreValue last = unwrapped(stored.get(stored.size() - 1));
    if (!mayChange(last)) {
      return inner.read(stored);
    }
    StoreValue expanded;
    try {
      expanded = expanded(last);
      values.noteGrowth(expanded.text().length() - last.text().length());
    } catch (IllegalArgumentException e) {
      throw Refusals.badReference(this, last.text(), e.getMessage());
    }
    try {
      return inner.read(List.of(expanded));
    } catch (BadValueException e) {
      throw e.withNote(", which " + Refusals.quote(last.text()) + " expands to");
    }
  }

  @Override
  T decode(String text) {
    return parse(text);
  }

  private static boolean mayChange(StoreValue stored) {
    return stored.kind() == Kind.TEXT && ReferenceText.mayChange(stored.text());
  }

  private StoreValue expanded(StoreValue stored) {
    String text = ReferenceText.expand(stored.text(), values, isPath);
    // A path type looks for variables once more, and must find none in what was inserted.
    return StoreValue.ofText(isPath ? PathText.escape(text) : text);
  }

  /** Leaves text with a bad reference as it is, for {@link #read} to refuse. */
  private StoreValue expandedIfGood(StoreValue stored) {
    try {
      return mayChange(unwrapped(stored)) ? expanded(unwrapped(stored)) : stored;
    } catch (IllegalArgumentException badReference) {
      return stored;
    }
  }

  @Override
  public String format(T value) {
    String text = inner.format(value);
    return isPath ? text : ReferenceText.escape(text);
  }

  @Override
  StoreValue encode(T value) {
    return isPath ? inner.encode(value) : ReferenceText.escape(inner.encode(value));
  }

  @Override
  StoreValue encodeLike(T value, StoreValue encoded, List<StoreValue> replaced) {
    StoreValue old = unwrapped(replaced.get(replaced.size() - 1));
    if (mayChange(old) && ValueWriter.readsAs(this, old, value)) {
      return old;
    }
    return mayChange(old) || mayChange(encoded)
        ? encoded
        : inner.encodeLike(value, encoded, replaced);
  }

  /** The inner type would warn that a reference is a variable which is not expanded. */
  @Override
  public Optional<String> doubt(StoreValue stored) {
    return mayChange(unwrapped(stored)) ? Optional.empty() : inner.doubt(stored);
  }

  @Override
  Optional<String> doubtOfText(String text) {
    return ReferenceText.mayChange(text) ? Optional.empty() : inner.doubtOfText(text);
  }

  @Override
  public Optional<String> misreading(StoreValue stored) {
    return mayChange(unwrapped(stored)) ? Optional.empty() : inner.misreading(stored);
  }

  @Override
  public String expected() {
    return inner.expected();
  }

  @Override
  public Optional<T> blank() {
    return inner.blank();
  }

  @Override
  public boolean same(T a, T b) {
    return inner.same(a, b);
  }

  @Override
  boolean comparesByText() {
    return inner.comparesByText();
  }

  @Override
  Program.@Nullable Kind kind() {
    return inner.kind();
  }
}
