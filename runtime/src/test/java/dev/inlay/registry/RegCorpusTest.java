package dev.inlay.registry;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@EnabledIfSystemProperty(
    named = "inlay.corpus",
    matches = ".+",
    disabledReason = "needs -Dinlay.corpus=FOLDER, with .reg files under reg/")
class RegCorpusTest {
  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("inlay.corpus"), "reg"))) {
      return files.filter(file -> file.toString().endsWith(".reg")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyLineIsUnderstoodAndEveryValueCopies(Path path) {
    RegFile file = RegFile.read(path);
    assertWithMessage("problems with a line")
        .that(file.problems().stream().filter(p -> !p.location().equals(path.toString())).toList())
        .isEmpty();
    assertThat(file.keys()).isNotEmpty();

    RegFile copy = RegFile.empty();
    for (RegistryPath key : file.keys()) {
      file.valueNames(key).forEach(name -> copy.set(key, name, file.get(key, name).orElseThrow()));
    }
    RegFile saved = RegFile.parse(copy.toBytes(), "copy");
    for (RegistryPath key : file.keys()) {
      file.valueNames(key).forEach(n -> assertThat(saved.get(key, n)).isEqualTo(file.get(key, n)));
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void anEditKeepsEveryByte(Path path) throws IOException {
    RegFile file = RegFile.read(path);
    file.create(RegistryPath.of("HKCU\\Added"));
    assertThat(new String(file.toBytes(), ISO_8859_1))
        .startsWith(Files.readString(path, ISO_8859_1));
  }
}
