package dev.inlay.internal.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ConfigException;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.PastedSecrets;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.scalar.ReferenceText;
import dev.inlay.internal.schema.Address;
import dev.inlay.store.Layers;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;

/**
 * Secrets at rest: {@code inlay:v1:} and then, in Base64url without padding, a 12-byte nonce and
 * the AES-GCM encryption of the value's text in UTF-8, with a 16-byte tag. The associated data is
 * {@link NameMatch#secretName}, so that text moved to another setting does not decrypt.
 */
public final class Secrets {
  private static final String ANY_VERSION = "inlay:v";
  private static final String PREFIX = ANY_VERSION + "1:";
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BYTES = 16;

  private Secrets() {}

  /** Returns true if a setting's value is to be encrypted. */
  public static boolean wouldEncrypt(Address setting, StoreValue plain, Layers layers) {
    return setting.isSecret() && wouldEncrypt(plain, layers);
  }

  /**
   * Returns true if a secret's text is to be encrypted. A blank is stored as a blank, and text with
   * a reference as it is, since encrypted text is never expanded.
   */
  public static boolean wouldEncrypt(StoreValue plain, Layers layers) {
    return layers.secretKey().isPresent()
        && !plain.text().isEmpty()
        && !(layers.isExpandingReferences() && ReferenceText.hasReference(plain.text()));
  }

  public static boolean isEncrypted(StoreEntry entry) {
    return isEncrypted(textOf(entry));
  }

  static boolean isEncrypted(String text) {
    return text.startsWith(ANY_VERSION);
  }

  /**
   * Returns the form in which to write encrypted text over an old value. After a word, {@code ;
   * note} is a comment, which must stay. After plain text it was part of the secret, and must go.
   */
  public static StoreValue.Form formReplacing(List<StoredKey> old, StoreValue.Form declared) {
    boolean wasWord =
        declared == StoreValue.Form.WORD
            || declared == StoreValue.Form.BOOLEAN
            || (old.size() == 1
                && PastedSecrets.plainValue(old.get(0).entry()).text().startsWith(ANY_VERSION));
    return wasWord ? StoreValue.Form.WORD : StoreValue.Form.TEXT;
  }

  /** Encrypts text as it would be stored, which is escaped if the layers expand references. */
  public static StoreValue encrypt(StoreValue plain, String name, Layers layers) {
    String text =
        layers.isExpandingReferences() ? ReferenceText.unescape(plain.text()) : plain.text();
    var nonce = new byte[NONCE_BYTES];
    new SecureRandom().nextBytes(nonce);
    try {
      byte[] encrypted =
          cipher(Cipher.ENCRYPT_MODE, layers, nonce, name).doFinal(text.getBytes(UTF_8));
      byte[] whole = Arrays.copyOf(nonce, NONCE_BYTES + encrypted.length);
      System.arraycopy(encrypted, 0, whole, NONCE_BYTES, encrypted.length);
      return StoreValue.ofText(PREFIX + encode(whole));
    } catch (GeneralSecurityException e) {
      throw new ConfigException(name, "cannot encrypt: " + e.getMessage(), e);
    }
  }

  /** Does the reverse of {@link #encrypt}, so the result has no reference. */
  public static StoreValue decrypt(StoreEntry entry, String name, Layers layers) {
    String text = decrypt(textOf(entry), entry.location(), name, layers);
    return StoreValue.ofText(layers.isExpandingReferences() ? ReferenceText.escape(text) : text)
        .asLiteral();
  }

  static String decrypt(String text, String location, String name, Layers layers) {
    if (!text.startsWith(PREFIX)) {
      throw new ConfigException(
          location, "the secret is encrypted in a form unknown to this release");
    }
    if (layers.secretKey().isEmpty()) {
      throw new ConfigException(
          location, "the secret is encrypted, but the layers have no secretKey");
    }
    try {
      byte[] whole = decode(text.substring(PREFIX.length()));
      byte[] plain =
          cipher(Cipher.DECRYPT_MODE, layers, whole, name)
              .doFinal(whole, NONCE_BYTES, whole.length - NONCE_BYTES);
      return new String(plain, UTF_8);
    } catch (AEADBadTagException | IllegalArgumentException e) {
      throw new ConfigException(
          location,
          "cannot decrypt the secret: the key is wrong, or the text was altered or moved here");
    } catch (GeneralSecurityException e) {
      throw new ConfigException(location, "cannot decrypt the secret: " + e.getMessage(), e);
    }
  }

  /** Reads the value as a word, so that a comment may follow it. */
  private static String textOf(StoreEntry entry) {
    return entry.value(StoreValue.Form.WORD).text();
  }

  private static Cipher cipher(int mode, Layers layers, byte[] nonce, String name)
      throws GeneralSecurityException {
    var cipher = Cipher.getInstance("AES/GCM/NoPadding");
    var parameters = new GCMParameterSpec(TAG_BYTES * Byte.SIZE, nonce, 0, NONCE_BYTES);
    cipher.init(mode, layers.secretKey().orElseThrow(), parameters);
    cipher.updateAAD(name.getBytes(UTF_8));
    return cipher;
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  /** The last character has spare bits, and a change to those is an alteration too. */
  private static byte[] decode(String text) {
    byte[] bytes = Base64.getUrlDecoder().decode(text);
    if (bytes.length < NONCE_BYTES + TAG_BYTES || !encode(bytes).equals(text)) {
      throw new IllegalArgumentException("not an encrypted secret");
    }
    return bytes;
  }
}
