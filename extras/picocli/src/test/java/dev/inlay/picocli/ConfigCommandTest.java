package dev.inlay.picocli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.inlay.Settings;
import dev.inlay.ini.IniDialect;
import dev.inlay.picocli.Tool.Run;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

class ConfigCommandTest extends CommandFixture {
  @Test
  void setGetAndResetChangeOneValue() {
    write("tool.ini", "; mine\n[Network]\nport=80 ; http\n");
    assertThat(config("set", "network.port", "9090")).isEqualTo(Run.SILENT);
    assertThat(saved()).isEqualTo("; mine\n[Network]\nport=9090 ; http\n");
    assertThat(config("get", "Network.port")).isEqualTo(Run.printing("9090\n"));
    assertThat(config("reset", "Network.port")).isEqualTo(Run.SILENT);
    assertThat(config("list").out())
        .startsWith("theme = light\ntitle = untitled\nNetwork.port = 8080\n");
  }

  @Test
  void aValueThatRefersToASecretIsPrintedOnlyByGet() {
    write("tool.ini", "title = me:${Network:password}\n[Network]\npassword = hunter2\n");
    IniDialect dialect = IniDialect.STANDARD.withExtendedInterpolation();
    Layers layers = Layers.builder().user(Stores.ini(folder.resolve("tool.ini"), dialect)).build();
    supplier = () -> Tool.open(layers);

    for (String command : List.of("list", "explain")) {
      assertThat(config(command).out() + config(command, "--json").out()).doesNotContain("hunter2");
    }
    assertThat(config("list", "--json").out()).contains("\"title\", \"value\": \"********\"");
    assertThat(config("get", "title")).isEqualTo(Run.printing("me:hunter2\n"));
  }

  @Test
  void checkFindsAMisspeltSectionInPolicyThoughUnknownKeysAreIgnored() {
    write("rules.ini", "[Netwrok]\nport = 1\n");
    var layers = Layers.builder().mandated(Stores.ini(folder.resolve("rules.ini")));
    supplier = () -> Tool.open(layers.ignoreUnknown().build());

    assertThat(config("check").out()).contains("did you mean Network.port?");
  }

  @Test
  void resetAllKeepsWhatIsNotTheApplications() {
    write("tool.ini", "theme = dark\nforeign = 1\n");
    assertThat(config("reset", "--all").exit()).isEqualTo(0);
    assertThat(saved()).isEqualTo("foreign = 1\n");
  }

  @Test
  void setCreatesEntriesAndRemoveDropsThem() {
    assertThat(config("set", "aliases.co", "checkout")).isEqualTo(Run.SILENT);
    assertThat(config("set", "server.alpha.host", "a")).isEqualTo(Run.SILENT);
    assertThat(config("set", "mirror.1.host", "m1")).isEqualTo(Run.SILENT);
    assertThat(config("set", "mirror.2.host", "m2")).isEqualTo(Run.SILENT);
    assertThat(config("set", "mirror.4.host", "m4").err()).contains("the next number is 3");
    assertThat(config("set", "tls.key", "k", "--and", "tls.certificate", "c"))
        .isEqualTo(Run.SILENT);
    assertThat(config("list").out().lines().toList())
        .containsAtLeast("aliases.co = checkout", "server.alpha.host = a", "tls.key = k");

    assertThat(config("reset", "server.alpha").err()).contains("'remove' drops it");
    assertThat(config("remove", "aliases.c-o").exit()).isEqualTo(1);
    for (String entry : List.of("Aliases.CO", "server.alpha", "mirror.1", "tls")) {
      assertWithMessage(entry).that(config("remove", entry)).isEqualTo(Run.SILENT);
    }
    assertThat(config("list").out())
        .endsWith("pin = ********\nmirror.1.host = m2\nmirror.1.apiToken = \"\"\n");
  }

  @Test
  void severalValuesAreSetTogetherOrNotAtAll() {
    supplier = () -> Tool.open(Tool.layers(folder).build());
    write("tool.ini", "");
    assertThat(config("set", "theme", "dark", "--and", "Network.port", "0").exit()).isEqualTo(1);
    assertThat(config("set", "tls.key", "k").err()).contains("tls.certificate");
    assertThat(saved()).isEmpty();
  }

