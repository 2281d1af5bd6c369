package dev.inlay.properties;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PropertiesBindingTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("shop.properties");
  }

  private InlayShop open() {
    return InlayShop.open(Layers.builder().user(Stores.properties(file())).build());
  }

  private Properties readByJdk() throws IOException {
    var properties = new Properties();
    try (var in = Files.newInputStream(file())) {
      properties.load(in);
    }
    return properties;
  }

  @Test
  void aTypicalFileIsReadAndKeepsItsLayout() throws IOException {
    String text =
        """
        # The shop
        title = Caf\\u00e9
        tags = a,\\
               b
        max-items = 0x10

        logging.level.com.acme.db = DEBUG
        server.eu.host = eu.example.org
        """;
    Files.writeString(file(), text);
    InlayShop shop = open();

    assertThat(shop.title()).isEqualTo("Café");
    assertThat(shop.tags()).containsExactly("a", "b").inOrder();
    assertThat(shop.logging().level()).containsExactly("com.acme.db", "DEBUG");
    assertThat(shop.servers().get("eu").host()).isEqualTo("eu.example.org");
    assertThat(shop.settings().problems()).isEmpty();

    shop.setTags(shop.tags());
    shop.setMaxItems(31);
    shop.logging().levelSection().put("org.hibernate.SQL", "WARN");
    shop.settings().setText("server.eu.port", "443");

    assertThat(Files.readString(file()))
        .isEqualTo(
            text.replace("0x10", "0x1F")
                    .replace("DEBUG\n", "DEBUG\nlogging.level.org.hibernate.SQL = WARN\n")
                + "server.eu.port = 443\n");
    assertThat(readByJdk().getProperty("logging.level.org.hibernate.SQL")).isEqualTo("WARN");
    assertThat(open().logging().level())
        .containsExactly("com.acme.db", "DEBUG", "org.hibernate.SQL", "WARN");
  }

  @Test
  void anEntryWithoutKeysLastsUntilItIsRemoved() throws IOException {
    open().serversSection().add("eu");
    assertThat(open().servers().keySet()).containsExactly("eu");

    open().settings().setText("server.us.port", "1");
    open().settings().find("server.us.port").orElseThrow().reset();
    assertThat(open().servers().keySet()).containsExactly("eu", "us");

    open().serversSection().remove("eu");
    open().serversSection().remove("us");
    assertThat(readByJdk()).isEmpty();
  }

  @Test
  void aTemplateSetsNothing() throws IOException {
    open().settings().writeTemplate();

    assertThat(Files.readString(file())).contains("# maxItems=10");
    assertThat(readByJdk()).isEmpty();
  }
}
