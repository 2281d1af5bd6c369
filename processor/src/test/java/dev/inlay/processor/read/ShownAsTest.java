package dev.inlay.processor.read;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.inlay.processor.Project;
import dev.inlay.processor.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compiles {@code @ShownAs} in the ways that builds do. Most of its mistakes are elsewhere. */
class ShownAsTest {
  private static final String PARTS =
      """
      package parts;

      import dev.inlay.annotations.*;

      public interface Parts {
        enum Eol {
          @ShownAs(label = "Unix") LF,
          @Deprecated @ShownAs(label = "Old Mac") CR {},
          CR_LF
        }

        @ShownAs(label = "Sync", page = "Network/Sync", enabledBy = "enabled")
        interface Sync {
          @Default("true") boolean enabled();
          @Default("lf") @ShownAs(label = "$L \\"*/\\\\u0022\\n\\u00e9", needsRestart = true) Eol eol();
        }
      }
      """;

  private static final String APP =
      """
      package app;

      import dev.inlay.annotations.*;

      public class App implements java.util.concurrent.Callable<Object> {
        @Configuration interface Config { @Section parts.Parts.Sync sync(); }

        @Override public Object call() {
          var info = InlayApp_Config.inMemory().sync().eolSetting().info();
          return java.util.List.of(info.label(), info.page().get(), info.enabledBy().get(),
              info.needsRestart(), info.choices().stream().map(info::labelOf).toList());
        }
      }
      """;

  private static final String SHOWN =
      "[$L \"*/\\u0022\n\u00e9, Network/Sync, sync.enabled, true, [Unix, Old Mac, Cr lf]]";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void itIsReadFromAJarThatWasBuiltWithoutTheProcessor(Tool tool) throws Exception {
    Project library = new Project(folder.resolve("library")).source("parts/Parts.java", PARTS);
    library.compile(tool, "-proc:none").assertClean();
    Project project =
        new Project(folder).library(library.pack(library.classes())).source("app/App.java", APP);

    project.compile(tool).assertClean();

    assertThat(project.call("app.App")).isEqualTo(SHOWN);
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void compilingTheConfigurationAloneGivesWhatAFullCompileGives(Tool tool) throws Exception {
    Project full =
        new Project(folder).source("parts/Parts.java", PARTS).source("app/App.java", APP);
    full.compile(tool).assertClean();
    assertThat(full.call("app.App")).isEqualTo(SHOWN);
    String expected = full.generated("app/InlayApp_Config.java");
    for (Path file : Project.filesIn(folder, "")) {
      if (file.getFileName().toString().contains("App")) {
        Files.delete(file);
      }
    }

    Project alone = new Project(folder).library(full.classes()).source("app/App.java", APP);
    alone.compile(tool).assertClean();

    assertThat(alone.generated("app/InlayApp_Config.java")).isEqualTo(expected);
  }

  @Test
  void manyUsesOfALargeEnumFitInAClassFile() throws Exception {
    String source =
        "import dev.inlay.annotations.*; @Configuration interface Keys { enum Key {"
            + twoHundred("@ShownAs(label = \"Key %1$d\") K%1$d,")
            + "}"
            + twoHundred("Key action%d();")
            + "}";

    new Project(folder).source("Keys.java", source).compile(Tool.JAVAC).assertClean();
  }

  private static String twoHundred(String format) {
    return IntStream.range(0, 200).mapToObj(format::formatted).collect(joining("\n"));
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void aConstantTakesALabelAndNothingElse(Tool tool) throws Exception {
    String source =
        """
        import dev.inlay.annotations.ShownAs;
        enum Eol {
          @ShownAs(label = "Unix", page = "A", hidden = true) LF,
          @ShownAs(label = " ") CR
        }
        """;

    String text = new Project(folder).source("Eol.java", source).compile(tool).text();

    // Eclipse knows no line for a constant, so the message names it.
    String lf = tool == Tool.ECJ ? "Eol.java:2: error: in Eol.LF: " : "Eol.java:3: error: ";
    String cr = tool == Tool.ECJ ? "Eol.java:2: error: in Eol.CR: " : "Eol.java:4: error: ";
    assertThat(text).contains(lf + "an enum's constant takes only a label; remove page, or put");
    assertThat(text).contains(lf + "an enum's constant takes only a label; remove hidden, or put");
    assertThat(text).contains(cr + "a label must have more than white space; give it words");
  }

  /** Eclipse shows a processor no annotation of a component. */
  @Test
  void onARecordsComponentItIsOneMistake() throws Exception {
    String source = "\nrecord Size(@dev.inlay.annotations.ShownAs(label = \"W\") int width) {}";

    String text = new Project(folder).source("Size.java", source).compile(Tool.JAVAC).text();

    assertThat(text)
        .contains("Size.java:2: error: @ShownAs has no effect on a member of the record Size;");
    assertThat(text).containsMatch("\\b1 error");
  }
}
