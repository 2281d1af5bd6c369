package dev.inlay.picocli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ini.IniDialect;
import dev.inlay.picocli.Tool.Run;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What {@code set} makes of dashes and of the mask, and what a misspelt name gets. */
class ArgumentsTest extends CommandFixture {
  @Test
  void eachValueMayFollowTwoDashes() {
    Map.of(
            "title 1 --and aliases.b -- -x", "1 -x",
            "title -- -x --and aliases.b -- -y", "-x -y",
            "title -- --and --and aliases.b -- --and", "--and --and",
            "title -- -- --and aliases.b -- --", "-- --",
            "title 2 --and -- aliases.b --stdin", "2 --stdin",
            "title 3 --and aliases.b -- -h --and theme dark", "3 -h",
            "title --and aliases.b -z -- -w", "-w -z",
            "--and aliases.b 4 -- title --and", "--and 4")
        .forEach(
            (line, values) -> {
              assertWithMessage(line)
                  .that(config(("set " + line).split(" ", -1)))
                  .isEqualTo(Run.SILENT);
              assertWithMessage(line).that(get("title") + " " + get("aliases.b")).isEqualTo(values);
            });
  }

  @Test
  void aSurplusOrMissingWordIsStillRefused() {
    for (String line :
        List.of("title 1 --and aliases.b --", "title 1 --and aliases.b -- -x y", "title -- a b")) {
      assertWithMessage(line).that(config(("set " + line).split(" ", -1)).exit()).isEqualTo(2);
    }
  }

  @Test
  void aLaterValuesDashesDoNotKeepASecretFromStandardInput() {
    assertThat(
            piped(
                "s".getBytes(UTF_8), "set", "Network.password", "-", "--and", "title", "--", "-x"))
        .isEqualTo(Run.SILENT);
    assertThat(get("Network.password")).isEqualTo("s");
  }

  @Test
  void eachItemThatNamesAFileIsSavedAsTyped() {
    useEditor(layers -> layers);
    write("a", "one");
    write("b", "two");
    String a = "@" + folder.resolve("a");
    String b = "@" + folder.resolve("b");
    assertThat(config("set", "files", "--add", a, "--and", "files", "--", b)).isEqualTo(Run.SILENT);
    assertThat(supplier.get().find("files").orElseThrow().get()).isEqualTo(List.of(a, b));
  }

  @Test
  void theMaskIsNoSecretUnlessItComesFromStandardInput() {
    write("tool.ini", "[Network]\npassword = hunter2\n");
    for (String line :
        List.of(
            "Network.password ********",
            "Network.password -- ********",
            "title a --and network.password ********",
            "server.new.apiToken ******** --and server.new.host h")) {
      Run run = config(("set " + line).split(" ", -1));
      assertWithMessage(line).that(run.exit()).isEqualTo(1);
      assertWithMessage(line).that(run.err()).contains("standard input");
    }
    assertThat(saved()).isEqualTo("[Network]\npassword = hunter2\n");
    assertThat(piped("********\n".getBytes(UTF_8), "set", "Network.password").exit()).isEqualTo(0);
    assertThat(get("Network.password")).isEqualTo("********");
    for (int i = 0; i < 2; i++) {
      assertThat(config("set", "title", "********")).isEqualTo(Run.SILENT);
    }
  }

  @Test
  void theMaskDoesNotReplaceAValueThatRefersToASecret() {
    write("tool.ini", "title = me:${Network:password}\n[Network]\npassword = hunter2\n");
    IniDialect dialect = IniDialect.STANDARD.withExtendedInterpolation();
    Layers layers = Layers.builder().user(Stores.ini(folder.resolve("tool.ini"), dialect)).build();
    supplier = () -> Tool.open(layers);
    assertThat(config("set", "title", "********").exit()).isEqualTo(1);
    assertThat(get("title")).isEqualTo("me:hunter2");
  }

  @Test
  void getSaysThatASecretIsMasked() {
    assertThat(config("get", "network.pin"))
        .isEqualTo(
            new Run(
                0,
                "********\n",
                "Network.pin: is a secret, so its value is masked; --reveal prints it\n"));
    assertThat(config("get", "Network.pin", "--json").err()).contains("masked");
    assertThat(config("get", "Network.pin", "--reveal")).isEqualTo(Run.printing("2468\n"));
  }

  @Test
  void aMisspeltNameGetsTheNearestOne() {
    write("tool.ini", "[server.alpha]\nhost = a\n");
    Map.of(
            "get thema", "theme",
            "get port", "Network.port",
            "explain Netwrok.prot", "Network.port",
            "set Network.pasword x", "Network.password",
            "set title a --and server.beta.hots b", "server.beta.host",
            "get server.alpah.host", "server.alpha.host",
            "list Netwrok", "Network",
            "reset alias", "aliases",
            "remove server.alpah", "server.alpha")
        .forEach(
            (line, meant) -> {
              Run run = config(line.split(" ", -1));
              assertWithMessage(line).that(run.exit()).isEqualTo(1);
              assertWithMessage(line).that(run.err()).endsWith("; did you mean " + meant + "?\n");
            });
    assertThat(config("get", "Network").err()).endsWith("; Network is a section\n");
    for (String far : List.of("Network.ssl", "colour", "x", "")) {
      assertWithMessage(far).that(config("get", far).err()).endsWith("shows them\n");
    }
  }

  private String get(String name) {
    return config("get", "--reveal", name).out().strip();
  }
}
