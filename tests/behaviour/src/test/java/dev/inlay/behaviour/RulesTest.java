package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Layer;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.ini.IniDocument;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Computed defaults, invariants, moved and nullable settings. */
class RulesTest extends WithFiles {
  private InlayStudio studio() {
    return InlayStudio.open(layers().build());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aComputedDefaultFollowsItsInputsAndOtherwiseHoldsStill(boolean isDeferred) {
    var studio =
        InlayStudio.open((isDeferred ? layers().saveAfter(Duration.ofHours(1)) : layers()).build());
    String id = studio.window().id();
    var seen = new ArrayList<Integer>();
    studio.workersSetting().onChange(seen::add);
    studio.setCores(4);
    studio.setWorkers(7);
    studio.setCores(1);
    assertThat(studio.workersSetting().info().defaultText()).hasValue("8");
    studio.workersSetting().reset();
    studio.window().setWidth(300);
    studio.settings().flush();
    studio.settings().reload();

    assertThat(seen).containsExactly(2, 7, 8).inOrder();
    assertThat(studio.window().id()).isEqualTo(id);
    assertThat(studio.workersSetting().origin().layer()).isEqualTo(Layer.APPLICATION_DEFAULT);
  }

  @Test
  void aDefaultThatThrowsOrBreaksItsBoundsIsBad() {
    assertThat(failure(() -> studio().setCores(9)))
        .contains("workers: bad default: expected a whole number of at least 1");

    write(user, "cores = 0");
    assertThat(failure(this::studio)).isEqualTo("Studio: workers: bad default: / by zero");
    var lenient = InlayStudio.open(layers().lenient().build());
    assertThat(failure(lenient::workers)).contains("/ by zero");
    lenient.setCores(8);
    assertThat(lenient.workers()).isEqualTo(1);
  }

  @Configuration
  interface Circle {
    @Key
    default int a() {
      return b() + 1;
    }

    @Key
    default int b() {
      return a() - 1;
    }
  }

  @Test
  void aCycleIsABadDefaultUntilAValueBreaksIt() {
    assertThat(failure(() -> InlayRulesTest_Circle.open(user))).contains("depends on itself");

    write(user, "b = 1");
    assertThat(InlayRulesTest_Circle.open(user).a()).isEqualTo(2);
  }

  @Test
  void aWriteThatBreaksARuleIsRefusedButAnEditMayPassThroughIt() {
    var studio = studio();
    assertThat(failure(() -> studio.window().setMinWidth(500)))
        .isEqualTo("user.ini: window: the width is less than 500 (rule wideEnough)");

    studio.edit(
        c -> {
          c.window().setMinWidth(500);
          c.window().setWidth(600);
        });
    assertThat(studio.window().minWidth()).isEqualTo(500);
  }

  @Test
  void policyAppliesRegardlessAndARuleThatIsBrokenStopsNoWrite() {
    write(user, "[window]", "width = 150");
    var studio = studio();
    write(policy, "[window]", "minWidth = 400");

    assertThat(studio.settings().reload()).isFalse();
    assertThat(studio.window().minWidth()).isEqualTo(400);
    assertThat(problems(studio.settings()))
        .containsExactly(
            "user.ini:2: window: the width is less than 400 (rule wideEnough) [error]");
    assertThat(failure(this::studio)).contains("less than 400");
    studio.window().setWidth(160);
    studio.window().setWidth(400);
    assertThat(studio.settings().problems()).isEmpty();
  }

  @Configuration
  interface Locked {
    @Secret
    @Key(movedFrom = "Auth.passphrase")
    @Default("7")
    String pin();

    @Invariant
    default void isNumber() {
      Integer.parseInt(pin());
    }
  }

  @Test
  void aRuleDoesNotQuoteASecret() {
    assertThat(failure(() -> InlayRulesTest_Locked.inMemory().setPin("hunter2")))
        .endsWith(": java.lang.NumberFormatException (rule isNumber)");
  }

  @Test
  void aMovedSettingIsReadAtItsOldPlaceAndMovesWithItsComment() {
    write(user, "[General]", "; Mine.", "LANG = de");
    var studio = studio();
    assertThat(studio.language()).hasValue(Locale.GERMAN);
    assertThat(problems(studio.settings()).toString())
        .contains("language: found under a former name");

    studio.setLanguage(Locale.GERMAN);
    assertThat(lines(user)).containsAtLeast("; Mine.", "language = de").inOrder();
    assertThat(studio.settings().problems()).isEmpty();
  }

  @Test
  void aMovedSecretIsEncryptedAgainAndAnOldFlagStillReachesIt() {
    Layers keyed = layers().secretKey(new SecretKeySpec(new byte[16], "AES")).build();
    InlaySecretsTest_Before.open(keyed).auth().setPassphrase("42");
    InlayRulesTest_Locked.open(keyed).pinSetting().update(pin -> pin + "1");

    assertThat(IniDocument.read(user).keys("Auth")).isEmpty();
    assertThat(InlayRulesTest_Locked.open(keyed).pin()).isEqualTo("421");
    var flags = Layers.builder().overrides(Stores.map("flags", Map.of("auth.passphrase", "9")));
    assertThat(InlayRulesTest_Locked.open(flags.build()).pin()).isEqualTo("9");
  }

  @Test
  void aNullableSettingGivesAndTakesNull() {
    write(defaults, "baseURL = x");
    var studio = studio();
    var seen = new ArrayList<String>();
    studio.baseURLSetting().onChange(seen::add);
    studio.setBaseURL(null);

    assertThat(studio.baseURL()).isNull();
    assertThat(studio.baseURLSetting().update(url -> url == null ? "y" : null)).isEqualTo("y");
    assertThat(seen).containsExactly(null, "y").inOrder();
  }
}
