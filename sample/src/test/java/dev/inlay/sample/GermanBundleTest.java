package dev.inlay.sample;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.swing.SettingsPanel;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.PropertyResourceBundle;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GermanBundleTest {
  @Test
  void itHasTheKeysOfBothTemplatesAndNoOthers() throws IOException {
    var wanted = new HashSet<String>();
    wanted.addAll(keysOf(SettingsPanel.class.getResourceAsStream("words.properties")));
    wanted.addAll(
        keysOf(Quill.class.getResourceAsStream("/META-INF/inlay/quill/quill-labels.properties")));
    assertThat(keysOf(Quill.class.getResourceAsStream("preferences_de.properties")))
        .containsExactlyElementsIn(wanted);
  }

  private static Set<String> keysOf(InputStream properties) throws IOException {
    try (properties) {
      return new PropertyResourceBundle(properties).keySet();
    }
  }
}
