package dev.inlay.keychain;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class SessionCipherTest {
  /**
   * One shared secret in 256 starts with a zero byte, which must not be dropped. The public key 1
   * gives the secret 1, with 127 of them. The expected bytes are from OpenSSL's HKDF and AES.
   */
  @Test
  void aShortSharedSecretKeepsItsLeadingZeros() throws IOException {
    SessionCipher cipher = new SessionCipher.KeyExchange().finish(new byte[] {1});

    assertThat(HexFormat.of().formatHex(cipher.encrypt(new byte[16], "quill".getBytes(UTF_8))))
        .isEqualTo("59ffe739e51204fc830232e68119bfc6");
  }
}
