package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ByteSize;
import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.Setting;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Examples of what the tests against the real programs hold at random. These need no program. */
class ProgramValuesTest {
  @Configuration
  interface Values {
    @Section
    Keys s();

    interface Keys {
      @Default("true")
      boolean flag();

      Optional<Boolean> choice();

      @Default("1")
      @Range(max = "100000")
      int count();

      Optional<Integer> limit();

      List<Integer> counts();

      @Default("1")
      double ratio();

      @Default("1MiB")
      ByteSize size();

      @Default("90s")
      Duration span();

      @Default("1")
      @StoredAs(unit = ChronoUnit.SECONDS)
      Duration seconds();

      @Default("0644")
      @StoredAs(radix = 8)
      int mode();

      @Default("-1s")
      Duration limitRttime();
    }
  }

  private static final Map<String, IniDialect> DIALECTS =
      Map.of(
          "GIT", IniDialect.GIT,
          "DESKTOP", IniDialect.DESKTOP,
          "SYSTEMD", IniDialect.SYSTEMD,
          "MYSQL", IniDialect.MYSQL);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "GIT, flag, '', false",
    "GIT, flag, 2, true",
    "GIT, choice, -1, true",
    "GIT, count, 2k, 2048",
    "GIT, mode, 0600, 0600",
    "MYSQL, limit, 16M, 16777216",
    "SYSTEMD, flag, n, false",
    "SYSTEMD, limit, '', ''",
    "SYSTEMD, span, 30, 30s",
    "SYSTEMD, span, 5m 1w, 7d 5m",
    "SYSTEMD, seconds, 010, 10",
    "SYSTEMD, limitRttime, 30, 30us",
    "SYSTEMD, size, 1G 512M, 1536MiB"
  })
  void theProgramsOwnFormsAreRead(String dialect, String key, String stored, String text)
      throws IOException {
    Setting<?> setting = setting(dialect, key, stored);

    assertThat(setting.text()).isEqualTo(text);
    assertThat(setting.problem()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "GIT, count, 010, 10, git reads another value, 10",
    "GIT, seconds, 010, 10, git reads another value, 10",
    "GIT, counts, 010, 10, item 1: git reads another value, 10",
    "GIT, size, 64MiB, 64MiB, git does not accept, 64M",
    "GIT, size, 1.5g, 1536MiB, git does not accept, 1536M",
    "MYSQL, flag, yes, true, MySQL does not accept, 1",
    "MYSQL, size, 1.5G, 1536MiB, MySQL does not accept, 1536M",
    "MYSQL, size, 64MB, 64MB, MySQL reads another value, 62500K",
    "DESKTOP, flag, False, false, GLib does not accept, false",
    "SYSTEMD, span, PT30S, 30s, systemd does not accept, 30s",
    "SYSTEMD, size, 64m, 64MiB, systemd does not accept, 64M"
  })
  void textThatInlayMayHaveWrittenKeepsItsMeaningUntilASaveMendsIt(
      String dialect, String key, String stored, String text, String warning, String mended)
      throws IOException {
    Setting<?> setting = setting(dialect, key, stored);

    assertThat(setting.text()).isEqualTo(text);
    assertThat(setting.problem().map(Problem::severity)).hasValue(Problem.Severity.WARNING);
    assertThat(setting.problem().orElseThrow().message()).contains(warning);

    setting.setText(text);
    assertThat(text()).isEqualTo("[s]\n" + key + "=" + mended + "\n");
    assertThat(setting.problem()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "MYSQL, flag, no, true, 1",
    "MYSQL, flag, OFF, true, ON",
    "DESKTOP, flag, False, true, true",
    "DESKTOP, flag, 0, true, 1",
    "GIT, count, 007, 42, 42",
    "GIT, count, 0x1F, 255, 0xFF",
    "MYSQL, count, 0x1F, 255, 255",
    "GIT, size, 64m, 2GiB, 2g",
    "GIT, size, 64m, 2TiB, 2048G",
    "SYSTEMD, span, 5min, 10m, 10min"
  })
  void aNewValueKeepsOnlyTheHabitsThatTheProgramShares(
      String dialect, String key, String stored, String text, String written) throws IOException {
    setting(dialect, key, stored).setText(text);

    assertThat(text()).isEqualTo("[s]\n" + key + "=" + written + "\n");
  }

  @ParameterizedTest
  @CsvSource({"SYSTEMD, span, 1us 500ns", "SYSTEMD, span, -5s", "MYSQL, ratio, NaN"})
  void aValueThatTheProgramCannotHoldIsRefused(String dialect, String key, String text)
      throws IOException {
    Setting<?> setting = setting(dialect, key, "1");

    assertThat(assertThrows(ConfigException.class, () -> setting.setText(text)))
        .hasMessageThat()
        .contains("does not accept the value");
    assertThat(text()).isEqualTo("[s]\n" + key + "=1\n");
  }

  @Test
  void systemdsInfinityIsTheGreatestValue() throws IOException {
    var keys = open(IniDialect.SYSTEMD, "span=infinity\nsize=1G").s();
    keys.setSize(ByteSize.ofBytes(Long.MAX_VALUE));

    assertThat(keys.span()).isEqualTo(ChronoUnit.FOREVER.getDuration());
    assertThat(text()).endsWith("size=infinity\n");
  }

  @ParameterizedTest
  @CsvSource({"GIT, choice", "GIT, limit", "MYSQL, choice", "MYSQL, limit"})
  void anEmptyOptionalHasNoLineWhereABlankWouldBeAValue(String dialect, String key)
      throws IOException {
    Setting<?> blank = setting(dialect, key, "");
    assertThat(blank.text()).isEmpty();
    assertThat(blank.problem().orElseThrow().message()).contains("does not take a blank");

    setting(dialect, key, "1").setText("");
    assertThat(text()).isEqualTo("[s]\n");
  }

  @Test
  void anEmptyOptionalThatCannotHideAWeakerValueIsRefused() throws IOException {
    Files.writeString(file(), "[s]\nlimit=2\n");
    Layers layers =
        Layers.builder()
            .user(Stores.ini(file(), IniDialect.GIT))
            .adminDefaults(Stores.map("defaults", Map.of("s.limit", "5")))
            .build();
    var settings = InlayProgramValuesTest_Values.open(layers).settings();

    assertThat(assertThrows(ConfigException.class, () -> settings.setText("s.limit", "")))
        .hasMessageThat()
        .contains("a blank cannot be stored, because the file's program");
    assertThat(text()).isEqualTo("[s]\nlimit=2\n");
  }

  @Test
  void aBoundHoldsForTheProgramsOwnForms() {
    assertThat(assertThrows(ConfigException.class, () -> open(IniDialect.GIT, "count=1m")))
        .hasMessageThat()
        .contains("at most 100000");
  }

  @Test
  void theWordsThatAnApplicationGaveItsDialectAreWritten() throws IOException {
    var config = open(IniDialect.DESKTOP.withBooleanWords("yes", "no"), "flag=yes");
    config.s().setFlag(false);

    assertThat(text()).isEqualTo("[s]\nflag=no\n");
    assertThat(config.settings().problems()).isEmpty();
  }

  @Test
  void aTemplateShowsDefaultsInTheProgramsForms() throws IOException {
    open(IniDialect.GIT, "flag=true").settings().writeTemplate();

    assertThat(text()).contains("size=1M\n");
  }

  @Test
  void aTemplateLeavesOutADefaultThatTheProgramCannotHold() throws IOException {
    open(IniDialect.SYSTEMD, "flag=true").settings().writeTemplate();

    assertThat(text()).contains("limitRttime=\n");
  }

  @Test
  void aFileThatIsBeingMigratedKeepsItsProgramsRules() throws IOException {
    Files.writeString(file(), "[s]\nspan=30\nold=n\n");
    Layers layers =
        Layers.builder()
            .user(Stores.ini(file(), IniDialect.SYSTEMD))
            .migration(1, keys -> keys.put("s.flag", keys.remove("s.old")))
            .build();
    var keys = InlayProgramValuesTest_Values.open(layers).s();

    assertThat(keys.span()).isEqualTo(Duration.ofSeconds(30));
    assertThat(keys.flag()).isFalse();
  }

  private Setting<?> setting(String dialect, String key, String stored) throws IOException {
    return open(DIALECTS.get(dialect), key + "=" + stored)
        .settings()
        .find("s." + key)
        .orElseThrow();
  }

  private InlayProgramValuesTest_Values open(IniDialect dialect, String lines) throws IOException {
    Files.writeString(file(), "[s]\n" + lines + "\n");
    return InlayProgramValuesTest_Values.open(
        Layers.builder().user(Stores.ini(file(), dialect)).build());
  }

  private Path file() {
    return folder.resolve("file");
  }

  private String text() throws IOException {
    return Files.readString(file());
  }
}
