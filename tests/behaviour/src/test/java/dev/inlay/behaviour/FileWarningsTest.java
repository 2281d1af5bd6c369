package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Problem;
import dev.inlay.behaviour.Editor.Theme;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Warnings about a store's file itself. */
class FileWarningsTest extends WithFiles {
  private static final String DELETED =
      ": the file has been deleted, and its settings with it [warning]";

  @Test
  @SkipsPauses
  void aDeletedFileIsReportedOnceAndListedUntilItIsBack() throws IOException {
    write(policy, "theme = dark");
    write(user, "debug = yes");
    write(defaults, "; no settings");
    var config = open();
    var announced = new ArrayList<Problem>();
    config.settings().onProblem(announced::add);
    Files.delete(policy);
    Files.delete(user);
    Files.delete(defaults);

    assertThat(config.settings().reload()).isTrue();
    config.settings().reload();

    assertThat(config.theme()).isEqualTo(Theme.LIGHT);
    assertThat(problems(config.settings()))
        .containsExactly("policy.ini" + DELETED, "user.ini" + DELETED);
    assertThat(announced).hasSize(2);
    assertThat(log).hasSize(2);

    write(policy, "");
    config.setDebug(true);
    assertThat(config.settings().problems()).isEmpty();
  }

  @Test
  @SkipsPauses
  void soIsADeletedDropIn() throws IOException {
    Path dropIns = Files.createDirectory(folder.resolve("policy.d"));
    write(dropIns.resolve("a.ini"), "theme = dark");
    write(dropIns.resolve("b.ini"), "debug = yes");
    var config = InlayEditor.open(Layers.builder().mandated(Stores.iniDirectory(dropIns)).build());
    Files.delete(dropIns.resolve("a.ini"));

    config.settings().reload();

    assertThat(problems(config.settings())).containsExactly(Path.of("policy.d", "a.ini") + DELETED);
  }

  @Test
  @SkipsPauses
  void aWriteThatIsTheFirstToFindTheFileGoneReportsIt() throws IOException {
    Path file = folder.resolve("user.properties");
    var config = InlayEditor.open(Layers.builder().user(Stores.properties(file)).build());
    config.setDebug(true);
    Files.delete(file);

    config.setTheme(Theme.DARK);

    assertThat(config.debug()).isFalse();
    assertThat(problems(config.settings())).containsExactly("user.properties" + DELETED);
    config.settings().reload();
    assertThat(config.settings().problems()).isEmpty();
  }

  @Test
  void aFileThatWasEmptiedOrNeverThereDrawsNoWarning() {
    write(user, "debug = yes");
    var config = open();
    write(user, "; debug = yes");

    config.settings().reload();

    assertThat(config.settings().problems()).isEmpty();
  }

  @Nested
  @DisabledOnOs(OS.WINDOWS)
  class APlainSecret {
    private static final String EXPOSED =
        ": Login.password: is stored as plain text in a file that other users can read;"
            + " restrict the file to its owner, as chmod 600 does [warning]";

    private static void chmod(Path path, String mode) throws IOException {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void thatIsSavedIntoAReadableFileDrawsAWarningUntilTheFileIsPrivate(boolean isDeferred)
        throws IOException {
      write(user, "user = ann", "[Login]");
      chmod(user, "rw-r--r--");
      var account =
          InlayAccount.open(
              (isDeferred ? layers().saveAfter(Duration.ofHours(1)) : layers()).build());

      account.login().setPassword("hunter2");
      account.settings().flush();
      account.settings().reload();

      assertThat(problems(account.settings())).containsExactly("user.ini:3" + EXPOSED);
      assertThat(log).hasSize(1);
      chmod(user, "rw-------");
      account.settings().reload();
      assertThat(account.settings().problems()).isEmpty();
    }

    @Test
    void thatIsFoundThereDrawsOneIfOthersCanReachTheFile() throws IOException {
      write(user, "user = ann", "[Login]", "password = hunter2");
      chmod(user, "rw-r-----");
      chmod(folder, "rwx------");
      assertThat(InlayAccount.open(user).settings().problems()).isEmpty();

      // The temporary folder may itself lie in a private one, as it does on macOS.
      Path shared = Files.createTempFile(Path.of("/tmp"), "inlay", ".ini");
      try {
        Files.write(shared, lines(user));
        chmod(shared, "rw-r-----");
        assertThat(problems(InlayAccount.open(shared).settings()))
            .containsExactly(shared + ":3" + EXPOSED);
      } finally {
        Files.delete(shared);
      }
    }

    @Test
    void thatIsCopiedThereIsLogged() throws IOException {
      write(user, "user = ann", "[Login]", "password = hunter2");
      chmod(user, "rw-------");
      Path copy = folder.resolve("copy.ini");
      write(copy, "");
      chmod(copy, "rw-r--r--");

      InlayAccount.open(user).settings().copyTo(Stores.ini(copy));

      assertThat(log).hasSize(1);
      assertThat(log.get(0)).contains("Login.password: is stored as plain text");
    }

    @Test
    void isNeitherABlankNorEncryptedText() throws IOException {
      write(user, "user = ann");
      chmod(user, "rw-r--r--");
      var key = new SecretKeySpec(new byte[16], "AES");
      var account = InlayAccount.open(layers().secretKey(key).build());

      account.login().setPinCode(1234);
      account.login().passwordSetting().setText("");

      assertThat(account.settings().problems()).isEmpty();
    }
  }
}
