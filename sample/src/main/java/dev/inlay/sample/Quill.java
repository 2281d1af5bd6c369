package dev.inlay.sample;

import dev.inlay.ConfigException;
import dev.inlay.picocli.ConfigCommand;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Quill's settings on the command line. */
@Command(
    name = "quill",
    description = "Shows and changes the settings of Quill, an imaginary editor.",
    version = "quill 1.2.0",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT)
public final class Quill {
  @Option(
      names = "--file",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "Keep your settings in this INI file, not in the standard place.")
  private @Nullable Path file;

  @Option(
      names = "--policy",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "Also obey this policy file, after the standard policy.")
  private @Nullable Path policy;

  @Mixin
  final ConfigCommand config =
      new ConfigCommand(
          () -> open(layers()).settings(),
          checked -> open(Layers.builder().user(Stores.ini(checked))).settings());

  private Quill() {}

  /**
   * Runs a command.
   *
   * @param args the command and its arguments
   */
  public static void main(String[] args) {
    System.setProperty("java.util.logging.SimpleFormatter.format", "%5$s%n"); // One line each.
    System.exit(new CommandLine(new Quill()).setExpandAtFiles(false).execute(args));
  }

  @Command(description = "Open the preferences window.")
  int gui() throws InterruptedException, InvocationTargetException {
    if (GraphicsEnvironment.isHeadless()) {
      System.err.println("There is no display to open a window on.");
      return 1;
    }
    try {
      // Dragging the window changes its bounds many times a second, and costs one save.
      var quill = open(layers().saveAfter(Duration.ofSeconds(1)));
      quill.settings().watch();
      SwingUtilities.invokeAndWait(() -> PreferencesWindow.show(quill));
      quill.settings().flush();
      return 0;
    } catch (ConfigException e) {
      System.err.println(e.getMessage());
      return 1;
    }
  }

  @Command(description = "Show the layers at work, in a temporary folder.")
  void demo() throws IOException {
    Demo.run();
  }

  private Layers.Builder layers() {
    Layers.Builder layers = InlayQuillConfig.standardLayers();
    if (file != null) {
      layers.user(Stores.ini(file));
    }
    if (policy != null) {
      layers.mandated(Stores.ini(policy));
    }
    return layers;
  }

  /** Lenient, since a program that refused to start could not be used to repair its settings. */
  private static InlayQuillConfig open(Layers.Builder layers) {
    return InlayQuillConfig.open(layers.lenient().migration(1, Quill::themeFromSwitch).build());
  }

  /** Before it had themes, Quill had the switch {@code darkMode}. */
  private static void themeFromSwitch(Map<String, String> stored) {
    if (Boolean.parseBoolean(stored.remove("darkMode"))) {
      stored.putIfAbsent("theme", "dark");
    }
  }
}
