package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Layer;
import dev.inlay.MapSection;
import dev.inlay.SettingLockedException;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Entries that both the user and an administrator have something in. */
class SharedEntriesTest extends WithCampus {
  private static InlayCampus.Server server(InlayCampus campus) {
    return campus.serversSection().get("a").orElseThrow();
  }

  @BeforeEach
  void supplyAServer() {
    write(defaults, "[server.a]", "host = theirs");
  }

  /** An empty header would be an entry without a host once the administrator withdraws theirs. */
  @Test
  void theUsersHeadersGoWithTheLastValueUnderThem() {
    write(user, "[server.a]", "port = 1", "[server.a.tls]", "enabled = true");
    InlayCampus.Server server = server(campus());

    server.portSetting().reset();
    assertThat(saved()).contains("enabled = true");

    server.tls().enabledSetting().reset();
    assertThat(saved()).isEmpty();
  }

  @Test
  void theyGoWithTheLastEntryOfAMapToo() {
    write(user, "[server.a.labels]", "x = 1", "y = 2");
    MapSection<String> labels = server(campus()).labelsSection();

    labels.remove("x");
    assertThat(saved()).containsExactly("[server.a.labels]", "y = 2").inOrder();

    labels.remove("y");
    assertThat(saved()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"future = 1", "labels@hidden = x", "[server.a.route.1]\ntarget = x"})
  void theyStayWhileAnythingElseIsUnderThem(String other) {
    write(user, "[server.a]", "port = 1", other);

    server(campus()).portSetting().reset();

    assertThat(String.join("\n", saved())).isEqualTo("[server.a]\n" + other);
  }

  @Test
  void removeReturnsWhetherTheUserHadTheEntry() {
    write(user, "[server.b]", "host = mine");
    var servers = campus().serversSection();

    assertThat(servers.remove("a")).isFalse();
    assertThat(servers.remove("unknown")).isFalse();
    assertThat(servers.remove("b")).isTrue();
    assertThat(servers.names()).containsExactly("a");
  }

  @ParameterizedTest
  @EnumSource
  void anEntryIsRemovedWithWhatItHides(Format format) {
    write(defaults, "[server.a]", "host = theirs", "[server.a.labels]", "x = 1", "y = 2");
    Layers layers =
        Layers.builder().user(format.holding(user)).adminDefaults(Stores.ini(defaults)).build();
    var campus = InlayCampus.open(layers);
    server(campus).labelsSection().hide("x");

    campus.edit(
        edited -> {
          server(edited).labelsSection().hide("y");
          edited.serversSection().remove("a");
        });

    assertThat(server(InlayCampus.open(layers)).labels()).containsExactly("x", "1", "y", "2");
    assertThat(layers.stores(Layer.USER).get(0).read().entries()).isEmpty();
  }

  @Test
  void onlyAnEntryOfTheDefaultsIsRecordedAsHidden() {
    write(defaults, "[aliases]", "theirs = 1");
    write(user, "[aliases]", "mine = 2");
    MapSection<String> aliases = campus().aliasesSection();

    aliases.hide("mine");
    aliases.hide("unknown");
    aliases.hide("theirs");

    assertThat(saved()).containsExactly("aliases@hidden = theirs", "[aliases]");
  }

  @Test
  void anEntryOfTheDefaultsShowsUnlessItIsAmongTheHidden() {
    write(defaults, "[aliases]", "x = 1", "y = 2");
    write(user, "aliases@hidden = x");

    assertThat(campus().aliases()).containsExactly("y", "2");
  }

  @Test
  void addingAnEntryThatIsThereWritesNothing() {
    assertThat(campus().serversSection().add("a").host()).isEqualTo("theirs");
    assertThat(Files.exists(user)).isFalse();
  }

  @Test
  void nothingIsAddedBelowAnEntryThatHasGone() {
    write(user, "[server.b]", "host = mine");
    var campus = campus();
    var routes = campus.serversSection().get("b").orElseThrow().routesSection();
    write(user, "title = no servers");

    assertThat(failure(() -> routes.add(route -> route.setTarget("x")))).contains("removed");
    assertThat(saved()).containsExactly("title = no servers");
  }

