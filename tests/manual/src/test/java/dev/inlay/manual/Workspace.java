package dev.inlay.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** A reader's home folder, with a compiler and a shell that know Inlay. */
final class Workspace {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final String LIBRARIES = System.getProperty("java.class.path");

  /** The JVM ignores $HOME, and the scaffold's jar is packed only after the tests. */
  private static final String JAVA =
      """
      java() {
        case "$1 $2" in "-jar "*inlay-scaffold.jar) shift 2; set -- dev.inlay.scaffold.Scaffold "$@";; esac
        "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.home="$HOME" "$@"
      }
      """;

  private final Path home;
  private Path classes;
  private Map<Path, String> compiled = Map.of();

  Workspace(Path home) throws IOException {
    this.home = home.toRealPath();
    classes = this.home;
    // The JDK would log the time at which it makes this folder.
    Files.createDirectories(home.resolve(".java/.userPrefs"));
  }

  void write(String name, String text) throws IOException {
    Path file = home.resolve(name.replaceFirst("^~/", ""));
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  Map<Path, String> sources() throws IOException {
    var sources = new HashMap<Path, String>();
    try (Stream<Path> files = Files.list(home)) {
      for (Path file :
          files.filter(f -> f.toString().endsWith(".java") && Files.isRegularFile(f)).toList()) {
        sources.put(file, Files.readString(file));
      }
    }
    return sources;
  }

  /** Compiles the sources if they have changed, and returns the compiler's messages. */
  List<String> compile() throws IOException {
    Map<Path, String> sources = sources();
    if (sources.equals(compiled)) {
      return List.of();
    }
    classes = Files.createTempDirectory(home, ".classes");
    var messages = new DiagnosticCollector<JavaFileObject>();
    try (var files = JAVAC.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      var options =
          List.of(
              "-Xlint:all,-processing,-path",
              "-cp",
              LIBRARIES,
              "-processorpath",
              LIBRARIES,
              "-d",
              classes.toString());
      var units = files.getJavaFileObjectsFromPaths(sources.keySet());
      var task = JAVAC.getTask(null, files, messages, options, null, units);
      if (task.call()) {
        compiled = sources;
      }
    }
    return messages.getDiagnostics().stream()
        .map(message -> shown(message.toString().lines().findFirst().orElseThrow()))
        .toList();
  }

  /** Takes back the changes to the sources since they last compiled. */
  void revert() throws IOException {
    for (Map.Entry<Path, String> source : compiled.entrySet()) {
      Files.writeString(source.getKey(), source.getValue());
    }
    compiled = Map.of();
  }

  /** Returns all that a command prints, as a terminal would show it. */
  String run(String command) throws IOException, InterruptedException {
    var shell = new ProcessBuilder("sh", "-c", JAVA + command);
    shell.environment().keySet().retainAll(List.of("PATH"));
    shell.environment().put("HOME", home.toString());
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("CLASSPATH", classes + ":" + LIBRARIES);
    Process process = shell.directory(home.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output.replace(home.toString(), "~");
  }

  TestExecutionSummary test(String className) throws IOException, ClassNotFoundException {
    try (var loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      var listener = new SummaryGeneratingListener();
      var request =
          LauncherDiscoveryRequestBuilder.request()
              .selectors(selectClass(loader.loadClass(className)));
      LauncherFactory.create().execute(request.build(), listener);
      return listener.getSummary();
    }
  }

  private String shown(String message) {
    return message.replace(home + "/", "");
  }
}
