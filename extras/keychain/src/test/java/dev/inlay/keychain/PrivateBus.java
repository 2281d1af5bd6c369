package dev.inlay.keychain;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A session bus for one test. It starts no service by itself, so nothing shows a real prompt. */
final class PrivateBus implements AutoCloseable {
  private final Process daemon;

  /** Starts a bus that listens at all the addresses. */
  PrivateBus(Path folder, String... addresses) throws IOException {
    String configuration =
        """
        <busconfig><type>session</type><listen>%s</listen><auth>EXTERNAL</auth>
        <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
        </busconfig>
        """
            .formatted(String.join("</listen><listen>", List.of(addresses)));
    Path file = Files.writeString(folder.resolve("bus.conf"), configuration);
    daemon =
        new ProcessBuilder("dbus-daemon", "--config-file=" + file, "--print-address")
            .redirectError(Redirect.DISCARD)
            .start();
    assertThat(daemon.inputReader(UTF_8).readLine()).startsWith("unix:");
  }

  @Override
  public void close() {
    daemon.destroyForcibly().onExit().join();
  }
}
