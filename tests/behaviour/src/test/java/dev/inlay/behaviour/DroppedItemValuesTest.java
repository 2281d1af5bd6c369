package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

/** What becomes of the later deferred writes to an item, once an earlier one is dropped. */
class DroppedItemValuesTest extends WithPeers {
  DroppedItemValuesTest() {
    super("peer");
  }

  @Test
  void aRenamingDoesNotReachAStrangerThatLacksTheDroppedValue() {
    var network = open(Way.DEFERRED, "bob port=51820");
    network.peersSection().get(0).setUser("u");
    store("carol port=51820");

    String report = attempt(Way.DEFERRED, network, n -> n.peersSection().get(0).setName("robert"));

    assertThat(stored()).containsExactly("carol port=51820");
    assertThat(report).contains("peer.1.name is dropped");
  }

  @Test
  void aPlainValueStillReachesAnItemThatWasEditedInPlace() {
    var network = open(Way.DEFERRED, "bob port=1 user=u");
    network.peersSection().get(0).setPassword("secret");
    store("bob port=1 user=v");

    String report = attempt(Way.DEFERRED, network, n -> n.peersSection().get(0).setPort(2));

    assertThat(stored()).containsExactly("bob port=2 user=v");
    assertThat(report).contains("peer.1.password is dropped");
  }
}
