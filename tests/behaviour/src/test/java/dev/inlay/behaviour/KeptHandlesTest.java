package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Setting;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A handle that a program keeps does not pass from its item to a stranger. */
class KeptHandlesTest extends WithPeers {
  KeptHandlesTest() {
    super("peer");
  }

  @Test
  void theHandlesOfAllSettingsFollowAnItemTogether() {
    var network = open(Way.SETTER, "a", "b", "c");
    List<Setting<?>> fields =
        network.settings().all().stream()
            .filter(field -> field.name().matches("peer\\.2\\.(port|password)"))
            .toList();
    store("b", "c");
    fields.forEach(field -> field.setText("7"));

    assertThat(stored()).containsExactly("b port=7 password=7", "c").inOrder();
  }

  @Test
  void aHandleWhoseDeferredWriteFoundNoItemIsRefusedFromThenOn() {
    var network = open(Way.DEFERRED, "a", "b", "c");
    var b = network.peersSection().get(1);
    b.setPort(1);
    store("a", "c");
    network.settings().flush();

    assertThat(failure(() -> b.setPassword("p"))).contains(REFUSED);
    network.settings().flush();
    assertThat(stored()).containsExactly("a", "c").inOrder();
  }

  @Test
  void anItemWithAnIdentityIsNotReadAsItsNeighbourWithinAnEdit() {
    write(user, "[member.1]", "name=a", "[member.2]", "name=b", "password=of-b");
    var network = InlayNetwork.open(layers().build());
    write(user, "[member.2]", "name=b", "password=of-b");

    assertThat(failure(() -> network.edit(n -> n.membersSection().get(0).password())))
        .contains("removed");
  }
}
