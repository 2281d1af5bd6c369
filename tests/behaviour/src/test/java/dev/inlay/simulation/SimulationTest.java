package dev.inlay.simulation;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.whole.Scratch;
import dev.inlay.whole.Seeds;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REGISTRY")
  void randomHistoriesKeepEveryPromise(Scratch.Kind kind, @TempDir Path folder) {
    int runs = kind == Scratch.Kind.MEMORY || kind == Scratch.Kind.STANDARD ? 10 : 2;
    Seeds.forEach(
        Boolean.getBoolean("inlay.slow") ? 12 * runs : runs, new Simulation(kind, folder)::check);
  }

  @Test
  void aFailingScriptShrinksToWhatMakesItFail(@TempDir Path folder) {
    Change title = new Change.Put("title", "harmless");
    Change plainSecret = new Change.Put("password", Secrets.MARK + "-1");
    var simulation = new Simulation(Scratch.Kind.STANDARD, folder);

    Simulation.Failure failure =
        simulation
            .play(
                List.of(
                    new Action.Start("A", Program.Saves.AFTER_DELAY, false),
                    new Action.CallSetter("A", title),
                    new Action.EditByHand(false, List.of(title, plainSecret)),
                    new Action.Wait()))
            .orElseThrow();

    assertThat(failure.broken().promise).isEqualTo(Promise.SECRETS_KEPT);
    assertThat(simulation.shrink(failure).script())
        .containsExactly(new Action.EditByHand(false, List.of(plainSecret)));
  }
}
