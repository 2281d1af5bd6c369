package dev.inlay.picocli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.Settings;
import dev.inlay.picocli.Tool.Run;
import java.time.Duration;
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

  @Test
  void resetRemovesTheUsersValuesInOneSectionAlone() {
    write(
        "tool.ini",
        "theme = dark\n[Network]\nport = bad\npin = 1\nforeign = 1\n[aliases]\nco = 1\n");
    assertThat(config("reset", "network").exit()).isEqualTo(0);
    assertThat(saved()).isEqualTo("theme = dark\n[Network]\nforeign = 1\n[aliases]\nco = 1\n");
  }

  @Test
  void aLockedValueIsKeptAndNamed() {
    write("policy.ini", "[Network]\nport = 443\npassword =\n");
    write("tool.ini", "[Network]\nport = 80\npin = 1\n");
    for (int i = 0; i < 2; i++) {
      assertThat(config("reset", "Network"))
          .isEqualTo(new Run(0, "", "Network.port: your value is kept, as it is locked\n"));
      assertThat(saved()).isEqualTo("[Network]\nport = 80\n");
    }
  }

  @Test
  void anEntryStaysWithItsRequiredValues() {
    write("tool.ini", "[server.a]\nhost = a\napiToken =\n[server.b]\nhost = b\napiToken =\n");
    assertThat(config("reset", "server.a"))
        .isEqualTo(
            new Run(
                0,
                "",
                "server.a.host: your value is kept, as it is required and has no default\n"));
    assertThat(saved()).isEqualTo("[server.a]\nhost = a\n[server.b]\nhost = b\napiToken =\n");
    assertThat(config("reset", "server.a"))
        .isEqualTo(new Run(1, "", "server.a: is an entry, not a setting; 'remove' drops it\n"));
  }

  @Test
  void anItemStaysInItsList() {
    useEditor(layers -> layers);
    write("editor.ini", "[profile.1]\nname = a\neol = crlf\n[profile.2]\nname = b\neol = crlf\n");
    assertThat(config("reset", "profile.1").exit()).isEqualTo(0);
    assertThat(saved()).isEqualTo("[profile.1]\nname = a\n[profile.2]\nname = b\neol = crlf\n");
  }

  @Test
  void aContainerGetsItsDefaultEntriesBack() {
    useEditor(layers -> layers.saveAfter(Duration.ofHours(1)));
    write("defaults.ini", "[flags]\na = true\nb = true\n[profile.1]\nname = theirs\n");
    write("editor.ini", "eol = crlf\n[flags]\na = false\nc = true\n[profile.1]\nname = mine\n");
    assertThat(config("remove", "flags.b")).isEqualTo(Run.SILENT);
    assertThat(config("reset", "flags")).isEqualTo(Run.SILENT);
    assertThat(config("list", "flags").out()).isEqualTo("flags.a = true\nflags.b = true\n");
    assertThat(config("get", "profile.1.name").out()).isEqualTo("mine\n");
    assertThat(config("reset", "profile")).isEqualTo(Run.SILENT);
    assertThat(config("get", "profile.1.name").out()).isEqualTo("theirs\n");
    assertThat(config("get", "eol").out()).isEqualTo("crlf\n");
  }

  @Test
  void aSectionInAnEntryIsNotTakenForThatOfASimilarEntry() {
    useEditor(layers -> layers);
    write("editor.ini", "[ab.variables]\nx = 1\n");
    assertThat(config("reset", "a-b.variables").exit()).isEqualTo(1);
    assertThat(names("AB")).containsExactly("ab.variables.x");
    assertThat(config("reset", "AB.Variables")).isEqualTo(Run.SILENT);
    assertThat(saved()).doesNotContain("x = 1");
  }

  @Test
  void anOptionalSectionGoes() {
    write("tool.ini", "[tls]\nkey = k\ncertificate = c\n");
    assertThat(config("reset", "tls")).isEqualTo(Run.SILENT);
    assertThat(names("tls")).isEmpty();
  }

  @Test
  void aRuleNeedOnlyHoldAfterTheWholeReset() {
    useEditor(layers -> layers);
    write("editor.ini", "[View]\ncolumn = 10\nwidest = 20\n");
    assertThat(config("reset", "View.column").exit()).isEqualTo(1);
    assertThat(config("reset", "View").err()).startsWith("View.column: the change takes effect");
    assertThat(config("get", "View.widest").out()).isEqualTo("120\n");
  }

  @Test
  void whatASecondWriterHasSavedInTheSectionGoesToo() {
    Settings stale = supplier.get();
    supplier = () -> stale;
    write("tool.ini", "theme = dark\n[aliases]\nco = 1\n");
    assertThat(config("reset", "aliases")).isEqualTo(Run.SILENT);
    assertThat(saved()).startsWith("theme = dark\n");
    assertThat(saved()).doesNotContain("co = 1");
  }

  private List<String> names(String section) {
    return json("list", section, "--json").getAsJsonArray().asList().stream()
        .map(setting -> setting.getAsJsonObject().get("name").getAsString())
        .toList();
  }
}
