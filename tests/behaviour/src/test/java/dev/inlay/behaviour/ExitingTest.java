package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.inlay.behaviour.ExitingProgram.Hook;
import dev.inlay.behaviour.ExitingProgram.Moment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A real process that exits while an edit is running. */
@Tag("lengthy")
class ExitingTest extends WithFiles {
  private static final String DEFERRED = "P1D";

  @ParameterizedTest
  @EnumSource(names = {"NONE", "FLUSH"})
  void anExitWithinAnEditSavesTheEarlierChangesAlone(Hook hook) throws Exception {
    assertThat(run(Moment.WITHIN_AN_EDIT, hook, DEFERRED)).isEmpty();

    assertThat(lines(user)).containsExactly("debug = true");
  }

  @Test
  void theExitSavesNothingThatWaitsForAFlush() throws Exception {
    assertThat(run(Moment.AFTER_POLICY_HAS_ARRIVED, Hook.SET, ExitingProgram.ON_FLUSH)).isEmpty();

    assertThat(user.toFile().exists()).isFalse();
  }

  @Test
  void aHookCannotWriteAfterAnExitWithinAnEdit() throws Exception {
    assertThat(run(Moment.WITHIN_AN_EDIT, Hook.SET))
        .containsExactly(
            "the hook was refused: user.ini: cannot wait for thread \"main\", which is reading or"
                + " saving the settings and has called System.exit; nothing was saved");

    assertThat(lines(user)).containsExactly("debug = true");
  }

  @Test
  void anEditThatOutlastsTheProgramLosesNoEarlierChange() throws Exception {
    assertThat(run(Moment.DURING_AN_ENDLESS_EDIT, Hook.NONE, DEFERRED)).isEmpty();

    assertThat(lines(user)).containsExactly("debug = true");
  }

  @Test
  void anEditThatEndsAfterTheSaveAtExitIsSavedWhole() throws Exception {
    assertThat(run(Moment.DURING_AN_EDIT_THAT_A_HOOK_ENDS, Hook.NONE, DEFERRED)).isEmpty();

    assertThat(lines(user))
        .containsExactly("debug = true", "windowTitle = edited", "", "[aliases]", "ll = ls");
  }

  @Test
  void changesThatCannotBeSavedAtExitAreNamed() throws Exception {
    assertThat(run(Moment.WITHIN_AN_UPDATE, Hook.NONE, DEFERRED))
        .containsExactly(
            "user.ini: cannot wait for thread \"main\", which is reading or saving the settings and"
                + " has called System.exit; nothing was saved; the unsaved changes to debug are"
                + " lost");
  }

  @Test
  void aChangeThatPolicyOverrulesAtExitIsNamed() throws Exception {
    List<String> output = run(Moment.AFTER_POLICY_HAS_ARRIVED, Hook.NONE, DEFERRED);

    assertThat(String.join("\n", output)).containsMatch("(?m)^policy.ini:1: .*debug.*dropped");
  }

  @Test
  @EnabledIfSystemProperty(named = "inlay.slow", matches = "true")
  void anUpdateThatNeverEndsDoesNotKeepTheProgramAlive() throws Exception {
    assertThat(run(Moment.DURING_AN_ENDLESS_UPDATE, Hook.NONE, DEFERRED))
        .containsExactly(
            "user.ini: the program is exiting, and has waited long enough for thread \"editor\","
                + " which is reading or saving the settings; nothing was saved; the unsaved changes"
                + " to debug are lost");
  }

  /** Returns the lines that the program has printed. */
  private List<String> run(Moment moment, Hook hook, String... delay) throws Exception {
    var args = new ArrayList<>(List.of(user.toString(), moment.name(), hook.name()));
    args.addAll(List.of(delay));
    Process program =
        Child.start(ExitingProgram.class, Map.of(), List.of(), args.toArray(String[]::new));
    try {
      assertWithMessage("the program ends").that(program.waitFor(40, SECONDS)).isTrue();
      assertThat(program.exitValue()).isEqualTo(0);
      return program.inputReader(UTF_8).lines().map(this::relative).toList();
    } finally {
      program.destroyForcibly();
    }
  }
}
