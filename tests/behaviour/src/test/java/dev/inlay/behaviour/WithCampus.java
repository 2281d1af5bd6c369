package dev.inlay.behaviour;

import dev.inlay.Layer;
import dev.inlay.Settings;
import dev.inlay.Store;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** Opens a {@link Campus}, and lists its values. */
@SkipsPauses
abstract class WithCampus extends WithFiles {
  private final List<Settings> toFlush = new ArrayList<>();

  InlayCampus campus() {
    return InlayCampus.open(layers().build());
  }

  static InlayCampus campus(Store user) {
    return InlayCampus.open(Layers.builder().user(user).build());
  }

  /** Opens a configuration that saves only when it is flushed. */
  InlayCampus deferred(Layers.Builder layers) {
    InlayCampus campus = InlayCampus.open(layers.saveAfter(Duration.ofDays(1)).build());
    toFlush.add(campus.settings());
    return campus;
  }

  /** Leaves nothing to be saved when the JVM exits, by which time the folder has gone. */
  @AfterEach
  void flush() {
    toFlush.forEach(Settings::flush);
  }

  /** Lists the values that some store supplies, each as {@code profile.1.name=a}. */
  static List<String> values(InlayCampus campus) {
    return campus.settings().all().stream()
        .filter(setting -> setting.origin().layer() != Layer.APPLICATION_DEFAULT)
        .map(setting -> setting.name() + "=" + setting.text())
        .toList();
  }

  /** Returns the lines of the user's file that are not empty. */
  List<String> saved() {
    return lines(user).stream().filter(line -> !line.isEmpty()).toList();
  }

  /** The three ways in which stores name things. */
  enum Format {
    /** Headers that stand in an order. */
    INI,
    /** Full names, and no sections. */
    PROPERTIES,
    /** A tree of sections, as in the registry. */
    TREE;

    /** Returns a store that holds some values, each given as {@code profile.1.name=a}. */
    Store holding(Path file, String... values) {
      Store store =
          switch (this) {
            case INI -> Stores.ini(file);
            case PROPERTIES -> Stores.properties(file);
            case TREE -> Stores.regFile(file, "HKCU\\Software\\Campus");
          };
      Settings settings = campus(store).settings();
      settings.edit(
          () -> {
            for (String value : values) {
              String[] parts = value.split("=", 2);
              settings.setText(parts[0], parts[1]);
            }
          });
      return store;
    }
  }
}
