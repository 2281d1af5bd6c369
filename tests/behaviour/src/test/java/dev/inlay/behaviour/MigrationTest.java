package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.ini.IniDocument;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MigrationTest extends WithFiles {
  private final List<Integer> ran = new ArrayList<>();

  private Layers.Builder migrating() {
    return layers()
        .migration(
            2,
            stored -> {
              ran.add(2);
              stored.computeIfPresent("network.TIME_OUT", (name, seconds) -> seconds + "s");
            })
        .migration(
            1,
            stored -> {
              ran.add(1);
              stored.put("Network.timeout", stored.remove("General.wait"));
              stored.put("theme", stored.remove("General.colours"));
            });
  }

  @Test
  void stepsRunInMemoryAndTheFirstWriteSavesThem() {
    write(
        user,
        "[General]",
        "wait = 5 ; seconds",
        "; Easier on the eyes.",
        "colours = DARK ; mine",
        "other=1");
    List<String> before = lines(user);
    var config = InlayEditor.open(migrating().build());
    assertThat(ran).containsExactly(1, 2).inOrder();
    assertThat(config.network().timeout()).isEqualTo(Duration.ofSeconds(5));
    assertThat(config.theme()).isEqualTo(Editor.Theme.DARK);
    assertThat(lines(user)).isEqualTo(before);

    config.setDebug(true);
    ran.clear();
    assertThat(InlayEditor.open(migrating().build()).snapshot()).isEqualTo(config.snapshot());
    assertThat(ran).isEmpty();
    assertThat(lines(user))
        .containsAtLeast("; Easier on the eyes.", "theme = DARK ; mine", "[General]", "other=1")
        .inOrder();
    assertThat(IniDocument.read(user).get("", "inlay-version")).hasValue("2");
    assertThat(IniDocument.read(user).keys("General")).containsExactly("other");
  }

  @Test
  void theNamesOfTheKeySetMatchAsLooselyAsThoseOfTheMap() {
    write(user, "[Old]", "first_key = 1", "second_key = 2", "third_key = 3", "fourth_key = 4");
    Layers.Builder layers =
        layers()
            .migration(
                1,
                stored -> {
                  stored.keySet().remove("old.firstKey");
                  stored.keySet().removeAll(List.of("old.secondKey", "a", "b", "c"));
                  stored
                      .keySet()
                      .retainAll(List.of("old.firstKey", "old.secondKey", "old.thirdKey"));
                });
    InlayEditor.open(layers.build()).setDebug(true);

    assertThat(IniDocument.read(user).keys("Old")).containsExactly("third_key");
  }

  @Test
  @SuppressWarnings("ModifyingCollectionWithItself")
  void aStepCanRemoveTheNamesThatTheKeySetItselfGives() {
    write(user, "[Old]", "a = 1", "b = 2");
    Layers.Builder layers =
        layers().migration(1, stored -> stored.keySet().removeAll(stored.keySet()));
    InlayEditor.open(layers.build()).setDebug(true);

    assertThat(IniDocument.read(user).keys("Old")).isEmpty();
  }

  @Test
  void onlyTheStepsAboveTheStoredVersionRun() {
    write(user, "inlay-version = 1", "[Network]", "timeout = 7");
    var config = InlayEditor.open(migrating().build());

    assertThat(ran).containsExactly(2);
    assertThat(config.network().timeout()).isEqualTo(Duration.ofSeconds(7));
    assertThat(config.settings().problems()).isEmpty();
  }

  @Test
  void anEmptyStoreStartsAtTheNewestVersionWhichResetAllAndCopyToKeep() {
    var config = InlayEditor.open(migrating().build());
    config.debugSetting().reset();
    assertThat(Files.exists(user)).isFalse();

    config.setDebug(true);
    Path copy = folder.resolve("copy.ini");
    config.settings().copyTo(Stores.ini(copy));
    config.settings().resetAll();
    assertThat(ran).isEmpty();
    assertThat(lines(user)).containsExactly("inlay-version = 2");
    assertThat(lines(copy)).containsExactly("inlay-version = 2", "debug = true");
  }

  @Test
  void aLaterVersionOpensAsItIsAndNeverGoesBack() {
    write(user, "inlay-version = 9", "debug = yes");
    var config = InlayEditor.open(migrating().build());
    config.setDebug(false);

    assertThat(ran).isEmpty();
    assertThat(problems(config.settings()).toString())
        .matches(".*user.ini:1: .*version 9.*\\[warning]]");
    assertThat(lines(user)).containsExactly("inlay-version = 9", "debug = no");
  }

  @Test
  void aStepThatThrowsIsAnErrorAndChangesNothing() {
    write(user, "[General]", "colours = dark");
    var failing =
        migrating()
            .migration(
                3,
                stored -> {
                  throw new IllegalStateException("no way");
                });
    assertThat(failure(() -> InlayEditor.open(failing.build())))
        .matches("user.ini: the migration to version 3 failed.*no way");

    InlayEditor.open(failing.lenient().build()).setDebug(true);
    assertThat(IniDocument.read(user).toMap())
        .containsExactly("", Map.of("debug", "true"), "General", Map.of("colours", "dark"));
  }

  @Test
  void afterAFailureAValueThatAStepWouldChangeIsRefusedUntilTheCauseIsGone() {
    write(user, "[Network]", "timeout = soon");
    Layers minutes =
        layers()
            .lenient()
            .migration(
                1,
                stored ->
                    stored.computeIfPresent(
                        "Network.timeout",
                        (name, text) -> 60 * Integer.parseInt(text.replace("s", "")) + "s"))
            .build();
    var network = InlayEditor.open(minutes).network();

    assertThat(failure(() -> network.setTimeout(Duration.ofSeconds(5))))
        .contains("Network.timeout: cannot be saved until");
    network.timeoutSetting().reset();
    network.setTimeout(Duration.ofSeconds(5));
    assertThat(InlayEditor.open(minutes).network().timeout()).isEqualTo(Duration.ofSeconds(5));
  }

  @ParameterizedTest
  @CsvSource({"profile, profile", "profile.2, profile.3", "profile 5, profile 9"})
  void undeclaredKeysInAListGoByThePositionOfTheirItem(String first, String second) {
    write(user, "[" + first + "]", "title = a", "port = 1", "[" + second + "]", "title = b");
    var config = InlayStudio.open(renamingTitles(layers()));
    config.setCores(1);

    assertThat(
            InlayStudio.open(renamingTitles(layers())).profiles().stream()
                .map(Studio.Profile::name))
        .containsExactly("a", "b")
        .inOrder();
    assertThat(lines(user))
        .containsAtLeast("[" + first + "]", "note = first", "[" + second + "]")
        .inOrder();
    assertThat(lines(user).toString()).doesNotContain("title");
  }

  @Test
  void undeclaredKeysOfItemsGoByPositionInAStoreWithoutSectionsToo() {
    write(user, "profile.2.title=a", "profile.2.port=1", "profile.3.title=b", "profile.3.port=2");
    InlayStudio.open(renamingTitles(Layers.builder().user(Stores.properties(user)))).setCores(1);

    assertThat(lines(user))
        .containsAtLeast("profile.2.name=a", "profile.2.note=first", "profile.3.name=b");
  }

  private static Layers renamingTitles(Layers.Builder layers) {
    return layers
        .migration(
            1,
            stored -> {
              stored.put("profile.1.name", stored.remove("profile.1.title"));
              stored.put("profile.2.name", stored.remove("profile.2.title"));
              stored.put("profile.1.note", "first");
            })
        .build();
  }

  @Test
  void anEntryGoesWithTheLastOfItsKeys() {
    write(user, "[server.old]", "host = h", "[server.kept]", "host = k", "port = 1");
    Layers renaming =
        layers()
            .migration(
                1,
                stored -> {
                  stored.put("server.new.host", stored.remove("server.old.host"));
                  stored.remove("server.kept.port");
                })
            .build();
    var config = InlayEditor.open(renaming);
    assertThat(config.settings().problems()).isEmpty();

    config.setDebug(true);
    assertThat(IniDocument.read(user).sections()).containsExactly("", "server.kept", "server.new");
  }

  @Test
  void withoutAStepTheVersionIsAnOrdinaryKey() {
    write(user, "inlay-version = 1");

    assertThat(problems(open().settings()).toString()).contains("inlay-version: unknown key");
  }

  @Configuration
  interface Vault {
    @Secret
    @Section("Old_Keys")
    Map<String, String> keys();
  }

  @Test
  void aStepSeesSecretsDecryptedAndTheyAreEncryptedUnderTheirNewNames() throws IOException {
    var key = new SecretKeySpec(new byte[16], "AES");
    InlayMigrationTest_Vault.open(layers().secretKey(key).build())
        .keysSection()
        .put("my_bank", "hunter2");
    var layers =
        layers()
            .secretKey(key)
            .lenient()
            .migration(
                1,
                stored -> {
                  stored.put("Login.password", stored.get("oldkeys.my_bank") + "!");
                  stored.put("Spare.key", stored.remove("oldkeys.my_bank"));
                });
    InlayAccount.open(layers.build()).setUser("ann");

    assertThat(Files.readString(user)).doesNotContain("hunter2");
    assertThat(InlayAccount.open(layers.build()).login().password()).hasValue("hunter2!");
    var later =
        layers.migration(2, stored -> stored.put("tokens.spare", stored.remove("Spare.key")));
    assertThat(InlayAccount.open(later.build()).tokens()).containsExactly("spare", "hunter2");
  }

  @Test
  void aStepCannotMoveASecretThatCannotBeDecrypted() {
    var key = new SecretKeySpec(new byte[16], "AES");
    InlayMigrationTest_Vault.open(layers().secretKey(key).build())
        .keysSection()
        .put("a", "hunter2");
    var keyless =
        layers().migration(1, stored -> stored.put("windowTitle", stored.remove("OldKeys.a")));

    assertThat(failure(() -> InlayEditor.open(keyless.build())))
        .contains("Old_Keys.a: cannot be migrated: the secret is encrypted");
  }

  @Test
  void aVersionHasOneStepAndCountsFromOne() {
    assertThrows(IllegalArgumentException.class, () -> migrating().migration(2, stored -> {}));
    assertThrows(IllegalArgumentException.class, () -> layers().migration(0, stored -> {}));
  }

  @ParameterizedTest
  @CsvSource({"profile, profile", "profile.1, profile.3", "profile10, profile20"})
  void aPositionBeyondTheEndOfAListAppends(String first, String second) {
    write(user, "[" + first + "]", "name = a", "[" + second + "]", "name = b");
    Layers appending =
        layers()
            .migration(
                1,
                stored -> {
                  stored.put("profile.4.name", "d");
                  stored.put("profile.3.name", "c");
                })
            .build();
    InlayStudio.open(appending).setCores(1);

    assertThat(InlayStudio.open(appending).profiles().stream().map(Studio.Profile::name))
        .containsExactly("a", "b", "c", "d")
        .inOrder();
  }

  @Configuration
  interface Remote {
    @StoredAs(repeatedKeys = true)
    List<String> fetch();
  }

  @Test
  void anItemOfARepeatedKeyKeepsItsComma() {
    write(user, "fetch = old,x", "fetch = y");
    var changing =
        layers()
            .migration(1, stored -> stored.put("fetch", stored.get("fetch").replace("old", "new")));
    assertThat(InlayMigrationTest_Remote.open(changing.build()).fetch())
        .containsExactly("new,x", "y");

    write(user, "pull = old,x", "pull = y");
    var moving = layers().migration(1, stored -> stored.put("fetch", stored.remove("pull")));
    assertThat(InlayMigrationTest_Remote.open(moving.build()).fetch())
        .containsExactly("old,x", "y");
  }

  @Test
  void aTemplateNamesTheVersionThatItsExamplesAreOf() {
    InlayEditor.open(migrating().build()).settings().writeTemplate();

    assertThat(lines(user)).contains("inlay-version = 2");
  }
}
