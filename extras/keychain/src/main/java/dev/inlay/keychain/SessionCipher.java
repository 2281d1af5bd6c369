package dev.inlay.keychain;

import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.SecretKey;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Encrypts a secret on its way to and from the Secret Service, so that it turns up in no log or
 * buffer of the bus. The specification has only this one algorithm, beside plain text.
 */
final class SessionCipher {
  static final String ALGORITHM = "dh-ietf1024-sha256-aes128-cbc-pkcs7";

  /** Passes secrets as they are, for a service that does not have the algorithm. */
  static final SessionCipher PLAIN = new SessionCipher(null);

  private static final int AES_BYTES = 16;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final @Nullable SecretKey key;

  private SessionCipher(@Nullable SecretKey key) {
    this.key = key;
  }

  /** Returns the initialisation vector for one secret, which is sent along with it. */
  byte[] newParameters() {
    var vector = new byte[key == null ? 0 : AES_BYTES];
    RANDOM.nextBytes(vector);
    return vector;
  }

  byte[] encrypt(byte[] parameters, byte[] value) throws IOException {
    return apply(Cipher.ENCRYPT_MODE, parameters, value);
  }

  byte[] decrypt(byte[] parameters, byte[] value) throws IOException {
    return apply(Cipher.DECRYPT_MODE, parameters, value);
  }

  private byte[] apply(int mode, byte[] parameters, byte[] value) throws IOException {
    if (key == null) {
      return value;
    }
    try {
      Cipher cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
      cipher.init(mode, key, new IvParameterSpec(parameters));
      return cipher.doFinal(value);
    } catch (GeneralSecurityException e) {
      throw new IOException("the session's encryption failed", e);
    }
  }

  /** This side of the Diffie-Hellman exchange that opens a session. */
  static final class KeyExchange {
    /** The Second Oakley Group of RFC 2409, whose generator is 2. */
    private static final BigInteger PRIME =
        new BigInteger(
            "FFFFFFFFFFFFFFFFC90FDAA22168C234C4C6628B80DC1CD129024E088A67CC74"
                + "020BBEA63B139B22514A08798E3404DDEF9519B3CD3A431B302B0A6DF25F1437"
                + "4FE1356D6D51C245E485B576625E7EC6F44C42E9A637ED6B0BFF5CB6F406B7ED"
                + "EE386BFB5A899FA5AE9F24117C4B1FE649286651ECE65381FFFFFFFFFFFFFFFF",
            16);

    private static final int PRIME_BYTES = 128;
    private static final int SHA256_BYTES = 32;

    private final BigInteger exponent = new BigInteger(PRIME.bitLength() - 1, RANDOM);

    byte[] publicKey() {
      return padded(BigInteger.TWO.modPow(exponent, PRIME));
    }

    /** Derives the session's key by HKDF (RFC 5869), with no salt and no context. */
    SessionCipher finish(byte[] publicKeyOfService) throws IOException {
      byte[] shared = padded(new BigInteger(1, publicKeyOfService).modPow(exponent, PRIME));
      try {
        byte[] expanded = hmac(hmac(new byte[SHA256_BYTES], shared), new byte[] {1});
        return new SessionCipher(new SecretKeySpec(expanded, 0, AES_BYTES, "AES"));
      } catch (GeneralSecurityException e) {
        throw new IOException("the session's encryption failed", e);
      }
    }

    /** Returns a number without a sign, and with leading zeros up to the length of the prime. */
    private static byte[] padded(BigInteger number) {
      byte[] signed = number.toByteArray();
      int length = Math.min(signed.length, PRIME_BYTES);
      var padded = new byte[PRIME_BYTES];
      System.arraycopy(signed, signed.length - length, padded, PRIME_BYTES - length, length);
      return padded;
    }

    private static byte[] hmac(byte[] key, byte[] data) throws GeneralSecurityException {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(key, "HmacSHA256"));
      return mac.doFinal(data);
    }
  }
}
