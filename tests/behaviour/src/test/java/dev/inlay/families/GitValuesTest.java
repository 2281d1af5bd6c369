package dev.inlay.families;

import dev.inlay.ByteSize;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;

class GitValuesTest extends TypedValues {
  @Configuration
  interface Config {
    @Section
    Core core();

    interface Core {
      @Default("true")
      boolean fileMode();

      @Default("7")
      long abbrev();

      @Default("512M")
      ByteSize bigFileThreshold();
    }
  }

  GitValuesTest() {
    super("config", IniDialect.GIT, layers -> InlayGitValuesTest_Config.open(layers).settings());
  }

  @RealProgram
  void booleans() throws IOException {
    assertAgreement(
        new Subject<>(
            "core",
            "fileMode",
            random -> random.nextInt(10) == 0 ? "" : truthText(random),
            Random::nextBoolean,
            file -> git(file, "bool", "core.fileMode").map(Boolean::valueOf)));
  }

  @RealProgram
  void wholeNumbers() throws IOException {
    assertAgreement(
        new Subject<>(
            "core",
            "abbrev",
            random -> oneOf(random, "|||-") + wholeText(random),
            random -> amount(random) - 500,
            file -> git(file, "int", "core.abbrev").map(Long::valueOf)));
  }

  @RealProgram
  void sizes() throws IOException {
    assertAgreement(
        new Subject<>(
            "core",
            "bigFileThreshold",
            TypedValues::sizeText,
            random -> ByteSize.ofBytes(amount(random)),
            file ->
                git(file, "int", "core.bigFileThreshold")
                    .map(Long::valueOf)
                    .map(ByteSize::ofBytes)));
  }

  private static Optional<String> git(Path file, String type, String name) {
    Output output = run("git", "config", "-f", file, "--type=" + type, name);
    return output.succeeded() ? Optional.of(output.text().strip()) : Optional.empty();
  }
}
