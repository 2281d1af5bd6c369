package dev.inlay.processor.kit;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.processor.kit.CompiledKit.within;

import dev.inlay.Settings;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NumberedInKitTest {
  private static CompiledKit kit;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    kit =
        CompiledKit.ofMembers(
            folder,
            """
            @StoredAs(numbered = "[0]") @Default("80, 443") List<Integer> ports();
            @StoredAs(numbered = "1") List<String> file();
            @Section Mirrors mirrors();
            @Section @StoredAs(numbered = "0") List<Sketch> sketch();
            interface Mirrors { @StoredAs(numbered = "_1") List<String> host(); }
            interface Sketch { Path path(); }
            """);
  }

  @Test
  void onlyAListThatHasItsKeyToItselfIsWindowsOwnList() throws Exception {
    var admx = kit.xml("quill.admx");

    assertThat(within(admx, "list").stream().map(list -> list.getAttribute("valuePrefix")))
        .containsExactly("host_", "host_");
    assertThat(within(admx, "multiText").stream().map(text -> text.getAttribute("valueName")))
        .containsExactly("ports", "file", "ports", "file");
    assertThat(kit.text("en-US/quill.adml")).contains("Quill\\sketch0. Deploy");
  }

  @Test
  void theSampleHasNumberedKeysThatWorkAsPolicy() throws Exception {
    String sample = kit.text("quill.ini");
    assertThat(sample.lines())
        .containsAtLeast(";ports[0] = 80", ";ports[1] = 443", ";file1 =", "#   [sketch<number>]");

    Settings settings =
        kit.open(Layers.builder().mandated(Stores.iniText(sample.replace("\n;", "\n"))));

    assertThat(settings.problems()).isEmpty();
    assertThat(settings.find("ports").orElseThrow().get()).isEqualTo(List.of(80, 443));
    assertThat(settings.find("mirrors.host").orElseThrow().isLocked()).isTrue();
  }

  @Test
  void theReferenceNamesTheKeysAndTheirVariables() throws Exception {
    String reference = kit.text("quill.md");

    assertThat(reference).contains("Keys: file1, file2 and so on.");
    assertThat(reference).contains("`-Dquill.ports[<number>]` or `QUILL_PORTS_<NUMBER>`");
    assertThat(reference).contains("`-Dquill.sketch<number>.path` or `QUILL_SKETCH_<NUMBER>_PATH`");
  }
}
