package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.SettingGroup;
import dev.inlay.SettingLockedException;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A write reaches the item that the program saw, or is refused. */
class ItemRecognitionTest extends WithPeers {
  ItemRecognitionTest() {
    super("peer");
  }

  @ParameterizedTest
  @EnumSource
  void aRemovalFindsItsItemInAListThatHasShifted(Way way) {
    var network = open(way, "a", "b", "c");
    store("b", "c");

    assertThat(attempt(way, network, n -> n.peersSection().remove(1))).isEmpty();
    assertThat(stored()).containsExactly("c");
  }

  @ParameterizedTest
  @EnumSource
  void aHandleStaysWithTheItemThatItsWriteHadToFollow(Way way) {
    var network = open(way, "a", "b", "c");
    var b = network.peersSection().get(1);
    store("b", "c");
    assertThat(attempt(way, network, n -> b.setPort(1))).isEmpty();
    assertThat(attempt(way, network, n -> b.setPassword("p"))).isEmpty();
    assertThat(stored()).containsExactly("b port=1 password=p", "c").inOrder();

    network.peersSection().move(0, 1);
    assertThat(b.name()).isEqualTo("b");
    assertThat(b.portSetting().name()).isEqualTo("peer.2.port");
    network.peersSection().remove(1);
    network.peersSection().add(peer -> peer.setName("b"));
    network.settings().flush();
    assertThat(failure(b::name)).contains("removed");
    assertThat(failure(() -> b.setName("x"))).contains(REFUSED);
  }

  @Test
  void aHandleThatHasNotFollowedAnItemMeansItsPosition() {
    var network = open(Way.SETTER, "a", "b");
    var first = network.peersSection().get(0);
    first.setPort(1);
    network.peersSection().remove(0);
    first.setPort(2);

    assertThat(stored()).containsExactly("b port=2");
    assertThat(first.portSetting()).isEqualTo(network.settings().find("peer.1.port").orElseThrow());
  }

  @ParameterizedTest
  @EnumSource
  void anItemThatSharesOnlyHalfOfItsValuesIsAnother(Way way) {
    List<Consumer<InlayNetwork>> writes =
        List.of(
            n -> n.peersSection().get(0).setPort(1),
            n -> n.peersSection().get(0).setUser("u"),
            n -> n.peersSection().remove(0));
    for (Consumer<InlayNetwork> write : writes) {
      var network = open(way, "bob port=51820");
      store("carol port=51820");

      assertThat(attempt(way, network, write)).contains(REFUSED);
      assertThat(stored()).containsExactly("carol port=51820");
    }
  }

