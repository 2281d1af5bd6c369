package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of the lines of a file when a migration is saved. */
class MigratedLinesTest extends WithFiles {
  private static final SecretKey KEY = new SecretKeySpec(new byte[16], "AES");

  /** Saves a migration by way of a write, and returns the lines that neither has added. */
  private List<String> migrated(Consumer<Map<String, String>> step) {
    InlayEditor.open(layers().ignoreUnknown().migration(1, step).build()).setDebug(true);
    return otherLines();
  }

  private List<String> migratedAccount(IniDialect dialect, Consumer<Map<String, String>> step) {
    Layers.Builder layers = Layers.builder().user(Stores.ini(user, dialect)).lenient();
    InlayAccount.open(layers.ignoreUnknown().secretKey(KEY).migration(1, step).build())
        .setUser("me");
    return otherLines();
  }

  /** Shows each encrypted value as {@code ***}. */
  private List<String> otherLines() {
    return lines(user).stream()
        .filter(line -> !line.matches("|(inlay-version|debug|user) ?=.*"))
        .map(line -> line.replaceFirst("inlay:v1:\\S+", "***"))
        .toList();
  }

  private void storeEncryptedPassword() {
    InlayAccount.open(layers().lenient().secretKey(KEY).build()).login().setPassword("hunter2");
  }

  @Test
  void aKeyKeepsItsCommentThoughTheStepHasCopiedItsText() {
    write(user, "; Why.", "old = a title", "theme = dark");

    assertThat(migrated(stored -> stored.put("window-title", new String(stored.remove("old")))))
        .containsExactly("; Why.", "windowTitle = a title", "theme = dark")
        .inOrder();
  }

  @Test
  void aKeyThatIsRemovedAndPutBackKeepsItsLineAndSpelling() {
    write(user, "; Why.", "Window_Title = old", "theme = dark");

    assertThat(migrated(stored -> stored.put("windowTitle", stored.remove("windowTitle") + "er")))
        .containsExactly("; Why.", "Window_Title = older", "theme = dark")
        .inOrder();
  }

  @Test
  void aChangedKeyStaysInPlaceAndARepeatedOneBecomesOneLine() {
    write(user, "once = 1", "twice = 1", "twice = 2", "theme = dark");

    assertThat(migrated(stored -> stored.replaceAll((name, text) -> text.replaceAll("\\d", "3"))))
        .containsExactly("once = 3", "theme = dark", "twice = 3")
        .inOrder();
  }

  @Test
  void twoCasesOfAnUndeclaredNameAreOneKeyWhereTheFileIgnoresCase() {
    write(user, "theme = dark");

    List<String> lines =
        migrated(
            stored -> {
              stored.put("future.key", "1");
              stored.put("FUTURE.KEY", "2");
            });

    assertThat(lines).containsExactly("theme = dark", "[future]", "key = 2").inOrder();
  }

  @Test
  void aStepThatSpellsAnUndeclaredNameInAnotherWayChangesTheStoredKey() {
    write(user, "future-key = 1");

    assertThat(migrated(stored -> stored.put("futureKey", "2"))).containsExactly("future-key = 2");
  }

  @Test
  void aKeyThatBecomesASecretKeepsItsComment() {
    write(user, "[Login]", "; Why.", "old = hunter2", "other = 1");

    assertThat(
            migratedAccount(
                IniDialect.STANDARD,
                stored -> stored.put("Login.password", stored.remove("Login.old"))))
        .containsExactly("[Login]", "; Why.", "password = ***", "other = 1")
        .inOrder();
  }

  @Test
  void aRepeatedKeyThatBecomesASecretLeavesNoPlainLine() {
    write(user, "[Login]", "old = hunter1", "old = hunter2");

    assertThat(
            migratedAccount(
                IniDialect.STANDARD,
                stored -> stored.put("Login.password", stored.remove("Login.old"))))
        .containsExactly("[Login]", "password = ***");
  }

  @Test
  void anUndeclaredKeyIsEncryptedOnlyIfItsTextHoldsASecret() {
    storeEncryptedPassword();

    List<String> lines =
        migratedAccount(
            IniDialect.STANDARD,
            stored -> {
              stored.put("url", "me:" + stored.get("Login.password") + "@host");
              stored.put("host", "example.org");
            });

    assertThat(lines).containsAtLeast("url = ***", "host = example.org");
  }

