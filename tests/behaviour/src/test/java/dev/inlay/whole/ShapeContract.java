package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Setting;
import dev.inlay.SettingLockedException;
import dev.inlay.Store;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import dev.inlay.whole.Workshop.Command;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every shape does in every writable store. */
@ExtendWith(QuietLog.class)
abstract class ShapeContract {
  private static final Workshop UNTOUCHED = InlayWorkshop.inMemory().snapshot();
  private static final Workshop ALL_SET = writeAll(InlayWorkshop.inMemory()).snapshot();

  private final Hand hand = new Hand("workshop");
  private final Scratch.Kind kind;
  private Scratch scratch;
  private Store user;

  ShapeContract(Scratch.Kind kind) {
    this.kind = kind;
  }

  @BeforeEach
  void makeStore(@TempDir Path folder) {
    scratch = new Scratch(folder);
    user = scratch.store(kind);
  }

  @AfterEach
  void removeStores() throws Exception {
    scratch.close();
  }

  @ParameterizedTest
  @EnumSource
  void aWriteIsShownSavedHeardAndUndone(Example example) {
    InlayWorkshop config = open(layers());
    Workshop before = config.snapshot();
    Set<String> heard = new HashSet<>();
    config.settings().onChange(heard::addAll);

    example.writeTo(config);

    assertThat(Forms.texts(config.settings())).containsAtLeastEntriesIn(example.texts());
    assertThat(heard).containsAtLeastElementsIn(example.texts().keySet());
    assertThat(before).isEqualTo(UNTOUCHED);
    assertThat(config.snapshot()).isNotEqualTo(UNTOUCHED);
    assertThat(open(layers()).snapshot()).isEqualTo(example.result());
    assertThat(hand.read(user).stream().map(line -> line.split("=", 2)[0]).toList())
        .containsExactlyElementsIn(example.texts().keySet());
    String printed = config.settings().explain() + config + config.snapshot() + hand.read(user);
    assertThat(printed).doesNotContain(Example.SECRET);
    example.texts().keySet().forEach(assertThat(config.settings().explain())::contains);

    config.settings().resetAll();
    assertThat(open(layers()).snapshot()).isEqualTo(UNTOUCHED);
  }

  @Test
  void anOptionalSectionGoesWithWhatIsLeftOfItsEmptiedList() {
    var tls = InlayStudio.open(layers().build()).tlsSection();
    tls.create(section -> section.stepsSection().add(step -> step.setWeight(1)));
    tls.get().orElseThrow().stepsSection().remove(0);
    tls.remove();

    assertThat(InlayStudio.open(layers().build()).tls()).isEmpty();
  }

  @Test
  void policyGivesEachAndLocksIt() {
    Store policy = hand.write(scratch.store(kind), each(Example::lines));

    InlayWorkshop config = open(layers().mandated(policy));

    assertThat(config.snapshot()).isEqualTo(ALL_SET);
    for (String name : each(example -> example.texts().keySet())) {
      Setting<?> setting = config.settings().find(name).orElseThrow();
      assertThat(setting.origin().layer()).isEqualTo(Layer.MANDATED);
      assertThat(setting.isLocked()).isTrue();
      assertThrows(SettingLockedException.class, setting::reset, name);
    }
    for (Example example : Example.values()) {
      assertThrows(SettingLockedException.class, () -> example.writeTo(config), example.name());
    }
    assertThat(hand.read(user)).isEmpty();
  }

  @Test
  void aMigrationCanMakeEach() {
    hand.write(user, "old=1");
    Layers.Builder layers = layers().migration(1, map -> map.put("cores", map.remove("old")));
    layers.migration(2, map -> Stream.of(Example.values()).forEach(e -> map.putAll(e.texts())));

    InlayWorkshop config = open(layers);
    assertThat(hand.read(user)).containsExactly("old=1");
    assertThat(config.cores()).isEqualTo(1);
    config.coresSetting().reset();

    assertThat(config.snapshot()).isEqualTo(ALL_SET);
    assertThat(hand.read(user)).contains("inlay-version=2");
    assertThat(hand.read(user).toString()).doesNotContain(Example.SECRET);
    assertThat(open(layers().migration(2, Map::clear)).snapshot()).isEqualTo(ALL_SET);
  }

  @Test
  void aTemplateChangesNoValue() {
    InlayWorkshop config = open(layers());
    config.settings().writeTemplate();
    assertThat(open(layers()).snapshot()).isEqualTo(UNTOUCHED);

    writeAll(config).settings().writeTemplate();

    assertThat(open(layers()).snapshot()).isEqualTo(ALL_SET);
  }

