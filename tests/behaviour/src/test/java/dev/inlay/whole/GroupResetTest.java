package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.SettingGroup;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupResetTest {
  private static final String TWO_PROFILES =
      "[profile.1]\nid = 1\n[profile.1.step.1]\nweight = 5\n[profile.2]\nid = 2\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMapGoesBackToItsDefaultsAndNothingElseChanges(boolean isDeferred) throws IOException {
    Layers.Builder layers =
        user("low = 1\nlimits@hidden = a\n[limits]\nb = 5\nc = 6\n", isDeferred);
    var studio = open(layers.adminDefaults(Stores.iniText("[limits]\na = 1\nb = 2\n")));

    group(studio, "limits").reset();
    studio.settings().flush();

    assertThat(studio.limits()).containsExactly("a", 1, "b", 2);
    assertThat(stored().limits()).isEmpty();
    assertThat(stored().low()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEntryStaysAndKeepsWhatIsLocked(boolean isDeferred) throws IOException {
    Layers.Builder layers =
        user("[server.a]\nport = 8\nnextPort = 1\n[server.b]\nport = 9\n", isDeferred);
    var studio = open(layers.mandated(Stores.iniText("[server.a]\nport = 7\n")));

    group(studio, "server").groups().forEach(SettingGroup::reset);
    studio.settings().flush();

    Map<String, ? extends Studio.Server> servers = stored().servers();
    assertThat(servers.get("a").port()).isEqualTo(8);
    assertThat(servers.get("a").nextPort()).isEqualTo(9);
    assertThat(servers.get("b").port()).isEqualTo(3);
  }

  @Test
  void aListGoesBackToTheDefaultOne() throws IOException {
    var studio =
        open(user(TWO_PROFILES, false).adminDefaults(Stores.iniText("[profile]\nid = 7\n")));

    group(studio, "profile").reset();

    assertThat(ids(studio)).containsExactly(7);
  }

  @Test
  void aDeferredResetFollowsItsItemAndSparesWhatOthersHaveStoredSince() throws IOException {
    var studio = open(user(TWO_PROFILES, true));
    group(studio, "profile").groups().get(0).reset();
    InlayStudio other = stored();
    other.profilesSection().move(0, 1);
    other.setLow(1);

    studio.settings().flush();

    assertThat(ids(stored())).containsExactly(2, 0).inOrder();
    assertThat(stored().profiles().get(1).steps()).isEmpty();
    assertThat(stored().low()).isEqualTo(1);
  }

  @Test
  void anItemOfALockedListLeavesTheUsersOwnListAlone() throws IOException {
    var studio = open(user(TWO_PROFILES, false).mandated(Stores.iniText("[profile]\nid = 7\n")));

    group(studio, "profile").groups().get(0).reset();

    assertThat(Files.readString(file())).isEqualTo(TWO_PROFILES);
  }

  @Test
  void onlyTheSoftOverridesOfTheGroupAreDismissed() throws IOException {
    var studio = open(user("", false).softOverrides(Stores.iniText("low = 1\n[limits]\na = 1\n")));

    group(studio, "limits").reset();

    assertThat(studio.limits()).isEmpty();
    assertThat(studio.low()).isEqualTo(1);
  }

  private Path file() {
    return folder.resolve("studio.ini");
  }

  private Layers.Builder user(String text, boolean isDeferred) throws IOException {
    Layers.Builder layers = Layers.builder().user(Stores.ini(Files.writeString(file(), text)));
    return isDeferred ? layers.saveAfter(Duration.ofDays(1)) : layers;
  }

  private static InlayStudio open(Layers.Builder layers) {
    return InlayStudio.open(layers.build());
  }

  private InlayStudio stored() {
    return InlayStudio.open(file());
  }

  private static SettingGroup group(InlayStudio studio, String name) {
    return studio.settings().root().groups().stream()
        .filter(group -> group.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  private static List<Integer> ids(Studio studio) {
    return studio.profiles().stream().map(Studio.Profile::id).toList();
  }
}
