package dev.inlay.whole;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(QuietLog.class)
class ModelTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REGISTRY")
  void randomHistoriesAgreeWithAPlainModel(Scratch.Kind kind, @TempDir Path folder)
      throws Exception {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(
          (kind == Scratch.Kind.MEMORY ? 40 : 4) * (Boolean.getBoolean("inlay.slow") ? 6 : 1),
          seed -> new Run(seed, scratch.store(kind)).take(40));
    }
  }
}
