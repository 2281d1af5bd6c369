package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Layer;
import dev.inlay.SettingLockedException;
import dev.inlay.Settings;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every shape in the stores that have only full names. */
class ShapesInVariablesTest {
  @ParameterizedTest
  @EnumSource
  void anOverrideGivesItAndLocksIt(Example example) {
    var config =
        InlayWorkshop.open(layers().overrides(Stores.map("flags", example.texts())).build());

    assertThat(config.snapshot()).isEqualTo(example.result());
    assertThat(config.settings().problems()).isEmpty();
    assertThrows(SettingLockedException.class, () -> example.writeTo(config));
  }

  @ParameterizedTest
  @EnumSource
  void aSoftOverrideGivesItUntilItIsWritten(Example example) {
    var config =
        InlayWorkshop.open(layers().softOverrides(Stores.map("flags", example.texts())).build());
    assertThat(config.snapshot()).isEqualTo(example.result());

    example.texts().forEach(config.settings()::setText);

    assertThat(config.snapshot()).isEqualTo(example.result());
    for (String name : example.texts().keySet()) {
      assertThat(config.settings().find(name).orElseThrow().origin().layer()).isEqualTo(Layer.USER);
    }
  }

  @Test
  void theEnvironmentGivesThemAllWithSecretsFromFiles(@TempDir Path folder) throws Exception {
    Path secret = Files.writeString(folder.resolve("secret"), Example.SECRET + "\n");
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            getClass().getName());
    var expected = InlayWorkshop.inMemory();
    for (Example example : Example.values()) {
      example.writeTo(expected);
      for (Map.Entry<String, String> text : example.texts().entrySet()) {
        String name = "WORKSHOP_" + text.getKey().toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
        boolean isSecret = text.getValue().equals(Example.SECRET);
        builder
            .environment()
            .put(isSecret ? name + "_FILE" : name, isSecret ? secret.toString() : text.getValue());
      }
    }

    Process process = builder.start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo(describe(expected.settings()));
  }

  /** Prints what the environment comes to. */
  public static void main(String[] args) {
    Layers layers = layers().overrides(Stores.environment("workshop")).lenient().build();
    System.out.print(describe(InlayWorkshop.open(layers).settings()));
  }

  private static String describe(Settings settings) {
    return Forms.texts(settings) + " " + settings.problems();
  }

  private static Layers.Builder layers() {
    return Layers.builder().user(Stores.memory());
  }
}
