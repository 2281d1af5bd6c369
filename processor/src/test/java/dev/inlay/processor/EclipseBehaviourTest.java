package dev.inlay.processor;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Compiles the tests of generated code again with the Eclipse compiler, and runs them. */
class EclipseBehaviourTest {
  private static final Path TESTS = Path.of("src/test/java");
  private static final List<String> PACKAGES =
      List.of("dev.inlay.declaring", "dev.inlay.behaviour");

  @Test
  void generatedCodeBehavesTheSame(@TempDir Path folder) throws Exception {
    var project = new Project(folder);
    // Without javac's classes of these tests, only what ecj makes can run.
    Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(entry -> !entry.equals(Project.homeOf(getClass())))
        .forEach(project::library);
    for (String name : PACKAGES) {
      for (Path file : Project.filesIn(TESTS.resolve(name.replace('.', '/')), ".java")) {
        project.source(TESTS.relativize(file).toString(), Files.readString(file));
      }
    }
    project.compile(Tool.ECJ, "-nowarn").assertClean();

    String classPath =
        Project.pathOf(List.of(project.classes()))
            + File.pathSeparator
            + System.getProperty("java.class.path");
    Tool.Output output = Tool.java("-cp", classPath, getClass().getName());

    assertWithMessage(output.text()).that(output.succeeded()).isTrue();
  }

  /** Runs the tests, and fails unless there are some and all pass. */
  public static void main(String[] arguments) {
    var listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(PACKAGES.stream().map(DiscoverySelectors::selectPackage).toList())
                .build(),
            listener);
    TestExecutionSummary summary = listener.getSummary();
    summary.printFailuresTo(new PrintWriter(System.out, true, UTF_8), 20);
    System.exit(
        summary.getTestsSucceededCount() > 0 && summary.getTotalFailureCount() == 0 ? 0 : 1);
  }
}
