package dev.inlay.swing;

import dev.inlay.Setting;
import dev.inlay.Settings;
import dev.inlay.internal.swing.Follower;
import dev.inlay.internal.swing.SwingThread;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.control.Controls;
import dev.inlay.internal.swing.control.Editors;
import dev.inlay.internal.swing.draft.BundleKeys;
import dev.inlay.internal.swing.draft.Form;
import dev.inlay.internal.swing.draft.Source;
import dev.inlay.internal.swing.page.Pages;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.lang.invoke.MethodType;
import java.text.ParseException;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Predicate;
import javax.swing.JDialog;
import javax.swing.JFormattedTextField;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/**
 * A preferences page for any configuration, with a search box, a page for each section and a
 * control for each setting.
 *
 * <pre>{@code
 * new SettingsPanel(config.settings()).createDialog(frame).setVisible(true);
 * }</pre>
 *
 * <p>Nothing is written before {@link #apply}. The panel follows changes and locks that come from
 * elsewhere, and keeps what the user has entered meanwhile. The settings hold it only weakly, so it
 * needs no closing.
 *
 * <p>It needs no display until it is shown. The controls of every page are in its component tree
 * from the start, and the accessible name of each is its setting's label. As with any component,
 * use it on Swing's thread; only {@link #apply} and {@link #revert} go there by themselves.
 */
@SuppressWarnings("serial") // The settings that it edits cannot be serialized.
public final class SettingsPanel extends JPanel {
  private final transient Words words;
  private final transient Form form;
  private final transient Pages pages;
  private final transient Follower<SettingsPanel> follower;
  private transient volatile boolean isModified;

  /**
   * Shows all settings.
   *
   * @param settings an open configuration
   */
  public SettingsPanel(Settings settings) {
    this(settings, setting -> true);
  }

  /**
   * Shows some of the settings. A section that has none of them is left out.
   *
   * @param settings an open configuration
   * @param shown picks the settings; for entries it is asked about those of the {@linkplain
   *     dev.inlay.SettingGroup#template template}
   */
  public SettingsPanel(Settings settings, Predicate<? super Setting<?>> shown) {
    this(builder(settings).shown(shown));
  }

  /**
   * Shows all settings, in the words of a bundle.
   *
   * @param settings an open configuration
   * @param words may have keys such as {@code inlay.search}, {@code Network.port.label}, {@code
   *     Network.port.description} and {@code theme.choice.dark}; what it lacks stays as it is
   */
  public SettingsPanel(Settings settings, ResourceBundle words) {
    this(settings, setting -> true, words);
  }

  /**
   * Shows some of the settings, in the words of a bundle.
   *
   * @param settings an open configuration
   * @param shown as for {@link #SettingsPanel(Settings, Predicate)}
   * @param words as for {@link #SettingsPanel(Settings, ResourceBundle)}
   */
  public SettingsPanel(
      Settings settings, Predicate<? super Setting<?>> shown, ResourceBundle words) {
    this(builder(settings).shown(shown).words(words));
  }

  private SettingsPanel(Builder builder) {
    words = new Words(builder.bundle);
    var source = new Source(builder.settings, words, builder.shown);
    form = new Form(source);
    builder.editors.requireAmong(form.root());
    if (builder.bundle != null) {
      BundleKeys.logUnknown(builder.bundle, form.root());
    }
    pages =
        new Pages(this, form, words, new Controls(words, builder.editors.copy()), this::refresh);
    follower = new Follower<>(this, SettingsPanel::follow);
    follower.listen(source.settings().root()::onUpdate);
    follower.updateNow();
  }

  /**
   * Starts a panel that may also have {@linkplain SettingEditor editors} of the application's own.
   *
   * @param settings an open configuration
   * @return a builder that shows all settings in English, unless it is told otherwise
   */
  public static Builder builder(Settings settings) {
    return new Builder(settings);
  }

  /**
   * Saves what the user has changed, all or nothing. If anything is refused, the panel keeps the
   * input, shows the causes, and turns to the first of them.
   *
   * <p>Where the layers defer saves, it flushes them. If only that fails, the new values are in
   * force, and their save is tried again.
   *
   * @return true if all is saved
   */
  public boolean apply() {
    return SwingThread.call(
        () -> {
          commitFocusedField();
          boolean isSaved = form.apply();
          follower.updateNow();
          if (!isSaved) {
            pages.showRefusal();
          }
          return isSaved;
        });
  }

  /** Drops what the user has changed, and shows the settings as they are. */
  public void revert() {
    SwingThread.run(
        () -> {
          form.revert();
          follower.updateNow();
        });
  }

