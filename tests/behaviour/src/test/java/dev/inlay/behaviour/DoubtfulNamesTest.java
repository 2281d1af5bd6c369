package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.ini.IniDialect;
import dev.inlay.store.Stores;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A name that may not be what was meant draws a warning that gives the cause. */
class DoubtfulNamesTest extends WithFiles {
  @ParameterizedTest
  @ValueSource(strings = {"-- port = 80", "_port = 80", "--port=80"})
  void aLineThatLooksSwitchedOffAppliesWithAWarning(String line) {
    write(user, "[Network]", line);
    var config = open();

    assertThat(config.network().port()).isEqualTo(80);
    assertThat(problems(config.settings()).toString())
        .contains("user.ini:2: Network.port: applies, though");
  }

  @Test
  void anyOtherSpellingBeatsOneThatLooksSwitchedOff() {
    write(user, "window_title = meant", "_windowTitle = off");

    assertThat(open().windowTitle()).isEqualTo("meant");
  }

  @ParameterizedTest
  @CsvSource({
    "'// ll', looks switched off",
    "'-- ll', looks switched off",
    "l\u200bl, U+200B",
    "\u202all, U+202A"
  })
  @SkipsPauses
  void aDoubtfulEntryIsReadWithAWarningUnlessInlayWroteIt(String name, String cause) {
    write(user, "[aliases]", name + " = long");
    var config = open();
    assertThat(config.aliases()).containsExactly(name, "long");
    assertThat(problems(config.settings()).toString()).contains(cause);

    write(user, "");
    config.aliasesSection().put(name, "long");
    assertThat(config.settings().problems()).isEmpty();
  }

  @Test
  void namesThatOnlyResembleCommentsDrawNoWarning() {
    write(user, "[aliases]", "//server/share = a", "--force = b", "_x = c", "می\u200cخواهم = d");

    assertThat(open().settings().problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "po\u200brt = 1, invisible character U+200B",
    "port＝1, full-width",
    "'b,', item of the list above"
  })
  void anUnknownKeyIsToldItsRealFault(String line, String cause) {
    write(user, "[Network]", line);
    String problems = problems(open().settings()).toString();

    assertThat(problems).contains(cause);
    assertThat(problems).doesNotContain("did you mean");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/*", "*/", "x = 1", "zz = 1"})
  void nonsenseGetsNoSuggestion(String line) {
    write(user, "[Network]", line);
    String problems = problems(open().settings()).toString();

    assertThat(problems).contains("user.ini:2");
    assertThat(problems).doesNotContain("did you mean");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c2VjcmV0LWxpbmU=", "c2VjcmV0LWxpbg=="})
  void noLineOfAPastedKeyBecomesAName(String lastLine) {
    for (IniDialect dialect : List.of(IniDialect.STANDARD, IniDialect.WINDOWS, IniDialect.PYTHON)) {
      write(
          user,
          "[tokens]",
          "ci = -----BEGIN PRIVATE KEY-----",
          "c2VjcmV0Zmlyc3Q",
          lastLine,
          "-----END PRIVATE KEY-----",
          "next = 1");
      var account = InlayAccount.open(layers().user(Stores.ini(user, dialect)).lenient().build());

      assertThat(account.tokens().keySet()).containsExactly("ci", "next");
      assertThat(account.settings().problems() + account.settings().explain())
          .doesNotContain("c2Vj");
    }
  }

  @Test
  void aSharedFileDrawsWarningsOnlyForNearMisses() {
    write(user, "font = mono", "[Network]", "prot = 1", "gateway = g", "[Other]", "port = 1");
    var config = InlayEditor.open(layers().ignoreUnknown().build());

    assertThat(problems(config.settings()))
        .containsExactly(
            "user.ini:3: Network.prot: unknown key, kept but not used; did you mean Network.port? [warning]");
  }
}
