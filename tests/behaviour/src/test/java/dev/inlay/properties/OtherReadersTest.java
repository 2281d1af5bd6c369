package dev.inlay.properties;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Problem;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A .properties file that {@code Properties.load} or Spring Boot reads too. */
class OtherReadersTest {
  @Configuration
  interface Shop {
    @Default("")
    String owner();

    /** The port of the café. */
    @Default("80")
    int port();
  }

  @TempDir Path folder;

  @Test
  void aCommentInUtf8LeavesValuesEscaped() throws IOException {
    var shop = open("# © Acme\n");
    shop.setOwner("Zoë");
    shop.setPort(81);

    var loaded = new Properties();
    try (InputStream in = Files.newInputStream(file())) {
      loaded.load(in);
    }
    assertThat(loaded.getProperty("owner")).isEqualTo("Zoë");
    assertThat(text()).isEqualTo("# © Acme\nowner=Zo\\u00EB\n# The port of the café.\nport=81\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#---\n", "!---\n", "#--- \r\n", "#---\n! dev\n"})
  void springsDocumentsAreReadAsOneWithAWarning(String separator) throws IOException {
    var shop = open("owner=a\n" + separator + "port=81\n" + separator + "owner=b\n");

    assertThat(shop.port()).isEqualTo(81);
    assertThat(
            shop.settings().problems().stream()
                .filter(problem -> problem.message().startsWith("Spring"))
                .map(Problem::location))
        .containsExactly(file() + ":2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#----\n", " #---\n", "#--- x\n", "# Ports\n#---\n", "#---\n# Ports\n"})
  void aLineThatSpringTakesForACommentDrawsNoWarning(String comment) throws IOException {
    assertThat(open("owner=a\n" + comment + "port=81\n").settings().problems()).isEmpty();
  }

  @Test
  void aSaveLetsNoCommentTouchASeparator() throws IOException {
    open("# Whose\nowner=a\n#---\nport=81\n# End\n").settings().resetAll();

    assertThat(text()).isEqualTo("# Whose\n\n#---\n\n# End\n");
  }

  private InlayOtherReadersTest_Shop open(String text) throws IOException {
    Files.writeString(file(), text);
    return InlayOtherReadersTest_Shop.open(
        Layers.builder().user(Stores.properties(file())).build());
  }

  private Path file() {
    return folder.resolve("application.properties");
  }

  private String text() throws IOException {
    return Files.readString(file());
  }
}
