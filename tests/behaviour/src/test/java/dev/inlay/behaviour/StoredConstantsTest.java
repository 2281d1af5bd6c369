package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.annotations.StoredAs.Constants.NAME;
import static dev.inlay.annotations.StoredAs.Constants.ORDINAL;
import static dev.inlay.behaviour.StoredConstantsTest.Look.DARK;
import static dev.inlay.behaviour.StoredConstantsTest.Look.HIGH_CONTRAST;
import static dev.inlay.behaviour.StoredConstantsTest.Look.LIGHT;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.SettingInfo;
import dev.inlay.SettingLockedException;
import dev.inlay.Store;
import dev.inlay.StoreValue;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.ShownAs;
import dev.inlay.annotations.StoredAs;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import dev.inlay.whole.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Enums that an application's earlier release reads with {@code valueOf}, or by ordinal. */
class StoredConstantsTest extends WithFiles {
  enum Look {
    LIGHT,
    @ShownAs(label = "Night")
    DARK,
    HIGH_CONTRAST
  }

  @Configuration(name = "table")
  interface Table {
    @StoredAs(constants = NAME)
    @Default("high-contrast")
    Look named();

    @StoredAs(constants = NAME)
    @Range(min = "dark")
    Optional<Look> ranged();

    @StoredAs(constants = NAME, separator = ",")
    List<Look> cycle();

    @StoredAs(constants = NAME)
    Set<Look> usual();

    @StoredAs(constants = NAME, numbered = "1")
    List<Look> recent();

    @StoredAs(constants = ORDINAL)
    @Range(min = "1")
    @Default("DARK")
    Look index();

    @StoredAs(constants = ORDINAL)
    List<Look> indexes();

    @Section
    @StoredAs(constants = NAME)
    Map<Look, Look> next();

    @Section
    @StoredAs(constants = ORDINAL)
    Map<Look, String> title();

    @Section
    @StoredAs(constants = NAME)
    Map<Look, Palette> palette();

    interface Palette {
      @Default("0")
      int ink();
    }
  }

  private static InlayStoredConstantsTest_Table on(Store store) {
    return InlayStoredConstantsTest_Table.open(Layers.builder().user(store).build());
  }

  private InlayStoredConstantsTest_Table table() {
    return InlayStoredConstantsTest_Table.open(layers().build());
  }

