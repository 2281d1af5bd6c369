package dev.inlay.processor.kit;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import dev.inlay.Setting;
import dev.inlay.SettingGroup;
import dev.inlay.SettingInfo;
import dev.inlay.store.Layers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.PropertyResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleTemplateTest {
  @TempDir Path folder;

  @Test
  void itHasTheTextsThatTheRuntimeGivesForEveryKindOfMember() throws Exception {
    CompiledKit kit = CompiledKit.ofShapes(folder);

    assertThat(bundleOf(kit)).containsExactlyEntriesIn(textsOf(kit));
  }

  @Test
  void namesAndTextsOfAnyKindSurvive() throws Exception {
    CompiledKit kit =
        CompiledKit.ofMembers(
            folder,
            ShownAsInKitTest.MEMBERS
                + """
                enum Level { @ShownAs(label = " \\\\u0041\\\\") VERY_LOW, HIGH_DPI, X2 }
                @Range(max = "high-dpi") List<Level> baseURL();
                @Description("\\t#a\\r\\n b\\f\\ud800 \\ud83d\\ude00 ")
                @Key("!gr\\u00f6\\u00dfe a:b#c") Optional<Level> size();
                @Key("MAX_SIZE") Optional<String> shouted();
                @Section("a b") Map<Level, Level> levels();
                @Secret Optional<Level> clearance();
                """);

    assertThat(bundleOf(kit)).containsAtLeastEntriesIn(textsOf(kit));
    assertThat(bundleOf(kit)).containsEntry("baseURL.choice.very-low", " \\u0041\\");
    assertThat(bundleOf(kit)).doesNotContainKey("baseURL.choice.x2");
    assertThat(bundleOf(kit)).doesNotContainKey("clearance.choice.x2");
  }

  @Test
  void eachPageHasItsTitleOnceAndWhatIsHiddenHasNoKey() throws Exception {
    CompiledKit kit =
        CompiledKit.ofMembers(
            folder,
            """
            @ShownAs(page = "Text editor/Saving") int delay();
            @ShownAs(page = "Text editor") int size();
            @ShownAs(page = "Layout", hidden = true) @Section Window window();
            interface Window { int width(); }
            """);

    assertThat(kit.text("quill-labels.properties"))
        .endsWith(
            """

            .label = Quill
            .description =

            page.Text\\ editor = Text editor
            page.Text\\ editor/Saving = Saving
            delay.label = Delay
            delay.description =

            size.label = Size
            size.description =
            """);
  }

  private static Map<String, String> bundleOf(CompiledKit kit) throws IOException {
    byte[] bytes = kit.text("quill-labels.properties").getBytes(UTF_8);
    var bundle = new PropertyResourceBundle(new ByteArrayInputStream(bytes));
    return bundle.keySet().stream().collect(toMap(key -> key, bundle::getString));
  }

  private static Map<String, String> textsOf(CompiledKit kit) throws Exception {
    var texts = new HashMap<String, String>();
    addGroup(kit.open(Layers.builder().lenient()).root(), "", texts);
    return texts;
  }

  private static void addGroup(SettingGroup group, String path, Map<String, String> texts) {
    texts.put(path + ".label", group.label());
    texts.put(path + ".description", group.description());
    group.keyChoices().forEach(key -> texts.put(path + ".choice." + key, group.labelOf(key)));
    switch (group.kind()) {
      case DECLARED -> addMembers(group, path, texts);
      case OPTIONAL -> addMembers(group.template(), path, texts);
      case LIST, REPEATED -> addMembers(group.template(), path + ".*", texts);
      case MAP -> addChoices(group.template().settings().get(0), path + ".*", texts);
    }
  }

  private static void addMembers(SettingGroup group, String path, Map<String, String> texts) {
    for (Setting<?> setting : group.settings()) {
      String below = path + setting.name().substring(group.name().length());
      texts.put(below + ".label", setting.info().label());
      texts.put(below + ".description", setting.description());
      addChoices(setting, below, texts);
    }
    for (SettingGroup inner : group.groups()) {
      addGroup(inner, path + inner.name().substring(group.name().length()), texts);
    }
  }

  private static void addChoices(Setting<?> setting, String path, Map<String, String> texts) {
    SettingInfo info = setting.info();
    if (!setting.isSecret()) {
      info.choices().forEach(text -> texts.put(path + ".choice." + text, info.labelOf(text)));
    }
  }
}
