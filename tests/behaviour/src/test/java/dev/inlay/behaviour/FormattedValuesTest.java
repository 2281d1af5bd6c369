package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Converter;
import dev.inlay.Setting;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** {@link Setting#format} and {@link Setting#parse}, with which an editor offers typed controls. */
class FormattedValuesTest extends WithFiles {
  enum Theme {
    HIGH_CONTRAST
  }

  record Size(int width, int height) {}

  static final class Percent implements Converter<Double> {
    @Override
    public Double parse(String text) {
      return Double.parseDouble(text.replace("%", "")) / 100;
    }

    @Override
    public String format(Double value) {
      return Math.round(value * 100) + "%";
    }
  }

  @Configuration
  interface Values {
    @Default("80")
    @Range(min = "1", max = "65535")
    int port();

    @Default("100%")
    @Convert(Percent.class)
    double zoom();

    @Default("30")
    @StoredAs(unit = ChronoUnit.SECONDS)
    Duration timeout();

    Optional<Theme> theme();

    @Nullable Size size();

    List<String> files();

    @StoredAs(separator = ":")
    List<String> searchPath();

    Optional<Path> cache();

    @Secret
    @Range(max = "9999")
    Optional<Integer> pin();

    @Section
    Map<String, Duration> delays();
  }

  private final InlayFormattedValuesTest_Values values = InlayFormattedValuesTest_Values.inMemory();

  @Test
  void aValueIsFormattedByItsOwnConverterAndForm() {
    assertTextOf(values.portSetting(), 443, "443");
    assertTextOf(values.zoomSetting(), 1.25, "125%");
    assertTextOf(values.timeoutSetting(), Duration.ofMinutes(2), "120");
    assertTextOf(values.themeSetting(), Optional.of(Theme.HIGH_CONTRAST), "high-contrast");
    assertTextOf(values.sizeSetting(), new Size(640, 480), "640,480");
    assertTextOf(values.filesSetting(), List.of("a, b", "c"), "\"a, b\", c");
    assertTextOf(values.searchPathSetting(), List.of("a", "b"), "a:b");
  }

  @Test
  void noValueIsABlank() {
    assertTextOf(values.themeSetting(), Optional.empty(), "");
    assertTextOf(values.sizeSetting(), null, "");
    assertTextOf(values.filesSetting(), List.of(), "");
  }

  @Test
  void theTemplateOfAMapFormatsTheValuesOfEntries() {
    Setting<?> any = values.settings().root().groups().get(0).template().settings().get(0);

    assertThat(reformatted(any, "120s")).isEqualTo("2m");
  }

  @Test
  void aPathThatLooksLikeAVariableComesBackAsItIs() {
    var config = InlayFormattedValuesTest_Values.open(layers().resolvePaths().build());
    Optional<Path> path = Optional.of(folder.resolve("${HOME}"));

    String text = config.cacheSetting().format(path);
    config.cacheSetting().setText(text);

    assertThat(config.cache()).isEqualTo(path);
    assertThat(config.cacheSetting().parse(text)).isEqualTo(path);
  }

  @Test
  void nothingIsStoredAndALockDoesNotMatter() {
    write(policy, "port = 443");
    var config = InlayFormattedValuesTest_Values.open(layers().build());

    assertThat(config.portSetting().format(8080)).isEqualTo("8080");
    assertThat(config.portSetting().parse("8080")).isEqualTo(8080);

    assertThat(config.port()).isEqualTo(443);
    assertThat(Files.exists(user)).isFalse();
  }

  @Test
  void whatTheSettingCannotHoldIsRefusedByName() {
    assertThat(failure(() -> values.portSetting().parse("0"))).contains("port: expected");
    assertThat(failure(() -> values.timeoutSetting().format(Duration.ofMillis(1500))))
        .contains("timeout: ");
    assertThat(failure(() -> values.searchPathSetting().format(List.of("a:b"))))
        .contains("searchPath: ");
    assertThat(assertThrows(NullPointerException.class, () -> values.portSetting().format(null)))
        .hasMessageThat()
        .isEqualTo("port cannot be null");
  }

  @Test
  void aSecretIsFormattedButNeverQuotedInARefusal() {
    assertTextOf(values.pinSetting(), Optional.of(1234), "1234");
    assertThat(failure(() -> values.pinSetting().parse("54321"))).doesNotContain("54321");
    assertThat(failure(() -> values.pinSetting().parse("hunter2"))).doesNotContain("hunter2");
  }

  private static <T> void assertTextOf(Setting<T> setting, T value, String text) {
    assertThat(setting.format(value)).isEqualTo(text);
    assertThat(setting.parse(text)).isEqualTo(value);
    setting.setText(text);
    assertThat(setting.get()).isEqualTo(value);
  }

  private static <T> String reformatted(Setting<T> setting, String text) {
    return setting.format(setting.parse(text));
  }
}