  @Test
  void aUsersMistakeGetsOneLineAndExitCode1() {
    write("policy.ini", "theme = dark\n");
    for (String line :
        List.of(
            "set Network.port 70000",
            "set theme light",
            "reset theme",
            "get colour",
            "get colour --json",
            "set colour red",
            "reset colour",
            "explain colour",
            "remove theme")) {
      Run run = config(line.split(" ", -1));
      assertWithMessage(line).that(run.exit()).isEqualTo(1);
      assertWithMessage(line).that(run.out()).isEmpty();
      assertWithMessage(line).that(run.err().lines().toList()).hasSize(1);
    }
    assertThat(config("set", "colour", "red").err())
        .isEqualTo("colour: no such setting; 'tool config list' shows them\n");
  }

  @Test
  void aWrongCommandLineGetsTheUsageAndExitCode2() {
    for (String line :
        List.of(
            "get",
            "set theme",
            "set colour",
            "set title a b",
            "set title -hV2",
            "set title a --stdin",
            "reset",
            "reset theme --all",
            "check a.ini",
            "frobnicate")) {
      Run run = config(line.split(" ", -1));
      assertWithMessage(line).that(run.exit()).isEqualTo(2);
      assertWithMessage(line).that(run.err()).contains("config ");
    }
    assertThat(config().exit()).isEqualTo(2);
    assertThat(Files.exists(folder.resolve("tool.ini"))).isFalse();
  }

  @Test
  void aValueIsSavedAsTyped() {
    write("words", "other");
    for (String value :
        List.of("@" + folder.resolve("words"), "@@a", "-", "-5", "", "${user.home}", "list")) {
      assertThat(config("set", "title", value, "--and", "aliases.a", value)).isEqualTo(Run.SILENT);
      assertThat(config("get", "title").out()).isEqualTo(value + "\n");
      assertThat(config("get", "aliases.a").out()).isEqualTo(value + "\n");
    }
    assertThat(config("set", "title", "--", "-hV2")).isEqualTo(Run.SILENT);
    assertThat(config("get", "title").out()).isEqualTo("-hV2\n");
  }

  @Test
  void setRepairsABadValue() {
    write("tool.ini", "[Network]\nport = 80x\n");
    assertThat(config("explain").err()).containsMatch("^.*tool.ini:2: Network.port: expected.*\n$");
    assertThat(config("set", "Network.port", "80")).isEqualTo(Run.SILENT);
  }

  @Test
  void aSecretIsPrintedOnlyOnRequest() {
    write(
        "tool.ini",
        "[Network]\npassword = hunter2\npin = hunter3\n[server.a]\nhost = h\napiToken = hunter4\n");
    for (String line :
        List.of(
            "list",
            "list --json",
            "explain",
            "explain --json",
            "explain Network.pin",
            "explain Network.password",
            "get Network.password",
            "get server.a.apiToken --json",
            "check",
            "check --json",
            "completion",
            "set Network.pin hunter5",
            "set Network.password a hunter6",
            "set Network.password -hunter7",
            "set Network.password --hunter8")) {
      Run run = config(line.split(" ", -1));
      assertWithMessage(line).that(run.out() + run.err()).isNotEmpty();
      assertWithMessage(line).that(run.out() + run.err()).doesNotContainMatch("unter|2468");
    }
    assertThat(config("get", "--reveal", "Network.password").out()).isEqualTo("hunter2\n");
  }

  @Test
  void aSecretComesFromStandardInput() {
    assertThat(piped(" pä ss \r\n".getBytes(UTF_8), "set", "Network.password"))
        .isEqualTo(Run.SILENT);
    assertThat(config("get", "--reveal", "Network.password").out()).isEqualTo(" pä ss \n");
    assertThat(
            piped(
                "\uFEFFt".getBytes(UTF_8),
                "set",
                "server.New.api-token",
                "-",
                "--and",
                "server.New.host",
                "h"))
        .isEqualTo(Run.SILENT);
    assertThat(config("get", "--reveal", "server.New.apiToken").out()).isEqualTo("t\n");
    assertThat(config("set", "Network.password", "--", "-")).isEqualTo(Run.SILENT);
    assertThat(config("get", "--reveal", "Network.password").out()).isEqualTo("-\n");
    assertThat(piped("a\nb\n".getBytes(UTF_8), "set", "title", "--stdin")).isEqualTo(Run.SILENT);
    assertThat(config("get", "title").out()).isEqualTo("a\nb\n");
  }

