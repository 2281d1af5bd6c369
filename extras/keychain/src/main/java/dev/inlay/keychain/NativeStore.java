package dev.inlay.keychain;

import com.github.javakeyring.BackendNotSupportedException;
import com.github.javakeyring.Keyring;
import com.github.javakeyring.KeyringStorageType;
import com.github.javakeyring.PasswordAccessException;
import java.util.Optional;

/** Windows' Credential Manager or the macOS keychain, which java-keyring calls for us. */
final class NativeStore implements CredentialStore {
  private static final String PROBE = "inlay-probe";

  private final KeyItem item;
  private final Keyring keyring;

  private NativeStore(KeyItem item, Keyring keyring) {
    this.item = item;
    this.keyring = keyring;
  }

  static CredentialStore open(KeyItem item, KeyringStorageType type) {
    try {
      return new NativeStore(item, Keyring.create(type));
    } catch (BackendNotSupportedException | RuntimeException | LinkageError e) {
      throw item.failure("none can be reached; its native library could not be loaded", e);
    }
  }

  @Override
  public Optional<String> find() {
    try {
      return Optional.of(keyring.getPassword(item.service(), KeyItem.ACCOUNT));
    } catch (PasswordAccessException | RuntimeException e) {
      // Only the library's words tell an absent item from a failure. 1168 is ERROR_NOT_FOUND.
      String words = String.valueOf(e.getMessage());
      if (words.startsWith("No stored credentials match") || words.equals("Error code 1168")) {
        return Optional.empty();
      }
      throw item.failure("cannot be read: " + words, e);
    }
  }

  @Override
  public void addIfAbsent(String text) {
    try {
      // A search that fails can look like one that finds nothing, and saving would replace the
      // key. Deleting a probe fails unless what is saved can be found.
      keyring.setPassword(item.service(), PROBE, PROBE);
      keyring.deletePassword(item.service(), PROBE);
      if (find().isEmpty()) {
        keyring.setPassword(item.service(), KeyItem.ACCOUNT, text);
      }
    } catch (PasswordAccessException e) {
      throw item.failure("cannot be written: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    // The library keeps nothing open on these two systems.
  }
}
