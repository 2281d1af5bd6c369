package dev.inlay.declaring;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Converter;
import dev.inlay.Setting;
import dev.inlay.SettingGroup;
import dev.inlay.SettingInfo;
import dev.inlay.Settings;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.ShownAs;
import dev.inlay.annotations.StoredAs;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an editor learns from {@code @ShownAs}. */
class ShownAsTest {
  enum Eol {
    @ShownAs(label = "Unix (LF)")
    LF,
    @ShownAs(label = "Windows (CR LF)")
    CR_LF,
    OLD_MAC
  }

  enum Platform {
    @ShownAs(label = "macOS")
    MAC_OS,
    OTHER_UNIX
  }

  static final class ByNumber implements Converter<Eol> {
    @Override
    public Eol parse(String text) {
      return List.of(Eol.values()).get(Integer.parseInt(text));
    }

    @Override
    public String format(Eol value) {
      return String.valueOf(List.of(Eol.values()).indexOf(value));
    }
  }

  @Configuration
  interface Choices {
    @Default("lf")
    Eol plain();

    Optional<Eol> optional();

    @Nullable Eol nullable();

    List<Eol> list();

    Set<Eol> set();

    @StoredAs(separator = ":")
    List<Eol> separated();

    @Default("cr-lf")
    @Range(min = "cr-lf")
    Eol bounded();

    @Default("0")
    @Convert(ByNumber.class)
    Eol converted();

    @Section
    Map<Platform, Eol> byPlatform();

    @Section
    Map<Platform, Peer> hosts();

    @Section
    Map<String, Eol> byName();
  }

  @ShownAs(label = "Not inherited", page = "Advanced", needsRestart = true)
  interface Tuning {
    @Default("4")
    int threads();

    @Default("64")
    @ShownAs(needsRestart = false)
    int cacheSize();
  }

  @Configuration
  interface App extends Tuning {
    @Default("lf")
    @ShownAs(label = "Line ending", page = "Editor/Saving")
    Eol eol();

    @Default("13")
    int fontSize();

    @Key("Use.Network")
    @Default("false")
    boolean isOnline();

    @Section
    @ShownAs(label = "Connection", page = "Network", enabledBy = "online", needsRestart = true)
    Link link();

    @Section
    Window window();

    @Section
    @ShownAs(label = "Tool window", hidden = false)
    Window tools();

    @Section
    @ShownAs(label = "Machine", page = "Network/Peers", enabledBy = "isOnline")
    List<Peer> peers();

    @Section
    Map<String, Peer> server();

    @Section
    Optional<Peer> backup();

    @Section
    @ShownAs(page = "Editor", hidden = true, needsRestart = true)
    Map<String, Integer> columns();

    @Section
    Sync sync();
  }

  interface Link {
    @Default("30")
    int timeout();

    @Default("false")
    boolean useProxy();

    @Section
    @ShownAs(page = "Network/Proxy", enabledBy = "useProxy")
    Proxy proxy();
  }

  interface Proxy {
    Optional<String> hostName();
  }

  @ShownAs(label = "Main window", page = "Layout", hidden = true)
  interface Window {
    @Default("800")
    int width();
  }

  interface Peer {
    @Default("false")
    boolean secure();

    @ShownAs(label = "TLS certificate", enabledBy = "secure")
    Optional<String> certificate();
  }

  @ShownAs(enabledBy = "enabled")
  interface Sync {
    @Default("false")
    boolean enabled();

    @Default("false")
    boolean onBattery();

    @Default("20")
    @ShownAs(enabledBy = "onBattery")
    int leastCharge();
  }

  private static final String STORED =
      """
      [peers.1]
      secure = true
      [peers.2]
      secure = false
      [server.alpha]
      secure = true
      [backup]
      secure = true
      [columns]
      file_name = 200
      """;

  private final Settings app =
      InlayShownAsTest_App.open(
              Layers.builder().adminDefaults(Stores.iniText(STORED)).user(Stores.memory()).build())
          .settings();
  private final Settings choices = InlayShownAsTest_Choices.inMemory().settings();

