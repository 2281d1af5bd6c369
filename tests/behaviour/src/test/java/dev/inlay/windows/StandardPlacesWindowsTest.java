package dev.inlay.windows;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.registry.RegistryValue.ofBytes;
import static dev.inlay.registry.RegistryValue.ofDword;
import static dev.inlay.registry.RegistryValue.ofItems;
import static dev.inlay.registry.RegistryValue.ofQword;
import static dev.inlay.registry.RegistryValue.ofText;
import static dev.inlay.windows.DeskKeys.MACHINE_POLICY;
import static dev.inlay.windows.DeskKeys.USER;
import static dev.inlay.windows.DeskKeys.USER_POLICY;
import static dev.inlay.windows.DeskKeys.get;
import static dev.inlay.windows.DeskKeys.reg;
import static dev.inlay.windows.DeskKeys.set;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Origin;
import dev.inlay.SettingLockedException;
import dev.inlay.Subscription;
import dev.inlay.registry.Registry;
import dev.inlay.registry.RegistryException;
import dev.inlay.registry.RegistryPath;
import dev.inlay.registry.RegistryValue;
import dev.inlay.store.Stores;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.WINDOWS, disabledReason = "needs Windows, or the Maven profile wine")
class StandardPlacesWindowsTest {
  @RegisterExtension final DeskKeys keys = new DeskKeys();

  private final Registry registry = Registry.view64();

  @Test
  void eachPlaceOutranksTheWeakerOnes() {
    var weakestFirst =
        List.of(
            Map.entry(USER_POLICY.resolve("Recommended"), Layer.ADMIN_DEFAULT),
            Map.entry(MACHINE_POLICY.resolve("Recommended"), Layer.ADMIN_DEFAULT),
            Map.entry(USER, Layer.USER),
            Map.entry(USER_POLICY, Layer.MANDATED),
            Map.entry(MACHINE_POLICY, Layer.MANDATED));
    int port = 0;
    for (Map.Entry<RegistryPath, Layer> place : weakestFirst) {
      RegistryPath key = place.getKey().resolve("Network");
      set(key, "port", ofDword(++port));

      var setting = InlayDesk.open().network().portSetting();
      assertThat(setting.get()).isEqualTo(port);
      assertThat(setting.origin()).isEqualTo(new Origin(place.getValue(), key + "\\port"));
      assertThat(setting.isLocked()).isEqualTo(place.getValue() == Layer.MANDATED);
    }
  }

  @Test
  void recommendedIsNoPartOfTheMandatedKey() {
    set(MACHINE_POLICY.resolve("RECOMMENDED"), "title", ofText("suggested"));
    var desk = InlayDesk.open();
    assertThat(desk.title()).isEqualTo("suggested");
    assertThat(desk.settings().problems()).isEmpty();

    desk.setTitle("mine");
    assertThat(InlayDesk.open().title()).isEqualTo("mine");
  }

  @Test
  void openingAndResettingCreateNothing() {
    InlayDesk.open().settings().resetAll();
    for (RegistryPath key : List.of(MACHINE_POLICY, USER_POLICY, USER)) {
      assertThat(registry.open(key.parent().orElseThrow())).isEmpty();
    }
  }

  @Test
  @SuppressWarnings("try")
  void aPolicyFromRegExeLocksARunningProgramUntilItIsDeleted() throws Exception {
    var desk = InlayDesk.open();
    desk.network().setPort(9090);
    var ports = new LinkedBlockingQueue<Integer>();
    try (Subscription listener = desk.network().portSetting().onChange(ports::add);
        Subscription watch = desk.settings().watch()) {
      reg("add " + MACHINE_POLICY + "\\Network /v port /t REG_DWORD /d 443 /f");
      assertThat(ports.poll(60, SECONDS)).isEqualTo(443);
      var e = assertThrows(SettingLockedException.class, () -> desk.network().setPort(1));
      assertThat(e).hasMessageThat().contains(MACHINE_POLICY + "\\Network\\port");

      reg("delete " + MACHINE_POLICY + " /f");
      assertThat(ports.poll(60, SECONDS)).isEqualTo(9090);
      assertThat(desk.network().portSetting().isLocked()).isFalse();
      assertThat(desk.settings().problems()).isEmpty();
    }
  }

