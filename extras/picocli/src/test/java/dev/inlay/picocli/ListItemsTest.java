package dev.inlay.picocli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.Settings;
import dev.inlay.ini.IniDialect;
import dev.inlay.picocli.Tool.Run;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** How {@code set} treats lists and their items. */
class ListItemsTest extends CommandFixture {
  @BeforeEach
  void open() {
    useEditor(layers -> layers);
  }

  @Test
  void aCommaInsideBracketsDrawsAWarningWhoseAdviceWorks() {
    assertThat(config("set", "files", "*.{js,ts}"))
        .isEqualTo(
            new Run(
                0,
                "",
                "files: saved as 2 items: a comma inside brackets parts items too; put such an item"
                    + " in quotes; in a shell, one item is written '\"*.{js,ts}\"' [warning]\n"));
    assertThat(config("set", "files", "\"*.{js,ts}\"")).isEqualTo(Run.SILENT);
    assertThat(value("files")).isEqualTo(List.of("*.{js,ts}"));
  }

  @Test
  void eachDoubtfulListDrawsAWarningWhereverItIsGiven() {
    for (String text : List.of("[a, b]", "[]", "a;b", "f(a,b)", "\u201ca, b\u201d")) {
      assertWithMessage(text).that(config("set", "files", text).err()).contains("[warning]");
    }
    assertThat(config("set", "eol", "lf", "--and", "groups.new", "{a,b}").err())
        .startsWith("groups.new: saved as 2 items");
    assertThat(config("set", "folders", "src/{a,b}").err()).contains("2 items");
    assertThat(config("set", "searchPath", "${HOME:-a}:b").err()).contains("no item can hold it");
    String warning = piped("{hunter,2}".getBytes(UTF_8), "set", "tokens").err();
    assertThat(warning).contains("2 items");
    assertThat(warning).doesNotContain("hunter");
  }

  @Test
  void changingAnItemDoesNotHideADoubtAboutTheOthers() {
    write("editor.ini", "files = *.{js,ts}\n");
    assertThat(config("set", "--add", "files", "*.c").err())
        .matches(".*editor.ini:1: files: a comma inside brackets.*\n");
  }

  @Test
  void anOrdinaryListDrawsNoWarning() {
    assertThat(config("set", "files", "*.js, (a), [ab].c")).isEqualTo(Run.SILENT);
    assertThat(config("set", "searchPath", "{a,b}:c;d")).isEqualTo(Run.SILENT);
    assertThat(config("set", "hosts", "[::1]")).isEqualTo(Run.SILENT);
  }

  @Test
  void anItemIsTakenAsItIs() {
    List<String> items = List.of("*.{js,ts}", "\"a\"", " b ", "", "-x", "[c]", "d\ne");
    for (String item : items) {
      assertWithMessage(item)
          .that(config("set", "--add", "files", "--", item))
          .isEqualTo(Run.SILENT);
    }
    assertThat(value("files")).isEqualTo(items);
    for (String item : items) {
      assertThat(config("set", "files", "--remove", "--", item)).isEqualTo(Run.SILENT);
    }
    assertThat(value("files")).isEqualTo(List.of());
  }

  @Test
  void itemsAreComparedByValueAndTheOthersKeepTheirSpelling() {
    write("editor.ini", "delays = 60s, 120s, 1m ; mine\nrulers = 0x10\n");
    assertThat(config("set", "--add", "delays", "2m"))
        .isEqualTo(new Run(0, "", "delays: has this item already\n"));
    assertThat(config("set", "--remove", "delays", "PT1M")).isEqualTo(Run.SILENT);
    assertThat(config("set", "--add", "rulers", "16").err()).contains("already");
    assertThat(config("set", "--add", "rulers", "32")).isEqualTo(Run.SILENT);
    assertThat(saved()).isEqualTo("delays = 120s ; mine\nrulers = 0x10, 0x20\n");
  }

  @Test
  void aListThatRefersToASecretIsNotSavedWithTheSecretInIt() {
    String text = "tokens = hunter2\nfiles = ${tokens}, b\n";
    write("editor.ini", text);
    IniDialect dialect = IniDialect.STANDARD.withExtendedInterpolation();
    Layers layers =
        Layers.builder().user(Stores.ini(folder.resolve("editor.ini"), dialect)).build();
    supplier = () -> InlayEditorConfig.open(layers).settings();

    assertThat(config("set", "--add", "files", "c").err()).contains("files: stems from a secret");
    assertThat(config("set", "--remove", "files", "b").err())
        .contains("files: stems from a secret");
    assertThat(saved()).isEqualTo(text);
  }

  @Test
  void theFirstChangeKeepsTheItemsOfTheDefault() {
    assertThat(config("set", "--add", "delays", "5m")).isEqualTo(Run.SILENT);
    assertThat(config("get", "delays").out()).isEqualTo("30s, 1m, 5m\n");
  }

