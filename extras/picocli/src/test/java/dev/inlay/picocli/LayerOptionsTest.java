package dev.inlay.picocli;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.picocli.Tool.Run;
import org.junit.jupiter.api.Test;

class LayerOptionsTest extends CommandFixture {
  @Test
  void changesAreSavedUnderSaveOnFlush() {
    supplier = () -> Tool.open(Tool.layers(folder).saveOnFlush().build());

    assertThat(config("set", "theme", "dark").exit()).isEqualTo(0);
    assertThat(saved()).contains("theme = dark");
    assertThat(config("reset", "--all").exit()).isEqualTo(0);
    assertThat(saved()).doesNotContain("theme = dark");
  }

  @Test
  void checkKnowsTheVersionKeyAndMissesItBesideTheStandardOne() {
    var layers = Tool.layers(folder).versionKey("meta.format").migration(1, stored -> {});
    supplier = () -> Tool.open(layers.build());

    write("tool.ini", "[meta]\nformat = 1\n");
    assertThat(config("check")).isEqualTo(Run.printing("no problems\n"));

    write("tool.ini", "inlay-version = 1\n");
    Run run = config("check");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).containsMatch("tool.ini:1: .*rename it to meta.format.* add meta.format");
  }
}
