package dev.inlay.internal.swing.draft;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a setting or a group can be edited, as {@code @ShownAs(enabledBy = …)} declares.
 * It goes by what the switch shows, saved or not. A switch that is itself disabled counts as off.
 */
final class Gate {
  /** The gate of the group that this one's setting or group lies in. */
  private @Nullable Gate outer;

  private @Nullable Field toggle;
  private boolean isHeldOpen;

  void connect(Gate outerGate, @Nullable Field switchField) {
    outer = outerGate;
    toggle = switchField;
  }

  boolean isOpen() {
    return isHeldOpen || (isSwitchedOn() && (outer == null || outer.isOpen()));
  }

  /** Returns the switch that the user must turn on first, if the gate is closed. */
  Optional<Field> closedBy() {
    if (isOpen()) {
      return Optional.empty();
    }
    Optional<Field> own = Optional.ofNullable(toggle);
    return Optional.ofNullable(outer)
        .flatMap(Gate::closedBy)
        .or(() -> own.flatMap(field -> field.gate.closedBy()))
        .or(() -> own);
  }

  /** Opens the gate whatever the switch says, since the user has an error to mend behind it. */
  void holdOpen() {
    isHeldOpen |= !isOpen();
  }

  /** Leaves the decision to the switch again. */
  void release() {
    isHeldOpen = false;
  }

  private boolean isSwitchedOn() {
    return toggle == null || (toggle.text().equals("true") && toggle.isEnabled());
  }
}
