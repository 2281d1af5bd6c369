package dev.inlay.store;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Layer;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.ini.IniDialect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LayersTest {
  private static final String NAME = "inlay-test";

  private final Store first = Stores.memory();
  private final Store second = Stores.memory();

  private static List<String> locations(List<Store> stores) {
    return stores.stream().map(Store::location).toList();
  }

  @Test
  void theFirstStoreAddedComesFirstAndTheLastUserStoreCounts() {
    Layers.Builder builder = Layers.builder().mandated(first).mandated(second);
    Layers layers = builder.user(first).user(second).build();
    builder.overrides(first).lenient();

    assertThat(layers.stores(Layer.MANDATED)).containsExactly(first, second).inOrder();
    assertThat(layers.stores(Layer.USER)).containsExactly(second);
    assertThat(layers.stores(Layer.OVERRIDE)).isEmpty();
    assertThat(layers.isLenient()).isFalse();
    assertThat(builder.build().isLenient()).isTrue();
  }

  @Test
  void onlyAnAesKeyIsAccepted() {
    var key = new SecretKeySpec(new byte[32], "AES");

    assertThat(Layers.builder().secretKey(key).build().secretKey()).hasValue(key);
    for (var other :
        List.of(new SecretKeySpec(new byte[32], "RC4"), new SecretKeySpec(new byte[5], "AES"))) {
      assertThrows(IllegalArgumentException.class, () -> Layers.builder().secretKey(other));
    }
  }

  @Test
  void aNameCannotLeaveItsFolder() {
    for (String name : List.of("", "..", "../x", "a\\b")) {
      assertThrows(IllegalArgumentException.class, () -> Layers.standard(name, ""));
    }
  }

  @Test
  void theDialectReachesTheStandardFiles() {
    Layers layers = Layers.standard(NAME, "").dialect(IniDialect.PYTHON).build();

    assertThat(layers.stores(Layer.USER).get(0).read().layout())
        .isEqualTo(StoreContents.Layout.INHERITED_ROOT);
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "names Linux's places")
  void addedStoresOutrankStandardOnesExceptPolicy() {
    Layers layers =
        Layers.standard(NAME, "Acme\\Test")
            .mandated(first)
            .overrides(first)
            .user(first)
            .adminDefaults(first)
            .build();

    assertThat(locations(layers.stores(Layer.MANDATED)))
        .isEqualTo(List.of("/etc/inlay-test/policy.d", "/etc/inlay-test/policy.ini", "memory"));
    assertThat(locations(layers.stores(Layer.OVERRIDE)))
        .isEqualTo(List.of("memory", "-Dinlay-test.*", "INLAY_TEST_*"));
    assertThat(layers.stores(Layer.USER)).containsExactly(first);
    assertThat(locations(layers.stores(Layer.ADMIN_DEFAULT)))
        .isEqualTo(List.of("memory", "/etc/inlay-test/defaults.d", "/etc/inlay-test/defaults.ini"));
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "names Linux's places")
  void noPropertyMovesPolicy() throws Exception {
    for (String system : List.of("Windows 11", "Mac OS X")) {
      assertThat(standard(Map.of(), "-Dos.name=" + system, "-Duser.home=/x", "-Duser.dir=/"))
          .contains("MANDATED /etc/inlay-test/policy.ini");
    }
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "names Linux's places")
  void theUsersFileFollowsAnAbsoluteXdgConfigHomeOrElseTheHome(@TempDir Path home)
      throws Exception {
    Path folder = Files.createDirectories(home.resolve(".config/inlay-test"));
    String found = "USER " + Files.writeString(folder.resolve("inlay-test.ini"), "k=v") + " {|k=v}";

    assertThat(standard(Map.of("XDG_CONFIG_HOME", home + "/.config"))).contains(found);
    assertThat(standard(Map.of("XDG_CONFIG_HOME", "rel"), "-Duser.home=" + home)).contains(found);
    assertThat(standard(Map.of("XDG_CONFIG_HOME", "", "HOME", home + "/"), "-Duser.home=?"))
        .contains(found);
    assertThat(standard(Map.of("XDG_CONFIG_HOME", "", "HOME", ""), "-Duser.home=?"))
        .contains("USER inlay-test.ini {}");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "spells Unix paths")
  void macOsUsesApplicationSupport() {
    var places = new StandardPlaces(NAME, "", false, true);
    String folder = "/Library/Application Support/inlay-test/";

    assertThat(locations(places.mandated(IniDialect.STANDARD)))
        .containsExactly(folder + "policy.ini");
    assertThat(locations(places.adminDefaults(IniDialect.STANDARD)))
        .containsExactly(folder + "defaults.ini");
    assertThat(places.user(IniDialect.STANDARD).location()).endsWith(folder + "inlay-test.ini");
  }

  @Test
  @EnabledOnOs(value = OS.WINDOWS, disabledReason = "names Windows's places")
  void windowsWithoutARegistryKeyHasOnlyTheUsersFile(@TempDir Path data) throws Exception {
    assertThat(standard(Map.of("APPDATA", data.toString())).lines().toList())
        .containsExactly(
            "OVERRIDE -Dinlay-test.* {}",
            "OVERRIDE INLAY_TEST_* {}",
            "USER " + data.resolve("inlay-test/inlay-test.ini") + " {}");
  }

  @Test
  void theFileStoresNeedOnlyJavaBase(@TempDir Path folder) throws Exception {
    Child.Launcher minimal = Child.jvm().with(Map.of(), "--limit-modules=java.base");

    assertThat(minimal.run("standard", NAME)).contains("USER ");
    assertThat(minimal.run("put", folder.resolve("app.ini"), 1)).isEqualTo("saved");
  }

  private static String standard(Map<String, String> variables, String... options)
      throws Exception {
    return Child.jvm().with(variables, options).run("standard", NAME);
  }
}
