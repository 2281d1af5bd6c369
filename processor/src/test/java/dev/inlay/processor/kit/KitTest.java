package dev.inlay.processor.kit;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.processor.kit.CompiledKit.resource;
import static dev.inlay.processor.kit.CompiledKit.within;

import dev.inlay.Layer;
import dev.inlay.Setting;
import dev.inlay.Settings;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class KitTest {
  private static final List<String> FILES =
      List.of("quill.md", "quill.ini", "quill-labels.properties", "quill.admx", "en-US/quill.adml");
  private static final String PLAIN =
      "@Configuration(name = \"quill\") interface Quill { int a(); }";

  /** Text that is markup somewhere, and names that careless ids would merge. */
  private static final String AWKWARD =
      """
      @Description("<b>&amp; ]]> $(string.Application) *x* \\0\\ud800\\r[evil]\\u0085k = v\\n1. `y`")
      @Default("a `b`\\n<c>") String a();
      @Key("a.b") @Default("-1") @Range(min = "-5") int dotted();
      @Key("größe & \\"<x>\\"") @Default("5000000000") @Range(min = "1") long size();
      @Key("Help") Optional<Boolean> help();
      @Section("c") Inner c();
      @Section("d.e") Inner de();
      @Section("Entries") Map<String, Path> entries();
      interface Inner { @Default("1") int f(); }
      """;

  @TempDir Path folder;

  @Test
  void writesTheWholeKit() throws Exception {
    var kit = CompiledKit.of(folder, resource("Quill.java.txt"));

    assertThat(kit.errors()).isEmpty();
    assertThat(kit.fileNames())
        .containsExactlyElementsIn(
            FILES.stream().map(name -> "META-INF/inlay/quill/" + name).toList());
    for (String name : FILES) {
      assertThat(kit.text(name)).isEqualTo(resource(name));
    }
  }

  @Test
  void withoutARegistryPathThereIsNoTemplate() throws Exception {
    var kit = CompiledKit.of(folder, PLAIN);

    assertThat(kit.fileNames())
        .containsExactly(
            "META-INF/inlay/quill/quill.md",
            "META-INF/inlay/quill/quill.ini",
            "META-INF/inlay/quill/quill-labels.properties");
    assertThat(kit.text("quill.md")).contains("`%APPDATA%\\quill\\quill.ini`");
    assertThat(kit.text("quill.md")).doesNotContain("Policies");
  }

  @Test
  void aSpaceInTheNameIsAHyphenInTheKitsFiles() throws Exception {
    var kit = CompiledKit.of(folder, "@Configuration(name = \"My App\") interface Quill {}");

    assertThat(kit.errors()).isEmpty();
    assertThat(kit.fileNames())
        .containsExactly(
            "META-INF/inlay/My-App/My-App.md",
            "META-INF/inlay/My-App/My-App.ini",
            "META-INF/inlay/My-App/My-App-labels.properties");
  }

  @Test
  void withoutANameThereIsNoKit() throws Exception {
    var kit = CompiledKit.of(folder, "@Configuration interface Quill { int a(); }");

    assertThat(kit.errors()).isEmpty();
    assertThat(kit.fileNames()).isEmpty();
  }

  @Test
  void twoConfigurationsCannotShareAKit() throws Exception {
    var kit =
        CompiledKit.of(folder, PLAIN + "\n@Configuration(name = \"QUILL\") interface Other {}");

    assertThat(kit.errors()).isEmpty();
    assertThat(kit.warnings())
        .containsExactly(
            "1: app.Other is also named \"quill\", so the administrator's kit in"
                + " META-INF/inlay/quill/ describes that interface alone; rename one, or compile with -Ainlay.kit=false");
  }

  @Test
  void theOptionTurnsTheKitOffAndFreesTheName() throws Exception {
    String twin = "@Configuration(name = \"quill\") interface Other {}";
    var kit = CompiledKit.of(folder, PLAIN + twin, "-Ainlay.kit=false", "-Werror");

    assertThat(kit.errors()).isEmpty();
    assertThat(kit.fileNames()).isEmpty();
  }

  @Test
  void aMistypedOptionIsAnError() throws Exception {
    assertThat(CompiledKit.of(folder, PLAIN, "-Ainlay.kit=flase").errors())
        .containsExactly("1: -Ainlay.kit must be true or false, not \"flase\"");
  }

  @Test
  void theSampleUncommentedReadsBackAsTheDefaults() throws Exception {
    var kit =
        CompiledKit.ofMembers(
            folder,
            AWKWARD
                + """
                @Default(" padded ") String padded();
                @Default("a ; b #c") String markers();
                @Default("\\"quoted\\"") String quoted();
                @Default("<<<END") String opener();
                @Default("C:\\\\new\\\\") String backslashes();
                @Default("") String empty();
                @Default(" 7 ") int spaced();
                @Default("\\"a\\",\\"b;\\"\\nc") List<String> items();
                @Default("\\"a, b\\"") Set<String> single();
                @Default("~/x") Path home();
                record Pair(String a, String b) {}
                @Default("\\"x\\",\\"y\\"") Pair pair();
                @Section("server") Map<String, Inner> servers();
                """);
    String sample = kit.text("quill.ini").replaceAll("(?m)^;", "");

    Settings defaults = kit.open(Layers.builder());
    Settings read = kit.open(Layers.builder().adminDefaults(Stores.iniText(sample)));

    assertThat(read.problems()).isEmpty();
    assertThat(read.all()).hasSize(17);
    for (Setting<?> setting : read.all()) {
      assertThat(setting.origin().layer()).isEqualTo(Layer.ADMIN_DEFAULT);
      assertThat(setting.text()).isEqualTo(defaults.find(setting.name()).orElseThrow().text());
    }
  }

  @Test
  void secretsHaveNoPolicyAndNoDefaultOnShow() throws Exception {
    var kit =
        CompiledKit.ofMembers(
            folder,
            """
            @Secret @Default("hunter2") String token();
            @Secret @Section Outer outer();
            @Section Vault vault();
            @Secret @Section Map<String, String> keys();
            @Secret @Section Map<String, Inner> logins();
            interface Outer { @Section Inner inner(); }
            interface Inner { @Default("hunter2") String pin(); }
            @Secret interface Vault { @Default("hunter2") List<String> codes(); }
            """);

    for (String name : FILES) {
      assertThat(kit.text(name)).doesNotContain("hunter2");
    }
    assertThat(kit.text("quill.ini")).doesNotContainMatch("(?m)^;");
    assertThat(within(kit.xml("quill.admx"), "policy")).isEmpty();
  }

  @Test
  void descriptionsStayText() throws Exception {
    var kit = CompiledKit.ofMembers(folder, AWKWARD);
    String first = "<b>&amp; ]]> $(string.Application) *x* \\u0000\\ud800";

    assertThat(
            within(kit.xml("en-US/quill.adml"), "string").stream()
                .filter(string -> string.getAttribute("id").equals("HelpMandated_a"))
                .findFirst()
                .orElseThrow()
                .getTextContent())
        .startsWith(first + "\n[evil]\nk = v\n1. `y`\n\n");
    assertThat(kit.text("quill.ini")).contains("\n# " + first + "\n# [evil]\n# k = v\n# 1. `y`\n");
    assertThat(kit.text("quill.md"))
        .contains(
            """
            \\<b\\>\\&amp; \\]\\]\\> \\$(string.Application) \\*x\\* \\\\u0000\\\\ud800
            \\[evil\\]
            k = v
            1\\. \\`y\\`

            - Value: text
            - Default: `` e"a `b`\\n<c>" ``
            """);
  }

  @Test
  void idsAreUniqueAndEveryReferenceFindsOne() throws Exception {
    var kit = CompiledKit.ofMembers(folder, AWKWARD);
    Element admx = kit.xml("quill.admx");
    Element adml = kit.xml("en-US/quill.adml");
    List<String> strings = values(adml, "string", "id");

    assertThat(values(admx, "policy", "name")).hasSize(14);
    assertThat(values(admx, "*", "name")).containsNoDuplicates();
    assertThat(strings).containsNoDuplicates();
    assertThat(values(admx, "*", "name"))
        .containsAtLeastElementsIn(values(admx, "*", "ref").stream().distinct().toList());
    assertThat(values(admx, "*", "id")).containsExactlyElementsIn(values(adml, "*", "refId"));
    for (String attribute : List.of("displayName", "explainText")) {
      assertThat(strings.stream().map(id -> "$(string." + id + ")").toList())
          .containsAtLeastElementsIn(values(admx, "*", attribute));
    }
  }

  @Test
  void theTemplateHasOnlyWhatIntuneIngests() throws Exception {
    Element admx = CompiledKit.ofMembers(folder, AWKWARD).xml("quill.admx");

    assertThat(
            within(admx, "*").stream()
                .filter(element -> element.getParentNode().getNodeName().equals("elements"))
                .map(Element::getTagName)
                .distinct())
        .containsExactly("text", "enum", "list", "boolean");
    assertThat(values(admx, "list", "expandable")).isEmpty();
  }

  private static List<String> values(Element root, String element, String attribute) {
    return within(root, element).stream()
        .filter(found -> found.hasAttribute(attribute))
        .map(found -> found.getAttribute(attribute).toLowerCase(Locale.ROOT))
        .toList();
  }

  @Test
  @EnabledIfSystemProperty(
      named = "inlay.corpus",
      matches = ".+",
      disabledReason = "needs -Dinlay.corpus=FOLDER, with Microsoft's schema under admx/schema/")
  void templatesAreValidByMicrosoftsSchema() throws Exception {
    Path schema =
        Path.of(System.getProperty("inlay.corpus"), "admx", "schema", "PolicyDefinitionFiles.xsd");
    var validator =
        SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
            .newSchema(schema.toFile())
            .newValidator();
    var kits =
        List.of(
            CompiledKit.of(
                Files.createDirectory(folder.resolve("all")), resource("Quill.java.txt")),
            CompiledKit.ofMembers(Files.createDirectory(folder.resolve("awkward")), AWKWARD),
            CompiledKit.ofMembers(
                Files.createDirectory(folder.resolve("shown")), ShownAsInKitTest.MEMBERS),
            CompiledKit.ofShapes(Files.createDirectory(folder.resolve("shapes"))),
            CompiledKit.ofMembers(Files.createDirectory(folder.resolve("empty")), ""));

    for (CompiledKit kit : kits) {
      validator.validate(new StreamSource(new StringReader(kit.text("quill.admx"))));
      validator.validate(new StreamSource(new StringReader(kit.text("en-US/quill.adml"))));
    }
  }
}
