package dev.inlay.keychain;

import static com.google.common.truth.Truth.assertThat;

import com.github.javakeyring.Keyring;
import com.github.javakeyring.KeyringStorageType;
import dev.inlay.store.Layers;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.WINDOWS, disabledReason = "needs Windows, or the Maven profile wine")
class KeychainWindowsTest {
  /** Stores the key by the very call that release 1.1.0 made. */
  @Test
  void aKeyThatAnEarlierReleaseStoredIsFound() throws Exception {
    UUID id = UUID.randomUUID();
    String service = "Quill+%26+Zo%C3%AB+" + id;
    String key = "B".repeat(42) + "A=";
    Keyring keyring = Keyring.create(KeyringStorageType.WINDOWS_CREDENTIAL_STORE);
    keyring.setPassword(service, "inlay-secret-key", key);
    try {
      assertThat(Keychain.key("Quill & Zoë " + id).getEncoded())
          .isEqualTo(Base64.getDecoder().decode(key));
    } finally {
      keyring.deletePassword(service, "inlay-secret-key");
    }
  }

  @Test
  void programsThatStartTogetherShareAKeyInTheCredentialManager(@TempDir Path home)
      throws Exception {
    String application = "inlay-test-" + UUID.randomUUID();

    String key = KeyProgram.race(application, home, Map.of());

    Keyring keyring = Keyring.create(KeyringStorageType.WINDOWS_CREDENTIAL_STORE);
    try {
      assertThat(keyring.getPassword(application, "inlay-secret-key")).isEqualTo(key);
      assertThat(Keychain.key(application).getEncoded()).isEqualTo(Base64.getDecoder().decode(key));
      assertThat(Layers.builder().secretKey(Keychain.key(application)).build().secretKey())
          .isPresent();
      assertThat(home.toFile().list()).isEmpty();
    } finally {
      keyring.deletePassword(application, "inlay-secret-key");
    }
  }
}
