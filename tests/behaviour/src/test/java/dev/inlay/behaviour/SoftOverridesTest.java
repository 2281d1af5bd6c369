package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Layer;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SoftOverridesTest extends WithFiles {
  private Layers.Builder withFlags(Map<String, String> flags) {
    return layers().softOverrides(Stores.map("the command line", flags));
  }

  @Test
  void aFlagOutranksTheUserAndLocksNothingUntilItIsOpenedAgain() {
    write(user, "theme = light", "windowTitle = mine");
    Layers layers =
        withFlags(Map.of("theme", "dark", "windowTitle", "flag", "Network.port", "1")).build();
    var config = InlayEditor.open(layers);
    assertThat(config.themeSetting().origin().layer()).isEqualTo(Layer.OVERRIDE);
    assertThat(config.themeSetting().isLocked()).isFalse();
    assertThat(layers.stores(Layer.OVERRIDE)).isEmpty();

    config.setTheme(Editor.Theme.LIGHT);
    config.windowTitleSetting().reset();
    config.settings().reload();
    assertThat(config.theme()).isEqualTo(Editor.Theme.LIGHT);
    assertThat(config.windowTitle()).isEqualTo("untitled");
    assertThat(config.network().port()).isEqualTo(1);
    assertThat(InlayEditor.open(layers).theme()).isEqualTo(Editor.Theme.DARK);
  }

  @Test
  void locksOutrankAFlag() {
    var layers = withFlags(Map.of("theme", "dark")).overrides(Stores.iniText("theme = light"));

    assertThat(InlayEditor.open(layers.build()).theme()).isEqualTo(Editor.Theme.LIGHT);
  }

  @Test
  void aFlagStillCountsAfterAnEditThatFails() {
    var config = InlayEditor.open(withFlags(Map.of("debug", "yes")).build());
    failure(
        () ->
            config.edit(
                c -> {
                  c.setDebug(false);
                  c.network().setPort(0);
                }));

    assertThat(config.debug()).isTrue();
  }

  @Test
  void entriesOfAFlagCanBeRemovedAndResetAllEndsTheRest() {
    var config =
        InlayEditor.open(
            withFlags(Map.of("aliases.a", "1", "server.s.host", "h", "debug", "yes")).build());
    config.aliasesSection().remove("a");
    assertThat(config.aliases()).isEmpty();

    config.settings().resetAll();
    assertThat(config.snapshot()).isEqualTo(open().snapshot());
  }

  @Test
  void deferredWritesFindTheFlagsAsTheyWere() {
    Layers.Builder layers =
        withFlags(Map.of("profile.1.name", "a", "profile.2.name", "b", "tls", ""));
    var studio = InlayStudio.open(layers.saveAfter(Duration.ofHours(1)).build());
    studio.profilesSection().move(0, 1);
    studio.profilesSection().get(0).setPort(1);
    studio.tlsSection().create(tls -> tls.setCertificate("c"));
    studio.settings().flush();

    assertThat(studio.settings().problems()).isEmpty();
    assertThat(InlayStudio.open(user).profiles()).isEqualTo(studio.profiles());
    assertThat(studio.profiles().get(0).name()).isEqualTo("b");
    assertThat(studio.tls()).isPresent();
  }

  @Test
  void aRequiredValueThatOnlyAFlagGivesCannotBeReset() {
    var account = InlayAccount.open(withFlags(Map.of("user", "ann")).build());

    assertThat(failure(account.userSetting()::reset)).contains("cannot be reset");
    assertThat(account.user()).isEqualTo("ann");
  }

  @Test
  void aResetWithinAFlagsListBringsTheUsersListBack() {
    write(user, "[profile.1]", "name = a", "[profile.2]", "name = b");
    var studio = InlayStudio.open(withFlags(Map.of("profile.1.name", "flag")).build());
    studio.profilesSection().get(0).nameSetting().reset();

    assertThat(studio.profiles().stream().map(Studio.Profile::name)).containsExactly("a", "b");
    assertThat(lines(user)).containsExactly("[profile.1]", "name = a", "[profile.2]", "name = b");
  }
}