  @Test
  void policyNeedsOnlyToBeReadable() {
    set(MACHINE_POLICY, "title", ofText("fixed"));
    registry.setSecurityDescriptor(MACHINE_POLICY, "D:P(A;;KRWD;;;WD)");
    try {
      assertThrows(RegistryException.class, () -> registry.openWritable(MACHINE_POLICY));
      var desk = InlayDesk.open();
      desk.settings().watch().close();
      desk.setOffset(1);
      assertThat(desk.title()).isEqualTo("fixed");

      registry.setSecurityDescriptor(MACHINE_POLICY, "D:P(A;;RCWD;;;WD)");
      var e = assertThrows(ConfigException.class, InlayDesk::open);
      assertThat(e).hasMessageThat().startsWith(MACHINE_POLICY + ": cannot open the key");
    } finally {
      registry.setSecurityDescriptor(MACHINE_POLICY, "D:P(A;;KA;;;WD)");
    }
  }

  @Test
  void aPolicyOfAnUnknownTypeIsBadAndStillLocks() {
    set(MACHINE_POLICY, "title", RegistryValue.of(0, new byte[0]));
    set(USER, "title", ofText("mine"));
    assertThrows(ConfigException.class, InlayDesk::open);

    var desk = InlayDesk.open(InlayDesk.standardLayers().lenient().build());
    assertThat(desk.title()).isEqualTo("desk");
    assertThat(desk.titleSetting().isLocked()).isTrue();
  }

  @Test
  void settersWriteNativeTypes() {
    var desk = InlayDesk.open();
    setEverything(desk);

    assertThat(get(USER, "telemetry")).isEqualTo(ofDword(0));
    assertThat(get(USER, "beta")).isEqualTo(ofDword(1));
    assertThat(get(USER, "offset")).isEqualTo(ofDword(-5));
    assertThat(get(USER, "quota")).isEqualTo(ofQword(7));
    assertThat(get(USER, "serial")).isEqualTo(ofText("10"));
    assertThat(get(USER, "title")).isEqualTo(ofText(" \"%TEMP%\" "));
    assertThat(get(USER, "logs")).isEqualTo(ofText("C:\\logs"));
    assertThat(get(USER, "timeout")).isEqualTo(ofText("5s"));
    assertThat(get(USER, "theme").type()).isEqualTo(RegistryValue.Type.SZ);
    assertThat(get(USER, "salt")).isEqualTo(ofBytes(new byte[] {1, 2}));
    assertThat(get(USER, "hosts")).isEqualTo(ofItems(List.of("a, b", "c")));
    assertThat(get(USER.resolve("aliases"), "a\\b")).isEqualTo(ofText("c"));
    assertThat(get(USER.resolve("server\\db.example.org"), "port")).isEqualTo(ofDword(5432));
    assertThat(InlayDesk.open().snapshot()).isEqualTo(desk.snapshot());
  }

  @Test
  void removingAnEntryDeletesItsKey() {
    var desk = InlayDesk.open();
    setEverything(desk);
    desk.serversSection().remove("db.example.org");
    assertThat(registry.open(USER.resolve("server\\db.example.org"))).isEmpty();
    assertThat(InlayDesk.open().servers()).isEmpty();
  }

  @Test
  void anEntrysNameCannotReachAnotherKey() {
    var desk = InlayDesk.open();
    assertThrows(ConfigException.class, () -> desk.serversSection().add("a\\b"));
    assertThat(registry.open(USER)).isEmpty();
  }

  @Test
  void settingsCopiedToARegFileComeBackThroughRegExe(@TempDir Path folder) throws Exception {
    var desk = InlayDesk.inMemory();
    setEverything(desk);
    Path file = folder.resolve("desk.reg");
    desk.settings().copyTo(Stores.regFile(file, USER.toString()));

    Process process = new ProcessBuilder("reg.exe", "import", file.toString()).start();
    assertThat(process.waitFor()).isEqualTo(0);
    assertThat(InlayDesk.open().snapshot()).isEqualTo(desk.snapshot());
  }

  private static void setEverything(InlayDesk desk) {
    desk.edit(
        d -> {
          d.setTelemetry(false);
          d.setBeta(true);
          d.setOffset(-5);
          d.setQuota(7);
          d.setSerial(BigInteger.TEN);
          d.setTitle(" \"%TEMP%\" ");
          d.setLogs(Path.of("C:\\logs"));
          d.setTimeout(Duration.ofSeconds(5));
          d.setTheme(Desk.Theme.HIGH_CONTRAST);
          d.setSalt(new byte[] {1, 2});
          d.setHosts(List.of("a, b", "c"));
          d.aliasesSection().put("a\\b", "c");
          d.serversSection().add("db.example.org").setPort(5432);
        });
  }
}
