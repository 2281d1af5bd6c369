package dev.inlay.swing;

import dev.inlay.Settings;
import dev.inlay.ini.IniDialect;
import dev.inlay.internal.swing.SwingThread;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** A panel on a {@link RadioConfig}, with its files and a way to change them from outside. */
final class Radio {
  final Path user;
  final Path policy;
  final InlayRadioConfig config;
  final SettingsPanel panel;
  final Tree tree;

  Radio(Path folder, String text) throws IOException {
    this(folder, text, SettingsPanel::new);
  }

  Radio(Path folder, String text, Function<Settings, SettingsPanel> maker) throws IOException {
    user = Files.writeString(folder.resolve("radio.ini"), text);
    policy = folder.resolve("policy.ini");
    IniDialect dialect = IniDialect.STANDARD.withExtendedInterpolation();
    config =
        InlayRadioConfig.open(
            Layers.builder().mandated(Stores.ini(policy)).user(Stores.ini(user, dialect)).build());
    panel = SwingThread.call(() -> maker.apply(config.settings()));
    tree = new Tree(panel);
  }

  /** Rewrites a file, and waits until the panel has heard of it. */
  void change(Path file, String text) throws IOException {
    Files.writeString(file, text);
    config.settings().reload();
    SwingThread.run(() -> {});
  }
}