  @Test
  void inputThatIsNoValueChangesNothing() {
    write("tool.ini", "");
    assertThat(piped(new byte[0], "set", "Network.password").exit()).isEqualTo(2);
    assertThat(piped("pä".getBytes(ISO_8859_1), "set", "Network.password"))
        .isEqualTo(new Run(1, "", "standard input: expected text in UTF-8\n"));
    assertThat(piped(new byte[2 << 20], "set", "Network.password").err()).contains("at most 1 MiB");
    assertThat(saved()).isEmpty();
  }

  @Test
  void jsonHoldsAnyText() {
    String text =
        IntStream.range(1, 0x100)
            .mapToObj(Character::toString)
            .collect(Collectors.joining("", "<", "\u2028\uD83D\uDE00>"));
    Map<String, String> values = Map.of("title", text, "aliases.a\"\\b", "x");
    supplier = () -> Tool.open(Layers.builder().overrides(Stores.map(text, values)).build());
    JsonObject title = json("get", "title", "--json").getAsJsonObject();
    assertThat(title.get("value").getAsString()).isEqualTo(text);
    assertThat(title.get("layer").getAsString()).isEqualTo("override");
    assertThat(title.get("locked").getAsBoolean()).isTrue();
    assertThat(json("list", "--json").getAsJsonArray().get(1)).isEqualTo(title);
    assertThat(
            json("explain", "--json")
                .getAsJsonArray()
                .get(5)
                .getAsJsonObject()
                .get("name")
                .getAsString())
        .isEqualTo("aliases.a\"\\b");
    // The text has invisible characters, which draw a warning.
    JsonObject warning = json("check", "--json").getAsJsonArray().get(0).getAsJsonObject();
    assertThat(warning.get("location").getAsString()).isEqualTo(text);
  }

  @Test
  void explainTellsAllAboutOneSetting() {
    write("policy.ini", "[Network]\nport = 443\n");
    write("tool.ini", "[Network]\nport = 80\n");
    assertThat(
            config("explain", "network.port")
                .out()
                .replace(folder + folder.getFileSystem().getSeparator(), ""))
        .isEqualTo(
            """
            Network.port = 443
              Port of the proxy.
              from     mandated (policy.ini:2), locked
              shadows  user (tool.ini:2)
              shadows  application default (ToolConfig)
              default  8080
              least    1
              most     65535
            """);
    assertThat(config("explain").out()).isEqualTo(supplier.get().explain());
    assertThat(json("explain", "theme", "--json").getAsJsonObject().get("choices").toString())
        .isEqualTo("[\"light\",\"dark\"]");
  }

  @Test
  void checkFailsOnErrorsButNotOnWarningsWhetherOrNotTheLayersAreLenient() {
    assertThat(config("check")).isEqualTo(Run.printing("no problems\n"));
    for (Layers layers :
        List.of(Tool.layers(folder).lenient().build(), Tool.layers(folder).build())) {
      supplier = () -> Tool.open(layers);
      write("tool.ini", "thema = dark\n");
      assertThat(config("check").exit()).isEqualTo(0);
      write("tool.ini", "[Network]\nport = 0\n");
      Run run = config("check");
      assertThat(run.exit()).isEqualTo(1);
      assertThat(run.out()).containsMatch("tool.ini:2: .*\\[error]\n$");
      assertThat(run.err()).isEmpty();
      assertThat(
              json("check", "--json")
                  .getAsJsonArray()
                  .get(0)
                  .getAsJsonObject()
                  .get("severity")
                  .getAsString())
          .isEqualTo("error");
    }
  }

  @Test
  void aDeferredChangeIsSavedBeforeSuccessIsReported() {
    supplier = () -> Tool.open(Tool.layers(folder).saveAfter(Duration.ofHours(1)).build());
    assertThat(config("set", "theme", "dark")).isEqualTo(Run.SILENT);
    assertThat(saved()).contains("theme = dark\n");
    assertThat(config("reset", "theme")).isEqualTo(Run.SILENT);
    assertThat(saved()).doesNotContain("dark");
  }

