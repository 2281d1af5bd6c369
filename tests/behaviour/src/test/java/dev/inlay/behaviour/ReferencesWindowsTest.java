package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.registry.Registry;
import dev.inlay.registry.RegistryKey;
import dev.inlay.registry.RegistryPath;
import dev.inlay.registry.RegistryValue;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(value = OS.WINDOWS, disabledReason = "needs the registry")
class ReferencesWindowsTest {
  @Test
  void referencesReachAndKeepTheRegistrysOwnKindsOfValue() {
    String name = "HKCU\\Software\\inlay-test-" + UUID.randomUUID();
    RegistryValue expandable = RegistryValue.ofExpandableText("%SystemRoot%\\${clientPort}");
    try (RegistryKey key = Registry.view64().create(RegistryPath.of(name))) {
      key.set("dataDir", expandable);
      key.set("base", RegistryValue.ofExpandableText("%SystemRoot%"));
      InlayQuorum config =
          InlayQuorum.open(Layers.builder().user(Stores.registry(name)).references().build());
      String root = System.getenv("SystemRoot");

      config.setClientPort(7);
      config.setDataDir(root + "\\7");
      config.admin().portSetting().setText("${clientPort}");
      config.hostsSetting().setText("${base}, ${dataDir}");
      config.hostsSetting().update(hosts -> List.of(hosts.get(0), hosts.get(1), "${c}"));
      config.setClientPort(8);

      assertThat(config.admin().port()).isEqualTo(8);
      assertThat(config.hosts()).containsExactly(root, root + "\\8", "${c}").inOrder();
      assertThat(config.settings().problems()).isEmpty();
      assertThat(key.get("dataDir")).hasValue(expandable);
    } finally {
      Registry.view64().deleteTree(RegistryPath.of(name));
    }
  }
}
