package dev.inlay.keychain;

import dev.inlay.store.Stores;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/**
 * Keeps the key for an application's secrets in the user's credential store: Windows' Credential
 * Manager, the macOS keychain, or elsewhere the Secret Service, which GNOME and KDE offer.
 *
 * <pre>{@code
 * InlayQuillConfig.open(InlayQuillConfig.standardLayers().secretKey(Keychain.key("quill")).build());
 * }</pre>
 */
public final class Keychain {
  private static final int KEY_BYTES = 32;

  private Keychain() {}

  /**
   * Returns the application's key, and creates it on first use. Programs that start together get
   * the same one. The system may ask the user to unlock the store.
   *
   * @param application the name under which the key is filed
   * @return an AES key of 256 bits
   * @throws dev.inlay.ConfigException if the store is absent or stays locked, holds something else
   *     there, or holds several keys of which none is known to be the one in use
   * @throws IllegalArgumentException if the name is blank
   */
  public static synchronized SecretKey key(String application) {
    if (application.isBlank()) {
      throw new IllegalArgumentException("the name of the application is blank");
    }
    var item = new KeyItem(application);
    try (CredentialStore store = CredentialStore.open(item)) {
      return decode(item, store.find().orElseGet(() -> createInTurn(store, item)));
    }
  }

  /**
   * Creates the key while no other program does. A credential store cannot look for an item and add
   * it in one step, so programs take turns through the lock of a file that is never saved.
   */
  private static String createInTurn(CredentialStore store, KeyItem item) {
    Path home = Path.of(System.getProperty("user.home"));
    if (!Files.isWritable(home)) {
      throw item.failure(
          "cannot create the key without a lock in the home folder, and "
              + home
              + " is not writable");
    }
    Stores.ini(home.resolve(".inlay-keychain"))
        .update(
            unused -> {
              store.addIfAbsent(newKey());
              return List.of();
            });
    return store.find().orElseThrow(() -> item.failure("the new key was not kept"));
  }

  private static String newKey() {
    var key = new byte[KEY_BYTES];
    new SecureRandom().nextBytes(key);
    return Base64.getEncoder().encodeToString(key);
  }

  private static SecretKey decode(KeyItem item, String text) {
    byte[] key;
    try {
      key = Base64.getDecoder().decode(text.strip());
    } catch (IllegalArgumentException e) {
      key = new byte[0];
    }
    if (key.length != KEY_BYTES) {
      throw item.failure(
          "expected "
              + KEY_BYTES
              + " bytes in Base64 under "
              + KeyItem.ACCOUNT
              + "; what is there has been left as it is");
    }
    return new SecretKeySpec(key, "AES");
  }
}
