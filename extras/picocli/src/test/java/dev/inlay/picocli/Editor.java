package dev.inlay.picocli;

import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import java.time.Duration;

/** Runs the commands on an {@link EditorConfig}, with deferred saves. */
final class Editor {
  private Editor() {}

  public static void main(String[] args) {
    Layers layers = layers(Path.of("")).saveAfter(Duration.ofHours(1)).build();
    var config = new ConfigCommand(() -> InlayEditorConfig.open(layers).settings());
    Runtime.getRuntime().halt(Tool.commandLine(config).execute(args));
  }

  static Layers.Builder layers(Path folder) {
    return Layers.builder()
        .mandated(Stores.ini(folder.resolve("policy.ini")))
        .user(Stores.ini(folder.resolve("editor.ini")))
        .adminDefaults(Stores.ini(folder.resolve("defaults.ini")));
  }
}
