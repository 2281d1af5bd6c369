package dev.inlay.processor.source;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.processor.Project;
import dev.inlay.processor.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A configuration that is compiled without the source of the types that it uses. */
class SourceNotesTest {
  private static final String CONFIG =
      """
      package app;

      @dev.inlay.annotations.Configuration(name = "app")
      public interface Config extends Base {
        @dev.inlay.annotations.Section Network network();
      }
      """;

  private static final String BASE =
      """
      package app;

      public interface Base {
        int MOST = 9;

        /** At most {@value #MOST}: "gr\u00f6\u00dfe" \\ = #. */
        @dev.inlay.annotations.Default("1") int size();
      }
      """;

  /** It has no annotation of Inlay's, and its members are not in the order of the alphabet. */
  private static final String NETWORK =
      """
      package app;

      import java.lang.annotation.*;

      /** How to connect. */
      public interface Network {
        @Target(ElementType.TYPE_USE) @interface Nullable {}
        enum Speed { SLOW, FAST }

        /**
         * The proxy.
         *
         * <p>There may be none.
         */
        @Nullable String proxy();

        /** @deprecated All are fast now. */
        @Deprecated java.util.Optional<Speed> line();
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void compilingTheConfigurationAloneGivesWhatAFullCompileGives(Tool tool) throws Exception {
    Project full =
        new Project(folder)
            .source("app/Base.java", BASE)
            .source("app/Network.java", NETWORK)
            .source("app/Config.java", CONFIG);
    full.compile(tool).assertClean();
    List<String> expected = output(full);
    assertThat(expected.get(0)).contains("There may be none.");
    // As a build tool does, delete all that came from the configuration's file.
    for (Path file : Project.filesIn(folder, "")) {
      if (file.getFileName()
          .toString()
          .matches(".*Config.*\\.(class|java)|app(\\.md|\\.ini|-labels.*)")) {
        Files.delete(file);
      }
    }

    Project alone = new Project(folder).library(full.classes()).source("app/Config.java", CONFIG);
    alone.compile(tool).assertClean();

    assertThat(output(alone)).isEqualTo(expected);
  }

  @Test
  void anInterfaceFromALibraryThatWasBuiltWithTheProcessorKeepsItsComments() throws Exception {
    Project library = new Project(folder.resolve("library")).source("app/Base.java", BASE);
    library.compile(Tool.JAVAC).assertClean();
    Project project =
        new Project(folder)
            .library(library.classes())
            .source("app/Network.java", NETWORK)
            .source("app/Config.java", CONFIG);

    project.compile(Tool.JAVAC).assertClean();

    assertThat(output(project).get(1)).contains("At most 9: \"gr\u00f6\u00dfe\"");
  }

  private static List<String> output(Project project) throws IOException {
    return List.of(
        project.generated("app/InlayConfig.java"),
        Files.readString(project.classes().resolve("META-INF/inlay/app/app.md")));
  }
}