  @Test
  void withoutTheAnnotationASettingIsShownPlainly() {
    SettingInfo info = info("fontSize");

    assertThat(info.label()).isEqualTo("Font size");
    assertThat(info.page()).isEmpty();
    assertThat(info.enabledBy()).isEmpty();
    assertThat(info.isHidden()).isFalse();
    assertThat(info.needsRestart()).isFalse();
    assertThat(app.root().page()).isEmpty();
    assertThat(app.root().enabledBy()).isEmpty();
    assertThat(app.root().isHidden()).isFalse();
  }

  @Test
  void aLabelAndAPageChangeNoName() {
    assertThat(info("eol").label()).isEqualTo("Line ending");
    assertThat(info("eol").page()).hasValue("Editor/Saving");
    assertThat(info("eol").section()).isEmpty();
    assertThat(info("eol").choices()).containsExactly("lf", "cr-lf", "old-mac").inOrder();
  }

  @Test
  void aSectionPassesDownAllButItsLabel() {
    SettingGroup link = group(app, "link");
    assertThat(link.label()).isEqualTo("Connection");
    assertThat(link.page()).hasValue("Network");
    assertThat(link.enabledBy()).hasValue("Use.Network");

    SettingInfo timeout = info("link.timeout");
    assertThat(timeout.label()).isEqualTo("Timeout");
    assertThat(timeout.page()).hasValue("Network");
    assertThat(timeout.enabledBy()).hasValue("Use.Network");
    assertThat(timeout.needsRestart()).isTrue();
  }

  @Test
  void theNearestSectionGivesThePageAndTheSwitch() {
    SettingInfo host = info("link.proxy.hostName");

    assertThat(host.page()).hasValue("Network/Proxy");
    assertThat(host.enabledBy()).hasValue("link.useProxy");
    assertThat(host.needsRestart()).isTrue();
  }

  @Test
  void aSectionsInterfaceSpeaksForIt() {
    assertThat(group(app, "window").label()).isEqualTo("Main window");
    assertThat(group(app, "window").isHidden()).isTrue();
    assertThat(info("window.width").isHidden()).isTrue();
    assertThat(info("window.width").page()).hasValue("Layout");
  }

  @Test
  void eachElementOfTheGetterWinsOverThatOfTheInterface() {
    assertThat(group(app, "tools").label()).isEqualTo("Tool window");
    assertThat(info("tools.width").isHidden()).isFalse();
    assertThat(info("tools.width").page()).hasValue("Layout");
  }

  @Test
  void theSwitchOfAnInterfaceEnablesItsOtherGetters() {
    assertThat(group(app, "sync").enabledBy()).isEmpty();
    assertThat(info("sync.enabled").enabledBy()).isEmpty();
    assertThat(info("sync.onBattery").enabledBy()).hasValue("sync.enabled");
    assertThat(info("sync.leastCharge").enabledBy()).hasValue("sync.onBattery");
  }

  @Test
  void inheritedGettersKeepWhatTheirInterfaceSaysButItsLabel() {
    assertThat(info("threads").label()).isEqualTo("Threads");
    assertThat(info("threads").page()).hasValue("Advanced");
    assertThat(info("threads").needsRestart()).isTrue();
    assertThat(info("cacheSize").page()).hasValue("Advanced");
    assertThat(info("cacheSize").needsRestart()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"peers.1", "peers.2", "server.alpha", "backup"})
  void aSwitchInsideAnEntryIsThatEntrysOwn(String entry) {
    assertThat(info(entry + ".certificate").label()).isEqualTo("TLS certificate");
    assertThat(info(entry + ".certificate").enabledBy()).hasValue(entry + ".secure");
  }

  @Test
  void theItemsOfAListInheritFromIt() {
    SettingGroup second = group(app, "peers").groups().get(1);

    assertThat(second.label()).isEqualTo("Machine 2");
    assertThat(second.page()).hasValue("Network/Peers");
    assertThat(second.enabledBy()).hasValue("Use.Network");
    assertThat(info("peers.2.secure").enabledBy()).hasValue("Use.Network");
  }

