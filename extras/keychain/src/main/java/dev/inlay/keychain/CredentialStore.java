package dev.inlay.keychain;

import com.github.javakeyring.KeyringStorageType;
import dev.inlay.ConfigException;
import java.util.Optional;

/** The system's store, opened for one item. Every failure is a {@link ConfigException}. */
interface CredentialStore extends AutoCloseable {
  /** Opens this system's store. There is no second choice, since the key would be missing there. */
  static CredentialStore open(KeyItem item) {
    String system = System.getProperty("os.name", "");
    if (system.startsWith("Windows")) {
      return NativeStore.open(item, KeyringStorageType.WINDOWS_CREDENTIAL_STORE);
    }
    if (system.startsWith("Mac")) {
      return NativeStore.open(item, KeyringStorageType.OSX_KEYCHAIN);
    }
    return SecretServiceStore.open(item);
  }

  /** Returns the item's text. An empty result means that it is absent, never that it is locked. */
  Optional<String> find();

  /** Adds the item, unless it is there. The caller keeps other programs from doing the same. */
  void addIfAbsent(String text);

  @Override
  void close();
}
