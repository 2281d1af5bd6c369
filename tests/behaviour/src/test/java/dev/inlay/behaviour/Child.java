package dev.inlay.behaviour;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A program for the tests that need a process of their own. */
final class Child {
  private Child() {}

  /** With no argument prints the standard layers' values; else adds 1 to a file's port, often. */
  public static void main(String[] args) {
    if (args.length == 0) {
      var config = InlayEditor.open();
      config.settings().all().forEach(s -> System.out.println(s + " " + s.origin().layer()));
      return;
    }
    var port = InlayEditor.open(Path.of(args[0])).network().portSetting();
    for (int i = 0; i < Integer.parseInt(args[1]); i++) {
      port.update(n -> n + 1);
    }
  }

  static Process start(Map<String, String> variables, List<String> options, String... args)
      throws IOException {
    return start(Child.class, variables, options, args);
  }

  static Process start(
      Class<?> program, Map<String, String> variables, List<String> options, String... args)
      throws IOException {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(options);
    command.add(program.getName());
    command.addAll(List.of(args));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(variables);
    return builder.start();
  }
}