  @Test
  void aKeyThatEverySectionInheritsIsEncryptedOnlyIfItNamesASecret() {
    write(user, "[DEFAULT]", "old = 1");

    List<String> lines =
        migratedAccount(
            IniDialect.PYTHON,
            stored -> stored.putAll(Map.of("password", "hunter2", "host", "example.org")));

    assertThat(lines).containsAtLeast("password = ***", "host = example.org");
  }

  @Test
  void aStepCannotOverwriteASecretThatCannotBeDecrypted() {
    storeEncryptedPassword();
    Layers.Builder keyless = layers().lenient();
    keyless.migration(1, stored -> stored.put("Login.password", "new"));

    assertThat(problems(InlayAccount.open(keyless.build()).settings()).toString())
        .contains("Login.password: cannot be migrated: the secret is encrypted, but");
  }

  @ParameterizedTest
  @CsvSource({
    "'[profile.7]\nNAME = a', profile.1.name",
    "'[profile.7]\nNAME = a\nna-me = b', profile.1.NAME profile.1.na-me"
  })
  void aKeyOfAnItemGoesByItsDeclaredNameUnlessItHasSeveralSpellings(String stored, String names) {
    write(user, stored);
    var seen = new ArrayList<String>();

    InlayCampus.open(layers().lenient().migration(1, map -> seen.addAll(map.keySet())).build());

    assertThat(String.join(" ", seen)).isEqualTo(names);
  }

  @Test
  void aStepSeesARepeatedListAsOneTextWithoutItsBlanks() {
    write(user, "plugins = a", "plugins =", "plugins = b");
    var seen = new ArrayList<String>();

    InlayEditor.open(layers().migration(1, map -> seen.add(map.get("plugins"))).build());

    assertThat(seen).containsExactly("a, b");
  }

  @Configuration
  interface Earlier {
    @Section("mail-server")
    Map<String, Server> servers();

    interface Server {
      @Section("relay")
      List<Relay> relays();
    }

    interface Relay {
      @Secret
      String passPhrase();
    }
  }

  @Test
  void aStepReadsASecretWhoseEntryAndListAreNoLongerDeclared() {
    InlayMigratedLinesTest_Earlier.open(layers().secretKey(KEY).build())
        .settings()
        .setText("mail-server.db-1.relay.1.passPhrase", "hunter2");
    Layers.Builder layers = layers().lenient().secretKey(KEY);
    layers.migration(
        1, map -> map.put("Login.password", map.remove("mail-server.db-1.relay.1.passPhrase")));

    assertThat(InlayAccount.open(layers.build()).login().password()).hasValue("hunter2");
  }

  @Test
  void aCopyOfSettingsThatCannotBeMigratedIsRefusedWithTheCause() {
    write(user, "inlay-version = soon", "theme = dark");
    var config = InlayEditor.open(layers().lenient().migration(1, map -> {}).build());

    assertThat(failure(() -> config.settings().copyTo(Stores.memory())))
        .startsWith("user.ini:1: inlay-version: ");
  }

  @Test
  void aVersionThatIsUpToDateIsNotWrittenAgain() {
    write(user, "inlay-version = +1");

    migrated(map -> {});

    assertThat(lines(user)).contains("inlay-version = +1");
  }

  @Test
  void anEntryWithoutAHeaderStaysWhileItHasAKey() {
    write(user, "server.a.host=h", "server.a.port=1", "server.b.host=h");
    Layers.Builder layers = Layers.builder().user(Stores.properties(user));
    layers.migration(1, map -> map.keySet().removeAll(List.of("server.a.port", "server.b.host")));

    InlayEditor.open(layers.build()).setDebug(true);

    assertThat(otherLines()).containsExactly("server.a.host=h");
  }

  @Test
  void sectionsThatOnlyTheirCaseTellsApartStayApart() {
    write(user, "[future]", "key = 1", "[FUTURE]", "key = 2");

    assertThat(migratedAccount(IniDialect.PYTHON, map -> map.put("FUTURE.key", "3")))
        .containsAtLeast("[future]", "key = 1", "[FUTURE]", "key = 3")
        .inOrder();
  }
}
