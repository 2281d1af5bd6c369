package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ToxTest extends WithFile {
  @Configuration(name = "project")
  interface ToxIni {
    @Section
    Tox tox();

    @Section
    Environment testenv();

    interface Tox {
      List<String> envlist();
    }

    interface Environment {
      @StoredAs(separator = "\n")
      List<String> deps();

      @StoredAs(separator = "\n")
      List<String> commands();

      @StoredAs(separator = "\n")
      List<String> passenv();
    }
  }

  ToxTest() {
    super(
        "tox.ini",
        IniDialect.PYTHON,
        """
        [tox]
        envlist = unit, lint

        [testenv]
        deps = pytest>4.6,<8.4
        commands =
            # Quick ones first.
            pytest -k "a, b"
            # Then the rest.
            pytest slow
        """);
  }

  private void change() {
    var tox = InlayToxTest_ToxIni.open(layers());
    tox.tox().setEnvlist(List.of("unit", "lint", "docs"));
    tox.testenv().setDeps(List.of("pytest>4.6,<8.4", "coverage"));
    tox.testenv().setCommands(List.of("coverage erase", "pytest -k \"a, b\"", "pytest slow"));
    tox.testenv().setPassenv(List.of("QUILL_A", "QUILL_B"));
  }

  @Test
  void readsAnItemALine() {
    var tox = InlayToxTest_ToxIni.open(layers());

    assertThat(tox.testenv().deps()).containsExactly("pytest>4.6,<8.4");
    assertThat(tox.testenv().commands()).containsExactly("pytest -k \"a, b\"", "pytest slow");
    assertThat(tox.settings().problems()).isEmpty();
  }

  @Test
  void itemsGetALineEachAndKeepTheirComments() throws IOException {
    change();

    assertThat(text())
        .isEqualTo(
            typicalWith(
                "lint",
                "lint, docs",
                "<8.4\n",
                "<8.4\n    coverage\n",
                "commands =\n",
                "commands =\n    coverage erase\n",
                "slow\n",
                "slow\npassenv =\n    QUILL_A\n    QUILL_B\n"));
  }

  @RealProgram
  void toxReadsTheChanges() throws Exception {
    change();

    // Versions 3 and 4 print their settings differently, but both list environments so.
    assertThat(run("tox", "-c", file, "-l").lines()).containsExactly("unit", "lint", "docs");
    assertThat(run("tox", "-c", file, "--showconfig", "-e", "unit"))
        .containsMatch("deps =\\W+pytest>4.6,<8.4(, |\\s+)coverage");
  }
}
