package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A list that declares which setting tells its items apart. */
class ItemIdentityTest extends WithPeers {
  ItemIdentityTest() {
    super("member");
  }

  @ParameterizedTest
  @EnumSource
  void changesToOneItemMergeKeyByKey(Way way) {
    var network = open(way, "a port=1 user=x", "b port=2 user=y");
    store("b port=3 user=z", "c", "a port=4");

    assertThat(attempt(way, network, n -> n.membersSection().get(1).setPassword("p"))).isEmpty();
    assertThat(stored()).containsExactly("b port=3 user=z password=p", "c", "a port=4").inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void anotherIdentityIsAnotherItemHoweverAlike(Way way) {
    var network = open(way, "bob port=1 user=u");
    store("carol port=1 user=u");

    assertThat(attempt(way, network, n -> n.membersSection().get(0).setName("robert")))
        .contains(REFUSED);
    assertThat(stored()).containsExactly("carol port=1 user=u");
  }

  @ParameterizedTest
  @EnumSource
  void aHandleAndItsListenerFollowTheirItem(Way way) {
    var network = open(way, "a", "b port=1");
    var b = network.membersSection().get(1);
    var ports = new ArrayList<Integer>();
    b.portSetting().onChange(ports::add);

    network.membersSection().move(1, 0);
    attempt(way, network, n -> b.setName("renamed"));
    attempt(way, network, n -> n.membersSection().get(0).setName("again"));
    store("z port=9", "a", "again port=2");
    network.settings().reload();
    attempt(way, network, n -> b.setUser("u"));

    assertThat(b.toString()).startsWith("member.3{name=again");
    assertThat(b.nameSetting()).isEqualTo(network.membersSection().get(2).nameSetting());
    assertThat(ports).containsExactly(2);
    assertThat(stored()).containsExactly("z port=9", "a", "again port=2 user=u").inOrder();

    store("z", "a", "other port=2 user=u");
    network.settings().reload();
    assertThat(failure(b::port)).contains("removed");
  }

  @ParameterizedTest
  @EnumSource
  void aSetterRefusesASecondItemWithOneIdentity(Way way) {
    var network = open(way, "a", "b");

    assertThat(attempt(way, network, n -> n.membersSection().get(0).setName("b")))
        .endsWith("member.1.name: is the same as member.2.name, but must tell the items apart");
    assertThat(attempt(way, network, n -> n.membersSection().add(peer -> peer.setName("a"))))
        .contains("member.3.name: is the same as member.1.name");
    assertThat(network.membersSection().get(1).nameSetting().check("a")).isPresent();

    store("a", "b", "c");
    assertThat(attempt(way, network, n -> n.membersSection().add(peer -> peer.setName("c"))))
        .contains("is the same as member.3.name");
    assertThat(stored()).containsExactly("a", "b", "c").inOrder();
  }

  @Test
  void anEditMaySwapTwoIdentities() {
    var network = open(Way.EDIT, "a port=1", "b port=2");
    network.edit(
        n -> {
          n.membersSection().get(0).setName("b");
          n.membersSection().get(1).setName("a");
        });

    assertThat(stored()).containsExactly("b port=1", "a port=2").inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void storedItemsWithOneIdentityDrawAWarningAndAreToldApartByTheirValues(Way way) {
    var network = open(way, "a port=1", "a port=2");
    assertThat(problems(network.settings()))
        .containsExactly(
            "user.ini:5: member.2.name: is the same as member.1.name, but must tell the items"
                + " apart; change one of them [warning]");

    store("a port=2", "a port=1");
    var second = network.membersSection().get(1);
    assertThat(attempt(way, network, n -> second.setName("a"))).isEmpty();
    second.setName("b");
    assertThat(network.settings().problems()).isEmpty();
    network.settings().flush();
    assertThat(stored()).containsExactly("b port=2", "a port=1").inOrder();
  }
}