  /**
   * Ends any search, and turns to a page. If the name is a setting's or a section's, its first
   * control is scrolled into sight and gets the focus.
   *
   * @param page the path of a page as it is declared and not as it is translated, such as {@code
   *     Editor/Saving}; or the full name of a setting or a section, such as {@code network.port}
   * @throws IllegalArgumentException if the panel has no such page
   */
  public void showPage(String page) {
    pages.show(Objects.requireNonNull(page));
  }

  /** {@return whether there is anything to apply} It is the bound property {@code "modified"}. */
  public boolean isModified() {
    return isModified;
  }

  /**
   * Puts the panel into a window with the buttons OK, Cancel and Apply. Closing the window disposes
   * of it. Cancel drops what has not been applied; Escape and the close box ask first.
   *
   * @param owner the window to stay above, or null
   * @return a modeless dialog that is ready to be made visible
   */
  @SuppressWarnings("exports") // Callers compile without the nullness annotations.
  public JDialog createDialog(@Nullable Window owner) {
    return SettingsDialog.around(this, form, pages, words, owner);
  }

  /**
   * Does what {@link #createDialog(Window)} does, and turns to a page.
   *
   * @param owner the window to stay above, or null
   * @param page as for {@link #showPage}
   * @return a modeless dialog that is ready to be made visible
   * @throws IllegalArgumentException if the panel has no such page
   */
  @SuppressWarnings("exports") // Callers compile without the nullness annotations.
  public JDialog createDialog(@Nullable Window owner, String page) {
    showPage(page); // A wrong name fails before there is a window to dispose of.
    JDialog dialog = createDialog(owner);
    showPage(page); // Only a control in a window can be given the focus.
    return dialog;
  }

  /** Takes what is typed in a field of the application's own that waits for the focus to leave. */
  private void commitFocusedField() {
    if (KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner()
            instanceof JFormattedTextField field
        && isAncestorOf(field)
        && field.getFocusLostBehavior() != JFormattedTextField.PERSIST) {
      try {
        field.commitEdit();
      } catch (ParseException noValue) {
        field.setValue(field.getValue()); // It shows again what will be saved.
      }
    }
  }

  private void follow() {
    form.follow();
    refresh();
  }

  private void refresh() {
    pages.refresh();
    boolean was = isModified;
    isModified = form.isModified();
    firePropertyChange("modified", was, isModified);
  }

  /** Collects the options of a panel. It can build any number of them. */
  public static final class Builder {
    private final Settings settings;
    private final Editors editors = new Editors();
    private Predicate<? super Setting<?>> shown = setting -> true;
    private @Nullable ResourceBundle bundle;

    private Builder(Settings settings) {
      this.settings = Objects.requireNonNull(settings, "settings");
    }

    /**
     * Shows only some of the settings.
     *
     * @param shown as for {@link SettingsPanel#SettingsPanel(Settings, Predicate)}
     * @return this builder
     */
    public Builder shown(Predicate<? super Setting<?>> shown) {
      this.shown = Objects.requireNonNull(shown, "shown");
      return this;
    }

    /**
     * Takes the panel's words from a bundle.
     *
     * @param words as for {@link SettingsPanel#SettingsPanel(Settings, ResourceBundle)}
     * @return this builder
     */
    public Builder words(ResourceBundle words) {
      bundle = Objects.requireNonNull(words, "words");
      return this;
    }

    /**
     * Gives one setting an editor, which outranks one for its type.
     *
     * @param name the full name, with {@code *} for the key of an entry or the number of an item,
     *     as in {@code Profiles.*.tabWidth}
     * @param type the type of the value, of what its {@code Optional} holds, or of its items
     * @param factory makes the editor
     * @param <T> that type
     * @return this builder
     */
    public <T> Builder editor(String name, Class<T> type, SettingEditor.Factory<T> factory) {
      Class<T> boxed = boxed(type);
      editors.put(
          Objects.requireNonNull(name, "name"), boxed, SettingEditor.untyped(boxed, factory));
      return this;
    }

    /**
     * Gives an editor to each setting of a type that is no secret.
     *
     * @param type the exact type of the value, of what its {@code Optional} holds, or of its items
     * @param factory makes the editors
     * @param <T> that type
     * @return this builder
     */
    public <T> Builder editor(Class<T> type, SettingEditor.Factory<T> factory) {
      Class<T> boxed = boxed(type);
      editors.put(boxed, SettingEditor.untyped(boxed, factory));
      return this;
    }

    /**
     * Makes a panel. Call this on Swing's thread.
     *
     * @return a new panel
     * @throws IllegalArgumentException if an editor's name is no setting, or that has another type
     */
    public SettingsPanel build() {
      return new SettingsPanel(this);
    }

    @SuppressWarnings("unchecked") // The type of int.class is Class<Integer>.
    private static <T> Class<T> boxed(Class<T> type) {
      return (Class<T>) MethodType.methodType(type).wrap().returnType();
    }
  }
}
