package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Store;
import dev.inlay.registry.RegFile;
import dev.inlay.registry.RegistryPath;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Names with as many parts as the limits allow. */
class LongNamesTest extends WithFiles {
  private static InlayEditor openOn(Store store) {
    return InlayEditor.open(Layers.builder().user(store).build());
  }

  @Test
  void aHeaderMayNameAnEntryWithThousandsOfDots() {
    String name = "a" + ".tls.a".repeat(650);
    write(user, "[server." + name + "]", "host = h", "[server." + name + ".tls]", "enabled = yes");

    var config = open();

    assertThat(config.servers().keySet()).containsExactly(name);
    assertThat(config.servers().get(name).tls().enabled()).isTrue();
  }

  @Test
  void soMayAWholeName() {
    String name = "a" + ".tls.a".repeat(5000);
    Path file = folder.resolve("user.properties");
    write(file, "server." + name + ".host=h", "aliases." + name + "=b", name + "=c");

    var config = openOn(Stores.properties(file));

    assertThat(config.servers().get(name).host()).isEqualTo("h");
    assertThat(config.aliases()).containsExactly(name, "b");
    assertThat(config.settings().problems()).hasSize(1);
  }

  @Test
  void anEntryIsRemovedWithTheDeepestKeyBelowIt() {
    String root = "HKEY_CURRENT_USER\\Acme";
    String entry = root + "\\server\\a";
    Path file = folder.resolve("user.reg");
    write(
        file,
        "REGEDIT4",
        "[" + entry + "]",
        "\"host\"=\"h\"",
        "[" + entry + "\\b".repeat(509) + "]",
        "\"c\"=\"d\"");
    var config = openOn(Stores.regFile(file, root));

    config.serversSection().remove("a");

    assertThat(config.servers()).isEmpty();
    assertThat(RegFile.read(file).contains(RegistryPath.of(entry))).isFalse();
  }
}
