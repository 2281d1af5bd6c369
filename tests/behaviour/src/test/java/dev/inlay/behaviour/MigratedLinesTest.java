package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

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
}
