package dev.inlay.swing;

import dev.inlay.Setting;
import dev.inlay.Settings;
import dev.inlay.internal.swing.Follower;
import dev.inlay.internal.swing.SwingThread;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.control.Controls;
import dev.inlay.internal.swing.draft.Form;
import dev.inlay.internal.swing.draft.Source;
import dev.inlay.internal.swing.page.Pages;
import java.awt.Window;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Predicate;
import javax.swing.JDialog;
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
    this(new Source(settings, Words.ENGLISH, shown));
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
    this(new Source(settings, new Words(Objects.requireNonNull(words)), shown));
  }

  private SettingsPanel(Source source) {
    words = source.words();
    form = new Form(source);
    pages = new Pages(this, form, words, new Controls(words), this::edited);
    follower = new Follower<>(this, SettingsPanel::follow);
    follower.listen(source.settings().root()::onUpdate);
    follower.updateNow();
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

  /** {@return whether there is anything to apply} It is the bound property {@code "modified"}. */
  public boolean isModified() {
    return isModified;
  }

  /**
   * Puts the panel into a window with the buttons OK, Cancel and Apply. Closing the window disposes
   * of it, and drops what has not been applied.
   *
   * @param owner the window to stay above, or null
   * @return a modeless dialog that is ready to be made visible
   */
  @SuppressWarnings("exports") // Callers compile without the nullness annotations.
  public JDialog createDialog(@Nullable Window owner) {
    return SettingsDialog.around(this, owner, form.root().caption().label(), words);
  }

  private void edited() {
    form.edited();
    refresh();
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
}
