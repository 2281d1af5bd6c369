package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A name in policy that locks nothing always draws a warning. */
class PolicyNamesTest extends WithFiles {
  private List<String> problemsIgnoringUnknown(Layers.Builder layers) {
    return problems(InlayEditor.open(layers.ignoreUnknown().build()).settings());
  }

  @Test
  void ignoreUnknownSilencesEveryLayerButPolicy() {
    for (Path file : List.of(policy, user, defaults)) {
      write(file, "colours = dark", "[Netwrok]", "port = 1");
    }

    assertThat(problemsIgnoringUnknown(layers()))
        .containsExactly(
            "policy.ini:1: colours: unknown key, kept but not used [warning]",
            "policy.ini:3: Netwrok.port: unknown key, kept but not used;"
                + " did you mean Network.port? [warning]");
  }

  @Test
  void policyWithWholeNamesIsNoException() {
    var layers = Layers.builder().mandated(Stores.map("central", Map.of("colours", "dark")));

    assertThat(problemsIgnoringUnknown(layers).toString()).contains("colours: unknown key");
  }

  @Test
  void aFileThatIsTheUsersTooMayHoldOtherProgramsKeys() {
    write(user, "colours = dark", "[Other]");
    var layers = Layers.builder().mandated(Stores.ini(user)).user(Stores.ini(user));

    assertThat(problemsIgnoringUnknown(layers)).isEmpty();
  }

  @Test
  void anUnknownSectionOfPolicyIsReportedThoughItHasNoKeys() {
    write(policy, "[sever.alpha]", "[Network]");
    write(user, "[sever.alpha]");

    assertThat(problemsIgnoringUnknown(layers()))
        .containsExactly("policy.ini: sever.alpha: unknown section, which locks nothing [warning]");
  }

  @Test
  void ofAnUnknownBranchOfTheRegistryOnlyTheEndIsReported() {
    Path file = folder.resolve("policy.reg");
    write(file, "REGEDIT4", "[HKEY_LOCAL_MACHINE\\Software\\Acme\\sever\\alpha]");
    var layers = Layers.builder().mandated(Stores.regFile(file, "HKLM\\Software\\Acme"));

    assertThat(problemsIgnoringUnknown(layers))
        .containsExactly(
            "policy.reg: sever\\alpha: unknown section, which locks nothing [warning]");
  }
}
