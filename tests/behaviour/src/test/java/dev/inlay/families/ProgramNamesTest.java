package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.families.TypedValues.oneOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Problem;
import dev.inlay.StoreContents;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which names a program takes for the same. In the files here, a bar stands for a line end. */
class ProgramNamesTest {
  @Configuration
  interface Unit {
    @Section("Service")
    Service service();

    @Section("remote")
    Map<String, Service> remotes();

    @Section("gui.Main")
    Service gui();

    @Section
    Service install();

    interface Service {
      @Key("User")
      @Default("root")
      String user();

      @Key("sslVerify")
      @Default("true")
      boolean sslVerify();

      Optional<String> execStart();
    }
  }

  @Configuration
  interface MyCnf {
    @Section
    Server mysqld();

    @Section
    Map<String, String> client();

    interface Server {
      @Default("true")
      boolean localInfile();

      @Key("expensive-subquery-limit")
      @Default("100")
      int limit();

      @Key("skip-name-resolve")
      @Default("false")
      boolean skipNameResolve();

      @Key("log-bin")
      Optional<String> logBin();

      @Default("false")
      boolean ssl();

      @Default("false")
      boolean skipSsl();
    }
  }

  private static final Map<String, IniDialect> DIALECTS =
      Map.of(
          "GIT", IniDialect.GIT,
          "DESKTOP", IniDialect.DESKTOP,
          "SYSTEMD", IniDialect.SYSTEMD,
          "MYSQL", IniDialect.MYSQL,
          "STANDARD", IniDialect.STANDARD,
          "CASELESS", IniDialect.DESKTOP.withCaseSensitiveNames(false));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "SYSTEMD, [Service]|user=a, Service.User, systemd does not know the key",
    "SYSTEMD, [service]|User=a, Service.User, systemd does not know the section",
    "DESKTOP, [Service]|USER=a, Service.User, GLib does not know the key",
    "GIT, [service]|us-er=a, Service.User, git does not know the key",
    "GIT, [gui \"main\"]|user=a, gui.Main.User, git does not know the section",
    "GIT, [re-mote \"x\"]|user=a, remote.x.User, git does not know the section",
    "MYSQL, [Service]|us_er=a, Service.User, MySQL does not know the key"
  })
  void aSpellingThatTheProgramDoesNotKnowIsReadWithAWarning(
      String dialect, String text, String name, String warning) throws IOException {
    var settings = InlayProgramNamesTest_Unit.open(layers(dialect, text)).settings();

    assertThat(settings.find(name).orElseThrow().text()).isEqualTo("a");
    assertThat(settings.problems()).hasSize(1);
    assertThat(settings.problems().get(0).toString()).startsWith(file() + ":2: ");
    assertThat(settings.problems().get(0).message()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource({
    "SYSTEMD, [Service]|User=a|ExecStart=b|[Install]|User=c",
    "GIT, [SERVICE]|SSLVERIFY=no|[GUI \"Main\"]|user=a|[Remote \"X\"]|user=a",
    "MYSQL, [SERVICE]|USER=a",
    "CASELESS, [service]|user=a",
    "STANDARD, [ser-vice]|ssl-verify=no"
  })
  void aSpellingThatMayBeTheProgramsDrawsNoWarning(String dialect, String text) throws IOException {
    assertThat(InlayProgramNamesTest_Unit.open(layers(dialect, text)).settings().problems())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "[Service]|# Who|user=a|Nice=1, [Service]|# Who|User=b|Nice=1|",
    "[Service]|User=x|user=a, [Service]|User=b|",
    "[Service]|user=b, [Service]|User=b|",
    "[Service]|User=x|[service]|User=a, [Service]|User=b|[service]|",
    "[Service]|[service]|User=b, [Service]|User=b|[service]|",
    "[Service]|[service], [Service]|User=b|[service]|",
    "[service]|[Service], [service]|[Service]|User=b|"
  })
  void aSaveGivesAKeyTheSpellingThatTheProgramKnows(String before, String after)
      throws IOException {
    var unit = InlayProgramNamesTest_Unit.open(layers("SYSTEMD", before));
    unit.service().setUser("b");

    assertThat(text()).isEqualTo(after);
    assertThat(unit.settings().problems()).isEmpty();
  }

  @Test
  void aKeyStaysUnderAWrongHeaderIfTheFileHasNoRightOne() throws IOException {
    InlayProgramNamesTest_Unit.open(layers("SYSTEMD", "[service]|User=a")).service().setUser("b");

    assertThat(text()).isEqualTo("[service]|User=b|");
  }

  @Test
  void aStoreCannotNameAProgramWhoseRulesAreNotKnown() {
    StoreContents contents = StoreContents.of(List.of(), List.of());

    assertThrows(IllegalArgumentException.class, () -> contents.withProgram("mysql"));
  }

  @ParameterizedTest
  @CsvSource({
    "skip-local-infile, localInfile, false, true, local-infile=1",
    "loose_disable_local_infile # why, localInfile, false, true, loose_local_infile=1 # why",
    "local-infile=0|enable-local-infile, localInfile, true, false, local-infile=0",
    "skip-local-infile=0, localInfile, true, false, local-infile=0",
    "skip-name-resolve, skip-name-resolve, true, false, skip-name-resolve=0",
    "skip-skip-name-resolve, skip-name-resolve, false, true, skip-name-resolve=1",
    "loose-log-bin=a, log-bin, a, '', loose-log-bin=",
    "expensive-subquery-limit=1|expensive_subquery_limit=2, expensive-subquery-limit, 2, 3, expensive_subquery_limit=3"
  })
  void theLineThatCountsForTheServerIsReadAndWritten(
      String lines, String key, String read, String written, String after) throws IOException {
    var setting = myCnf("[mysqld]|" + lines).settings().find("mysqld." + key).orElseThrow();
    assertThat(setting.text()).isEqualTo(read);

    setting.setText(written);
    assertThat(text()).isEqualTo("[mysqld]|" + after + "|");
    assertThat(setting.text()).isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource({
    "[mysqld]|skip-log-bin, 2, it is not read here",
    "[mysqld]|loose-expensive-subquery-limit=many, 2, it is not read here",
    "[mysqld]|skip-name-resolve|disable-name-resolve, 3, it is not read here",
    "[mysqld]|expensive-subquery-limit=100|expensive_subquery_limit=many, 2, uses that line",
    "[mysqld]|ssl|skip-ssl, 2, uses that line",
    "[client]|select-limit=1|select_limit=2, 2, uses that line"
  })
  void aLineThatCannotBeReadAsTheServerDoesDrawsAWarning(String text, int line, String warning)
      throws IOException {
    var config = myCnf(text);

    assertThat(config.mysqld().limit()).isEqualTo(100);
    assertThat(config.mysqld().logBin()).isEmpty();
    assertThat(
            config.settings().problems().stream()
                .filter(problem -> problem.message().endsWith(warning))
                .map(Problem::location))
        .containsExactly(file() + ":" + line);
  }

  @Test
  void declaredKeysAndEntriesKeepTheirOwnNames() throws IOException {
    var config = myCnf("[mysqld]|ssl|skip-ssl|[client]|skip-pager=1|a-b=2|a_b=3");

    assertThat(config.mysqld().ssl()).isTrue();
    assertThat(config.mysqld().skipSsl()).isTrue();
    assertThat(config.client()).containsExactly("skip-pager", "1", "a-b", "2", "a_b", "3");
  }

  @Test
  void anEditCanWriteALooseOptionTwice() throws IOException {
    var config = myCnf("[mysqld]|loose-log-bin=a");
    config.edit(
        edited -> {
          edited.mysqld().setLogBin("b");
          edited.mysqld().setLogBin("c");
        });

    assertThat(text()).isEqualTo("[mysqld]|loose-log-bin=c|");
  }

  @Test
  void aMigrationLeavesAPrefixedLineAsItIs() throws IOException {
    Files.writeString(file(), "[mysqld]\nskip-local-infile\nloose-log-bin=a\nold=1\n");
    Layers layers =
        Layers.builder()
            .user(Stores.ini(file(), IniDialect.MYSQL))
            .migration(1, keys -> keys.put("mysqld.ssl", keys.remove("mysqld.old")))
            .build();
    var server = InlayProgramNamesTest_MyCnf.open(layers).mysqld();
    server.setLimit(5);

    assertThat(server.localInfile()).isFalse();
    assertThat(server.ssl()).isTrue();
    assertThat(text()).startsWith("[mysqld]|skip-local-infile|loose-log-bin=a|ssl=1|");
  }

  @RealProgram
  void theServerAgreesOnOptionsInAnySpelling() throws IOException {
    var random = new Random(Long.getLong("inlay.seed", 1));
    var disagreements = new ArrayList<String>();
    for (int i = Integer.getInteger("inlay.runs", 40); i > 0; i--) {
      var lines = new ArrayList<>(List.of("[mysqld]", localInfile(random), limit(random)));
      while (random.nextInt(3) > 0) {
        lines.add(random.nextBoolean() ? localInfile(random) : limit(random));
      }
      var server = myCnf(String.join("|", lines)).mysqld();
      if (!isSeenByServer(server.localInfile(), server.limit())) {
        disagreements.add("reading " + lines);
      }
      boolean flag = !server.localInfile();
      server.setLocalInfile(flag);
      server.setLimit(1000);
      if (!isSeenByServer(flag, 1000)) {
        disagreements.add("saving over " + lines + ": " + text());
      }
    }
    assertThat(disagreements).isEmpty();
  }

  private boolean isSeenByServer(boolean localInfile, int limit) {
    return MysqlValuesTest.server(file(), "local-infile")
            .map(Boolean::valueOf)
            .equals(Optional.of(localInfile))
        && MysqlValuesTest.server(file(), "expensive-subquery-limit")
            .equals(Optional.of("" + limit));
  }

  private static String localInfile(Random random) {
    return oneOf(random, "||loose-|loose_")
        + oneOf(random, "||skip-|skip_|disable-|enable-|SKIP-")
        + oneOf(random, "local-infile|local_infile|Local-Infile")
        + oneOf(random, "||=0|=1|=ON|=false");
  }

  private static String limit(Random random) {
    return oneOf(random, "||loose-|loose_")
        + oneOf(
            random, "expensive-subquery-limit=|expensive_subquery_limit=|expensive-subquery_limit=")
        + random.nextInt(100);
  }

  private InlayProgramNamesTest_MyCnf myCnf(String text) throws IOException {
    return InlayProgramNamesTest_MyCnf.open(layers("MYSQL", text));
  }

  private Layers layers(String dialect, String text) throws IOException {
    Files.writeString(file(), text.replace('|', '\n') + "\n");
    return Layers.builder().user(Stores.ini(file(), DIALECTS.get(dialect))).ignoreUnknown().build();
  }

  private Path file() {
    return folder.resolve("file");
  }

  private String text() throws IOException {
    return Files.readString(file()).replace('\n', '|');
  }
}
