package dev.inlay.sample;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import dev.inlay.Setting;
import dev.inlay.sample.QuillConfig.Bounds;
import dev.inlay.sample.QuillConfig.Theme;
import dev.inlay.swing.SettingsPanel;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.SwingUtilities;

/** Quill's preferences, in Quill's theme and where the user left them. */
final class PreferencesWindow {
  private static final Map<String, String> HIGH_CONTRAST =
      Map.ofEntries(
          Map.entry("@background", "#000"),
          Map.entry("@foreground", "#fff"),
          Map.entry("@accentColor", "#fd0"),
          Map.entry("Button.borderColor", "#fff"),
          Map.entry("Component.borderColor", "#fff"));

  private PreferencesWindow() {}

  /** Shows the window on Swing's thread, and returns when it has been closed. */
  static void show(InlayQuillConfig config) {
    wear(config.theme());
    config.themeSetting().onChange(theme -> SwingUtilities.invokeLater(() -> wear(theme)));
    JDialog window = panelOf(config).createDialog(null);
    remember(window, config.window().boundsSetting());
    window.setModal(true);
    window.setVisible(true);
  }

  /** Returns the panel, in the user's language. */
  static SettingsPanel panelOf(InlayQuillConfig config) {
    return SettingsPanel.builder(config.settings())
        .words(ResourceBundle.getBundle("dev.inlay.sample.preferences"))
        .editor("Editor.fontSize", Integer.class, FontSizeEditor::create)
        .build();
  }

  private static void wear(Theme theme) {
    FlatLaf look = theme == Theme.LIGHT ? new FlatLightLaf() : new FlatDarkLaf();
    look.setExtraDefaults(theme == Theme.HIGH_CONTRAST ? HIGH_CONTRAST : Map.of());
    FlatLaf.setup(look);
    FlatLaf.updateUI();
  }

  private static void remember(JDialog window, Setting<Optional<Bounds>> bounds) {
    bounds
        .get()
        .map(last -> new Rectangle(last.x(), last.y(), last.width(), last.height()))
        .filter(PreferencesWindow::isOnAScreen)
        .ifPresent(window::setBounds);
    window.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentMoved(ComponentEvent event) {
            Rectangle now = window.getBounds();
            if (!bounds.isLocked()) {
              bounds.set(Optional.of(new Bounds(now.x, now.y, now.width, now.height)));
            }
          }

          @Override
          public void componentResized(ComponentEvent event) {
            componentMoved(event);
          }
        });
  }

  private static boolean isOnAScreen(Rectangle bounds) {
    return Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices())
        .anyMatch(screen -> screen.getDefaultConfiguration().getBounds().intersects(bounds));
  }
}
