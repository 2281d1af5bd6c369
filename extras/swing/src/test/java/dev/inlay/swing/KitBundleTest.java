package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.ShownAs;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import java.util.logging.Logger;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

/** The processor writes the template of a bundle, and the panel must agree with it on each key. */
class KitBundleTest {
  enum Level {
    LOW,
    @ShownAs(label = "Very high indeed")
    VERY_HIGH
  }

  @Configuration(name = "kit-bundle")
  interface Everything {
    @Default("very-high")
    @Range(min = "very-high")
    @ShownAs(page = "Text editor/Saving")
    Level level();

    List<Level> levels();

    @Section("remote.origin")
    Host origin();

    @Section
    Optional<Host> backup();

    @Section
    @ShownAs(page = "Network/Peers")
    List<Host> peers();

    @Section
    Map<Level, Host> servers();

    @Section(inline = true)
    Map<String, Host> logins();

    @Section
    Map<Level, Level> mapping();
  }

  interface Host {
    Optional<Level> trust();

    @Section
    Map<String, Level> users();
  }

  @Test
  void thePanelKnowsEveryKeyOfTheTemplate() throws Exception {
    var bundle = new PropertyResourceBundle(new StringReader(template() + "misspelt.label = A"));
    var logged = new ArrayList<String>();
    Logger logger = Logger.getLogger("dev.inlay");
    logger.setFilter(entry -> !logged.add(entry.getMessage()));
    try {
      SwingUtilities.invokeAndWait(
          () -> new SettingsPanel(InlayKitBundleTest_Everything.inMemory().settings(), bundle));
    } finally {
      logger.setFilter(null);
    }

    assertThat(bundle.keySet())
        .containsAtLeast("page.Text editor/Saving", "logins.*.users.*.choice.very-high");
    assertThat(logged).hasSize(1);
    assertThat(logged.get(0)).endsWith(": misspelt.label");
  }

  private static String template() throws IOException {
    String name = "/META-INF/inlay/kit-bundle/kit-bundle-labels.properties";
    try (InputStream in = KitBundleTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
