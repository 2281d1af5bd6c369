package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a reset of all settings removes, and what it must keep. */
class ResetAllTest extends WithCampus {
  private Layers.Builder withFlag(String name, String value) {
    return layers().softOverrides(Stores.map("the command line", Map.of(name, value)));
  }

  @Test
  void anEntryKeepsTheRequiredValueThatOnlyTheUserHas() {
    write(defaults, "[server.a]", "port = 1");
    write(user, "[server.a]", "host = mine", "port = 2", "[server.b]", "host = mine");

    campus().settings().resetAll();

    assertThat(saved()).containsExactly("[server.a]", "host = mine").inOrder();
  }

  @Test
  void aSectionThatAFlagHasBlankedDoesNotComeBack() {
    write(user, "[proxy]", "host = mine");
    var campus = InlayCampus.open(withFlag("proxy", "").build());

    campus.settings().resetAll();

    assertThat(campus.proxy()).isEmpty();
    assertThat(saved()).isEmpty();
  }

  @Test
  void theUsersListStaysWhilePolicyHasReplacedIt() {
    write(policy, "[profile.1]", "name = ours");
    write(user, "title = mine", "[profile.1]", "name = mine");

    campus().settings().resetAll();

    assertThat(saved()).containsExactly("[profile.1]", "name = mine").inOrder();
  }

  @Test
  void aDeferredResetSparesWhatAnotherProgramHasSavedSince() {
    write(defaults, "[aliases]", "x = theirs");
    write(user, "title = mine");
    var campus = deferred(layers());

    campus.settings().resetAll();
    campus().aliasesSection().put("x", "later");
    campus.settings().flush();

    assertThat(values(campus())).containsExactly("aliases.x=later");
  }

  @Test
  void aDeferredResetEndsAFlagForGood() {
    var campus = deferred(withFlag("title", "flag"));

    campus.settings().resetAll();
    assertThat(campus.title()).isEmpty();

    campus.settings().flush();
    assertThat(campus.title()).isEmpty();
  }

  @Test
  void resettingAValueInTheListOfAFlagUncoversTheUsersList() {
    write(user, "[profile.1]", "name = mine");
    var campus = deferred(withFlag("profile.1.name", "flag"));

    campus.profilesSection().get(0).nameSetting().reset();

    assertThat(campus.profiles().get(0).name()).isEqualTo("mine");
  }

  @Test
  void aMapThatAnEditHasReadShowsTheReset() {
    write(user, "[aliases]", "x = 1");

    campus()
        .edit(
            campus -> {
              assertThat(campus.aliases()).containsExactly("x", "1");
              campus.settings().resetAll();
              assertThat(campus.aliases()).isEmpty();
            });
  }
}
