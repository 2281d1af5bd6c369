package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Problem;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A problem is logged and announced once, wherever its line goes. */
class MovedProblemsTest extends WithFiles {
  private final List<Problem> announced = new ArrayList<>();

  private InlayEditor listenTo(InlayEditor config) {
    config.settings().onProblem(announced::add);
    log.clear();
    return config;
  }

  @Test
  void aSaveThatMovesProblemsRepeatsNone() {
    write(user, "[Network]", "colour = red", "timeout = 1s", "timeout = 2s", "port = 80x");
    var config = listenTo(openLeniently());
    List<String> before = problems(config.settings());

    config.setDebug(true);

    assertThat(problems(config.settings())).hasSize(3);
    assertThat(problems(config.settings())).containsNoneIn(before);
    assertThat(announced).isEmpty();
    assertThat(log).isEmpty();
  }

  @Test
  void aLineThatAMessageNamesMayMoveToo() {
    Path file = folder.resolve("user.properties");
    write(file, "debug=true", "theme=dark", "theme=light");
    var config = listenTo(InlayEditor.open(Layers.builder().user(Stores.properties(file)).build()));

    config.debugSetting().reset();

    assertThat(config.settings().problems()).hasSize(1);
    assertThat(announced).isEmpty();
    assertThat(log).isEmpty();
  }

  @Test
  void theSameMistakeInAnotherLineOrFileIsNews() {
    write(user, "[Network]", "port = 1", "port = 2");
    var config = listenTo(open());

    write(user, "", "[Network]", "port = 1", "port = 2", "port = 3");
    write(defaults, "[Network]", "port = 1", "port = 2");
    config.settings().reload();

    assertThat(announced.stream().map(problem -> relative(problem.location())))
        .containsExactly("user.ini:4", "defaults.ini:2");
    assertThat(log).hasSize(2);
  }
}
