package dev.inlay.registry;

import java.util.UUID;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Names keys that belong to one test, and deletes them after it. */
public final class ScratchKey implements AfterEachCallback {
  /** An access list under which everyone, also an administrator, can only read. */
  public static final String READ_ONLY = "D:P(A;;KR;;;WD)";

  private final String name = "InlayTest-" + UUID.randomUUID();

  public RegistryPath user() {
    return RegistryPath.of("HKCU\\Software").resolve(name);
  }

  public RegistryPath machine() {
    return RegistryPath.of("HKLM\\Software").resolve(name);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    delete(Registry.view64(), user());
    delete(Registry.view64(), machine());
    delete(Registry.view32(), machine());
  }

  private static void delete(Registry registry, RegistryPath path) {
    try {
      registry.deleteTree(path);
    } catch (RegistryException restricted) {
      unlock(registry, path);
      registry.deleteTree(path);
    }
  }

  private static void unlock(Registry registry, RegistryPath path) {
    registry.setSecurityDescriptor(path, "D:P(A;;KA;;;WD)");
    try (RegistryKey key = registry.open(path).orElseThrow()) {
      key.subkeyNames().forEach(subkey -> unlock(registry, path.resolve(subkey)));
    }
  }
}
