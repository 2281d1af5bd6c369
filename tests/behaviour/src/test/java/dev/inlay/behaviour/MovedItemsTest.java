package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.SettingLockedException;
import dev.inlay.Store;
import dev.inlay.store.Stores;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An item of a list moves with all that it holds, or not at all. */
class MovedItemsTest extends WithCampus {
  private static final String CANNOT_MOVE =
      "this item of a list cannot move, since its sections do not share one numbered name; give them one";

  @ParameterizedTest
  @EnumSource
  void aListMovesWithinAnItemThatMovesInTheSameEdit(Format format) {
    Store store =
        format.holding(
            user,
            "profile.1.name=a",
            "profile.1.route.1.target=x",
            "profile.1.route.2.target=y",
            "profile.2.name=b",
            "profile.2.route.1.target=z");

    campus(store)
        .edit(
            campus -> {
              campus.profilesSection().get(0).routesSection().move(0, 1);
              campus.profilesSection().move(0, 1);
            });

    assertThat(values(campus(store)))
        .containsExactly(
            "profile.1.name=b",
            "profile.1.route.1.target=z",
            "profile.2.name=a",
            "profile.2.route.1.target=y",
            "profile.2.route.2.target=x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[profile 1.tls]", "[profile.01.tls]"})
  void anItemWhoseSectionsAreNamedInTwoWaysStaysWhileOthersMove(String header) {
    write(
        user,
        "[profile.1]",
        "name = a",
        header,
        "enabled = true",
        "[profile.2]",
        "name = b",
        "[profile.3]",
        "name = c");
    List<String> before = lines(user);
    var profiles = campus().profilesSection();

    assertThat(failure(() -> profiles.move(0, 1))).isEqualTo("user.ini:2: " + CANNOT_MOVE);
    assertThat(lines(user)).isEqualTo(before);

    profiles.move(1, 2);
    assertThat(values(campus()))
        .containsExactly(
            "profile.1.name=a",
            "profile.1.tls.enabled=true",
            "profile.2.name=c",
            "profile.3.name=b");
  }

  @Test
  void anItemWithoutANumberCannotTradePlacesWithOneThatHasASubsection() {
    write(
        user, "[profile]", "name = a", "[profile.2]", "name = b", "[profile.2.tls]", "enabled = 1");
    List<String> before = lines(user);

    assertThat(failure(() -> campus().profilesSection().move(0, 1)))
        .isEqualTo("user.ini:2: " + CANNOT_MOVE);
    assertThat(lines(user)).isEqualTo(before);
  }

  @Test
  void norWithOneWhoseSubsectionHasNotBeenSavedYet() {
    write(user, "[profile]", "name = a", "[profile.2]", "name = b");
    var campus = deferred(layers());
    campus.profilesSection().get(1).tls().setEnabled(true);

    assertThat(failure(() -> campus.profilesSection().move(0, 1))).contains(CANNOT_MOVE);
  }

  @Test
  void anItemThatIsAboutToLoseItsNumberCannotGainASubsection() {
    write(user, "[profile]", "name = a", "[profile.2]", "name = b");
    var campus = deferred(layers());
    campus.profilesSection().move(1, 0);

    assertThat(failure(() -> campus.profilesSection().get(0).tls().setEnabled(true)))
        .contains(CANNOT_MOVE);
    campus.settings().flush();
    assertThat(values(campus())).containsExactly("profile.1.name=b", "profile.2.name=a");
  }

  @Test
  void subsectionsTradePlacesThoughTheyAreSpelledInDifferentCases() {
    write(
        user,
        "[profile.1]",
        "name = a",
        "[profile.1.TLS]",
        "enabled = true",
        "[profile.2]",
        "name = b",
        "[profile.2.tls]",
        "enabled = false");

    campus().profilesSection().move(0, 1);

    assertThat(values(campus()))
        .containsExactly(
            "profile.1.name=b",
            "profile.1.tls.enabled=false",
            "profile.2.name=a",
            "profile.2.tls.enabled=true");
  }

  @Test
  void anItemMovesWithASubsectionThatSpellsItsNameInAnotherCase() {
    write(
        user,
        "[server.a]",
        "host = h",
        "[server.a.route.1]",
        "target = x",
        "[SERVER.a.route.1.future]",
        "key = 1",
        "[server.a.route.2]",
        "target = y");

    campus().serversSection().get("a").orElseThrow().routesSection().remove(0);

    assertThat(saved())
        .containsExactly("[server.a]", "host = h", "[server.a.route.1]", "target = y")
        .inOrder();
  }

  @Test
  void anEntryWhoseNameDiffersOnlyInCaseKeepsItsItems() {
    write(
        user,
        "server.a.host=h",
        "server.a.route.1.target=x",
        "server.a.route.2.target=y",
        "server.A.host=H",
        "server.A.route.1.target=X",
        "server.A.route.2.target=Y");
    Store store = Stores.properties(user);

    campus(store).serversSection().get("a").orElseThrow().routesSection().remove(0);

    assertThat(saved())
        .containsExactly(
            "server.a.host=h",
            "server.a.route.1.target=y",
            "server.A.host=H",
            "server.A.route.1.target=X",
            "server.A.route.2.target=Y");
  }

  @ParameterizedTest
  @EnumSource
  void aSectionOutlastsTheLastItemThatImpliedIt(Format format) {
    Store store = format.holding(user, "proxy.route.1.target=x");

    campus(store).proxySection().get().orElseThrow().routesSection().remove(0);

    assertThat(campus(store).proxy().orElseThrow().routes()).isEmpty();
  }

  @Test
  void anEmptiedListIsMarkedOnlyWhileItMustHideAnother() {
    write(user, "[profile.1]", "name = a");
    campus().profilesSection().remove(0);
    assertThat(saved()).isEmpty();

    write(defaults, "[profile.1]", "name = theirs");
    campus().profilesSection().remove(0);
    assertThat(saved()).containsExactly("profile =");

    campus().profilesSection().add(profile -> profile.setName("b"));
    assertThat(saved()).containsExactly("[profile.1]", "name = b").inOrder();
  }

  @Test
  void aLockedListKeepsItsOrder() {
    write(policy, "[profile.1]", "name = a", "[profile.2]", "name = b");

    assertThrows(SettingLockedException.class, () -> campus().profilesSection().move(0, 1));
    assertThat(Files.exists(user)).isFalse();
  }

  @Test
  void aNewItemGetsANumberWhereARepeatedHeaderCouldNotTellWhoseItIs() {
    write(user, "[profile.1]", "name = a", "[profile.1.route]", "target = x");

    campus().profilesSection().get(0).routesSection().add(route -> route.setTarget("y"));

    assertThat(saved()).containsAtLeast("[profile.1.route.2]", "target = y").inOrder();
  }

  @Test
  void anItemIsRemovedFromAStoreWithoutSectionsThoughNoneTakesItsPlace() {
    write(user, "profile.1.name=a", "profile.2.name=b", "profile.2.future=1");

    campus(Stores.properties(user)).profilesSection().remove(1);

    assertThat(saved()).containsExactly("profile.1.name=a");
  }

  @Test
  void anItemThatHasASubsectionButNoNumberStays() {
    write(user, "[profile]", "name = a", "[profile.tls]", "enabled = 1", "[profile]", "name = b");

    assertThat(failure(() -> campus().profilesSection().remove(0))).contains(CANNOT_MOVE);
  }
}