  @Test
  void theOtherPathsStayPortable() {
    useEditor(Layers.Builder::resolvePaths);
    write("editor.ini", "folders = ~/a, near\n");
    String added = folder.resolve("b").toString();
    assertThat(config("set", "--add", "folders", added)).isEqualTo(Run.SILENT);
    assertThat(config("set", "--add", "folders", "close").err()).contains("make it absolute");
    assertThat(saved()).startsWith("folders = ~/a, near, ");
    assertThat(config("set", "--remove", "folders", folder.resolve("near").toString()))
        .isEqualTo(Run.SILENT);
    assertThat(config("set", "--remove", "folders", "~/a")).isEqualTo(Run.SILENT);
    assertThat(value("folders")).isEqualTo(List.of(folder.resolve("b")));
  }

  @Test
  void theOptionHoldsForEachListAndOtherSettingsAreSet() {
    assertThat(config("set", "--add", "files", "a", "--and", "files", "b", "--and", "eol", "crlf"))
        .isEqualTo(Run.SILENT);
    assertThat(config("set", "--add", "profile.1.files", "*.py", "--and", "profile.1.name", "P"))
        .isEqualTo(Run.SILENT);
    assertThat(config("set", "--add", "profile.1.files", "*.c", "--and", "profile.1.name", "C"))
        .isEqualTo(Run.SILENT);
    assertThat(config("set", "--add", "groups.admins", "a, b")).isEqualTo(Run.SILENT);
    assertThat(value("files")).isEqualTo(List.of("a", "b"));
    assertThat(value("eol")).isEqualTo(EditorConfig.Eol.CRLF);
    assertThat(value("profile.1.files")).isEqualTo(List.of("*.txt", "*.py", "*.c"));
    assertThat(value("groups.admins")).isEqualTo(List.of("a, b"));
  }

  @Test
  void aRefusalChangesNothing() {
    write("policy.ini", "rulers = 80\n");
    String before = "files = main.c\ndelays = 1s, soon\ntokens = hunter2\n";
    write("editor.ini", before);
    useEditor(Layers.Builder::lenient);
    Map.of(
            "--remove files mian.c", "files: has no item \"mian.c\"; did you mean main.c?",
            "--remove files main.c --and files x", "files: has no item \"x\"",
            "--remove tokens hunter3", "tokens: has no such item\n",
            "--remove groups.none a", "groups.none: no such setting",
            "--add files a --and rulers 90", "locked by mandated policy",
            "--add files a --and View.column 500", "must not exceed",
            "--add panels none", "found \"none\"",
            "--add searchPath a:b", "which separates the items",
            "--add delays 2s", "would lose the other items",
            "--add eol lf", "eol: is not a list, so leave out --add")
        .forEach(
            (line, message) -> {
              Run run = config(("set " + line).split(" ", -1));
              assertWithMessage(line).that(run.err()).contains(message);
              assertWithMessage(line).that(run.exit()).isEqualTo(1);
            });
    assertThat(config("set", "--add", "--remove", "files", "a").exit()).isEqualTo(2);
    assertThat(saved()).isEqualTo(before);
  }

  @Test
  void whatASecondWriterHasSavedStaysEvenUnderDeferredSaves() {
    List<UnaryOperator<Layers.Builder>> options =
        List.of(
            layers -> layers,
            layers -> layers.saveAfter(Duration.ofHours(1)),
            Layers.Builder::saveOnFlush);
    for (UnaryOperator<Layers.Builder> option : options) {
      write("editor.ini", "files = a\n");
      useEditor(option);
      Settings stale = supplier.get();
      supplier = () -> stale;
      write("editor.ini", "files = a, b\nrulers = 1\n[groups]\nnew = x\n");
      assertThat(config("set", "--add", "files", "c", "--and", "rulers", "2"))
          .isEqualTo(Run.SILENT);
      write("editor.ini", saved() + "newer = x\n");
      assertThat(config("set", "--add", "groups.newer", "y")).isEqualTo(Run.SILENT);
      assertThat(saved())
          .isEqualTo("files = a, b, c\nrulers = 1, 2\n[groups]\nnew = x\nnewer = x, y\n");
    }
  }

  @Command(name = "host")
  static final class Host {
    @Option(names = "--add", scope = ScopeType.INHERIT)
    boolean add;
  }

  @Test
  void anApplicationsOwnOptionKeepsItsMeaning() {
    var host = new Host();
    var line = new CommandLine(host).addSubcommand(new ConfigCommand(supplier));
    write("editor.ini", "files = a\n");
    assertThat(Tool.run(line, "config", "set", "--add", "files", "b, c")).isEqualTo(Run.SILENT);
    assertThat(host.add).isTrue();
    assertThat(Tool.run(line, "config", "set", "--remove", "files", "b")).isEqualTo(Run.SILENT);
    assertThat(value("files")).isEqualTo(List.of("c"));
    assertThat(Tool.run(line, "config", "set", "files", "d")).isEqualTo(Run.SILENT);
    assertThat(value("files")).isEqualTo(List.of("d"));
  }

  private Object value(String name) {
    return supplier.get().find(name).orElseThrow().get();
  }
}
