package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the user is told when a stronger layer hides a value, and what brings the value back. */
class HiddenValuesTest extends WithCampus {
  private static final String HIDES = "is empty, and so hides the user's value";

  private Layers.Builder withFlag(String name, String value) {
    return layers().softOverrides(Stores.map("the command line", Map.of(name, value)));
  }

  @ParameterizedTest
  @CsvSource({
    "'', user.ini, mine, true",
    "set, user.ini, mine, false",
    "'', user.ini, '', false",
    "'', defaults.ini, theirs, false"
  })
  void anEmptyOverrideDrawsAWarningOnlyIfItHidesAValueOfTheUsers(
      String override, String file, String stored, boolean warns) {
    write(folder.resolve(file), "title = " + stored);
    Layers.Builder layers = layers().overrides(Stores.map("flags", Map.of("title", override)));

    List<String> problems = problems(InlayCampus.open(layers.build()).settings());

    assertThat(problems.stream().anyMatch(problem -> problem.contains(HIDES))).isEqualTo(warns);
  }

  @Test
  void anEmptyValueInPolicyIsMeant() {
    write(policy, "title =");
    write(user, "title = mine");

    assertThat(problems(campus().settings())).isEmpty();
  }

  @Test
  void aFlagStillCountsAfterAWriteThatWasOnlyChecked() {
    var campus = deferred(withFlag("title", "flag"));

    campus.edit(
        edited -> {
          assertThat(edited.titleSetting().check("mine")).isEmpty();
          edited.aliasesSection().put("a", "1");
        });

    assertThat(campus.title()).isEqualTo("flag");
  }

  @Test
  void aFlagInAnOptionalSectionOutlastsAWriteBesideIt() {
    var studio = InlayStudio.open(withFlag("tls.certificate", "flag").build());

    studio.tlsSection().get().orElseThrow().setStrict(true);

    assertThat(studio.tls().orElseThrow().certificate()).isEqualTo("flag");
  }

  @Test
  void aRequiredValueThatOnlyAFlagSuppliesCannotBeReset() {
    var account = InlayAccount.open(withFlag("user", "flag").build());

    assertThat(failure(() -> account.userSetting().reset()))
        .endsWith("user: cannot be reset, as it is required and has no default");
  }

  @Test
  void aRequiredValueThatIsMissingAlreadyCanBeReset() {
    for (Layers.Builder layers : List.of(layers(), withFlag("Login.pinCode", "1"))) {
      var account = InlayAccount.open(layers.lenient().build());

      account.userSetting().reset();

      assertThat(account.userSetting().isSet()).isFalse();
    }
  }

  @Test
  void hiddenNamesUnderTwoSpellingsBecomeOneKey() {
    write(defaults, "[server.a]", "host = h");
    write(user, "server@hidden = x", "Ser-ver@hidden = y");

    InlayCampus.open(layers().lenient().build()).serversSection().hide("a");

    assertThat(saved()).hasSize(1);
    assertThat(saved().get(0)).endsWith("@hidden = x, y, a");
  }

  @Test
  void aHiddenNameMayHoldAComma() {
    write(defaults, "[aliases]", "a,b = 1", "a = 2");

    campus().aliasesSection().hide("a,b");

    assertThat(campus().aliases()).containsExactly("a", "2");
  }

  @Test
  void anEditSeesThatAMapIsClosed() {
    write(policy, "[aliases]", "@closed = true");

    campus().edit(campus -> assertThat(campus.aliasesSection().isClosed()).isTrue());
  }
}
