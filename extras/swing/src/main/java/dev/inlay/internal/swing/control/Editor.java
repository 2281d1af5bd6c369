package dev.inlay.internal.swing.control;

import dev.inlay.SettingInfo;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;

/** A control of the application's own, whose values have been checked against a setting's type. */
public record Editor(JComponent component, Supplier<?> getter, Consumer<Object> setter) {
  /** Makes an editor each time that one is needed. */
  public interface Factory {
    Editor create(SettingInfo info, Runnable edited);
  }
}
