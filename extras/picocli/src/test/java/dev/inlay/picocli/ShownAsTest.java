package dev.inlay.picocli;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.picocli.Tool.Run;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the commands make of {@code @ShownAs}. */
class ShownAsTest extends CommandFixture {
  private static final Run RESTART =
      new Run(0, "", "View.column: the change takes effect after a restart\n");

  @BeforeEach
  void open() {
    useEditor(layers -> layers);
  }

  @Test
  void explainGivesTheLabelsAndThePage() {
    assertThat(config("explain", "eol").out())
        .isEqualTo(
            """
            eol = lf
              What ends a line.
              label    Line ending
              page     Editor/Saving
              from     application default (EditorConfig)
              default  lf
              choices  lf (Unix), crlf
            """);
    assertThat(config("explain", "eol", "--json").out())
        .endsWith(
            "\"label\": \"Line ending\", \"choiceLabels\": [\"Unix\", \"Crlf\"],"
                + " \"page\": \"Editor/Saving\"}\n");
  }

  @Test
  void explainGivesTheSwitchAndTheRestart() {
    assertThat(config("explain", "View.column").out())
        .endsWith(
            """
              needs    View.wordWrap to be true, which it is not
              restart  a change takes effect after a restart
            """);
    config("set", "View.wordWrap", "true");
    assertThat(config("explain", "View.column").out()).contains("which it is\n");
    assertThat(config("explain", "View.column", "--json").out())
        .endsWith("\"enabledBy\": \"View.wordWrap\", \"needsRestart\": true}\n");
  }

  @Test
  void withoutTheAnnotationExplainAddsNothing() {
    write("editor.ini", "[flags]\nmy_odd.KEY = true\n");
    for (String name : List.of("View.wordWrap", "searchPath", "panels", "flags.my_odd.KEY")) {
      assertThat(config("explain", name).out()).doesNotContainMatch("label|page|needs|restart");
      assertThat(config("explain", name, "--json").out()).endsWith("\"problem\": null}\n");
    }
  }

  @Test
  void onlyAChangeOfTheValueAsksForARestart() {
    assertThat(config("set", "View.column", "80")).isEqualTo(Run.SILENT);
    assertThat(config("set", "View.column", "90")).isEqualTo(RESTART);
    assertThat(config("set", "View.column", "900").err()).doesNotContain("restart");
    assertThat(config("reset", "View.column")).isEqualTo(RESTART);
    assertThat(config("reset", "View.column")).isEqualTo(Run.SILENT);
    assertThat(config("set", "eol", "crlf", "--and", "View.column", "90")).isEqualTo(RESTART);
    assertThat(config("reset", "--all")).isEqualTo(RESTART);
    assertThat(config("set", "View.widest", "200").err()).startsWith("View.margin: the change");
  }

  @Test
  void aHiddenSettingIsSetAndListed() {
    assertThat(config("set", "View.zoom", "3")).isEqualTo(Run.SILENT);
    assertThat(config("list").out()).contains("View.zoom = 3\n");
  }
}
