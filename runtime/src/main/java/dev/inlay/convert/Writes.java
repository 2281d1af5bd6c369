package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.StoreValue.Kind;
import dev.inlay.internal.text.Names;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The way of every write. What is stored must read back as the same value; that is checked here,
 * once, so a type's idea of a better spelling can do no harm.
 */
final class Writes {
  private Writes() {}

  static <T> StoreValue checked(ValueType<T> type, @Nullable T value, List<StoreValue> replaced) {
    if (value == null) {
      throw Refusals.found(type, "null");
    }
    StoreValue plain = type.encode(value);
    check(type, value, plain);
    if (plain.kind() != Kind.TEXT) {
      check(type, value, asText(plain));
    }
    StoreValue stored = replaced.isEmpty() ? plain : type.respell(value, plain, replaced);
    if (!replaced.isEmpty()
        && !(means(type, stored, value)
            && means(type, asText(stored), value)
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

  /** Gives a scalar the very text that it replaces if that means the same, or else its habits. */
  static <T> StoreValue respell(ValueType<T> type, T value, StoreValue plain, StoreValue replaced) {
    if (replaced.template().isPresent() && means(type, replaced, value)) {
      return replaced;
    }
    StoreValue old = ValueType.unwrapped(replaced);
    if ((old.kind() != Kind.TEXT && old.spelling().isEmpty()) || type.isBlank(old)) {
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
    Optional<T> old = read(type, StoreValue.ofText(oldText));
    try {
      if (old.isPresent() && type.same(old.get(), value)) {
        return oldText;
      }
      // Text that is just as Inlay writes it shows no habit: 30s may be followed by 1m 30s.
      boolean isUsual = old.isPresent() && type.format(old.get()).equals(oldText);
      return isUsual ? type.format(value) : type.formatLike(value, oldText);
    } catch (IllegalArgumentException unusableOldText) {
      return type.format(value);
    }
  }

  /** Returns the text of an item or component that replaces another. */
  static <T> String partLike(ValueType<T> type, T value, String oldText) {
    return textOf(type.write(value, List.of(StoreValue.ofText(oldText))));
  }

  /** Returns what a store that keeps text would write. */
  static String textOf(StoreValue stored) {
    return stored.spelling().orElse(stored.text());
  }

  static StoreValue asText(StoreValue stored) {
    return StoreValue.ofText(textOf(stored));
  }

  static <T> boolean means(ValueType<T> type, StoreValue stored, T value) {
    Optional<T> read = read(type, stored);
    return read.isPresent() && type.same(value, read.get());
  }

  /** Returns nothing for a bad value. */
  static <T> Optional<T> read(ValueType<T> type, StoreValue stored) {
    try {
      return Optional.of(type.read(List.of(stored)));
    } catch (IllegalArgumentException bad) {
      return Optional.empty();
    }
  }
}