  private static void setAll(InlayStoredConstantsTest_Table table) {
    table.setNamed(DARK);
    table.setCycle(List.of(HIGH_CONTRAST, LIGHT));
    table.setIndex(HIGH_CONTRAST);
    table.setIndexes(List.of(DARK, LIGHT));
    table.nextSection().put(HIGH_CONTRAST, DARK);
    table.titleSection().put(DARK, "night");
    table.paletteSection().add(HIGH_CONTRAST).setInk(3);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REGISTRY")
  void everyStoreHoldsThem(Scratch.Kind kind) throws Exception {
    try (var scratch = new Scratch(folder)) {
      Store store = scratch.store(kind);
      setAll(on(store));

      var table = on(store);

      assertThat(table.named()).isEqualTo(DARK);
      assertThat(table.cycle()).containsExactly(HIGH_CONTRAST, LIGHT).inOrder();
      assertThat(table.index()).isEqualTo(HIGH_CONTRAST);
      assertThat(table.indexes()).containsExactly(DARK, LIGHT).inOrder();
      assertThat(table.next()).containsExactly(HIGH_CONTRAST, DARK);
      assertThat(table.title()).containsExactly(DARK, "night");
      assertThat(table.palette().get(HIGH_CONTRAST).ink()).isEqualTo(3);
      assertThat(table.settings().problems()).isEmpty();
    }
  }

  @Test
  void keysAreExactWhateverTheStyleOfTheFile() {
    write(user, "next.light=dark", "palette.dark.ink=1");

    setAll(on(Stores.properties(user)));

    assertThat(lines(user))
        .containsAtLeast(
            "named=DARK",
            "cycle=HIGH_CONTRAST,LIGHT",
            "index=2",
            "indexes=1, 0",
            "next.HIGH_CONTRAST=DARK",
            "title.1=night",
            "palette.HIGH_CONTRAST.ink=3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dark", "Dark", "DARK", "d-a-r-k"})
  void anySpellingIsReadButNoneIsCopied(String old) {
    write(
        user,
        "named = " + old,
        "ranged = " + old,
        "cycle = light , " + old,
        "usual = light," + old,
        "recent1 = " + old,
        "index = " + old);
    var table = table();
    assertThat(table.named()).isEqualTo(DARK);
    assertThat(table.index()).isEqualTo(DARK);

    table.setNamed(HIGH_CONTRAST);
    table.setRanged(HIGH_CONTRAST);
    table.setCycle(List.of(LIGHT, DARK, HIGH_CONTRAST));
    table.setUsual(Set.of(DARK));
    table.setRecent(List.of(LIGHT, DARK));
    table.setIndex(HIGH_CONTRAST);

    assertThat(lines(user))
        .containsExactly(
            "named = HIGH_CONTRAST",
            "ranged = HIGH_CONTRAST",
            "cycle = LIGHT,DARK,HIGH_CONTRAST",
            "usual = DARK",
            "recent1 = LIGHT",
            "recent2 = DARK",
            "index = 2");
  }

  @Test
  void settingTheSameValueOrTypedTextStoresTheExactForm() {
    write(user, "named = light", "cycle = dark");
    var table = InlayStoredConstantsTest_Table.open(layers().saveAfter(Duration.ofDays(1)).build());

    table.setNamed(DARK);
    table.setCycle(List.of(LIGHT, DARK));
    table.indexSetting().setText("high-contrast");
    table.rangedSetting().setText("dark");
    table.settings().flush();

    assertThat(lines(user))
        .containsExactly("named = DARK", "cycle = LIGHT,DARK", "index = 2", "ranged = DARK");
  }

  @Test
  void anItemThatIsAReferenceStaysOne() {
    write(user, "named = dark", "cycle = ${named}, light");

    InlayStoredConstantsTest_Table.open(layers().references().build())
        .setCycle(List.of(DARK, LIGHT, HIGH_CONTRAST));

    assertThat(lines(user)).contains("cycle = ${named},LIGHT,HIGH_CONTRAST");
  }

  @Test
  void aCopyAndATemplateHaveTheExactForm() {
    write(user, "named = dark", "index = high-contrast", "[next]", "light = dark");
    table().settings().copyTo(Stores.properties(folder.resolve("copy")));
    on(Stores.ini(folder.resolve("template"))).settings().writeTemplate();

    assertThat(lines(folder.resolve("copy")))
        .containsExactly("named=DARK", "index=2", "next.LIGHT=DARK");
    assertThat(lines(folder.resolve("template")))
        .containsAtLeast("; named = HIGH_CONTRAST", "; index = 1");
  }

  @Test
  void anOrdinalIsADword() throws IOException {
    Store store = Stores.regFile(user, "HKCU\\Software\\Table");

    on(store).setIndex(HIGH_CONTRAST);

    assertThat(store.read().entries().get(0).value(StoreValue.Form.WORD))
        .isEqualTo(StoreValue.ofInt32(2));
    assertThat(Files.readString(user, UTF_16)).contains("\"index\"=dword:00000002");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "3", "-1", "+1", "1.0", "4294967297", "-"})
  void aNumberOutsideTheChoicesIsABadValue(String text) {
    write(user, "index = " + text);

    assertThat(failure(this::table))
        .contains("user.ini:1: index: expected one of 1 (DARK), 2 (HIGH_CONTRAST), found");
  }

  @Test
  void aNumberIsNoName() {
    write(user, "named = 1");

    assertThat(failure(this::table)).contains("expected one of LIGHT, DARK, HIGH_CONTRAST");
  }

  @Test
  void policyLocksInEitherSpelling() {
    write(policy, "index = high-contrast", "[title]", "dark = fixed");
    write(user, "[title]", "1 = mine");
    var table = table();

    assertThat(table.title()).containsExactly(DARK, "fixed");
    assertThrows(SettingLockedException.class, () -> table.setIndex(DARK));
    assertThrows(SettingLockedException.class, () -> table.titleSection().put(DARK, "x"));
  }

  @Test
  void editorsGetTheStoredTextsWithLabelsInWords() {
    var table = table();
    SettingInfo index = table.indexSetting().info();
    SettingInfo named = table.namedSetting().info();

    assertThat(index.choices()).containsExactly("1", "2").inOrder();
    assertThat(index.choices().stream().map(index::labelOf).toList())
        .containsExactly("Night", "High contrast");
    assertThat(named.choices().stream().map(named::labelOf).toList())
        .containsExactly("Light", "Night", "High contrast");
    assertThat(named.choices()).containsExactly("LIGHT", "DARK", "HIGH_CONTRAST").inOrder();
    assertThat(table.indexSetting().text()).isEqualTo("1");
    assertThat(table.indexSetting().format(HIGH_CONTRAST)).isEqualTo("2");
    assertThat(table.namedSetting().text()).isEqualTo("HIGH_CONTRAST");
  }
}
