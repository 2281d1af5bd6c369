package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Tag("lengthy")
class OverridesTest extends WithFiles {
  @Test
  void variablesNameSettingsSectionsAndEntries() throws IOException {
    String output =
        run(
            Map.of(
                "INLAY_BEHAVIOUR_WINDOW_TITLE", "a title",
                "INLAY_BEHAVIOUR_NETWORK", "port:1; timeout:5s;proxy:\"a;b:c\";tls.enabled:on",
                "INLAY_BEHAVIOUR_NETWORK_PORT", "2",
                "INLAY_BEHAVIOUR_ALIASES_LONG_LIST", "ls -l",
                "INLAY_BEHAVIOUR_SERVER_ALPHA_HOST", "h",
                "INLAY_BEHAVIOUR_SERVER_ALPHA_PROT", "1",
                "INLAY_BEHAVIOUR_THEME", "light"),
            "-Dinlay-behaviour.theme=dark",
            "-Dinlay-behaviour.server.db.example.org.host=d");
    assertThat(output.lines().toList())
        .containsAtLeast(
            "theme = dark OVERRIDE",
            "windowTitle = a title OVERRIDE",
            "Network.Proxy = a;b:c OVERRIDE",
            "Network.port = 2 OVERRIDE",
            "Network.timeout = 5s OVERRIDE",
            "Network.Tls.enabled = true OVERRIDE",
            "aliases.long_list = ls -l OVERRIDE",
            "server.alpha.host = h OVERRIDE",
            "server.db.example.org.host = d OVERRIDE");
    assertThat(output).contains("did you mean server.*.port?");
  }

  @Test
  void aDeclaredNameKeepsItsVariableFromAMapOrARepeatedSection() throws IOException {
    Process child =
        Child.start(
            Overlap.class,
            Map.of(
                "OVERLAP_LOG_LEVEL", "debug",
                "OVERLAP_LOG_TLS", "enabled:on",
                "OVERLAP_LOG_OTHER", "a",
                "OVERLAP_SERVER_DEFAULT_PORT", "7"),
            List.of("-Doverlap.log.level=b"));

    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8).lines().toList())
        .containsExactly(
            "logLevel = debug",
            "logTls.enabled = true",
            "log.other = a",
            "log.level = b",
            "serverDefaultPort = 7");
  }

  @Test
  void aSectionsVariableMustHoldPairs() throws IOException {
    assertThat(run(Map.of("INLAY_BEHAVIOUR_NETWORK", "port:1;timeout")))
        .contains("INLAY_BEHAVIOUR_NETWORK: Network: expected pairs");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void openFindsTheUsersStandardFile() throws IOException {
    Path home = Files.createDirectory(folder.resolve("inlay-behaviour"));
    write(home.resolve("inlay-behaviour.ini"), "theme = dark");
    assertThat(run(Map.of("XDG_CONFIG_HOME", folder.toString()))).contains("theme = dark USER");
  }

  private static String run(Map<String, String> variables, String... options) throws IOException {
    return new String(
        Child.start(variables, List.of(options)).getInputStream().readAllBytes(), UTF_8);
  }

  @Configuration(name = "overlap")
  interface Overlap {
    @Section
    Map<String, String> log();

    @Default("info")
    String logLevel();

    @Section
    Editor.Tls logTls();

    @Section
    Map<String, Editor.Server> server();

    @Default("1")
    int serverDefaultPort();

    static void main(String[] args) {
      InlayOverridesTest_Overlap.open().settings().all().forEach(System.out::println);
    }
  }
}
