package dev.inlay.adoption;

import dev.inlay.Setting;
import java.lang.reflect.Field;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One setting as both releases have it: a field of the old class, and a part of the configuration
 * {@code C}. Values are those of the field, so an absent one is null.
 */
record Pair<C, T>(
    String field,
    Function<Random, T> values,
    Function<C, T> getter,
    BiConsumer<C, T> setter,
    Consumer<C> reset) {

  static <C, T> Pair<C, T> pair(
      String field, Function<C, Setting<T>> handle, Function<Random, T> values) {
    return new Pair<>(
        field,
        values,
        config -> handle.apply(config).get(),
        (config, value) -> handle.apply(config).set(value),
        config -> handle.apply(config).reset());
  }

  /**
   * Where the old class removes a key, the new release resets it. An empty value would be a blank.
   */
  static <C, T> Pair<C, T> optional(
      String field, Function<C, Setting<Optional<T>>> handle, Function<Random, T> values) {
    return new Pair<>(
        field,
        random -> random.nextInt(3) == 0 ? null : values.apply(random),
        config -> handle.apply(config).get().orElse(null),
        (config, value) -> {
          if (value == null) {
            handle.apply(config).reset();
          } else {
            handle.apply(config).set(Optional.of(value));
          }
        },
        config -> handle.apply(config).reset());
  }

  /** Gives the setting a random value, and returns that. */
  T change(C config, Random random) {
    T value = values.apply(random);
    setter.accept(config, value);
    return value;
  }

  Object getOld(OldSettings old) throws ReflectiveOperationException {
    return fieldOf(old).get(old);
  }

  void setOld(OldSettings old, Object value) throws ReflectiveOperationException {
    fieldOf(old).set(old, value);
  }

  private Field fieldOf(OldSettings old) throws NoSuchFieldException {
    return old.getClass().getDeclaredField(field);
  }
}
