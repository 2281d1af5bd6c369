package dev.inlay.benchmarks;

import dev.inlay.benchmarks.programs.InlayCrowded;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Opens a file whose every key a migration renames, and saves the result. */
final class Migrating {
  private Migrating() {}

  static Measure.Work entries(Path scratch, int count) {
    Path file = scratch.resolve("migrating" + count + ".ini");
    var text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append("[server.s").append(i).append("]\nhostname = h").append(i).append('\n');
    }
    Layers layers = Layers.builder().user(Stores.ini(file)).migration(1, Migrating::rename).build();
    return () -> {
      Files.writeString(file, text);
      var config = InlayCrowded.open(layers);
      config.setTouched(true);
      return config;
    };
  }

  private static void rename(Map<String, String> stored) {
    for (String name : List.copyOf(stored.keySet())) {
      stored.put(name.replace("hostname", "host"), stored.remove(name));
    }
  }
}
