package dev.inlay.windows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A program of its own JVM, which saves a port and prints what it then reads. */
final class DeskProgram {
  private DeskProgram() {}

  public static void main(String[] args) {
    var desk = InlayDesk.open(InlayDesk.standardLayers().lenient().build());
    desk.network().setPort(9090);
    desk.settings().watch().close();
    System.out.println(desk.title() + " " + desk.network().port());
  }

  /** Runs a JVM like this one, and returns what it printed. */
  static String java(Map<String, String> variables, String... arguments)
      throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    var command = new ArrayList<>(List.of(java.toString(), "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(variables);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    process.waitFor();
    return output.strip();
  }

  /** Returns a class path or module path of the jars and folders that hold some classes. */
  static String pathOf(Class<?>... classes) throws URISyntaxException {
    var path = new StringJoiner(File.pathSeparator);
    for (Class<?> type : classes) {
      path.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    return path.toString();
  }
}
