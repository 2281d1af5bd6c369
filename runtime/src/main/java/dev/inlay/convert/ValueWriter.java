package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.StoreValue.Kind;
import dev.inlay.internal.text.Names;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Converts a value for a store, in the style of the text that it replaces.
 *
 * <p>Say that 255 replaces {@code 0x10}. The plain form, {@code 255}, must read back, or the write
 * is refused. The type then proposes {@code 0xFF}, which is used only if it reads back too. A
 * mistake in such a proposal therefore never changes a value.
 */
final class ValueWriter {
  private ValueWriter() {}

  static <T> StoreValue write(ValueType<T> type, @Nullable T value, List<StoreValue> replaced) {
    if (value == null) {
      throw Refusals.found(type, "null");
    }
    StoreValue plain = type.encode(value);
    check(type, value, plain);
    if (plain.kind() != Kind.TEXT) {
      check(type, value, asText(plain));
    }
    StoreValue stored = replaced.isEmpty() ? plain : type.encodeLike(value, plain, replaced);
    if (!replaced.isEmpty()
        && !(readsAs(type, stored, value)
            && readsAs(type, asText(stored), value)
            && type.misreading(stored).isEmpty())) {
      stored = plain;
    }
    return stored.template().isEmpty() && type.doubt(stored).isPresent()
        ? stored.asLiteral()
        : stored;
  }

  private static <T> void check(ValueType<T> type, T value, StoreValue stored) {
    if (!type.same(value, type.read(List.of(stored)))) {
      String cause =
          type.isBlank(stored)
              ? "it would read back as empty"
              : "it would read back as a different value";
      throw Refusals.badText(type, stored.text(), cause);
    }
  }

  /** Keeps the old text if it means the same value, and otherwise only its style. */
  static <T> StoreValue encodeLike(
      ValueType<T> type, T value, StoreValue plain, StoreValue replaced) {
    if (replaced.template().isPresent() && readsAs(type, replaced, value)) {
      return replaced;
    }
    StoreValue old = ValueType.unwrapped(replaced);
    boolean hasText = old.kind() == Kind.TEXT || old.spelling().isPresent();
    if (!hasText || type.isBlank(old) || ExactEnumType.underlies(type)) {
      return plain;
    }
    String oldText = type.form() == Form.TEXT ? textOf(old) : Names.trim(textOf(old));
    String text = textLike(type, value, oldText);
    if (plain.kind() == Kind.TEXT) {
      return StoreValue.ofText(text);
    }
    return text.equals(textOf(plain)) ? plain : plain.spelledAs(text);
  }

  private static <T> String textLike(ValueType<T> type, T value, String oldText) {
    Optional<T> old = tryRead(type, StoreValue.ofText(oldText));
    try {
      if (old.isPresent() && type.same(old.get(), value)) {
        return oldText;
      }
      // Text in Inlay's own style shows no preference, so 30s may become 1m 30s rather than 90s.
      boolean isUsual = old.isPresent() && type.format(old.get()).equals(oldText);
      return isUsual ? type.format(value) : type.formatLike(value, oldText);
    } catch (IllegalArgumentException unusableOldText) {
      return type.format(value);
    }
  }

  /** Returns the text of an item or component that replaces another. */
  static <T> String formatPartLike(ValueType<T> type, T value, String oldText) {
    return textOf(type.write(value, List.of(StoreValue.ofText(oldText))));
  }

  /** Returns what a store that keeps text would write. */
  static String textOf(StoreValue stored) {
    return stored.spelling().orElse(stored.text());
  }

  static StoreValue asText(StoreValue stored) {
    return StoreValue.ofText(textOf(stored));
  }

  static <T> boolean readsAs(ValueType<T> type, StoreValue stored, T value) {
    Optional<T> read = tryRead(type, stored);
    return read.isPresent() && type.same(value, read.get());
  }

  /** Returns nothing for an invalid value. */
  static <T> Optional<T> tryRead(ValueType<T> type, StoreValue stored) {
    try {
      return Optional.of(type.read(List.of(stored)));
    } catch (IllegalArgumentException bad) {
      return Optional.empty();
    }
  }
}
