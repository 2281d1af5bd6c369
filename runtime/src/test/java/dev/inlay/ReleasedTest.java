package dev.inlay;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.SQLiteDataSource;

/** Runs a program that release 1.0.0 compiled, on the files that it wrote with that release. */
class ReleasedTest {
  private static final Path RELEASE = Path.of("src/test/resources/released/1.0.0");

  @TempDir Path folder;
  private URLClassLoader loader;
  private Class<?> program;

  @BeforeEach
  void loadProgram() throws Exception {
    URL jar = RELEASE.resolve("program.jar").toUri().toURL();
    loader = new URLClassLoader(new URL[] {jar}, ReleasedTest.class.getClassLoader());
    program = loader.loadClass("released.Program");
  }

  @AfterEach
  void unloadProgram() throws Exception {
    loader.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"standard.ini", "windows.ini", "python.ini", "reg", "sqlite"})
  void whatItStoredOpensWholeAndCanBeSavedAgain(String kind) throws Exception {
    Path copy = Files.copy(RELEASE.resolve("stored." + kind), folder.resolve(kind));
    assertHoldsEveryValue(layers(kind, copy));

    program.getMethod("write", Layers.class).invoke(null, layers(kind, copy));
    assertHoldsEveryValue(layers(kind, copy));
  }

  @Test
  void itsStandardPlacesAreFound() throws Exception {
    assertThat((String) program.getMethod("standardPlace").invoke(null)).endsWith("archive.ini");
  }

  private void assertHoldsEveryValue(Layers layers) throws Exception {
    var result = (List<?>) program.getMethod("read", Layers.class).invoke(null, layers);
    assertThat(result.get(0)).isEqualTo(result.get(1));
    assertThat(((List<?>) result.get(2)).toString()).doesNotContain("[error]");
  }

  private static Layers layers(String kind, Path file) {
    var database = new SQLiteDataSource();
    database.setUrl("jdbc:sqlite:" + file);
    Store store =
        switch (kind) {
          case "standard.ini" -> Stores.ini(file);
          case "windows.ini" -> Stores.ini(file, IniDialect.WINDOWS);
          case "python.ini" -> Stores.ini(file, IniDialect.PYTHON);
          case "reg" -> Stores.regFile(file, "HKCU\\Software\\Acme\\Archive");
          default -> Stores.jdbc(database, "settings");
        };
    return Layers.builder().user(store).secretKey(new SecretKeySpec(new byte[32], "AES")).build();
  }
}
