package dev.inlay;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Compiles the tests of generated code again with the Eclipse compiler, and runs them. */
@Tag("lengthy")
class EclipseBehaviourTest {
  private static final Path TESTS = Path.of("src/test/java");

  /** These mostly wait for threads and processes, in which no compiler makes a difference. */
  private static final String SLOW = ".*\\.(Exiting|Scale|Unloading|Waiting)Test";

  @Test
  void everyDeclarationBehavesTheSame(@TempDir Path classes) throws Exception {
    compileAndRun("dev.inlay.declaring", classes);
  }

  @Test
  @EnabledIfSystemProperty(named = "inlay.slow", matches = "true")
  void readingAndWritingBehaveTheSame(@TempDir Path classes) throws Exception {
    compileAndRun("dev.inlay.behaviour", classes, "dev.inlay.whole");
  }

  /** Runs the tests of one package, and compiles with them the packages whose fixtures they use. */
  private void compileAndRun(String testPackage, Path classes, String... used) throws Exception {
    // Without javac's classes of these tests, only what ecj makes can be compiled against.
    String classPath = System.getProperty("java.class.path");
    Path javacsClasses =
        Path.of(getClass().getProtectionDomain().getCodeSource().getLocation().toURI());
    compile(
        Stream.concat(Stream.of(testPackage), Stream.of(used)).toList(),
        Arrays.stream(classPath.split(File.pathSeparator))
            .filter(entry -> Files.exists(Path.of(entry)) && !Path.of(entry).equals(javacsClasses))
            .collect(joining(File.pathSeparator)),
        classes);

    Process tests =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classes + File.pathSeparator + classPath,
                getClass().getName(),
                testPackage)
            .redirectErrorStream(true)
            .start();
    String output = new String(tests.getInputStream().readAllBytes(), UTF_8);

    assertWithMessage(output).that(tests.waitFor()).isEqualTo(0);
  }

  private static void compile(List<String> packages, String libraries, Path classes) {
    var arguments = new ArrayList<>(List.of("-17", "-nowarn", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", libraries, "-processorpath", libraries));
    arguments.addAll(List.of("-d", classes.toString(), "-s", classes.toString()));
    packages.forEach(name -> arguments.add(TESTS.resolve(name.replace('.', '/')).toString()));
    var text = new StringWriter();
    var out = new PrintWriter(text, true);

    boolean succeeded = BatchCompiler.compile(arguments.toArray(String[]::new), out, out, null);

    assertWithMessage("what ecj printed").that(text.toString()).isEmpty();
    assertWithMessage("success").that(succeeded).isTrue();
  }

  /** Runs the tests of a package, and fails unless there are some and all pass. */
  public static void main(String[] arguments) {
    var listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectPackage(arguments[0]))
                .filters(ClassNameFilter.excludeClassNamePatterns(SLOW))
                .build(),
            listener);
    TestExecutionSummary summary = listener.getSummary();
    summary.printFailuresTo(new PrintWriter(System.out, true, UTF_8), 20);
    System.exit(
        summary.getTestsSucceededCount() > 0 && summary.getTotalFailureCount() == 0 ? 0 : 1);
  }
}
