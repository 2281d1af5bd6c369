package dev.inlay.windows;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.registry.Registry;
import dev.inlay.registry.RegistryKey;
import dev.inlay.registry.RegistryPath;
import dev.inlay.registry.RegistryValue;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The standard keys of {@link Desk}, which are absent before and after each test. */
final class DeskKeys implements BeforeEachCallback, AfterEachCallback {
  static final RegistryPath MACHINE_POLICY = key("HKLM\\Software\\Policies");
  static final RegistryPath USER_POLICY = key("HKCU\\Software\\Policies");
  static final RegistryPath USER = key("HKCU\\Software");

  private static RegistryPath key(String parent) {
    return RegistryPath.of(parent + "\\InlayEndToEndTest\\Desk");
  }

  static void set(RegistryPath path, String name, RegistryValue value) {
    try (RegistryKey key = Registry.view64().create(path)) {
      key.set(name, value);
    }
  }

  static RegistryValue get(RegistryPath path, String name) {
    try (RegistryKey key = Registry.view64().open(path).orElseThrow()) {
      return key.get(name).orElseThrow();
    }
  }

  /** Runs {@code reg.exe} with arguments that have no spaces of their own. */
  static void reg(String arguments) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(("reg.exe " + arguments).split(" "))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertWithMessage("reg %s", arguments).that(process.waitFor()).isEqualTo(0);
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    afterEach(context);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    for (RegistryPath key : List.of(MACHINE_POLICY, USER_POLICY, USER)) {
      Registry.view64().deleteTree(key.parent().orElseThrow());
    }
  }
}
