package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The environment as containers and launchers make it, in a process of its own. */
class VariablesTest extends WithFiles {
  @Configuration
  interface Service {
    @Default("80")
    int port();

    @Default("none")
    String title();

    Optional<Path> cache();

    @Secret
    @Default("")
    String password();

    @Section
    Map<String, Pool> db();

    interface Pool {
      @Default("1")
      int pool();

      @Default("")
      String port();
    }

    static void main(String[] args) {
      var layers =
          Layers.builder().overrides(Stores.environment("app")).user(Stores.ini(Path.of(args[0])));
      var settings =
          InlayVariablesTest_Service.open(layers.resolvePaths().lenient().build()).settings();
      settings.all().forEach(setting -> System.out.println(setting.name() + "=" + setting.text()));
      settings.problems().forEach(problem -> System.out.println("! " + problem));
    }
  }

  private List<String> run(Map<String, String> variables) throws IOException {
    Process child = Child.start(Service.class, variables, List.of(), user.toString());
    return relative(new String(child.getInputStream().readAllBytes(), UTF_8)).lines().toList();
  }

  private static List<String> problemsIn(List<String> output) {
    return output.stream().filter(line -> line.startsWith("! ")).toList();
  }

  @Test
  @Tag("lengthy")
  void serviceLinksThatFitNoSettingAreIgnoredAndAnyOtherDrawsAWarning() throws IOException {
    List<String> output =
        run(
            Map.of(
                "APP_PORT", "tcp://10.0.0.1:8080",
                "APP_SERVICE_HOST", "10.0.0.1",
                "APP_SERVICE_PORT", "8080",
                "APP_SERVICE_PORT_HTTP", "8080",
                "APP_PORT_8080_TCP", "tcp://10.0.0.1:8080",
                "APP_PORT_8080_TCP_ADDR", "10.0.0.1",
                "APP_PORT_8080_TCP_PROTO", "tcp",
                "APP_DB_MAIN_PORT", "tcp://[fd00::1]:5432"));

    assertThat(output).containsAtLeast("port=80", "db.main.port=tcp://[fd00::1]:5432");
    assertThat(problemsIn(output)).hasSize(1);
    assertThat(problemsIn(output).get(0))
        .matches("! APP_DB_MAIN_PORT: .*service link.*\\[warning]");
  }

  @Test
  @Tag("lengthy")
  void quotesFromAnEnvFileGoFromANumberAndDrawAWarningInText() throws IOException {
    List<String> output = run(Map.of("APP_PORT", "\"81\"", "APP_TITLE", "'a b'"));

    assertThat(output).containsAtLeast("port=81", "title='a b'");
    assertThat(problemsIn(output).toString())
        .matches("\\[! APP_TITLE: title: the quotes are part of the value[^!]*");
  }

  @Test
  @Tag("lengthy")
  void anEmptyVariableThatHidesTheUsersValueDrawsAWarning() throws IOException {
    write(user, "title = mine");
    List<String> output = run(Map.of("APP_TITLE", "", "APP_CACHE", ""));

    assertThat(output).contains("title=");
    assertThat(problemsIn(output).toString())
        .matches("\\[! APP_TITLE: title: is empty, and so hides[^!]*");
  }

  @Test
  @Tag("lengthy")
  void aVariableReachesAnEntryThatItCannotSpellUnlessOneHasItsVeryName() throws IOException {
    write(user, "[db.db-main]", "[db.a-b]", "[db.a_b]", "[db.x-y]", "[db.x.y]");
    List<String> output =
        run(Map.of("APP_DB_DB_MAIN_POOL", "5", "APP_DB_A_B_POOL", "6", "APP_DB_X_Y_POOL", "7"));

    assertThat(output.stream().filter(line -> line.matches("db.*pool=.*")))
        .containsExactly(
            "db.db-main.pool=5",
            "db.a-b.pool=1",
            "db.a_b.pool=6",
            "db.x-y.pool=1",
            "db.x.y.pool=1",
            "db.x_y.pool=7");
    assertThat(problemsIn(output).toString()).contains("could mean x-y or x.y");
  }

  @Test
  @Tag("lengthy")
  void aSecretComesFromTheFileThatAVariableNames() throws IOException {
    Path secret = folder.resolve("secret");
    write(secret, " a; b ");

    assertThat(
            run(
                Map.of(
                    "APP_PASSWORD_FILE", secret.toString(), "APP_TITLE_FILE", secret.toString())))
        .containsAtLeast("password= a; b ", "title=none");
    assertThat(problemsIn(run(Map.of("APP_PASSWORD_FILE", "hunter2"))))
        .containsExactly(
            "! APP_PASSWORD_FILE: password: the file that this variable names does not exist [error]");
  }

  @Test
  @Tag("lengthy")
  void aPathExpandsVariablesAndStartsAtItsFile() throws IOException {
    write(user, "cache = ${SITE}/%AREA%/$AREA");

    assertThat(run(Map.of("SITE", "north", "AREA", "x")))
        .contains("cache=" + Path.of("north", "x", "x"));
    assertThat(problemsIn(run(Map.of("AREA", "x"))).toString())
        .matches("\\[! user.ini:1: cache: .*SITE.*\\[error]]");
  }

  @Test
  void aResolvedPathIsAbsoluteAndItsTextStays() {
    write(user, "cache = data/cache");
    var config = InlayVariablesTest_Service.open(layers().resolvePaths().build());
    assertThat(config.cache()).hasValue(folder.resolve("data/cache"));

    config.setCache(folder.resolve("data/cache"));
    assertThat(lines(user)).containsExactly("cache = data/cache");
    config.cacheSetting().setText("other");
    assertThat(lines(user)).containsExactly("cache = other");
    assertThat(config.cache()).hasValue(folder.resolve("other"));
  }
}
