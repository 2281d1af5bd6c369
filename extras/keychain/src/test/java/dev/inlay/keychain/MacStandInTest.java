package dev.inlay.keychain;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pt.davidafsilva.apple.OSXKeychain;

/** Runs all that runs on macOS, apart from the native calls, for which a stand-in answers. */
class MacStandInTest {
  private static final String APPLICATION = "Quill & Ink";
  private static final List<String> NAME_IN_1_1_0 = List.of("Quill+%26+Ink", "inlay-secret-key");
  private static final String KEY = "A".repeat(43) + "=";

  private final Properties properties = (Properties) System.getProperties().clone();
  private final OSXKeychain keychain = OSXKeychain.getInstance();

  @BeforeEach
  void poseAsMac(@TempDir Path home) {
    System.setProperty("os.name", "Mac OS X");
    System.setProperty("user.home", home.toString());
    keychain.passwords.clear();
    keychain.denies = false;
  }

  @AfterEach
  void restoreProperties() {
    System.setProperties(properties);
  }

  private static String key() {
    return Base64.getEncoder().encodeToString(Keychain.key(APPLICATION).getEncoded());
  }

  @Test
  void aKeyThatAnEarlierReleaseStoredIsFound() {
    keychain.passwords.put(NAME_IN_1_1_0, KEY);

    assertThat(key()).isEqualTo(KEY);
  }

  @Test
  void aNewKeyIsFiledAsEarlierReleasesFiledIt() {
    String key = key();

    assertThat(keychain.passwords).containsExactly(NAME_IN_1_1_0, key);
  }

  @Test
  void aKeyThatTheUserWithholdsIsNotReplaced() {
    keychain.passwords.put(NAME_IN_1_1_0, KEY);
    keychain.denies = true;

    assertThat(assertThrows(ConfigException.class, MacStandInTest::key))
        .hasMessageThat()
        .endsWith("User canceled the operation.");
    assertThat(keychain.passwords).containsExactly(NAME_IN_1_1_0, KEY);
  }
}