  @Test
  void aTemplateMakesNoneOfTheAdministratorsEntriesTheUsers() {
    Store defaults = scratch.store(kind);
    writeAll(open(layers().user(defaults)));

    open(layers().adminDefaults(defaults)).settings().writeTemplate();

    assertThat(open(layers()).snapshot()).isEqualTo(UNTOUCHED);
  }

  @ParameterizedTest
  @EnumSource(names = {"STANDARD", "REG_FILE"})
  void aCopyGoesThereAndBack(Scratch.Kind otherKind) {
    InlayWorkshop config = writeAll(open(layers()));
    fill(config.profilesSection().get(0), 1);
    Store other = scratch.store(otherKind);
    Store back = hand.write(scratch.store(kind), "profile.5.title=old", "profile.7.title=older");

    config.settings().copyTo(other);
    open(layers().user(other)).settings().copyTo(back);

    assertThat(open(layers().user(other)).snapshot()).isEqualTo(config.snapshot());
    assertThat(open(layers().user(back)).snapshot()).isEqualTo(config.snapshot());
    assertThat(hand.read(back).toString()).doesNotContain(Example.SECRET);
  }

  @Test
  void anExportCanLeaveOutSecrets() {
    InlayWorkshop config = writeAll(open(layers()));
    Store export = scratch.store(kind);

    config.settings().copyTo(export, setting -> !setting.isSecret());

    config.settings().all().stream().filter(Setting::isSecret).forEach(Setting::reset);
    assertThat(open(Layers.builder().user(export)).snapshot()).isEqualTo(config.snapshot());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void allThatAnItemHasMovesWithIt(boolean isDeferred) {
    hand.write(user, "profile.2.title=a", "profile.2.foreign=x", "profile.10.title=b");
    Layers.Builder layers = layers().ignoreUnknown();
    InlayWorkshop config = open(isDeferred ? layers.saveAfter(Duration.ofDays(1)) : layers);
    var profiles = config.profilesSection();
    profiles.add(profile -> profile.setTitle("c"));
    IntStream.range(0, 3).forEach(i -> fill(profiles.get(i), i));
    var expected = new ArrayList<>(config.profiles());

    profiles.move(0, 2);
    profiles.remove(0);
    config.settings().flush();

    assertThat(open(layers).profiles()).containsExactly(expected.get(2), expected.get(0)).inOrder();
    assertThat(hand.read(user))
        .containsAtLeast("profile.2.title=c", "profile.10.title=a", "profile.10.foreign=x");
    assertThat(hand.read(user).toString()).doesNotContain(Example.SECRET);
  }

  @Test
  void theFirstChangeToADefaultListMakesItTheUsers() {
    Store defaults = hand.write(scratch.store(kind), Example.LIST.lines());
    InlayWorkshop config = open(layers().adminDefaults(defaults));

    config.profilesSection().move(0, 1);

    assertThat(config.profiles().get(0).password()).hasValue(Example.SECRET);
    assertThat(open(layers()).profiles()).isEqualTo(config.profiles());
    assertThat(hand.read(user).toString()).doesNotContain(Example.SECRET);

    config.profilesSection().remove(0);
    config.profilesSection().remove(0);
    assertThat(open(layers().adminDefaults(defaults)).profiles()).isEmpty();
  }

  @Test
  void policyCanKeepAListEmptyAndASectionAbsent() {
    writeAll(open(layers()));
    Store policy = hand.write(scratch.store(kind), "profile=", "tls=", "log.@closed=true");

    InlayWorkshop config = open(layers().mandated(policy));

    assertThat(config.profiles()).isEmpty();
    assertThat(config.tls()).isEmpty();
    assertThat(config.log().sinks()).isEmpty();
    for (Example example : List.of(Example.LIST, Example.OPTIONAL, Example.INLINE)) {
      assertThrows(SettingLockedException.class, () -> example.writeTo(config));
    }
  }

  @Test
  void hiddenEntriesStayAwayUntilTheyAreAddedAgain() {
    Store defaults = scratch.store(kind);
    writeAll(open(layers().user(defaults)));
    InlayWorkshop config = open(layers().adminDefaults(defaults));
    config.shortcutsSection().hide(Command.SAVE_AS);
    config.gesturesSection().hide(Command.SAVE_AS);
    config.log().sinksSection().hide("file");
    config.loginsSection().hide("work");
    Store copy = scratch.store(kind);
    config.settings().copyTo(copy);

    InlayWorkshop later = open(layers().user(copy).adminDefaults(defaults));
    assertThat(List.of(later.shortcuts(), later.gestures(), later.log().sinks(), later.logins()))
        .containsExactlyElementsIn(Collections.nCopies(4, Map.of()));
    later.shortcutsSection().put(Command.SAVE_AS, "F12");
    later.gesturesSection().add(Command.SAVE_AS);
    later.log().sinksSection().add("file");
    later.loginsSection().add("work");

    assertThat(open(layers().user(copy).adminDefaults(defaults)).snapshot()).isEqualTo(ALL_SET);
  }

  @Test
  void whatLacksARequiredValueOrBreaksARuleIsNotSaved() {
    InlayWorkshop config = open(layers());

    assertThrows(ConfigException.class, () -> config.tlsSection().create(tls -> {}));
    assertThrows(ConfigException.class, () -> config.profilesSection().add(profile -> {}));
    assertThrows(ConfigException.class, () -> config.loginsSection().add("work"));
    assertThrows(ConfigException.class, () -> config.setWorkers(1));

    assertThat(open(layers()).snapshot()).isEqualTo(UNTOUCHED);
  }

  @Test
  void anInlineEntryCannotTakeADeclaredName() {
    var logins = open(layers()).loginsSection();

    for (String name : List.of("log", "tls", "Profile", "profile1", "shortcuts")) {
      assertThrows(ConfigException.class, () -> logins.add(name, l -> l.setUser("ann")), name);
    }

    assertThat(open(layers()).snapshot()).isEqualTo(UNTOUCHED);
  }

  @Test
  void aMovedSettingIsReadAtItsOldPlaceUntilItIsWritten() {
    hand.write(user, "General.lang=de", "General.token=" + Example.SECRET);
    InlayWorkshop config = InlayWorkshop.open(layers().build());
    assertThat(config.language()).hasValue(Locale.GERMAN);
    assertThat(config.settings().problems()).hasSize(2);

    Forms.resubmit(config.languageSetting());
    Forms.resubmit(config.apiKeySetting());

    assertThat(open(layers()).apiKey()).hasValue(Example.SECRET);
    assertThat(hand.read(user)).contains("language=de");
    assertThat(hand.read(user).toString()).doesNotContainMatch("General|" + Example.SECRET);
  }

  @Test
  void aSecretThatWasEncryptedAtItsOldPlaceIsEncryptedAgain() {
    open(layers()).setApiKey(Example.SECRET);
    Layers.Builder layers =
        layers().migration(1, stored -> stored.put("General.token", stored.remove("apiKey")));
    InlayWorkshop.open(layers.build()).setCores(1);
    assertThat(hand.read(user).toString()).contains("General.token=inlay:v1:");

    Forms.resubmit(InlayWorkshop.open(layers.build()).apiKeySetting());

    assertThat(open(layers).apiKey()).hasValue(Example.SECRET);
  }

  @Test
  void aMigrationMovesAnEncryptedSecretOutOfAnItem() {
    Example.LIST.writeTo(open(layers()));
    Layers.Builder layers =
        layers().migration(1, stored -> stored.put("apiKey", stored.remove("profile.2.password")));

    open(layers).profilesSection().move(1, 0);

    InlayWorkshop later = open(layers);
    assertThat(later.apiKey()).hasValue(Example.SECRET);
    assertThat(later.profiles().stream().map(p -> p.title() + p.password().orElse("")).toList())
        .containsExactly("work", "home")
        .inOrder();
    assertThat(hand.read(user).toString()).doesNotContain(Example.SECRET);
  }

  @Test
  void nullHidesADefault() {
    Layers.Builder layers = layers().adminDefaults(Stores.iniText("motto = onward"));

    open(layers).setMotto(null);

    assertThat(open(layers).motto()).isNull();
  }

  /** Gives an item values of each native kind, which text alone could misrepresent. */
  private static void fill(InlayWorkshop.Profile profile, int number) {
    profile.setPassword(Example.SECRET + number);
    profile.setTags(List.of("a, b", " " + number));
    profile.setActive(number == 0);
    profile.setMask(8 + number);
    profile.setHooks(List.of("x, y", "z" + number));
  }

  private static InlayWorkshop writeAll(InlayWorkshop config) {
    config.edit(c -> Stream.of(Example.values()).forEach(example -> example.writeTo(c)));
    return config;
  }

  private static List<String> each(Function<Example, Collection<String>> texts) {
    return Stream.of(Example.values()).map(texts).flatMap(Collection::stream).toList();
  }

  private Layers.Builder layers() {
    return Layers.builder().user(user).secretKey(Scratch.KEY);
  }

  private static InlayWorkshop open(Layers.Builder layers) {
    InlayWorkshop config = InlayWorkshop.open(layers.build());
    assertWithMessage("problems").that(config.settings().problems()).isEmpty();
    return config;
  }
}
