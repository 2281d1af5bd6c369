package pt.davidafsilva.apple;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Stands in for the class through which java-keyring calls macOS. It has that class's name, and
 * comes before it on the class path of the tests.
 */
public final class OSXKeychain {
  /** The generic passwords, by service and account. */
  public final Map<List<String>, String> passwords = new HashMap<>();

  /** Whether the user denies access to the passwords that are there. */
  public boolean denies;

  private static final OSXKeychain INSTANCE = new OSXKeychain();

  private OSXKeychain() {}

  public static OSXKeychain getInstance() {
    return INSTANCE;
  }

  public Optional<String> findGenericPassword(String service, String account)
      throws OSXKeychainException {
    String password = passwords.get(List.of(service, account));
    if (denies && password != null) {
      throw new OSXKeychainException("User canceled the operation.");
    }
    return Optional.ofNullable(password);
  }

  public void addGenericPassword(String service, String account, String password) {
    passwords.put(List.of(service, account), password);
  }

  public void deleteGenericPassword(String service, String account) {
    passwords.remove(List.of(service, account));
  }
}
