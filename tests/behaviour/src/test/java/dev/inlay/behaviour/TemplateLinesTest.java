package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Store;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The comments that a template adds. */
class TemplateLinesTest extends WithCampus {
  @Configuration
  interface Defaults {
    @Default("0x10")
    int mask();

    @Default("true")
    boolean enabled();

    @Secret
    @Default("hunter2")
    String password();

    Optional<String> note();

    @Key
    default int twice() {
      return 2 * mask();
    }
  }

  @Test
  void aDefaultIsShownAsItWasDeclaredUnlessItIsASecretOrABoolean() {
    Store store = Stores.ini(user, IniDialect.STANDARD.withBooleanWords("Y", "N"));

    InlayTemplateLinesTest_Defaults.open(Layers.builder().user(store).build())
        .settings()
        .writeTemplate();

    assertThat(saved())
        .containsExactly(
            "; mask = 0x10", "; enabled = Y", "; password =", "; note =", "; twice = 32")
        .inOrder();
  }

  @Test
  void onlyTheItemsAndSectionsThatTheUserHasGetLines() {
    write(user, "cores = 1", "[profile.1]", "name = a", "[shortcuts]", "SAVE = s");

    InlayStudio.open(user).settings().writeTemplate();

    assertThat(saved()).containsAtLeast("[profile.1]", "name = a", "; port = 22").inOrder();
    assertThat(saved().toString()).doesNotContain("certificate");
    assertThat(InlayStudio.open(user).profiles()).hasSize(1);
  }

  @Test
  void aSubsectionOfAnItemGetsLinesAndANamedEntryGetsNone() {
    write(user, "[server.a]", "host = h", "[profile.1]", "name = a", "[profile.1.tls]");

    campus().settings().writeTemplate();

    assertThat(saved())
        .containsExactly(
            "; title =",
            "[server.a]",
            "host = h",
            "[profile.1]",
            "name = a",
            "[profile.1.tls]",
            "; enabled = false")
        .inOrder();
  }
}
