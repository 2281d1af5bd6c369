package dev.inlay;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sqlite.SQLiteDataSource;

/** Runs a program that each release compiled, on the files that it wrote with that release. */
class ReleasedTest {
  private static final Path RELEASES = Path.of("src/test/resources/released");

  /** The node that a stored.preferences.xml was exported from. */
  private static final String NODE = "released-archive";

  static {
    // Keeps Unix's files out of the home folder. Read once, when the JVM first uses preferences.
    System.setProperty(
        "java.util.prefs.userRoot", Path.of("target", "preferences").toAbsolutePath().toString());
  }

  @TempDir Path folder;

  @AfterEach
  void removePreferences() throws BackingStoreException {
    Preferences.userRoot().node(NODE).removeNode();
  }

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(RELEASES)) {
      return folders.sorted().toList();
    }
  }

  static List<Path> storedFiles() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASES)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("stored."))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("storedFiles")
  void whatItStoredOpensWholeAndCanBeSavedAgain(Path stored) throws Exception {
    Path copy = Files.copy(stored, folder.resolve(stored.getFileName()));
    if (copy.endsWith("stored.preferences.xml")) {
      Preferences.importPreferences(new ByteArrayInputStream(Files.readAllBytes(copy)));
    }
    try (URLClassLoader loader = loaderOf(stored.getParent())) {
      Class<?> program = loader.loadClass("released.Program");
      assertHoldsEveryValue(program, layers(copy));

      program.getMethod("write", Layers.class).invoke(null, layers(copy));
      assertHoldsEveryValue(program, layers(copy));
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsStandardPlacesAreFound(Path release) throws Exception {
    try (URLClassLoader loader = loaderOf(release)) {
      Object place = loader.loadClass("released.Program").getMethod("standardPlace").invoke(null);
      assertThat((String) place).endsWith("archive.ini");
    }
  }

  private static URLClassLoader loaderOf(Path release) throws IOException {
    URL jar = release.resolve("program.jar").toUri().toURL();
    return new URLClassLoader(new URL[] {jar}, ReleasedTest.class.getClassLoader());
  }

  private static void assertHoldsEveryValue(Class<?> program, Layers layers) throws Exception {
    var result = (List<?>) program.getMethod("read", Layers.class).invoke(null, layers);
    assertThat(result.get(0)).isEqualTo(result.get(1));
    assertThat(((List<?>) result.get(2)).toString()).doesNotContain("[error]");
  }

  private static Layers layers(Path file) throws ReflectiveOperationException {
    var database = new SQLiteDataSource();
    database.setUrl("jdbc:sqlite:" + file);
    String kind = file.getFileName().toString().split("\\.", -1)[1];
    Store store =
        switch (kind) {
          case "reg" -> Stores.regFile(file, "HKCU\\Software\\Acme\\Archive");
          case "sqlite" -> Stores.jdbc(database, "settings");
          case "properties" -> Stores.properties(file);
          case "preferences" -> Stores.preferences(Preferences.userRoot().node(NODE));
          default ->
              Stores.ini(
                  file,
                  (IniDialect) IniDialect.class.getField(kind.toUpperCase(Locale.ROOT)).get(null));
        };
    return Layers.builder().user(store).secretKey(new SecretKeySpec(new byte[32], "AES")).build();
  }
}
