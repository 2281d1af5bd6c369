package dev.inlay.windows;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Layer;
import dev.inlay.Setting;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@EnabledOnOs(value = OS.WINDOWS, disabledReason = "needs Windows, or the Maven profile wine")
class PolicyTemplateWindowsTest {
  @RegisterExtension final DeskKeys keys = new DeskKeys();

  private static <T> void assertAnswers(Layer layer, Setting<T> setting, T value) {
    assertThat(setting.get()).isEqualTo(value);
    assertThat(setting.origin().layer()).isEqualTo(layer);
  }

  @ParameterizedTest
  @EnumSource(names = {"MANDATED", "ADMIN_DEFAULT"})
  void eachControlGivesTheIntendedValue(Layer layer) throws Exception {
    var template = new Template(layer == Layer.MANDATED);
    template.check("telemetry", false);
    template.enterGreatestNumber("network_port");
    template.enterText("quota", "9223372036854775807");
    template.choose("theme", 2);
    template.choose("beta", 1);
    template.enterText("offset", "-5");
    template.enterText("title", "100%TEMP% ; \"é\"");
    template.enterText("timeout", "1h 30m");
    template.enterText("logs", "%SystemRoot%\\Logs");
    template.enterLines("hosts", List.of("a, b", "c"));
    template.addEntry("aliases", "ls", "dir /w");

    var desk = InlayDesk.open();
    assertThat(desk.settings().problems()).isEmpty();
    assertAnswers(layer, desk.telemetrySetting(), false);
    assertAnswers(layer, desk.network().portSetting(), 65_535);
    assertAnswers(layer, desk.quotaSetting(), Long.MAX_VALUE);
    assertAnswers(layer, desk.themeSetting(), Desk.Theme.HIGH_CONTRAST);
    assertAnswers(layer, desk.betaSetting(), Optional.of(true));
    assertAnswers(layer, desk.offsetSetting(), -5);
    assertAnswers(layer, desk.titleSetting(), "100%TEMP% ; \"é\"");
    assertAnswers(layer, desk.timeoutSetting(), Duration.ofMinutes(90));
    assertAnswers(layer, desk.logsSetting(), Path.of(System.getenv("SystemRoot"), "Logs"));
    assertAnswers(layer, desk.hostsSetting(), List.of("a, b", "c"));
    assertThat(desk.aliases()).containsExactly("ls", "dir /w");
  }

  @Test
  void aCheckedBoxIsTrueAndADisabledPolicyFalse() throws Exception {
    var template = new Template(true);
    template.check("telemetry", true);
    assertAnswers(Layer.MANDATED, InlayDesk.open().telemetrySetting(), true);
    template.disable("telemetry");
    assertAnswers(Layer.MANDATED, InlayDesk.open().telemetrySetting(), false);
  }

  @Test
  void anEmptyChoiceOrListOutranksTheUsersValue() throws Exception {
    InlayDesk.open().setBeta(true);
    InlayDesk.open().setHosts(List.of("mine"));
    var template = new Template(true);
    template.choose("beta", 3);
    template.enterLines("hosts", List.of());

    assertAnswers(Layer.MANDATED, InlayDesk.open().betaSetting(), Optional.empty());
    assertAnswers(Layer.MANDATED, InlayDesk.open().hostsSetting(), List.of());
  }

  @Test
  void theClosingBoxHidesTheUsersEntries() throws Exception {
    InlayDesk.open().aliasesSection().put("mine", "x");
    InlayDesk.open().serversSection().add("mine");
    var template = new Template(true);
    template.addEntry("aliases", "ls", "dir");
    template.check("aliases", false);
    template.check("server", false);
    assertThat(InlayDesk.open().aliases().keySet()).containsExactly("ls", "mine");
    assertThat(InlayDesk.open().servers().keySet()).containsExactly("mine");

    template.check("aliases", true);
    template.check("server", true);
    assertThat(InlayDesk.open().aliases().keySet()).containsExactly("ls");
    assertThat(InlayDesk.open().servers()).isEmpty();
  }
}
