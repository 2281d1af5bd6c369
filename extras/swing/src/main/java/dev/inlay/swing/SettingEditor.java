package dev.inlay.swing;

import static java.util.Objects.requireNonNull;

import dev.inlay.SettingInfo;
import dev.inlay.internal.swing.control.Editor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;

/**
 * A control of the application's own, which a {@link SettingsPanel} shows in place of its usual
 * one.
 *
 * <pre>{@code
 * SettingsPanel.builder(config.settings())
 *     .editor("Editor.fontSize", Integer.class, (info, edited) -> {
 *       var slider = new JSlider(6, 72);
 *       slider.addChangeListener(event -> edited.run());
 *       return new SettingEditor<>(slider, slider::getValue, slider::setValue);
 *     })
 *     .build();
 * }</pre>
 *
 * <p>An editor shows one value and gives one back, and the panel does the rest. It keeps the value
 * until it is applied, checks it, shows the label and any error, follows changes from elsewhere,
 * and disables the component with all that is in it while the setting is locked. If the setting is
 * optional or has no value yet, it adds a check box "None". For a list, the editor edits the
 * selected item.
 *
 * @param <T> the type of the value, as {@link SettingInfo#type} gives it
 */
public final class SettingEditor<T> {
  private final JComponent component;
  private final Supplier<? extends T> getter;
  private final Consumer<? super T> setter;

  /**
   * Describes an editor. The panel calls the two functions on Swing's thread.
   *
   * @param component the control, or a panel of several
   * @param getter gives the value that the control holds, or null if it is empty; if the input
   *     makes no value, it throws an {@code IllegalArgumentException} whose message the user reads
   * @param setter fills the control with a value, which is never null
   */
  public SettingEditor(
      JComponent component, Supplier<? extends T> getter, Consumer<? super T> setter) {
    this.component = requireNonNull(component, "component");
    this.getter = requireNonNull(getter, "getter");
    this.setter = requireNonNull(setter, "setter");
  }

  /**
   * Makes editors. It may be called several times for one setting, as for each entry that the user
   * selects, and must make a new component each time.
   *
   * @param <T> the type of the value
   */
  @FunctionalInterface
  public interface Factory<T> {
    /**
     * Makes an editor, on Swing's thread.
     *
     * @param info the setting's bounds, choices and other facts
     * @param edited must be run whenever the control's value may have changed; it does no harm if
     *     the setter causes that
     * @return the editor
     */
    SettingEditor<T> create(SettingInfo info, Runnable edited);
  }

  /** Hides a factory's type from the panel, which finds the factory by that type. */
  static <T> Editor.Factory untyped(Class<T> type, Factory<T> factory) {
    requireNonNull(factory, "factory");
    return (info, edited) -> {
      SettingEditor<T> made = factory.create(info, edited);
      return new Editor(made.component, made.getter, value -> made.setter.accept(type.cast(value)));
    };
  }
}
