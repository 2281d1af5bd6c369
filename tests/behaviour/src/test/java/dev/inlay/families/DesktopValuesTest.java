package dev.inlay.families;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;

class DesktopValuesTest extends TypedValues {
  private static final String SCRIPT =
      """
      import sys
      from gi.repository import GLib
      keys = GLib.KeyFile()
      keys.load_from_file(sys.argv[1], GLib.KeyFileFlags.NONE)
      print(getattr(keys, sys.argv[2])('Window', sys.argv[3]))
      """;

  @Configuration
  interface Config {
    @Section("Window")
    Window window();

    interface Window {
      @Key("Hidden")
      @Default("false")
      boolean hidden();

      @Key("Width")
      @Default("1")
      long width();

      @Key("Zoom")
      @Default("1")
      double zoom();
    }
  }

  DesktopValuesTest() {
    super(
        "values.desktop",
        IniDialect.DESKTOP,
        layers -> InlayDesktopValuesTest_Config.open(layers).settings());
  }

  @RealProgram
  void booleans() throws IOException {
    assertAgreement(
        new Subject<>(
            "Window",
            "Hidden",
            random -> truthText(random) + oneOf(random, "||| "),
            Random::nextBoolean,
            file -> glib(file, "get_boolean", "Hidden").map(Boolean::valueOf)));
  }

  @RealProgram
  void wholeNumbers() throws IOException {
    assertAgreement(
        new Subject<>(
            "Window",
            "Width",
            random -> oneOf(random, "|||-") + wholeText(random) + oneOf(random, "||||| "),
            random -> amount(random) - 500,
            file -> glib(file, "get_int64", "Width").map(Long::valueOf)));
  }

  @RealProgram
  void fractions() throws IOException {
    assertAgreement(
        new Subject<>(
            "Window",
            "Zoom",
            random -> fractionText(random) + oneOf(random, "||| "),
            random -> random.nextGaussian() * Math.pow(10, random.nextInt(20) - 10),
            file ->
                glib(file, "get_double", "Zoom")
                    .map(text -> text.replace("nan", "NaN").replace("inf", "Infinity"))
                    .map(Double::valueOf)));
  }

  private static Optional<String> glib(Path file, String method, String key) {
    Output output = run(WithFile.PYTHON, "-c", SCRIPT, file, method, key);
    return output.succeeded() ? Optional.of(output.text().strip()) : Optional.empty();
  }
}
