package dev.inlay.windows;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.windows.DeskProgram.java;
import static dev.inlay.windows.DeskProgram.pathOf;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.WinNT;
import dev.inlay.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "checks the standard places of Linux")
@Tag("lengthy")
class RegistryOnLinuxTest {
  @Test
  void theSameInterfaceUsesAnIniFileAndLoadsNoRegistryClass(@TempDir Path home) throws Exception {
    String output =
        java(
            Map.of("XDG_CONFIG_HOME", home.toString()),
            "-verbose:class",
            "-cp",
            pathOf(Desk.class, Store.class, Native.class, WinNT.class),
            DeskProgram.class.getName());

    assertThat(output).contains("desk 9090");
    assertThat(Files.readString(home.resolve("inlay-desk/inlay-desk.ini"))).contains("9090");
    assertThat(output).contains(" dev.inlay.internal.store.standard.StandardPlaces ");
    assertThat(output).doesNotContain(" com.sun.jna.");
    assertThat(output).doesNotContain(" dev.inlay.registry.");
  }
}