  @Test
  void aDeferredChangeThatPolicyOvertakesIsAFailure() {
    Settings settings = Tool.open(Tool.layers(folder).saveAfter(Duration.ofHours(1)).build());
    supplier = () -> settings;
    write("policy.ini", "title = theirs\n");
    Run run = config("set", "title", "mine");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).containsMatch("^.*locked by mandated policy\n$");
  }

  @Test
  void theFateOfADamagedFileIsTold() {
    write("tool.ini", "\0".repeat(512));
    Run run = config("set", "theme", "dark");
    assertThat(run.exit()).isEqualTo(0);
    assertThat(run.err()).matches(".*was damaged, and is kept as .*\n");
    assertThat(Logger.getLogger("dev.inlay").getUseParentHandlers()).isTrue();
    assertThat(Logger.getLogger("dev.inlay").getHandlers()).isEmpty();
  }

  @Test
  void aSupplierThatFailsIsAClearErrorAndNoObstacleToHelp() {
    supplier =
        () -> {
          throw new IllegalStateException("no home");
        };
    for (String command : List.of("list", "explain", "watch", "completion")) {
      assertThat(config(command))
          .isEqualTo(
              new Run(
                  1,
                  "",
                  "tool: the settings cannot be opened: java.lang.IllegalStateException: no home\n"));
      assertThat(config(command, "--help").out()).startsWith("Usage: tool config " + command);
    }
    assertThat(config("set", "-h").exit()).isEqualTo(0);
    assertThat(config("--help").out()).contains("Exit codes:");
    supplier = () -> null;
    assertThat(config("list").err()).contains("the supplier returned null");
  }

  @Test
  void lostOutputIsAFailure() {
    var closed = new PrintWriter(new StringWriter());
    closed.close();
    var err = new StringWriter();
    var line =
        new CommandLine(new ConfigCommand(supplier)).setOut(closed).setErr(new PrintWriter(err));
    assertThat(line.execute("list")).isEqualTo(1);
    assertThat(line.execute("watch")).isEqualTo(1);
    assertThat(err.toString()).contains("the output cannot be written");
  }

  @Test
  void itRunsAsATopCommandAgainAndAgain() {
    var line = new CommandLine(new ConfigCommand(supplier));
    assertThat(Tool.run(line, "set", "title", "a", "b").exit()).isEqualTo(2);
    assertThat(Tool.run(line, "set", "title", "a", "--and", "theme", "dark")).isEqualTo(Run.SILENT);
    assertThat(Tool.run(line, "reset", "theme")).isEqualTo(Run.SILENT);
    assertThat(Tool.run(line, "set", "title", "b")).isEqualTo(Run.SILENT);
    assertThat(saved()).doesNotContain("dark");
    assertThat(Tool.run(line, "get", "title", "--json").out()).startsWith("{");
    assertThat(Tool.run(line, "get", "title")).isEqualTo(Run.printing("b\n"));
  }

  @Command(
      name = "host",
      version = "host 1",
      mixinStandardHelpOptions = true,
      scope = ScopeType.INHERIT)
  static final class Host {
    @Option(names = "--file", scope = ScopeType.INHERIT)
    Path file;

    @Mixin final ConfigCommand config = new ConfigCommand(() -> open(file), Host::open);

    @Command
    int demo() {
      return 7;
    }

    static Settings open(Path file) {
      return Tool.open(Layers.builder().user(Stores.ini(file)).lenient().build());
    }
  }

  @Test
  void asAMixinItSharesTheTopLevelAndItsOptions() {
    var line = new CommandLine(new Host());
    String file = folder.resolve("tool.ini").toString();
    assertThat(Tool.run(line, "--file", file, "set", "theme", "dark")).isEqualTo(Run.SILENT);
    assertThat(Tool.run(line, "get", "theme", "--file", file)).isEqualTo(Run.printing("dark\n"));
    assertThat(Tool.run(line, "demo").exit()).isEqualTo(7);
    assertThat(Tool.run(line, "list", "-V")).isEqualTo(Run.printing("host 1\n"));
    assertThat(Tool.run(line, "check", file)).isEqualTo(Run.printing(file + ": no problems\n"));
    for (Path unusable : List.of(folder, folder.resolve("absent.ini"))) {
      Run run = Tool.run(line, "check", unusable.toString());
      assertThat(run.exit()).isEqualTo(1);
      assertThat(run.out()).isEmpty();
      assertThat(run.err().lines().toList()).hasSize(1);
    }
  }

  @Test
  void completionNeedsNoSetCommand() {
    var line = new CommandLine(new ConfigCommand(supplier));
    line.getCommandSpec().removeSubcommand("set");
    assertThat(Tool.run(line, "completion").out()).contains("Network.port");
  }

  @Command(name = "helpful")
  static final class Helpful {
    @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT)
    boolean help;
  }

  @Test
  void anApplicationsOwnHelpOptionIsNoClash() {
    var line = new CommandLine(new Helpful()).addSubcommand(new ConfigCommand(supplier));
    assertThat(Tool.run(line, "config", "get", "--help").out())
        .startsWith("Usage: helpful config get");
  }
}
