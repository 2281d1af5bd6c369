package dev.inlay.registry;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class RegistryPathTest {
  @Test
  void spellingsOfOneKeyAreEqual() {
    RegistryPath path = RegistryPath.of("hkey_current_user\\Software\\Acmé\\");
    assertThat(path.toString()).isEqualTo("HKCU\\Software\\Acmé");
    assertThat(path).isEqualTo(RegistryPath.of("HKCU\\SOFTWARE\\ACMÉ"));
    assertThat(path.hashCode()).isEqualTo(RegistryPath.of("HKCU\\SOFTWARE\\ACMÉ").hashCode());
    assertThat(path).isNotEqualTo(RegistryPath.of("HKLM\\Software\\Acmé"));
  }

  @Test
  void goesUpAndDown() {
    RegistryPath hive = RegistryPath.of("HKLM");
    assertThat(hive.resolve("a/b\\c").parent()).hasValue(RegistryPath.of("HKLM\\a/b"));
    assertThat(hive.parent()).isEmpty();
    assertThat(hive.locationOf("")).isEqualTo("HKLM\\(Default)");
  }

  @Test
  void refusesWhatNoKeyCanBeCalled() {
    for (String path :
        List.of(
            "",
            "Software\\Acme",
            "HKCU/Software",
            "HKCU\\\\a",
            "HKCU\\a\\\\",
            "HKCU\\a\0b",
            "HKCU\\" + "k".repeat(256),
            "HKCU" + "\\k".repeat(513))) {
      assertThrows(IllegalArgumentException.class, () -> RegistryPath.of(path), path);
    }
  }
}
