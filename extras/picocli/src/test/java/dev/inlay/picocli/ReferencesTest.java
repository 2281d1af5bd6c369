package dev.inlay.picocli;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.picocli.Tool.Run;
import dev.inlay.store.Layers;
import org.junit.jupiter.api.Test;

class ReferencesTest extends CommandFixture {
  @Test
  void setStoresAReferenceAndGetShowsItsValue() {
    useEditor(Layers.Builder::references);

    assertThat(config("set", "files", "${eol}, $${a}")).isEqualTo(Run.SILENT);
    assertThat(config("set", "files", "--add", "b")).isEqualTo(Run.SILENT);
    assertThat(config("set", "eol", "crlf")).isEqualTo(Run.SILENT);

    assertThat(saved()).contains("files = ${eol}, $${a}, b\n");
    assertThat(config("get", "files").out()).isEqualTo("crlf, $${a}, b\n");
    assertThat(config("set", "files", "${files}").err()).contains("cycle");
  }
}
