package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Throwables;
import dev.inlay.ConfigException;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MigratedSecretsTest extends WithFiles {
  private static final SecretKeySpec KEY = new SecretKeySpec(new byte[16], "AES");

  @Configuration
  interface Mail {
    @Default("25")
    int port();

    @Section(value = "Login", formerly = "Auth")
    Login login();

    @Section("relay")
    List<Relay> relays();

    interface Login {
      @Secret
      @Key(formerly = "phrase", movedFrom = "General.pass")
      Optional<String> password();
    }

    interface Relay {
      @Secret
      @Key(formerly = "phrase")
      String password();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ini, Login.phrase",
    "ini, Auth.password",
    "ini, General.pass",
    "ini, relay.1.phrase",
    "python, password",
    "properties, Auth.phrase",
    "properties, General.pass",
    "properties, Login.pass.word"
  })
  void aStepThatWritesToAnyNameOfASecretStoresItEncrypted(String format, String name) {
    write(user, format.equals("python") ? "[DEFAULT]" : "", "old=hunter2");
    Layers layers =
        Layers.builder()
            .user(
                format.equals("properties")
                    ? Stores.properties(user)
                    : Stores.ini(
                        user, format.equals("ini") ? IniDialect.STANDARD : IniDialect.PYTHON))
            .secretKey(KEY)
            .migration(1, stored -> stored.put(name, stored.remove("old")))
            .build();
    InlayMigratedSecretsTest_Mail.open(layers).setPort(26);

    assertThat(lines(user).toString()).doesNotContain("hunter2");
    var mail = InlayMigratedSecretsTest_Mail.open(layers);
    assertThat(mail.login().password().orElseGet(() -> mail.relays().get(0).password()))
        .isEqualTo("hunter2");
  }

  @Test
  void aStepCanChangeASecretThatIsStoredWhereItHasMovedFrom() {
    write(user, "[General]", "pass = hunter");
    Layers layers =
        layers()
            .secretKey(KEY)
            .migration(1, stored -> stored.merge("General.pass", "2", String::concat))
            .build();
    InlayMigratedSecretsTest_Mail.open(layers).setPort(26);

    assertThat(lines(user).toString()).doesNotContain("hunter");
    assertThat(InlayMigratedSecretsTest_Mail.open(layers).login().password()).hasValue("hunter2");
  }

  @Test
  void aStepCannotCopyASecretThatCannotBeDecrypted() {
    InlayMigratedSecretsTest_Mail.open(layers().secretKey(KEY).build())
        .settings()
        .setText("Login.password", "hunter2");
    Layers keyless =
        layers()
            .lenient()
            .migration(1, stored -> stored.put("relay.1.password", stored.get("Login.password")))
            .build();

    assertThat(problems(InlayMigratedSecretsTest_Mail.open(keyless).settings()).toString())
        .contains("Login.password: cannot be migrated");
  }

  static Stream<Consumer<Map<String, String>>> stepsThatQuoteASecret() {
    return Stream.of(
        stored -> stored.put("n", "" + Integer.parseInt(stored.get("Login.password").substring(1))),
        stored -> stored.put("n", "" + Integer.parseInt(stored.remove("old").substring(1))),
        stored -> stored.replaceAll((name, text) -> "" + Integer.parseInt(text.substring(1))),
        stored -> {
          throw new IllegalStateException("bad", new RuntimeException(stored.put("old", "")));
        },
        stored -> {
          throw new ConfigException("step", stored.entrySet().toString().replace("h", ""));
        },
        stored -> {
          throw new AssertionError(stored.values().toString().replace("h", ""));
        });
  }

  @ParameterizedTest
  @MethodSource("stepsThatQuoteASecret")
  void aStepThatHasSeenASecretShowsOnlyTheClassOfWhatItThrows(Consumer<Map<String, String>> step) {
    write(user, "old = hunter1", "[Login]", "password = hunter2");
    Layers.Builder layers = layers().migration(1, step);
    var strict =
        assertThrows(
            ConfigException.class, () -> InlayMigratedSecretsTest_Mail.open(layers.build()));
    var mail = InlayMigratedSecretsTest_Mail.open(layers.lenient().build());
    var write = assertThrows(ConfigException.class, () -> mail.setPort(1));

    assertThat(strict).hasMessageThat().containsMatch("migrated: [a-zA-Z.]+(Exception|Error);");
    assertThat(
            Throwables.getStackTraceAsString(strict)
                + Throwables.getStackTraceAsString(write)
                + problems(mail.settings())
                + log)
        .doesNotContain("unter");
  }

  @Test
  void aLaterStepMayHaveTheSecretFromAnEarlierOne() {
    write(user, "[Login]", "password = hunter2");
    Layers layers =
        layers()
            .migration(1, stored -> stored.put("port", stored.get("Login.password").substring(1)))
            .migration(2, stored -> stored.put("port", "" + Integer.parseInt(stored.get("port"))))
            .build();

    assertThat(failure(() -> InlayMigratedSecretsTest_Mail.open(layers))).doesNotContain("unter");
  }

  @Test
  void aStepThatHasSeenNoSecretShowsItsMessage() {
    write(user, "port = many", "[Login]", "password = hunter2");
    Layers layers =
        layers()
            .migration(
                1,
                stored -> {
                  if (stored.keySet().stream().anyMatch(stored::containsKey)) {
                    stored.put("port", "" + Integer.parseInt(stored.get("port")));
                  }
                })
            .build();

    assertThat(failure(() -> InlayMigratedSecretsTest_Mail.open(layers)))
        .contains("NumberFormatException: For input string: \"many\"");
  }
}
