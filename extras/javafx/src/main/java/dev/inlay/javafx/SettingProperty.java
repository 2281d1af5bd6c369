package dev.inlay.javafx;

import dev.inlay.ConfigException;
import dev.inlay.Setting;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.WeakListener;
import javafx.beans.property.ObjectPropertyBase;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * A setting's value, as the FX thread last heard. A value that the property is set to, or gets from
 * a binding, is offered to the setting, and enters the property only if the setting takes it.
 */
final class SettingProperty<T> extends ObjectPropertyBase<T> {
  private final Setting<T> setting;
  private final @Nullable Consumer<? super ConfigException> onRefusal;
  private final List<Object> listeners = new CopyOnWriteArrayList<>();

  /** The setting's value. The superclass's is not used, since it is the source's while bound. */
  private @Nullable T value;

  /** What the property is bound to one way, if anything. */
  private @Nullable ObservableValue<? extends T> source;

  private final InvalidationListener onSourceChange = changed -> saveSource();
  private final InvalidationListener sourceListener = new WeakInvalidationListener(onSourceChange);

  SettingProperty(Setting<T> setting, @Nullable Consumer<? super ConfigException> onRefusal) {
    this.setting = setting;
    this.onRefusal = onRefusal;
    Lifetimes.follow(this, setting::onChange, SettingProperty::refresh);
    refresh();
  }

  @Override
  public @Nullable T get() {
    return value;
  }

  @Override
  public void set(@Nullable T offered) {
    if (isBound()) {
      super.set(offered); // It throws, as every bound property does.
    }
    ConfigException refusal = offer(offered);
    if (refusal != null && !FxThread.exists() && TwoWayCaller.restoresAfterException()) {
      throw refusal; // With no later event, this is the one way to make it restore the other side.
    }
  }

  @Override
  public void bind(ObservableValue<? extends T> newSource) {
    if (!newSource.equals(source)) {
      unbind();
      source = newSource;
      newSource.addListener(sourceListener);
      saveSource();
    }
  }

  @Override
  public void unbind() {
    if (source != null) {
      source.removeListener(sourceListener);
      source = null;
    }
  }

  @Override
  public boolean isBound() {
    return source != null;
  }

  @Override
  public void addListener(InvalidationListener listener) {
    super.addListener(listener);
    track(listener);
    if (!FxThread.exists() && TwoWayCaller.isPresent()) {
      listener.invalidated(this); // Or it would restore what the other side held before it.
    }
  }

  @Override
  public void addListener(ChangeListener<? super T> listener) {
    super.addListener(listener);
    track(listener);
  }

  @Override
  public void removeListener(InvalidationListener listener) {
    super.removeListener(listener);
    listeners.remove(listener);
  }

  @Override
  public void removeListener(ChangeListener<? super T> listener) {
    super.removeListener(listener);
    listeners.remove(listener);
  }

  @Override
  public Object getBean() {
    return setting;
  }

  @Override
  public String getName() {
    return setting.name();
  }

  /** JavaFX's own text would show a secret. */
  @Override
  public String toString() {
    return setting.toString();
  }

  private void saveSource() {
    if (source != null) {
      offer(source.getValue());
    }
  }

  /** Saves a value, and then shows whatever the setting holds. Returns the refusal, if any. */
  private @Nullable ConfigException offer(@Nullable T offered) {
    // A control's echo must not turn a default into the user's own value.
    if (Objects.deepEquals(offered, value)) {
      return null;
    }
    try {
      return save(offered);
    } finally { // The application's handler may throw.
      FxThread.run(this::refresh);
      if (FxThread.exists()) {
        FxThread.runLater(() -> correct(offered));
      }
    }
  }

  @SuppressWarnings("NullAway") // The setting of a @Nullable getter takes null.
  private @Nullable ConfigException save(@Nullable T offered) {
    try {
      if (offered == null && (!setting.info().isOptional() || stored() instanceof Optional)) {
        throw new ConfigException(setting.name(), "expected a value, found none");
      }
      setting.set(offered);
      return null;
    } catch (ConfigException refusal) {
      if (onRefusal != null) {
        onRefusal.accept(refusal);
      } else {
        System.getLogger("dev.inlay").log(Level.WARNING, refusal.getMessage());
      }
      return refusal;
    }
  }

  private void refresh() {
    T now = stored();
    if (!Objects.deepEquals(now, value)) {
      value = now;
      fireValueChangedEvent();
    }
  }

  /** A two-way binding is deaf while it sets this property, so it has to be told afterwards. */
  private void correct(@Nullable T offered) {
    refresh(); // An edit that the write was a part of may have failed since.
    if (!Objects.deepEquals(offered, get())) {
      fireValueChangedEvent();
    }
  }

  private @Nullable T stored() {
    try {
      return setting.get();
    } catch (ConfigException missing) {
      return null;
    }
  }

  /**
   * A two-way binding holds both sides weakly, so {@code bindBidirectional(property(setting))}
   * would stop at the next collection. The property is therefore held while the other side lives,
   * unless it has a listener or a handler through which it might keep that side alive for ever.
   */
  private void track(Object listener) {
    listeners.add(listener);
    if (onRefusal == null && listener instanceof WeakListener weak) {
      Lifetimes.holdWhile(
          () ->
              !weak.wasGarbageCollected()
                  && listeners.contains(weak)
                  && listeners.stream().allMatch(WeakListener.class::isInstance));
    }
    listeners.removeIf(old -> old instanceof WeakListener weak && weak.wasGarbageCollected());
  }
}
