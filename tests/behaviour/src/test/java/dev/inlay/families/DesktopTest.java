package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.StoreValue.Form;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DesktopTest extends WithFile {
  private static final String KEY_FILE =
      """
      import sys
      from gi.repository import GLib
      keys = GLib.KeyFile()
      keys.load_from_file(sys.argv[1], GLib.KeyFileFlags.KEEP_TRANSLATIONS)
      def show(texts): sys.stdout.buffer.write(''.join(t + '\\0' for t in texts).encode())
      """;

  @Configuration
  interface Launcher {
    @Section("Desktop Entry")
    Entry entry();

    interface Entry {
      String name();

      @Key("Name[de]")
      Optional<String> germanName();

      @Key("Comment")
      Optional<String> comment();

      String exec();

      List<String> categories();

      @Key("Keywords")
      List<String> keywords();

      @Default("false")
      boolean terminal();
    }
  }

  DesktopTest() {
    super(
        "quill.desktop",
        IniDialect.DESKTOP,
        """
        [Desktop Entry]
        Type=Application
        Name=Quill
        Name[de]=Feder
        Exec="/opt/my app/run" %U
        Categories=Utility;TextEditor;
        Terminal=false
        """);
  }

  private void change() {
    var entry = InlayDesktopTest_Launcher.open(layers()).entry();
    entry.setGermanName("Füller");
    entry.setExec("\"/opt/my app/run\" --new %F");
    entry.setCategories(List.of("Office", "WordProcessor"));
    entry.setTerminal(true);
    entry.setComment(" Writes #1\nand more");
    entry.setKeywords(List.of("a;b", "c, d"));
  }

  @Test
  void readsListsAndLeavesQuotesToTheCommand() {
    var launcher = InlayDesktopTest_Launcher.open(layers());

    assertThat(launcher.entry().germanName()).hasValue("Feder");
    assertThat(launcher.entry().exec()).isEqualTo("\"/opt/my app/run\" %U");
    assertThat(launcher.entry().categories()).containsExactly("Utility", "TextEditor");
    assertThat(launcher.settings().problems()).isEmpty();
  }

  @Test
  void changesFollowTheSpecification() throws IOException {
    change();

    assertThat(text())
        .isEqualTo(
            typicalWith(
                "Feder",
                "Füller",
                "%U",
                "--new %F",
                "Utility;TextEditor;",
                "Office;WordProcessor;",
                "false\n",
                "true\nComment=\\sWrites #1\\nand more\nKeywords=a\\;b;c, d;\n"));
  }

  @RealProgram
  void theValidatorAndGlibAcceptTheChanges() throws Exception {
    change();

    assertThat(run("desktop-file-validate", file)).isEmpty();
    assertThat(
            glib(
                "show([keys.get_string('Desktop Entry', 'Comment')] + keys.get_string_list('Desktop Entry', 'Keywords'))"))
        .containsExactly(" Writes #1\nand more", "a;b", "c, d")
        .inOrder();
  }

  @RealProgram
  void glibReadsAwkwardValuesAndItems() throws Exception {
    List<String> texts = printable(awkwardTexts(1, 1000));
    InlayDesktopTest_Launcher.open(layers()).entry().setKeywords(texts);
    assertThat(glib("show(keys.get_string_list('Desktop Entry', 'Keywords'))")).isEqualTo(texts);

    setAll("s", texts);
    assertThat(glib("show(keys.get_string('s', k) for k in keys.get_keys('s')[0])"))
        .isEqualTo(texts);
  }

  @RealProgram
  void awkwardLinesAreReadAsGlibReadsThem() throws Exception {
    List<String> lines = awkwardLines(3, 2000, Form.TEXT);
    var text = new StringBuilder("[s]\n");
    for (int i = 0; i < lines.size(); i++) {
      text.append("k" + i + "=" + lines.get(i) + "\n");
    }
    Files.writeString(file, text);

    assertThat(lines.size()).isGreaterThan(1000);
    assertThat(List.copyOf(document().toMap().get("s").values()))
        .isEqualTo(glib("show(keys.get_string('s', k) for k in keys.get_keys('s')[0])"));
  }

  @RealProgram
  void awkwardValuesThatGlibWroteAreRead() throws Exception {
    List<String> texts = awkwardTexts(2, 1000);
    Files.writeString(folder.resolve("texts"), String.join("\0", texts));
    glib(
        """
        texts = open('texts', newline='').read().split('\\0')
        for i, text in enumerate(texts): keys.set_string('s', f'k{i}', text)
        keys.set_string_list('Desktop Entry', 'Keywords', texts)
        keys.save_to_file(sys.argv[1])
        """);

    assertThat(List.copyOf(document().toMap().get("s").values())).isEqualTo(texts);
    assertThat(InlayDesktopTest_Launcher.open(layers()).entry().keywords()).isEqualTo(texts);
  }

  private static List<String> printable(List<String> texts) {
    return texts.stream().filter(text -> !text.contains("\b")).toList();
  }

  private List<String> glib(String script) throws Exception {
    List<String> texts = List.of(run(PYTHON, "-c", KEY_FILE + script, file).split("\0", -1));
    return texts.subList(0, texts.size() - 1);
  }
}
