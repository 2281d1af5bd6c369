package dev.inlay.benchmarks;

import dev.inlay.Store;
import dev.inlay.benchmarks.programs.InlayCrowded;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens files in which one name has very many parts. */
final class LongNames {
  private static final String ROOT_KEY = "HKEY_CURRENT_USER\\Software\\Crowded";

  private LongNames() {}

  /**
   * An INI file with an entry whose name has so many dots. A header has at most 4,096 characters.
   */
  static Measure.Work header(Path scratch, int dots) throws IOException {
    Path file = scratch.resolve("dots" + dots + ".ini");
    Files.writeString(file, "[server" + ".a".repeat(dots) + "]\nhost = h\n");
    return opening(Stores.ini(file));
  }

  /** The same entry in a .properties file. */
  static Measure.Work property(Path scratch, int dots) throws IOException {
    Path file = scratch.resolve("dots" + dots + ".properties");
    Files.writeString(file, "server" + ".a".repeat(dots) + ".host = h\n");
    return opening(Stores.properties(file));
  }

  /** A .reg file with a key so far below an entry. The registry's keys nest 512 deep. */
  static Measure.Work registryKey(Path scratch, int depth) throws IOException {
    Path file = scratch.resolve("deep" + depth + ".reg");
    String entry = ROOT_KEY + "\\server\\a";
    Files.writeString(
        file,
        "REGEDIT4\n[%s]\n\"host\"=\"h\"\n[%s]\n".formatted(entry, entry + "\\a".repeat(depth)));
    return opening(Stores.regFile(file, ROOT_KEY));
  }

  private static Measure.Work opening(Store store) {
    Layers layers = Layers.builder().user(store).build();
    return () -> InlayCrowded.open(layers);
  }
}
