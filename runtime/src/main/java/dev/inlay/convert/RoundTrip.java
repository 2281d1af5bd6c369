package dev.inlay.convert;

import dev.inlay.StoreValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one check on every write: what is stored must read back as the same value. */
final class RoundTrip {
  private RoundTrip() {}

  static <T> StoreValue checked(ValueType<T> type, @Nullable T value) {
    if (value == null) {
      throw Refusals.found(type, "null");
    }
    StoreValue stored = type.encode(value);
    check(type, value, stored);
    if (stored.kind() != StoreValue.Kind.TEXT) {
      check(type, value, StoreValue.ofText(stored.text()));
    }
    return stored;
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
}
