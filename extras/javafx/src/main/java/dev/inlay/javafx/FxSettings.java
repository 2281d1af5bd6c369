package dev.inlay.javafx;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Setting;
import dev.inlay.Subscription;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyBooleanProperty;

/**
 * Settings as JavaFX properties.
 *
 * <pre>{@code
 * box.selectedProperty().bindBidirectional(FxSettings.property(config.wordWrapSetting()));
 * box.disableProperty().bind(FxSettings.locked(config.wordWrapSetting()));
 * }</pre>
 *
 * <p>The properties belong to the FX thread, and changes reach them there. While no toolkit has
 * started, they arrive on the thread that made or noticed them.
 *
 * <p>A configuration keeps neither a property nor a control from being collected, and nothing needs
 * closing. So keep a property in a field if you add a listener to it, as you would a binding.
 */
public final class FxSettings {
  private FxSettings() {}

  /**
   * Returns a property that follows a setting, and saves what it is set to. A refused value never
   * enters it, a property that is bound to it both ways snaps back, and the refusal is logged to
   * the {@link System.Logger} named {@code dev.inlay}.
   *
   * <p>After {@code property.bind(source)}, each new value of the source is saved. The property
   * still holds the setting's value, so it differs from a source whose value was refused.
   *
   * @param <T> the type of the value
   * @param setting the setting
   * @return a new property, which holds null while a required setting has no value
   */
  public static <T> ObjectProperty<T> property(Setting<T> setting) {
    return new SettingProperty<>(setting, null);
  }

  /**
   * Does what {@link #property(Setting)} does, and hands refusals to the application. Keep the
   * property in a field, since JavaFX's two-way bindings do not hold it.
   *
   * @param <T> the type of the value
   * @param setting the setting
   * @param onRefusal is told of a lock, a bad value or a failed save, in place of the log
   * @return a new property
   */
  public static <T> ObjectProperty<T> property(
      Setting<T> setting, Consumer<? super ConfigException> onRefusal) {
    return new SettingProperty<>(setting, requireNonNull(onRefusal));
  }

  /**
   * Binds a control's property to a setting both ways, for as long as the control lives.
   *
   * @param <T> the type of the value
   * @param control the control's property, which takes the setting's value
   * @param setting the setting
   * @param onRefusal is told of a lock, a bad value or a failed save; the control snaps back
   * @return what ends the binding sooner, on the FX thread
   */
  public static <T> Subscription bind(
      Property<T> control, Setting<T> setting, Consumer<? super ConfigException> onRefusal) {
    Property<T> property = property(setting, onRefusal);
    InvalidationListener anchor = observable -> property.getValue(); // The control now holds it.
    control.bindBidirectional(property);
    control.addListener(anchor);
    return () ->
        FxThread.run(
            () -> {
              control.removeListener(anchor);
              control.unbindBidirectional(property);
            });
  }

  /**
   * Returns a property that follows {@link Setting#isLocked}.
   *
   * @param setting the setting
   * @return a new property
   */
  public static ReadOnlyBooleanProperty locked(Setting<?> setting) {
    return new LockProperty(setting);
  }
}
