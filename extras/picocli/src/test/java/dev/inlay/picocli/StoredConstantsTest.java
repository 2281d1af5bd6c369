package dev.inlay.picocli;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.StoredAs;
import dev.inlay.picocli.Tool.Run;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoredConstantsTest extends CommandFixture {
  enum Look {
    LIGHT,
    HIGH_CONTRAST
  }

  @Configuration
  interface Table {
    @StoredAs(constants = StoredAs.Constants.ORDINAL)
    @Default("light")
    Look index();

    @StoredAs(constants = StoredAs.Constants.NAME, separator = ",")
    List<Look> cycle();
  }

  @Test
  void wordsAreTypedAndTheDeclaredFormIsStored() {
    Layers layers = Layers.builder().user(Stores.ini(folder.resolve("tool.ini"))).build();
    supplier = () -> InlayStoredConstantsTest_Table.open(layers).settings();

    assertThat(config("set", "index", "high-contrast")).isEqualTo(Run.SILENT);
    assertThat(config("set", "cycle", "light")).isEqualTo(Run.SILENT);
    assertThat(config("set", "cycle", "--add", "high-contrast")).isEqualTo(Run.SILENT);

    assertThat(saved()).isEqualTo("index = 1\ncycle = LIGHT,HIGH_CONTRAST\n");
    assertThat(config("explain", "index").out()).contains("0 (Light), 1 (High contrast)");
  }
}