  @ParameterizedTest
  @EnumSource
  void anItemThatHasMovedUpIsNotTakenForTheOneThatWasThere(Way way) {
    var network = open(way, "a", "b");
    store("b", "c");

    assertThat(attempt(way, network, n -> n.peersSection().get(0).setName("x"))).contains(REFUSED);
    assertThat(stored()).containsExactly("b", "c").inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void anItemThatHasGainedAKeyIsFoundBesideANewOne(Way way) {
    var network = open(way, "a", "b port=1");
    store("a", "b port=1 user=u", "c");

    assertThat(attempt(way, network, n -> n.peersSection().get(1).setPort(2))).isEmpty();
    assertThat(stored()).containsExactly("a", "b port=2 user=u", "c").inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void onlyAValueThatIsNoSecretReachesAnItemThatWasEditedInPlace(Way way) {
    var network = open(way, "a port=1 user=u", "b");
    store("z port=1 user=u", "b");
    assertThat(attempt(way, network, n -> n.peersSection().get(0).setPort(2))).isEmpty();
    assertThat(stored()).containsExactly("z port=2 user=u", "b").inOrder();

    network = open(way, "a port=1 user=u", "b");
    store("z port=1 user=u", "b");
    assertThat(attempt(way, network, n -> n.peersSection().get(0).setPassword("p")))
        .contains(REFUSED);

    network = open(way, "a port=1 user=u", "b");
    store("z port=1 user=u", "b");
    assertThat(attempt(way, network, n -> n.peersSection().remove(0))).contains(REFUSED);

    network = open(way, "a port=1 user=u", "b");
    store("z port=1 user=u", "b port=3");
    assertThat(attempt(way, network, n -> n.peersSection().get(0).setPort(2))).contains(REFUSED);
  }

  @ParameterizedTest
  @EnumSource
  void aWriteIsRefusedWhereTwoItemsFit(Way way) {
    var network = open(way, "a");
    store("a port=1", "a port=2");
    assertThat(attempt(way, network, n -> n.peersSection().get(0).setUser("u"))).contains(REFUSED);

    network = open(way, "a port=1", "b port=1");
    store("c port=1");
    assertThat(attempt(way, network, n -> n.peersSection().get(0).setName("x"))).contains(REFUSED);

    network = open(way, "a", "a");
    store("a");
    assertThat(attempt(way, network, n -> n.peersSection().remove(0))).contains(REFUSED);
  }

  @ParameterizedTest
  @EnumSource
  void equalItemsPairOffInOrder(Way way) {
    var network = open(way, "a", "a");
    store("z", "a", "a");

    assertThat(attempt(way, network, n -> n.peersSection().get(1).setPort(1))).isEmpty();
    assertThat(stored()).containsExactly("z", "a", "a port=1").inOrder();
  }

  @Test
  void twoProgramsUpdatesOfOneItemAddUp() {
    write(user, "[counter.1]", "count = 0", "[peer.1]", "name = a", "port = 0");
    var programs = List.of(InlayNetwork.open(user), InlayNetwork.open(user));
    for (int round = 0; round < 3; round++) {
      for (InlayNetwork network : programs) {
        network.countersSection().get(0).countSetting().update(count -> count + 1);
      }
    }
    for (int round = 0; round < 3; round++) {
      for (InlayNetwork network : programs) {
        network.edit(
            n -> {
              var peer = n.peersSection().get(0);
              peer.setPort(peer.port() + 1);
            });
      }
    }

    assertThat(InlayNetwork.open(user).counters().get(0).count()).isEqualTo(6);
    assertThat(stored()).containsExactly("a port=6");
  }

  @ParameterizedTest
  @EnumSource
  void positionsGoOnFromTheProgramsOwnChanges(Way way) {
    var network = open(way, "a", "b", "c", "d");
    store("z", "a", "b", "c", "d", "y");
    network.edit(
        n -> {
          n.peersSection().remove(0);
          n.peersSection().add(peer -> peer.setName("e")).setPort(5);
          n.peersSection().get(0).setPort(2);
          n.peersSection().remove(1);
          n.peersSection().get(2).setUser("u");
        });
    network.settings().flush();

    assertThat(stored()).containsExactly("z", "b port=2", "d", "y", "e port=5 user=u").inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void aMoveThatAnotherProgramHasMadeAlreadyStillChangesThePositions(Way way) {
    var network = open(way, "a", "b");
    store("b", "a");
    network.edit(
        n -> {
          n.peersSection().move(1, 0);
          n.peersSection().remove(0);
        });
    network.settings().flush();

    assertThat(stored()).containsExactly("a");
  }

  @Test
  void anEditThatHasReadTheListMeansThePositionsThatItRead() {
    var network = open(Way.EDIT, "a", "b", "c");
    var b = network.peersSection().get(1);
    store("b", "c");
    network.edit(
        n -> {
          List<String> names = n.peers().stream().map(Network.Peer::name).toList();
          n.peersSection().get(names.indexOf("c")).setPort(3);
          b.setPort(2);
        });
    assertThat(stored()).containsExactly("b port=2", "c port=3").inOrder();

    store("x", "y", "z");
    network.edit(
        n -> {
          while (n.peersSection().size() > 1) {
            n.peersSection().remove(0);
          }
        });
    assertThat(stored()).containsExactly("z");
  }

  @ParameterizedTest
  @EnumSource
  void aNameMeansThePositionThatTheProgramSaw(Way way) {
    var network = open(way, "a", "b");
    store("z", "a", "b");
    network
        .settings()
        .edit(
            () -> {
              network.settings().setText("peer.2.port", "1");
              network.settings().find("peer.1.user").orElseThrow().setText("u");
              network.settings().setText("peer.3.name", "c");
            });
    network.settings().flush();

    assertThat(stored()).containsExactly("z", "a user=u", "b port=1", "c").inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void listsWithinItemsAndEntriesAreFollowedToo(Way way) {
    var network = open(way);
    write(
        user,
        "[site.s.peer.1]\nname = a",
        "[site.s.peer.2]\nname = b",
        "[site.s.peer.2.route.1]\ntarget = x",
        "[site.s.peer.2.route.2]\ntarget = y");
    network.settings().reload();
    write(user, "[site.s.peer.1]\nname = b", "[site.s.peer.1.route.1]\ntarget = y");

    assertThat(
            attempt(
                way,
                network,
                n ->
                    n.sitesSection()
                        .get("s")
                        .orElseThrow()
                        .peersSection()
                        .get(1)
                        .routesSection()
                        .get(1)
                        .setMetric(7)))
        .isEmpty();
    assertThat(network.sites().get("s").peers().get(0).routes().get(0).metric()).isEqualTo(7);
  }

  @Test
  void deferredWritesKeepTheirItemsThroughReloads() {
    var network = open(Way.DEFERRED, "a", "b");
    network.peersSection().get(1).setName("renamed");
    network.peersSection().add(peer -> peer.setName("c"));
    store("z", "a", "b");
    network.settings().reload();
    network.peersSection().get(0).setPort(1);
    network.peersSection().get(2).setPassword("p");
    network.peersSection().remove(1);
    network.peersSection().get(2).setPort(3);
    store("b user=u", "y", "a", "z");
    network.settings().flush();

    assertThat(problems(network.settings()).toString()).doesNotContain("dropped");
    assertThat(stored())
        .containsExactly("renamed user=u password=p", "y", "z port=1", "c port=3")
        .inOrder();
  }

  @Test
  void aDeferredResetOfAllSparesAnItemThatHasComeSince() {
    var network = open(Way.DEFERRED, "a", "b");
    network.settings().resetAll();
    store("z", "a", "b");
    network.settings().flush();

    assertThat(stored()).containsExactly("z");
  }

  @Test
  void aDeferredResetOfAllEmptiesTheListOfAnEntryThatPolicyNowKeeps() {
    var network = open(Way.DEFERRED);
    network.sitesSection().add("s").peersSection().add(peer -> peer.setName("a"));
    network.settings().flush();
    network.settings().resetAll();
    write(policy, "[site.s]");
    network.settings().flush();

    assertThat(network.sites().get("s").peers()).isEmpty();
  }

  @Test
  void aDefaultItemThatARemovalUncoversIsNotTheUnsavedOneThatItResembles() {
    write(defaults, "[site.s.peer.1]", "name = a");
    var network = open(Way.DEFERRED);
    var peers = network.sitesSection().get("s").orElseThrow().peersSection();
    peers.remove(0);
    peers.add(peer -> peer.setName("a"));
    network.sitesSection().remove("s");
    peers.get(0).setPort(1);
    network.settings().flush();

    assertThat(network.settings().problems()).isEmpty();
    assertThat(lines(user)).contains("port = 1");
  }

  @Test
  void aRuleIsCheckedOnItsItemThoughThatMovesLaterInTheEdit() {
    var network = open(Way.EDIT, "a port=1", "b");

    assertThat(
            attempt(
                Way.EDIT,
                network,
                n -> {
                  n.peersSection().get(0).setUser("root");
                  n.peersSection().move(0, 1);
                }))
        .contains("root must use port 22");
  }

  @Test
  void aListThatPolicyHasReplacedIsLockedAndComesBackWithItsItems() {
    var network = open(Way.SETTER, "a", "b");
    SettingGroup b = network.settings().root().groups().get(0).groups().get(1).pinned();
    write(policy, "[peer.1]", "name = ours");
    assertThrows(SettingLockedException.class, () -> network.peersSection().get(1).setPort(1));

    write(policy, "; withdrawn", "; by the administrator");
    network.settings().reload();
    b.settings().get(1).setText("1");
    assertThat(stored()).containsExactly("a", "b port=1").inOrder();
  }

  @Test
  void anItemThatLacksARequiredValueNeverShowsThatOfAnother() {
    write(policy, "[peer.1]", "name = a", "port = 1", "[peer.2]", "name = b", "port = 2");
    var network = open(Way.SETTER);
    write(policy, "[peer.1]", "; no name", "port = 1", "[peer.2]", "name = b", "port = 2");
    network.settings().reload();
    assertThat(network.peers().get(0).name()).isEqualTo("a");

    write(policy, "[peer.1]", "; no name", "port = 2", "[peer.2]", "name = c", "port = 3");
    network.settings().reload();
    assertThat(failure(network.peers().get(0)::name)).contains("peer.1.name: expected");
  }

  @Test
  void pinnedGroupsOfOneItemAreEqual() {
    var network = open(Way.SETTER, "a", "b");
    SettingGroup peers = network.settings().root().groups().get(0);
    SettingGroup b = peers.groups().get(1).pinned();
    store("b port=1", "c");
    network.settings().reload();

    assertThat(peers.groups().get(0).pinned()).isEqualTo(b);
    assertThat(peers.groups().get(1).pinned()).isNotEqualTo(b);
    assertThat(b.name()).isEqualTo("peer.1");
    assertThat(peers.pinned()).isEqualTo(peers);
  }
}
