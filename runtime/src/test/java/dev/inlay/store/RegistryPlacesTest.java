package dev.inlay.store;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.ini.IniDialect.STANDARD;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Store;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;

class RegistryPlacesTest {
  @Test
  void onWindowsTheStandardPlacesAreKeys() {
    var places = new StandardPlaces("quill", "Acme\\Quill", true, false);

    assertThat(places.mandated(STANDARD).stream().map(Store::location))
        .containsExactly(
            "HKLM\\Software\\Policies\\Acme\\Quill", "HKCU\\Software\\Policies\\Acme\\Quill")
        .inOrder();
    assertThat(places.user(STANDARD).location()).isEqualTo("HKCU\\Software\\Acme\\Quill");
    assertThat(places.adminDefaults(STANDARD).stream().map(Store::location))
        .containsExactly(
            "HKLM\\Software\\Policies\\Acme\\Quill\\Recommended",
            "HKCU\\Software\\Policies\\Acme\\Quill\\Recommended")
        .inOrder();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "there is a registry")
  void elsewhereEveryUseOfAKeySaysThatItTakesWindows() {
    Store store = Stores.registry("HKEY_CURRENT_USER\\Software\\Acme");
    for (Executable use :
        List.<Executable>of(store::read, () -> Changes.apply(store), () -> store.watch(() -> {}))) {
      assertThat(assertThrows(ConfigException.class, use))
          .hasMessageThat()
          .startsWith("HKCU\\Software\\Acme: the registry exists only on Windows");
    }
  }
}
