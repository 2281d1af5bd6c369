package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.internal.items.Locator.Purpose;
import dev.inlay.internal.schema.Address;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a program asks of the user's layer. A deferred one is applied again, to whatever
 * the store holds when it is saved.
 *
 * @param value what the kind needs besides its target
 * @param typed the text that a value was parsed from, if it was
 * @param handle the address that the program used, of which a recorded write's target is the form
 *     that stays with its items
 */
public record Write(
    Kind kind, Address target, @Nullable Object value, @Nullable String typed, Address handle) {
  /** What is asked. */
  public enum Kind {
    /** Gives a setting a value, or what a text parses to. */
    SET,
    RESET,
    /** Adds an entry, or appends an item to a list. */
    ADD,
    REMOVE,
    HIDE,
    /** Gives an item another position. */
    MOVE,
    RESET_ALL,
    TEMPLATE
  }

  public static Write of(Kind kind, Address target) {
    return new Write(kind, target, null, null, target);
  }

  public static Write of(Kind kind, Address target, Object value) {
    return new Write(kind, target, value, null, target);
  }

  public static Write ofText(Address setting, String text) {
    return new Write(Kind.SET, setting, null, requireNonNull(text), setting);
  }

  /** Leaves out the value, which may be a secret. */
  @Override
  public String toString() {
    return kind + " " + target.name();
  }

  Purpose purpose() {
    if (kind == Kind.SET && !target.isSecret()) {
      return Purpose.SET_PLAIN_VALUE;
    }
    return kind == Kind.ADD ? Purpose.ADD : Purpose.OTHER;
  }
}
