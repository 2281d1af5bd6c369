package dev.inlay.picocli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.picocli.Tool.Run;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code list} and {@code reset} with the name of a section. */
class SectionsTest extends CommandFixture {
  @Test
  void listTakesASectionAContainerAnEntryOrASetting() {
    write(
        "tool.ini",
        "[aliases]\nco = 1\n[server.a]\nhost = 1\n[server.a.b]\nhost = 2\n[mirror.1]\nhost = 3\n[tls]\nkey = k\ncertificate = c\n");
    assertThat(config("list", "network"))
        .isEqualTo(
            Run.printing("Network.port = 8080\nNetwork.password = \"\"\nNetwork.pin = ********\n"));
    assertThat(names("aliases")).containsExactly("aliases.co");
    assertThat(names("server")).hasSize(4);
    assertThat(names("Server.A")).containsExactly("server.a.host", "server.a.apiToken");
    assertThat(names("mirror.1")).containsExactly("mirror.1.host", "mirror.1.apiToken");
    assertThat(names("TLS")).containsExactly("tls.certificate", "tls.key");
    assertThat(names("theme")).containsExactly("theme");
  }

  @Test
  void anEmptySectionIsNoMistakeButAnUnknownOneIs() {
    write("tool.ini", "[server.ab]\nhost = 1\n");
    assertThat(config("list", "aliases")).isEqualTo(Run.SILENT);
    assertThat(config("list", "tls", "--json")).isEqualTo(Run.printing("[]\n"));
    for (String unknown : List.of("Net", "server.a-b", "mirror.1", "")) {
      assertWithMessage(unknown).that(config("list", unknown).exit()).isEqualTo(1);
    }
  }

  private List<String> names(String section) {
    return json("list", section, "--json").getAsJsonArray().asList().stream()
        .map(setting -> setting.getAsJsonObject().get("name").getAsString())
        .toList();
  }
}
