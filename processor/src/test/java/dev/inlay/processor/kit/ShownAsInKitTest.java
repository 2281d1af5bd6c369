package dev.inlay.processor.kit;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.processor.kit.CompiledKit.within;
import static java.util.stream.Collectors.toMap;

import dev.inlay.Settings;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class ShownAsInKitTest {
  static final String MEMBERS =
      """
      enum Eol {
        @ShownAs(label = "Unix") LF,
        CR
      }
      @ShownAs(label = "Line ending", page = "Editor/Saving")
      @Default("lf") Eol eol();
      @Default("true") boolean online();
      @ShownAs(label = "Connection", enabledBy = "online")
      @Section("net.link") Link link();
      @ShownAs(label = "Short names", needsRestart = true)
      @Section Map<Eol, String> aliases();
      @ShownAs(label = "Other accounts")
      @Section(inline = true) Map<String, Login> logins();
      @ShownAs(label = "Fallback", enabledBy = "online")
      @Section Optional<Login> fallback();
      @ShownAs(label = "<b>&\\0\\n[evil]\\nk = *v*")
      @Default("") String awkward();
      interface Link {
        @ShownAs(label = "Use a proxy")
        @Default("false") boolean useProxy();
        @ShownAs(label = "Proxy port", enabledBy = "useProxy", needsRestart = true)
        @Default("80") @Range(min = "1") int port();
        @ShownAs(label = "Exceptions")
        List<String> direct();
      }
      interface Login { Optional<String> user(); }
      """;

  private static final String STATE =
      """
      @ShownAs(hidden = true) @Default("0") int stateRuns();
      @ShownAs(hidden = true) @Section State stateWindow();
      @ShownAs(hidden = true) @Section Map<String, Integer> stateColumns();
      @ShownAs(hidden = true) @Section List<State> stateTabs();
      interface State { @Default("0") int stateWidth(); @Section Optional<Login> stateLogin(); }
      """;

  private static final String PORT_NOTES =
      "It has an effect only while online and net.link.useProxy are true.";
  private static final String RESTART = "A change takes effect when the program next starts.";

  private static CompiledKit kit;
  private static CompiledKit plain;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    kit = CompiledKit.ofMembers(Files.createDirectory(folder.resolve("shown")), MEMBERS + STATE);
    plain =
        CompiledKit.ofMembers(
            Files.createDirectory(folder.resolve("plain")),
            MEMBERS.replaceAll("@ShownAs\\(.*\\)", ""));
  }

  @Test
  void anOrdinalIsANumberThatIsShownInWords(@TempDir Path folder) throws Exception {
    CompiledKit ordinals =
        CompiledKit.ofMembers(
            folder,
            """
            enum Eol { @ShownAs(label = "Unix") LF, OLD_MAC }
            @StoredAs(constants = StoredAs.Constants.ORDINAL) @Default("lf") Eol eol();
            """);

    assertThat(ordinals.text("quill.admx")).contains("<decimal value=\"1\"");
    assertThat(ordinals.text("en-US/quill.adml")).contains(">Old mac<");
    assertThat(ordinals.text("en-US/quill.adml")).contains("one of 0 (Unix), 1 (Old mac)");
  }

  @Test
  void everyIdKeyAndValueStaysAndHiddenSettingsHaveNoPolicy() throws Exception {
    assertThat(kit.text("quill.admx")).isEqualTo(plain.text("quill.admx"));
    assertThat(kit.text("en-US/quill.adml")).doesNotContain("state");
  }

  @Test
  void labelsAreTheTitlesOfPoliciesCategoriesAndChoices() throws Exception {
    assertThat(strings())
        .containsAtLeast(
            "Mandated_eol", "Line ending",
            "Mandated_online", "online",
            "Choice0ValueMandated_eol", "Unix",
            "Choice1ValueMandated_eol", "cr",
            "MandatedSection_net", "net",
            "RecommendedSection_net_link", "Connection",
            "MandatedEntries_aliases", "Short names",
            "MandatedEntries_fallback", "Fallback");
    assertThat(strings().values()).contains("Other accounts");
  }

  @Test
  void labelsStandBesideTheControls() throws Exception {
    List<String> texts =
        within(kit.xml("en-US/quill.adml"), "presentation").stream()
            .map(presentation -> presentation.getTextContent().strip())
            .toList();

    assertThat(texts)
        .containsAtLeast(
            "Line ending", "Use a proxy", "Proxy port", "Exceptions, one item on each line");
  }

  @Test
  void theHelpNamesTheSettingItsSwitchesAndARestart() throws Exception {
    assertThat(strings().get("HelpMandated_net_link_port"))
        .startsWith(PORT_NOTES + "\n\n" + RESTART + "\n\nSetting: net.link.port\nValue: ");
    assertThat(strings().get("HelpMandatedEntries_aliases"))
        .startsWith(RESTART + "\n\nEach name: one of lf (Unix), cr\n");
    assertThat(strings().get("HelpMandatedEntries_fallback"))
        .startsWith("It has an effect only while online is true.");
  }

  @Test
  void theReferenceHasLabelsNotesAndHiddenSettingsToo() throws Exception {
    String reference = kit.text("quill.md");

    assertThat(reference).contains("## Line ending: `eol`\n\n- Value: one of lf (Unix), cr\n");
    assertThat(reference).contains("## Connection: `[net.link]`\n");
    assertThat(reference).contains("## Other accounts\n");
    assertThat(reference).contains("- " + PORT_NOTES + "\n- " + RESTART + "\n");
    assertThat(reference)
        .containsMatch("`stateWindow.stateWidth`\n\n.*\n.*\n- The program keeps this for itself");
  }

  @Test
  void theSampleHasLabelsAndNotesButNoHiddenSetting() throws Exception {
    String sample = kit.text("quill.ini");

    assertThat(sample).contains("# Line ending\n# Value: one of lf (Unix), cr\n;eol = lf\n");
    assertThat(sample).contains("# " + PORT_NOTES + "\n# " + RESTART + "\n;port = 80\n");
    assertThat(sample).doesNotContain("state");
  }

  @Test
  void aLabelStaysText() throws Exception {
    assertThat(strings()).containsEntry("Mandated_awkward", "<b>&\\u0000 [evil] k = *v*");
    assertThat(kit.text("quill.md"))
        .contains("## \\<b\\>\\&\\\\u0000 \\[evil\\] k = \\*v\\*: `awkward`\n");
    Settings read = kit.open(Layers.builder().mandated(Stores.iniText(kit.text("quill.ini"))));
    assertThat(read.problems()).isEmpty();
  }

  private static Map<String, String> strings() throws Exception {
    return within(kit.xml("en-US/quill.adml"), "string").stream()
        .collect(toMap(string -> string.getAttribute("id"), Element::getTextContent));
  }
}
