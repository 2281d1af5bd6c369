package dev.inlay.behaviour;

import static java.util.stream.Collectors.joining;

import dev.inlay.ConfigException;
import dev.inlay.Subscription;
import dev.inlay.internal.time.Clock;
import dev.inlay.store.Layers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A list of peers that another program changes, each written as {@code "b port=1 user=u"}. */
abstract class WithPeers extends WithFiles {
  static final String REFUSED = "this item has been changed or removed by someone else";

  /** The ways to write, which must all reach the same item. */
  enum Way {
    SETTER,
    EDIT,
    DEFERRED,
    DEFERRED_EDIT
  }

  private final String list;
  private Subscription clock;

  WithPeers(String list) {
    this.list = list;
  }

  /** A list that has become shorter would otherwise get a real second to settle. */
  @BeforeEach
  void replaceClock() {
    clock = Clock.replaceWith(new ScriptedClock());
  }

  @AfterEach
  void restoreClock() {
    clock.close();
  }

  InlayNetwork open(Way way, String... peers) {
    store(peers);
    Layers.Builder layers = layers();
    boolean defers = way == Way.DEFERRED || way == Way.DEFERRED_EDIT;
    return InlayNetwork.open((defers ? layers.saveAfter(Duration.ofDays(1)) : layers).build());
  }

  /** Writes and saves, and returns why that was refused or dropped, or an empty text. */
  String attempt(Way way, InlayNetwork network, Consumer<InlayNetwork> change) {
    try {
      if (way == Way.EDIT || way == Way.DEFERRED_EDIT) {
        network.edit(change);
      } else {
        change.accept(network);
      }
      network.settings().flush();
    } catch (ConfigException refused) {
      return refused.getMessage();
    }
    return problems(network.settings()).stream()
        .filter(problem -> problem.contains("dropped"))
        .collect(joining());
  }

  /** Replaces the list, as another program would. */
  void store(String... peers) {
    var lines = new ArrayList<String>();
    for (int i = 0; i < peers.length; i++) {
      lines.add("[" + list + "." + (i + 1) + "]");
      lines.addAll(List.of(("name=" + peers[i]).split(" ", -1)));
    }
    write(user, lines.toArray(String[]::new));
  }

  List<String> stored() {
    InlayNetwork network = InlayNetwork.open(layers().build());
    return (list.equals("peer") ? network.peers() : network.members())
        .stream().map(WithPeers::describe).toList();
  }

  private static String describe(Network.Peer peer) {
    return peer.name()
        + (peer.port() == 22 ? "" : " port=" + peer.port())
        + (peer.user().isEmpty() ? "" : " user=" + peer.user())
        + (peer.password().isEmpty() ? "" : " password=" + peer.password());
  }
}
