package dev.inlay.registry;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Windows' own tool, as the other party of a test. */
public final class RegExe {
  private RegExe() {}

  /** Runs {@code reg.exe}, which must succeed, and returns what it printed. */
  public static String run(Object... arguments) throws IOException, InterruptedException {
    var command = new ArrayList<>(List.of("reg.exe"));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    assertWithMessage("%s printed %s", command, output).that(process.waitFor()).isEqualTo(0);
    return output;
  }
}