  @Test
  void anIncompleteEntryIsSetAsideAndKeptThroughOtherWrites() {
    write(user, "[server.b]", "port = 1");
    var campus = deferred(layers());
    assertThat(campus.servers().keySet()).containsExactly("a");

    campus.setTitle("mine");
    assertThat(problems(campus.settings()))
        .containsExactly(
            "user.ini:2: server.b: kept but not used, since server.b.host has no value, as when an administrator withdraws an entry; give it one, or remove the entry [warning]");

    campus.serversSection().add("b", server -> server.setHost("h"));
    assertThat(campus.servers().get("b").port()).isEqualTo(1);
    assertThat(problems(campus.settings())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"true, false, true", "false, true, false", "'', true, true", "'', false, false"})
  void theStrongestPolicyThatSaysWhetherAMapIsClosedDecides(
      String stronger, String weaker, boolean isClosed) {
    var layers =
        Layers.builder()
            .mandated(Stores.iniText("[aliases]\n@closed = " + stronger))
            .overrides(Stores.iniText("[aliases]\n@closed = " + weaker));

    assertThat(InlayCampus.open(layers.build()).aliasesSection().isClosed()).isEqualTo(isClosed);
  }

  @Test
  void aBlankInAClosedMapAllowsTheEntryAndAnyOtherBlankIsNoEntry() {
    write(user, "[limits]", "blank =");
    assertThat(open().limits()).isEmpty();
    assertThat(open().limitsSection().names()).isEmpty();

    write(policy, "[limits]", "@closed = true", "allowed =");
    var config = open();
    config.limitsSection().put("allowed", 1);
    assertThat(config.limits()).containsExactly("allowed", 1);
    assertThrows(SettingLockedException.class, () -> config.limitsSection().put("other", 1));
  }

  @Test
  void aLockHoldsForBothEntriesWhoseNamesDifferOnlyInCase() {
    write(user, "aliases.x=lower", "aliases.X=upper", "aliases.y=lower", "aliases.Y=upper");
    var layers =
        Layers.builder()
            .mandated(Stores.map("policy", Map.of("aliases.x", "locked")))
            .user(Stores.properties(user));

    assertThat(InlayCampus.open(layers.build()).aliases())
        .containsExactly("x", "locked", "X", "locked", "y", "lower", "Y", "upper");
  }

  @Test
  void oneSpellingInEachStoreIsOneEntry() {
    write(user, "server.A.port=1");
    var layers = Layers.builder().user(Stores.properties(user)).adminDefaults(Stores.ini(defaults));

    assertThat(values(InlayCampus.open(layers.build())))
        .containsExactly("server.a.host=theirs", "server.a.port=1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " x", "x ", "@closed"})
  void aMapRefusesANameThatWouldNotReadBack(String name) {
    var campus = InlayCampus.inMemory();

    assertThat(failure(() -> campus.aliasesSection().put(name, "1")))
        .containsMatch("the name cannot be stored: it is (empty, or begins|reserved for policy)");
  }

  @ParameterizedTest
  @CsvSource({
    "INI, 'a\nb', a header cannot hold a line break",
    "TREE, a\\b, this store parts sections with \\"
  })
  void anEntryCannotHaveANameThatTheStoreWouldSplit(Format format, String name, String reason) {
    var servers = campus(format.holding(user)).serversSection();

    assertThat(failure(() -> servers.add(name, server -> server.setHost("h")))).endsWith(reason);
  }

  @Test
  void anEntryIsSetAsideWhenItsAdministratorWithdrawsItButNotWhenItsUserSpoilsIt() {
    write(user, "[server.a]", "port = 1", "[server.b]", "host = mine");
    var campus = campus();

    write(defaults, "title = no servers");
    campus.settings().reload();
    assertThat(campus.servers().keySet()).containsExactly("b");

    write(user, "[server.b]", "port = 2");
    campus.settings().reload();
    assertThat(campus.servers().get("b").host()).isEqualTo("mine");
  }

  @Test
  void anEntryThatOnlyTheUserHasOutlastsItsLastValue() {
    write(user, "[proxy]", "host = mine");

    campus().proxySection().get().orElseThrow().hostSetting().reset();

    assertThat(campus().proxy()).isPresent();
  }

  @Test
  void anEntryIsRemovedWithEachItemUnderARepeatedHeader() {
    String item = "[server.b.route]\ntarget = x";
    write(user, "title = mine", "[server.b]", "host = h", item, item, item);

    campus().serversSection().remove("b");

    assertThat(saved()).containsExactly("title = mine");
  }

  @Test
  void aDeferredWriteHidesAnEntryAtOnce() {
    var campus = deferred(layers());

    campus.serversSection().hide("a");

    assertThat(campus.servers()).isEmpty();
  }

  @Test
  void entriesThatDifferOnlyInCaseEachTakeTheirOwnDefault() {
    write(user, "server.b.host=lower", "server.B.host=upper");
    write(defaults, "server.b.port=1");
    var layers =
        Layers.builder().user(Stores.properties(user)).adminDefaults(Stores.properties(defaults));

    assertThat(values(InlayCampus.open(layers.build())))
        .containsExactly("server.b.host=lower", "server.b.port=1", "server.B.host=upper");
  }
}
