package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.SectionList;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.time.Duration;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An administrator's default list can be written to as soon as a reset or an entry uncovers it. */
class UncoveredListsTest extends WithFiles {
  private static final String DEFAULTS =
      """
      [peer.1]
      name=a
      [peer.2]
      name=b
      [member.1]
      name=a
      [member.2]
      name=b
      [site.home.peer.1]
      name=a
      """;

  enum Kind {
    WITHOUT_IDENTITY(InlayNetwork::peersSection),
    WITH_IDENTITY(InlayNetwork::membersSection);

    @SuppressWarnings("ImmutableEnumChecker") // A method reference has no state.
    final Function<InlayNetwork, SectionList<InlayNetwork.Peer>> list;

    Kind(Function<InlayNetwork, SectionList<InlayNetwork.Peer>> list) {
      this.list = list;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSecondDeferredResetRemovesWhatWasWrittenAfterTheFirst(Kind kind) {
    var network = deferred();
    var list = kind.list.apply(network);
    list.get(1).setName("z");
    network.settings().resetAll();
    list.remove(0);
    network.settings().resetAll();
    network.settings().flush();

    assertThat(list.size()).isEqualTo(2);
    assertThat(immediate().snapshot()).isEqualTo(network.snapshot());
  }

  @ParameterizedTest
  @EnumSource
  void aDeferredWriteAfterAResetReachesTheDefaultItem(Kind kind) {
    write(user, "[peer.1]", "name=x", "[member.1]", "name=x");
    var network = deferred();
    var list = kind.list.apply(network);
    list.get(0).setName("b");
    network.settings().resetAll();
    list.get(1).setUser("u");
    network.settings().flush();

    assertThat(problems(network.settings())).isEmpty();
    assertThat(kind.list.apply(immediate()).get(1).user()).isEqualTo("u");
  }

  @Test
  void aResetEndsTheHandlesOfTheItemsThatItRemoves() {
    var network = immediate();
    var b = network.membersSection().get(1);
    b.setPort(1);
    network.settings().resetAll();

    assertThat(failure(b::port)).contains("removed");
    assertThat(network.membersSection().get(1).port()).isEqualTo(22);
  }

  @Test
  void anEditReachesTheListOfAnEntryThatItHasUnhidden() {
    var network = immediate();
    network.sitesSection().hide("home");
    network.edit(n -> n.sitesSection().add("home").peersSection().get(0).setPort(1));

    var home = immediate().sitesSection().get("home").orElseThrow();
    assertThat(home.peers().get(0).port()).isEqualTo(1);
  }

  private InlayNetwork immediate() {
    return InlayNetwork.open(withDefaults().build());
  }

  private InlayNetwork deferred() {
    return InlayNetwork.open(withDefaults().saveAfter(Duration.ofDays(1)).build());
  }

  private Layers.Builder withDefaults() {
    return layers().adminDefaults(Stores.iniText(DEFAULTS));
  }
}
