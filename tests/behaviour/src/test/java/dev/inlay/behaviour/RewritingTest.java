package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Setting;
import dev.inlay.SettingLockedException;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import dev.inlay.ini.IniDocument;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

/** A write changes no more than it must, and keeps the user's own words. */
class RewritingTest extends WithFiles {
  @Configuration
  interface Words {
    Optional<Path> notes();

    @Default("0")
    int mask();

    @Default("false")
    boolean wrap();

    @Default("")
    String title();

    List<Integer> ports();

    List<Boolean> flags();

    @Secret
    @Default("")
    String pin();

    @Section
    Map<String, String> keys();

    @Section
    Map<String, Editor.Server> hosts();
  }

  private InlayRewritingTest_Words open(IniDialect dialect) {
    return InlayRewritingTest_Words.open(layers().user(Stores.ini(user, dialect)).build());
  }

  private static <T> void saveAgain(Setting<T> setting) {
    if (setting.isSet()) {
      setting.set(setting.get());
      setting.setText(setting.text());
    }
  }

  @Test
  void aDialogThatSavesAllItsFieldsChangesNoByte() {
    write(
        user,
        "notes = ~/notes",
        "mask = 0x1F",
        "wrap = On",
        "a = x",
        "title = ${a}",
        "ports = 80,443");
    List<String> before = lines(user);
    open(IniDialect.STANDARD.withExtendedInterpolation())
        .settings()
        .all()
        .forEach(RewritingTest::saveAgain);

    assertThat(lines(user)).isEqualTo(before);
  }

  @Test
  void anEqualSecretIsEncryptedOnceAndThenLeftAlone() {
    write(user, "pin = 1234");
    var keyed = layers().secretKey(new SecretKeySpec(new byte[16], "AES")).build();
    InlayRewritingTest_Words.open(keyed).setPin("1234");
    List<String> encrypted = lines(user);
    InlayRewritingTest_Words.open(keyed).setPin("1234");

    assertThat(encrypted.get(0)).startsWith("pin = inlay:v1:");
    assertThat(lines(user)).isEqualTo(encrypted);
  }

  @Test
  void anEqualValueStillLeavesAFormerNameAndTheDefaultSection() {
    write(user, "[DEFAULT]", "caption = t", "port = 7", "[Network]");
    var config = InlayEditor.open(layers().user(Stores.ini(user, IniDialect.PYTHON)).build());
    config.setWindowTitle("t");
    config.network().setPort(7);

    var saved = IniDocument.read(user, IniDialect.PYTHON);
    assertThat(saved.keys("DEFAULT")).containsExactly("windowTitle", "port");
    assertThat(saved.keys("Network")).containsExactly("port");
  }

  @Test
  void textIsStoredAsItWasTyped() {
    var config = open(IniDialect.STANDARD);
    config.setNotes(Path.of(System.getProperty("user.home"), "a"));
    config.notesSetting().setText("~/a");
    config.maskSetting().setText("0x10");

    assertThat(lines(user)).containsExactly("notes = ~/a", "mask = 0x10");
    assertThat(config.mask()).isEqualTo(16);
  }

  @Test
  void aNewValueFollowsTheSpellingOfTheOld() {
    write(user, "mask = 0x1F", "wrap = On", "ports = 80,443");
    open(IniDialect.STANDARD)
        .edit(
            c -> {
              c.setMask(255);
              c.wrapSetting().setText("false");
              c.setPorts(List.of(1, 2, 3));
            });

    assertThat(lines(user)).containsExactly("mask = 0xFF", "wrap = Off", "ports = 1,2,3").inOrder();
  }

  @Test
  void aDialectsOwnWordsHoldInListsToo() {
    var dialect = IniDialect.STANDARD.withBooleanWords("ja", "nein");
    open(dialect).setFlags(List.of(true, false));

    assertThat(lines(user)).containsExactly("flags = ja, nein");
    assertThat(open(dialect).flags()).containsExactly(true, false).inOrder();
  }

  @Test
  void aNewBooleanIsADigitWhereWindowsReadsIt() {
    open(IniDialect.WINDOWS).setWrap(true);

    assertThat(lines(user)).containsExactly("[Words]", "wrap=1");
  }

  @Test
  void anExpandableStringSurvivesAnEqualWriteAndACopy() throws IOException {
    String expandable = "\"title\"=hex(2):25,00,58,00,25,00,00,00";
    write(user, "Windows Registry Editor Version 5.00", "", "[HKEY_CURRENT_USER\\App]", expandable);
    var config =
        InlayRewritingTest_Words.open(layers().user(Stores.regFile(user, "HKCU\\App")).build());
    saveAgain(config.titleSetting());
    Path copy = folder.resolve("copy.reg");
    config.settings().copyTo(Stores.regFile(copy, "HKCU\\App"));

    assertThat(lines(user)).contains(expandable);
    assertThat(Files.readString(copy, StandardCharsets.UTF_16)).contains(expandable);
  }

  @Test
  void anUpdateDoesNotEraseTheGoodItemsBesideABadOne() {
    write(user, "ports = 80, 8o, 443", "mask = x");
    var config = InlayRewritingTest_Words.open(layers().lenient().build());

    assertThat(failure(() -> config.portsSetting().update(ports -> List.of(1))))
        .matches("user.ini:1: ports: .*\"8o\".*would lose the other items.*");
    assertThat(config.maskSetting().update(mask -> mask + 1)).isEqualTo(1);
    assertThat(lines(user)).containsExactly("ports = 80, 8o, 443", "mask = 1");
  }

  @Test
  void whereCaseCountsANewSpellingIsANewEntry() {
    var dialect = IniDialect.STANDARD.withCaseSensitiveNames(true);
    write(user, "[keys]", "j = down", "k = up", "[hosts.a]", "host = small");
    var config = open(dialect);
    config.keysSection().put("J", "join");
    config.hostsSection().add("A", host -> host.setHost("large"));

    for (Words words : List.of(config, open(dialect))) {
      assertThat(words.keys()).containsExactly("j", "down", "k", "up", "J", "join");
      assertThat(words.keys().get("K")).isEqualTo("up");
      assertThat(words.hosts().values().stream().map(Editor.Server::host))
          .containsExactly("small", "large");
    }
    config.keysSection().remove("j");
    assertThat(config.keys()).containsExactly("k", "up", "J", "join");
    assertThat(config.settings().problems()).isEmpty();
  }

  @Test
  void aLockHoldsForEverySpelling() {
    write(policy, "[keys]", "j = fixed");
    write(user, "[keys]", "j = down", "J = join");
    var config = open(IniDialect.STANDARD.withCaseSensitiveNames(true));

    assertThat(config.keys()).containsExactly("j", "fixed", "J", "fixed");
    assertThrows(SettingLockedException.class, () -> config.keysSection().put("J", "x"));
  }

  @Test
  void aCopyRefusesToMergeTwoEntries() {
    write(user, "[keys]", "j = down", "J = join");
    var settings = open(IniDialect.STANDARD.withCaseSensitiveNames(true)).settings();

    assertThat(failure(() -> settings.copyTo(Stores.memory())))
        .contains("keys.J: this store cannot tell it");
  }
}
