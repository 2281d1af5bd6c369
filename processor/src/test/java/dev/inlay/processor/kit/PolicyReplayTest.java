package dev.inlay.processor.kit;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.processor.kit.CompiledKit.within;

import dev.inlay.Layer;
import dev.inlay.Setting;
import dev.inlay.Settings;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreValue;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** Stores what the template declares for an administrator's input, and reads it as a program. */
class PolicyReplayTest {
  private static final String ROOT = "Software\\Policies\\Acme\\Quill";

  private static CompiledKit kit;
  private static Element admx;

  @TempDir Path keys;

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    kit =
        CompiledKit.ofMembers(
            folder,
            """
            enum Level { LOW, VERY_HIGH, OFF_SCALE }
            @Default("true") boolean telemetry();
            @Default("1") @Range(min = "1") short count();
            @Default("1") @Range(min = "0") long quota();
            @Default("1") @Range(min = "0", max = "99") long share();
            @Default("1") int offset();
            @Default("1") @Range(min = "-9", max = "9") long shift();
            @Default("1") @Range(min = "1") Optional<Integer> limit();
            @Default("low") @Range(max = "very-high") Level level();
            @Default("low") Optional<Level> alarm();
            @StoredAs(constants = StoredAs.Constants.NAME) @Default("low") Level named();
            @StoredAs(constants = StoredAs.Constants.ORDINAL) @Default("low") Level index();
            Optional<Boolean> consent();
            List<String> tags();
            @Section("Network.Tls") Tls tls();
            @Section Map<String, Integer> limits();
            @Section("server") Map<String, Tls> servers();
            @Section("Network.step") List<Tls> steps();
            @Section Optional<Tls> backup();
            interface Tls { @Default("1s") Duration timeout(); }
            """);
    admx = kit.xml("quill.admx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          telemetry           | boolean     | trueValue  | true
          telemetry           | boolean     | falseValue | false
          count               | decimal     | minValue   | 1
          count               | decimal     | maxValue   | 32767
          quota               | text        | 5000000000 | 5000000000
          share               | decimal     | maxValue   | 99
          offset              | text        | -5         | -5
          shift               | text        | -9         | -9
          limit               | text        | ''         | ''
          level               | enum        | last       | very-high
          alarm               | enum        | last       | ''
          named               | enum        | last       | OFF_SCALE
          index               | enum        | last       | 2
          consent             | enum        | first      | true
          tags                | multiText   | a, b/c     | "a, b", c
          Network.Tls.timeout | text        | 90s        | 1m 30s
          """)
  void eachControlGivesItsSetting(String name, String kind, String input, String expected)
      throws Exception {
    String id = "_" + name.toLowerCase(Locale.ROOT).replace('.', '_');
    Store mandated = enable("Mandated" + id, ROOT, kind, input);
    Store recommended = enable("Recommended" + id, ROOT + "\\Recommended", kind, input);

    Setting<?> locked = kit.open(Layers.builder().mandated(mandated)).find(name).orElseThrow();
    Setting<?> advised =
        kit.open(Layers.builder().adminDefaults(recommended)).find(name).orElseThrow();

    assertThat(locked.text()).isEqualTo(expected);
    assertThat(locked.isLocked()).isTrue();
    assertThat(advised.text()).isEqualTo(expected);
    assertThat(advised.origin().layer()).isEqualTo(Layer.ADMIN_DEFAULT);
  }

  @Test
  void disablingACheckBoxPolicyMeansFalse() throws Exception {
    Element item = first(first(policy("Mandated_telemetry"), "disabledList"), "item");
    Store store = registry();
    put(store, section(item, ROOT), item.getAttribute("valueName"), dword(item));

    Setting<?> setting = kit.open(Layers.builder().mandated(store)).find("telemetry").orElseThrow();

    assertThat(setting.get()).isEqualTo(false);
    assertThat(setting.isLocked()).isTrue();
  }

  @Test
  void aListAndItsCheckBoxMakeAnAllowList() throws Exception {
    Store mandated = enable("MandatedEntries_limits", ROOT, "boolean", "trueValue");
    Element list = first(policy("MandatedEntries_limits"), "list");
    put(mandated, section(list, ROOT), "disk", StoreValue.ofText("5"));
    Store user = Stores.memory();
    put(user, "limits", "cpu", StoreValue.ofText("9"));

    Settings settings = kit.open(Layers.builder().mandated(mandated).user(user));

    assertThat(names(settings)).contains("limits.disk");
    assertThat(names(settings)).doesNotContain("limits.cpu");
  }

  @ParameterizedTest
  @CsvSource({"trueValue, false", "falseValue, true"})
  void aCheckBoxClosesARepeatedSection(String input, boolean remains) throws Exception {
    Store mandated = enable("MandatedEntries_server", ROOT, "boolean", input);
    Store user = Stores.memory();
    put(user, "server.mine", "timeout", StoreValue.ofText("9s"));

    Settings settings = kit.open(Layers.builder().mandated(mandated).user(user));

    assertThat(names(settings).contains("server.mine.timeout")).isEqualTo(remains);
  }

  @ParameterizedTest
  @CsvSource({"network_step, Network.step.1", "backup, backup"})
  void aPolicyCanSayThatThereIsNone(String id, String section) throws Exception {
    Store mandated = enable("MandatedEntries_" + id, ROOT, "enum", "first");
    Store user = Stores.memory();
    put(user, section, "timeout", StoreValue.ofText("9s"));

    assertThat(names(kit.open(Layers.builder().user(user)))).contains(section + ".timeout");
    assertThat(names(kit.open(Layers.builder().mandated(mandated).user(user))))
        .doesNotContain(section + ".timeout");
  }

  private static List<String> names(Settings settings) {
    return settings.all().stream().map(Setting::name).toList();
  }

  private Store enable(String id, String root, String kind, String input) {
    Element policy = policy(id);
    Element control = first(first(policy, "elements"), kind);
    List<Element> choices = within(control, "value");
    StoreValue value =
        switch (kind) {
          case "boolean" -> dword(first(control, input));
          case "decimal" ->
              StoreValue.ofInt32(Integer.parseUnsignedInt(control.getAttribute(input)));
          case "enum" -> choice(choices.get(input.equals("first") ? 0 : choices.size() - 1));
          case "multiText" -> StoreValue.ofItems(List.of(input.split("/")));
          default -> StoreValue.ofText(input);
        };
    if (input.isEmpty()) {
      assertThat(control.getAttribute("required")).isEqualTo("false");
    }
    Store store = registry();
    put(store, section(policy, root), control.getAttribute("valueName"), value);
    return store;
  }

  /** A .reg file names its sections as the registry does. */
  private Store registry() {
    return Stores.regFile(keys.resolve(UUID.randomUUID() + ".reg"), "HKLM\\" + ROOT);
  }

  private static void put(Store store, String section, String key, StoreValue value) {
    store.update(
        current -> List.of(new StoreChange.Put(section, key, value, StoreValue.Form.TEXT, "")));
  }

  private static String section(Element keyed, String root) {
    String key = keyed.getAttribute("key") + "\\";
    assertThat(key).startsWith(root + "\\");
    return String.join("\\", key.substring(root.length() + 1).split("\\\\"));
  }

  private static StoreValue choice(Element holder) {
    List<Element> texts = within(holder, "string");
    return texts.isEmpty() ? dword(holder) : StoreValue.ofText(texts.get(0).getTextContent());
  }

  private static StoreValue dword(Element holder) {
    return StoreValue.ofInt32(Integer.parseInt(first(holder, "decimal").getAttribute("value")));
  }

  private static Element policy(String id) {
    return within(admx, "policy").stream()
        .filter(policy -> policy.getAttribute("name").equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static Element first(Element parent, String name) {
    return within(parent, name).get(0);
  }
}
