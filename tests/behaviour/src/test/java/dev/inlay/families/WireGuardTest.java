package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WireGuardTest extends WithFile {
  @Configuration
  interface Tunnel {
    @Section("Interface")
    Local local();

    @Section("Peer")
    List<Peer> peers();

    interface Local {
      @Key("ListenPort")
      int listenPort();
    }

    interface Peer {
      @Key("PublicKey")
      String publicKey();

      @Key("AllowedIPs")
      List<String> allowedIps();

      @Key("Endpoint")
      Optional<InetSocketAddress> endpoint();
    }
  }

  WireGuardTest() {
    super(
        "wg0.conf",
        IniDialect.STANDARD.withCommentMarkers("#").withInlineComments(true),
        """
        [Interface]
        ListenPort = 51820

        # The laptop.
        [Peer]
        PublicKey = bGFwdG9w/+a=
        AllowedIPs = 10.0.0.2/32, fd00::2/128

        # The phone.
        [Peer]
        PublicKey = cGhvbmU=
        AllowedIPs = 10.0.0.3/32 # only this
        PersistentKeepalive = 25

        # The office.
        [Peer]
        PublicKey = b2ZmaWNl
        Endpoint = [2001:db8::1]:51820
        """);
  }

  @Test
  void readsEachPeerByItself() {
    var tunnel = InlayWireGuardTest_Tunnel.open(layers());

    assertThat(tunnel.peers().stream().map(Tunnel.Peer::publicKey))
        .containsExactly("bGFwdG9w/+a=", "cGhvbmU=", "b2ZmaWNl")
        .inOrder();
    assertThat(tunnel.peers().get(0).allowedIps()).containsExactly("10.0.0.2/32", "fd00::2/128");
    assertThat(tunnel.peers().get(2).allowedIps()).isEmpty();
    assertThat(tunnel.settings().problems()).isEmpty();
  }

  @Test
  void peersAreChangedMovedAndAddedWithTheirComments() throws IOException {
    var peers = InlayWireGuardTest_Tunnel.open(layers()).peersSection();
    peers.get(1).setAllowedIps(List.of("10.0.0.4/32"));
    peers.move(1, 0);
    peers.remove(2);
    peers.add(peer -> peer.setPublicKey("bmV3=="));

    assertThat(text())
        .isEqualTo(
            """
            [Interface]
            ListenPort = 51820

            # The phone.
            [Peer]
            PublicKey = cGhvbmU=
            AllowedIPs = 10.0.0.4/32 # only this
            PersistentKeepalive = 25

            # The laptop.
            [Peer]
            PublicKey = bGFwdG9w/+a=
            AllowedIPs = 10.0.0.2/32, fd00::2/128

            # The office.

            [Peer]
            PublicKey = bmV3==
            """);
  }
}
