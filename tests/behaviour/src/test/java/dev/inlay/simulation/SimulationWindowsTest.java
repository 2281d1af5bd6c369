package dev.inlay.simulation;

import dev.inlay.whole.Scratch;
import dev.inlay.whole.Seeds;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.WINDOWS, disabledReason = "needs the registry")
class SimulationWindowsTest {
  @Test
  void randomHistoriesKeepEveryPromise(@TempDir Path folder) {
    Seeds.forEach(10, new Simulation(Scratch.Kind.REGISTRY, folder)::check);
  }
}
