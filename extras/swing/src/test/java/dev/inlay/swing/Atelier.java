package dev.inlay.swing;

import dev.inlay.internal.swing.SwingThread;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** An {@link AtelierConfig} in files, and a panel that shows it. */
final class Atelier {
  final Path user;
  final Path policy;
  final InlayAtelierConfig config;
  final SettingsPanel panel;
  final Tree tree;

  Atelier(Path folder, String text) throws IOException {
    this(folder, text, builder -> builder);
  }

  Atelier(Path folder, String text, UnaryOperator<SettingsPanel.Builder> options)
      throws IOException {
    user = Files.writeString(folder.resolve("atelier.ini"), text);
    policy = folder.resolve("policy.ini");
    config =
        InlayAtelierConfig.open(
            Layers.builder().mandated(Stores.ini(policy)).user(Stores.ini(user)).lenient().build());
    panel = SwingThread.call(() -> options.apply(SettingsPanel.builder(config.settings())).build());
    tree = new Tree(panel);
  }

  String text() throws IOException {
    return Files.readString(user);
  }

  /** Applies the panel, which must succeed, and opens the user's file afresh. */
  AtelierConfig applied() {
    if (!panel.apply()) {
      throw new AssertionError("not applied: " + tree.paragraphs());
    }
    return InlayAtelierConfig.open(user);
  }

  /** Rewrites a file, and waits until the panel has heard of it. */
  void change(Path file, String text) throws IOException {
    Files.writeString(file, text);
    config.settings().reload();
    SwingThread.run(() -> {});
  }
}
