package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.Settings;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Variables that a setting names in full, in a process that really has them. */
class NamedVariablesTest extends WithFiles {
  @Configuration
  interface Shop {
    @Key(variable = {"TEST_DATABASE_URL", "TEST_JDBC_URL"})
    @Default("none")
    String url();

    @Key(variable = "TEST_PORT")
    @Default("80")
    int port();

    @Key(variable = "SHOP_THREADS")
    @Default("1")
    int workers();

    @Secret
    @Key(variable = "TEST_PASSWORD")
    @Default("")
    String password();

    @Section
    Optional<Tls> tls();

    interface Tls {
      @Key(variable = "TEST_CERT")
      String certificate();
    }

    static void main(String[] args) {
      Layers.Builder layers = Layers.builder().user(Stores.memory()).lenient();
      switch (args[0]) {
        case "locking" -> layers.overrides(Stores.environment("shop"));
        case "soft" -> layers.softOverrides(Stores.environment("shop"));
        default -> layers.overrides(Stores.systemProperties("shop"));
      }
      InlayNamedVariablesTest_Shop config = InlayNamedVariablesTest_Shop.open(layers.build());
      Settings settings = config.settings();
      System.out.print(settings.explain().replaceAll(" +", " "));
      System.out.println("password of " + config.password().length());
      settings.problems().forEach(problem -> System.out.println("! " + problem));
    }
  }

  private static List<String> run(String layer, Map<String, String> variables) throws IOException {
    Process child = Child.start(Shop.class, variables, List.of(), layer);
    return new String(child.getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  @Test
  void theyCountJustAfterTheSettingsOwnVariable() throws IOException {
    write(user, "hunter2");

    List<String> output =
        run(
            "locking",
            Map.of(
                "SHOP_URL", "own",
                "TEST_DATABASE_URL", "first",
                "TEST_JDBC_URL", "second",
                "TEST_PORT", "\"443\"",
                "SHOP_THREADS", "4",
                "TEST_PASSWORD_FILE", user.toString(),
                "TEST_CERT", "a.pem"));

    assertThat(output)
        .containsAtLeast(
            "url own override (SHOP_URL), locked",
            " shadows first override (TEST_DATABASE_URL)",
            " shadows second override (TEST_JDBC_URL)",
            "port 443 override (TEST_PORT), locked",
            "workers 4 override (SHOP_THREADS), locked",
            "password ******** override (TEST_PASSWORD_FILE), locked",
            "tls.certificate a.pem override (TEST_CERT), locked",
            "password of 7")
        .inOrder();
    assertThat(output.stream().filter(line -> line.startsWith("! "))).isEmpty();
  }

  @Test
  void theyAreAsSoftAsTheEnvironmentAndABadOneIsNamed() throws IOException {
    List<String> output = run("soft", Map.of("TEST_JDBC_URL", "second", "TEST_PORT", "x"));

    assertThat(output).contains("url second override (TEST_JDBC_URL)");
    assertThat(output.get(output.size() - 1)).startsWith("! TEST_PORT: port: expected");
  }

  @Test
  void withoutTheEnvironmentInTheLayersTheyDoNotCount() throws IOException {
    List<String> output = run("none", Map.of("TEST_PORT", "443"));

    assertThat(output.stream().filter(line -> line.startsWith("port 80 "))).hasSize(1);
  }
}
