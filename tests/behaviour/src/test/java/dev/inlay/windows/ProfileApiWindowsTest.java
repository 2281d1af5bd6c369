package dev.inlay.windows;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.inlay.ini.IniDialect.WINDOWS;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Kernel32Util;
import com.sun.jna.platform.win32.WinDef.DWORD;
import dev.inlay.ini.IniDocument;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Windows dialect beside {@code GetPrivateProfileString} and its writing counterpart. */
@EnabledOnOs(value = OS.WINDOWS, disabledReason = "needs Windows, or the Maven profile wine")
class ProfileApiWindowsTest {
  private static final List<String> ODD_TEXTS =
      List.of(
          "",
          "a b",
          " padded ",
          "\"q\"",
          "'q'",
          "\"a\",\"b\"",
          "a ;b",
          ";a",
          "#a",
          "a=b",
          "[a]",
          "C:\\dir\\");

  private Path file;

  @BeforeEach
  void nameFile(@TempDir Path folder) {
    file = folder.resolve("app.ini");
  }

  private String get(String section, String key) {
    var text = new char[1024];
    Kernel32.INSTANCE.GetPrivateProfileString(
        section, key, "absent", text, new DWORD(text.length), file.toString());
    return Native.toString(text);
  }

  private void write(String section, String key, String text) {
    Kernel32Util.writePrivateProfileString(section, key, text, file.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ASCII", "é", "日本 🙂"})
  void windowsReadsWhatTheDialectWrites(String script) {
    IniDocument document = IniDocument.parse(new byte[0], WINDOWS);
    document.set("My App", "script", script);
    for (int i = 0; i < ODD_TEXTS.size(); i++) {
      document.set("My App", "key " + i, ODD_TEXTS.get(i));
    }
    document.write(file);

    assertThat(get("my app", "SCRIPT")).isEqualTo(script);
    for (int i = 0; i < ODD_TEXTS.size(); i++) {
      assertThat(get("My App", "key " + i)).isEqualTo(ODD_TEXTS.get(i));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theDialectReadsWhatWindowsWritesAsWindowsDoes(boolean unicode) throws Exception {
    Files.writeString(file, unicode ? "\ufeff" : "", UTF_16LE);
    write("My App", "script", unicode ? "日本 🙂" : "é");
    for (int i = 0; i < ODD_TEXTS.size(); i++) {
      write("My App", "key " + i, ODD_TEXTS.get(i));
    }

    IniDocument document = IniDocument.read(file, WINDOWS);
    assertThat(document.keys("My App")).hasSize(ODD_TEXTS.size() + 1);
    for (String key : document.keys("My App")) {
      assertWithMessage(key)
          .that(document.get("My App", key).orElseThrow())
          .isEqualTo(get("My App", key));
    }
  }

  @Test
  void aConfigurationAndWindowsTakeTurnsOnOneFile() {
    var desk = InlayDesk.open(Layers.builder().user(Stores.ini(file, WINDOWS)).build());
    desk.setTitle(" mine ");
    write("Network", "Port", "443");
    desk.setOffset(-5);

    assertThat(desk.network().port()).isEqualTo(443);
    assertThat(get("inlay-desk", "title")).isEqualTo(" mine ");
    assertThat(get("inlay-desk", "offset")).isEqualTo("-5");
    assertThat(get("Network", "port")).isEqualTo("443");
  }
}
