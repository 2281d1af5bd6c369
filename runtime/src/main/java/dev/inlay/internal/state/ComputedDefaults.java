package dev.inlay.internal.state;

import static java.util.Objects.requireNonNull;

import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the methods that compute defaults, each at most once for one state of the stores. */
public final class ComputedDefaults {
  private final State state;
  private final Map<Address, ComputedValue> done = new HashMap<>();
  private final Set<Address> running = new HashSet<>();

  public ComputedDefaults(State state) {
    this.state = state;
  }

  /** Returns what a setting's method gives in a state, or null if it fails or reads a secret. */
  public static @Nullable Object toShow(State state, Address setting) {
    ComputedValue outcome =
        new ComputedDefaults(state).of(setting, state.get(setting).computedValue());
    return outcome.isFromSecret() ? null : outcome.value();
  }

  /** Returns a declared default with its variables expanded, or null if it holds no path. */
  public static @Nullable ComputedValue withVariables(Address setting) {
    ValueType<Object> declared = setting.member().type();
    ValueType<Object> type = declared.withPaths(System::getenv, null);
    String text = setting.member().defaultText();
    try {
      return text == null || type.equals(declared)
          ? null
          : new ComputedValue(type.parse(text), "", List.of());
    } catch (BadValueException e) {
      return new ComputedValue(
          null, setting.isSecret() ? e.maskedMessage() : String.valueOf(e.getMessage()), List.of());
    }
  }

  /**
   * Returns the default of a setting.
   *
   * @param earlier is kept as long as its inputs are the same, so that a random default does not
   *     change and a costly one does not run again
   */
  public ComputedValue of(Address setting, @Nullable ComputedValue earlier) {
    ComputedValue known = done.get(setting);
    if (known != null) {
      return known;
    }
    if (!running.add(setting)) {
      return new ComputedValue(null, "it depends on itself", List.of());
    }
    try {
      known = earlier != null && stillHolds(earlier) ? earlier : run(setting);
    } finally {
      running.remove(setting);
    }
    done.put(setting, known);
    return known;
  }

  private boolean stillHolds(ComputedValue earlier) {
    return earlier.value() != null
        && earlier.inputs().stream()
            .allMatch(
                input -> {
                  Resolved now = state.find(input.address());
                  return now != null && Comparison.sameValues(input, now);
                });
  }

  private ComputedValue run(Address setting) {
    Declaration member = setting.member();
    var recording = new RecordingState(state);
    Object value;
    try {
      value = requireNonNull(member.defaultBody()).run(recording, setting.parent());
    } catch (RuntimeException e) {
      String fault = setting.isSecret() ? e.getClass().getName() : recording.explain(e);
      return new ComputedValue(null, recording.lackedInput() ? "" : fault, recording.inputs());
    }
    if (member.isNullable() && !(value instanceof Optional)) {
      value = Optional.ofNullable(value);
    }
    if (value == null) {
      return new ComputedValue(null, "its method returned null", recording.inputs());
    }
    try {
      // Writing the value and reading it back checks its bounds, and makes a list immutable.
      return new ComputedValue(
          member.type().read(List.of(member.type().write(value))), "", recording.inputs());
    } catch (BadValueException e) {
      boolean isMasked = setting.isSecret() || recording.hasSeenSecret();
      return new ComputedValue(
          null, isMasked ? e.maskedMessage() : recording.explain(e), recording.inputs());
    }
  }
}