  @Test
  void theSwitchOfAPinnedItemMovesWithIt() {
    SettingGroup peers = group(app, "peers");
    Setting<?> certificate = peers.groups().get(1).pinned().settings().get(1);

    peers.move(1, 0);

    assertThat(certificate.info().enabledBy()).hasValue("peers.1.secure");
  }

  @Test
  void theEntriesOfAMapInheritFromItAndKeepTheirKeys() {
    SettingInfo entry = info("columns.file_name");

    assertThat(entry.label()).isEqualTo("file_name");
    assertThat(entry.page()).hasValue("Editor");
    assertThat(entry.isHidden()).isTrue();
    assertThat(entry.needsRestart()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"peers", "server", "backup"})
  void theSwitchInATemplateIsASettingOfThatTemplate(String container) {
    List<Setting<?>> settings = group(app, container).template().settings();

    assertThat(settings.get(1).info().label()).isEqualTo("TLS certificate");
    assertThat(settings.get(1).info().enabledBy()).hasValue(settings.get(0).name());
  }

  @Test
  void aTemplateInheritsFromItsContainer() {
    assertThat(group(app, "peers").template().page()).hasValue("Network/Peers");
    assertThat(group(app, "peers").template().enabledBy()).hasValue("Use.Network");
    assertThat(group(app, "columns").template().isHidden()).isTrue();
    assertThat(group(app, "columns").template().settings().get(0).info().needsRestart()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "optional", "nullable", "list", "set", "separated"})
  void aChoiceHasTheLabelOfItsConstantOrElseItsNameInWords(String name) {
    SettingInfo info = choices.find(name).orElseThrow().info();

    assertThat(info.choices().stream().map(info::labelOf))
        .containsExactly("Unix (LF)", "Windows (CR LF)", "Old mac")
        .inOrder();
  }

  @Test
  void aBoundedOrConvertedEnumKeepsItsLabels() {
    assertThat(choices.find("bounded").orElseThrow().info().labelOf("cr-lf"))
        .isEqualTo("Windows (CR LF)");
    assertThat(choices.find("converted").orElseThrow().info().labelOf("1"))
        .isEqualTo("Windows (CR LF)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"byPlatform", "hosts"})
  void aKeyHasTheLabelOfItsConstant(String name) {
    SettingGroup group = group(choices, name);

    assertThat(group.keyChoices().stream().map(group::labelOf))
        .containsExactly("macOS", "Other unix")
        .inOrder();
  }

  @Test
  void anEntryIsLabelledByItsKeyAndItsValuesByTheirOwnEnum() {
    group(choices, "byPlatform").put("mac-os", "lf");
    SettingInfo entry = choices.find("byPlatform.mac-os").orElseThrow().info();

    assertThat(entry.label()).isEqualTo("macOS");
    assertThat(entry.labelOf("lf")).isEqualTo("Unix (LF)");
    assertThat(group(choices, "hosts").add("mac-os").label()).isEqualTo("macOS");
  }

  @Test
  void aFreeKeyStaysAsItIsThoughItSpellsAConstant() {
    SettingGroup byName = group(choices, "byName");

    assertThat(byName.labelOf("lf")).isEqualTo("lf");
    assertThat(byName.template().settings().get(0).info().labelOf("lf")).isEqualTo("Unix (LF)");
  }

  @Test
  void aWrittenTemplateHasStoredNamesAndHiddenSettingsButNoLabels(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("app.ini");

    InlayShownAsTest_App.open(file).settings().writeTemplate();

    assertThat(Files.readString(file)).containsMatch("(?s)eol = lf.*\\[window].*width = 800");
    assertThat(Files.readString(file)).doesNotContainMatch("Line ending|Unix|Connection");
  }

  private SettingInfo info(String name) {
    return app.find(name).orElseThrow().info();
  }

  private static SettingGroup group(Settings settings, String name) {
    return settings.root().groups().stream()
        .filter(group -> group.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
