package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.inlay.families.TypedValues.oneOf;
import static dev.inlay.families.TypedValues.run;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.inlay.Problem;
import dev.inlay.ini.IniDialect;
import dev.inlay.ini.IniDocument;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A line that costs a program its whole file is still read, and draws a warning. */
class RejectedLinesTest {
  private static final String MARK = "\ufeff";

  @TempDir Path folder;

  static Stream<Arguments> examples() {
    return Stream.of(
        Arguments.of(IniDialect.SYSTEMD, "[a] # main\nk=1", 1, "comment after a header"),
        Arguments.of(IniDialect.DESKTOP, "[a] # main\nk=1", 1, "comment after a header"),
        Arguments.of(IniDialect.GIT, "[a ]\nk=1", 1, "git rejects the header"),
        Arguments.of(IniDialect.GIT, "[a]\nk=1\nfilemode # c", 3, "git rejects a comment"),
        Arguments.of(IniDialect.MYSQL, "[ a]\nk=1", 1, "space before"),
        Arguments.of(IniDialect.DESKTOP, MARK + "[a]\nk=1", 1, "byte-order mark"),
        Arguments.of(IniDialect.MYSQL, MARK + "[a]\nk=1", 1, "byte-order mark"),
        Arguments.of(IniDialect.GIT, "[b]\n" + MARK + "[a]\nk=1", 2, "byte-order mark"),
        Arguments.of(IniDialect.DESKTOP, "[a]\rk=1", 1, "carriage return"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theWarningNamesTheLine(IniDialect dialect, String text, int line, String cause)
      throws IOException {
    Path file = Files.writeString(folder.resolve("file"), text + "\n");
    List<Problem> problems = Stores.ini(file, dialect).read().problems();

    assertThat(problems).hasSize(1);
    assertThat(problems.get(0).severity()).isEqualTo(Problem.Severity.WARNING);
    assertThat(problems.get(0).location()).isEqualTo(file + ":" + line);
    assertThat(problems.get(0).message()).contains(cause);

    IniDocument document = IniDocument.read(file, dialect);
    assertThat(document.get("a", "k")).hasValue("1");
    document.set("a", "k", "2");
    document.write(file);
    assertThat(Files.readString(file)).isEqualTo(text.replace("k=1", "k=2") + "\n");
  }

  @Test
  void noProgramReadsUtf16() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "[a]\nk=1\n", UTF_16);

    assertThat(Stores.ini(file, IniDialect.GIT).read().problems().toString())
        .contains("git does not read UTF-16");
  }

  @Test
  void onlyASpecifierThatSystemdLacksIsInDoubt() {
    assertThat(problemsOfUnit("Environment=A=%i B=100% C=%%20 D=%h/x")).isEmpty();
    assertThat(problemsOfUnit("Environment=URL=a%20b").toString()).contains("write %%");
  }

  @RealProgram
  void systemdDropsJustTheSpecifiersThatDrawAWarning() throws IOException {
    // %D is newer than the systemd of Debian 12.
    List<String> lines =
        "abcdefghijklmnopqrstuvwxyzABCEFGHIJKLMNOPQRSTUVWXYZ0123456789%-/é"
            .chars()
            .mapToObj(c -> "Environment=A=x%" + (char) c)
            .toList();
    Path unit = folder.resolve("a.service");
    Files.writeString(unit, "[Service]\nExecStart=/bin/true\n" + String.join("\n", lines) + "\n");
    String output = run("systemd-analyze", "verify", "--man=no", unit).text();

    assertThat(lines.stream().filter(line -> !problemsOfUnit(line).isEmpty()).toList())
        .isEqualTo(
            lines.stream()
                .filter(line -> output.contains(line.substring(line.indexOf('x')) + ", ignoring"))
                .toList());
  }

  @RealProgram
  void git() throws IOException {
    compare(IniDialect.GIT, file -> run("git", "config", "-f", file, "--list").succeeded());
  }

  @RealProgram
  void mariadb() throws IOException {
    compare(
        IniDialect.MYSQL,
        file -> run("my_print_defaults", "--defaults-file=" + file, "Service").succeeded());
  }

  @RealProgram
  void glib() throws IOException {
    String script =
        "import sys; from gi.repository import GLib; GLib.KeyFile().load_from_file(sys.argv[1], 0)";
    compare(IniDialect.DESKTOP, file -> run(WithFile.PYTHON, "-c", script, file).succeeded());
  }

  @RealProgram
  void systemd() throws IOException {
    compare(
        IniDialect.SYSTEMD,
        file -> !run("systemd-analyze", "verify", "--man=no", file).text().contains("Bad message"));
  }

  /** Each file has one odd part at most, so that one warning cannot stand in for another. */
  private void compare(IniDialect dialect, Predicate<Path> isAccepted) throws IOException {
    var random = new Random(Long.getLong("inlay.seed", 1));
    var disagreements = new ArrayList<String>();
    int rejected = 0;
    for (int i = Integer.getInteger("inlay.runs", 80); i > 0; i--) {
      String text = withOddPart(random);
      Path file = Files.writeString(folder.resolve("a.service"), text);
      String problems = Stores.ini(file, dialect).read().problems().toString();
      boolean accepts = isAccepted.test(file);
      rejected += accepts ? 0 : 1;
      if (accepts ? problems.contains(" rejects ") : problems.equals("[]")) {
        disagreements.add(text.replace("\n", "\\n") + " " + problems);
      }
    }
    assertWithMessage("files that the program rejects").that(rejected).isGreaterThan(0);
    assertThat(disagreements).isEmpty();
  }

  private static String withOddPart(Random random) {
    String[] parts = {"", "[", "Service", "]", "\n", "", "User", "=a", "\n"};
    String[] oddParts = {
      MARK + "| |\t|# c\n|; c\n|k=1\n|" + MARK + "# c\n",
      "[ |[\t|[[",
      "Service |a \"b\"|a \"b\" |a_b|a.b|a'b|",
      "] |] # c|] ; c|]#c|] x|]]|",
      "\r\n|\r|\n\n",
      MARK + "| |\t|\f",
      "a b|a_b|1a|a[de]|a[|",
      "| # c| ; c|#c| = a # c|: a",
      "|\r\n|\n" + MARK + "[b]\n"
    };
    int odd = random.nextInt(parts.length);
    parts[odd] = oneOf(random, oddParts[odd]);
    return String.join("", parts);
  }

  private static List<Problem> problemsOfUnit(String line) {
    return IniDocument.parse("[Service]\n" + line + "\n", IniDialect.SYSTEMD).problems();
  }
}
