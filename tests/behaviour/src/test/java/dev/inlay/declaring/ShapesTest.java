package dev.inlay.declaring;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.SettingLockedException;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShapesTest {
  @Configuration
  interface Site {
    /** The title, as {@code <h1>} shows it. */
    @Default("Home")
    @Key(value = "Title", formerly = "caption")
    String title();

    @Section(value = "Network", formerly = "Net")
    Network network();

    Endpoint primary();

    @Section("backup")
    Endpoint secondary();

    @Section("remote.origin")
    Endpoint origin();

    @Section
    @Range(min = "0")
    Map<String, Integer> quotas();

    @Section
    Map<String, List<Path>> searchPaths();

    @Section("server")
    Map<String, Server> servers();

    default String address() {
      return primary().host() + ":" + network().port();
    }
  }

  interface Network {
    @Default("8080")
    int port();

    Optional<String> proxy();

    @Section
    Tls tls();
  }

  @Secret
  interface Tls {
    @Default("changeit")
    String password();
  }

  /** A host to talk to. */
  @Section("Main")
  interface Endpoint {
    @Default("localhost")
    String host();
  }

  interface Server {
    String host();

    @Section
    Tls tls();

    @Section
    Map<String, String> labels();

    @Section("mirror")
    Map<String, Endpoint> mirrors();
  }

  @TempDir Path folder;

  private InlayShapesTest_Site open(String ini) throws IOException {
    return InlayShapesTest_Site.open(Files.writeString(folder.resolve("site.ini"), ini));
  }

  private String saved() throws IOException {
    return Files.readString(folder.resolve("site.ini"));
  }

  @Test
  void sectionsNest() throws IOException {
    var site = open("[Network]\nport = 1\n[Network.tls]\npassword = a\n");

    site.network().tls().setPassword("b");

    assertThat(site.network().port()).isEqualTo(1);
    assertThat(saved()).isEqualTo("[Network]\nport = 1\n[Network.tls]\npassword = b\n");
  }

  @Test
  void oneInterfaceServesSeveralSections() throws IOException {
    var site = open("[Main]\nhost = a\n[backup]\nhost = b\n[remote.origin]\nhost = c\n");

    List<InlayShapesTest_Site.Endpoint> all =
        List.of(site.primary(), site.secondary(), site.origin());

    assertThat(all.stream().map(Endpoint::host).toList()).containsExactly("a", "b", "c").inOrder();
  }

  @Test
  void defaultMethodsSeeTheLiveValues() {
    var site = InlayShapesTest_Site.inMemory();

    site.network().setPort(443);

    assertThat(site.address()).isEqualTo("localhost:443");
  }

  @Test
  void theSetterOfAnOptionalTakesItsContent() {
    var network = InlayShapesTest_Site.inMemory().network();

    network.setProxy("gate");
    assertThat(network.proxy()).hasValue("gate");

    network.proxySetting().set(Optional.empty());
    assertThat(network.proxy()).isEmpty();
  }

  @Test
  void formerNamesAreRead() throws IOException {
    var site = open("caption = Old\n[Net]\nport = 2\n");

    assertThat(site.title()).isEqualTo("Old");
    assertThat(site.network().port()).isEqualTo(2);
  }

  @Test
  void handlesHaveTheStoredNameAndTheJavadoc() {
    var site = InlayShapesTest_Site.inMemory();

    assertThat(site.network().portSetting().name()).isEqualTo("Network.port");
    assertThat(site.titleSetting().description()).isEqualTo("The title, as <h1> shows it.");
  }

  @Test
  void aSecretInterfaceMakesOnlyItsOwnSettingsSecret() {
    var network = InlayShapesTest_Site.inMemory().network();

    assertThat(network.tls().passwordSetting().isSecret()).isTrue();
    assertThat(network.portSetting().isSecret()).isFalse();
  }

  @Test
  void aMapHasTypedAndCheckedEntries() throws IOException {
    var site = open("[quotas]\nann = 1\nbob = 2\n[searchPaths]\nfonts = a, b\n");

    site.quotasSection().put("cy", 3);
    site.quotasSection().remove("ann");

    assertThat(site.quotas()).containsExactly("bob", 2, "cy", 3);
    assertThat(site.searchPaths()).containsExactly("fonts", List.of(Path.of("a"), Path.of("b")));
    assertThrows(ConfigException.class, () -> site.quotasSection().put("dee", -1));
    assertThrows(UnsupportedOperationException.class, () -> site.quotas().clear());
  }

  @Test
  void aRepeatedSectionHoldsEveryOtherShape() throws IOException {
    open("")
        .serversSection()
        .add(
            "alpha",
            server -> {
              server.setHost("a");
              server.tls().setPassword("p");
              server.labelsSection().put("zone", "eu");
              server.mirrorsSection().add("one").setHost("m");
            });

    Server alpha = open(saved()).servers().get("alpha");

    assertThat(alpha.host()).isEqualTo("a");
    assertThat(alpha.tls().password()).isEqualTo("p");
    assertThat(alpha.labels()).containsExactly("zone", "eu");
    assertThat(alpha.mirrors().get("one").host()).isEqualTo("m");
  }

  @Test
  void entriesAreLockedOneByOne() {
    var site =
        InlayShapesTest_Site.open(
            Layers.builder()
                .mandated(Stores.iniText("[server.fixed]\nhost = a\n"))
                .user(Stores.memory())
                .build());
    site.serversSection().add("free", server -> server.setHost("b"));

    assertThat(site.serversSection().isLocked("fixed")).isTrue();
    assertThrows(SettingLockedException.class, () -> site.serversSection().remove("fixed"));
    assertThat(site.serversSection().remove("free")).isTrue();
    assertThat(site.servers().keySet()).containsExactly("fixed");
  }

  @Test
  void snapshotsOfSeparateOpeningsAreEqual() throws IOException {
    var site = open("[server.a]\nhost = h\n");
    Site before = site.snapshot();

    assertThat(open(saved()).snapshot()).isEqualTo(before);
    site.edit(draft -> draft.network().setPort(1));
    assertThat(site.snapshot()).isNotEqualTo(before);
  }
}
