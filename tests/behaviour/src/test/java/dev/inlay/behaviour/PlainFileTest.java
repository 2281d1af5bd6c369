package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.SettingLockedException;
import dev.inlay.Store;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file of {@code key=value} lines that has neither escapes nor headers. */
class PlainFileTest extends WithFiles {
  @Configuration
  interface Sketchbook {
    @Default("")
    String path();

    @Section
    Text editor();

    @Section
    Map<String, String> alias();

    interface Text {
      @Default("12")
      int size();
    }
  }

  private static Store plain(Path file) {
    return Stores.flat(Stores.ini(file, IniDialect.PLAIN));
  }

  private InlayPlainFileTest_Sketchbook openPlain() {
    return InlayPlainFileTest_Sketchbook.open(
        Layers.builder().mandated(plain(policy)).user(plain(user)).build());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"C:\\temp\\x", "C:\\temp\\", "\\u0041", "\"a\"", "a # b", "a;b", "<<<END", "=b=c"})
  void aValueIsTheRestOfItsLine(String text) {
    write(user, "# Sketches", "path=old", "editor.size=20");

    openPlain().setPath(text);

    assertThat(lines(user)).containsExactly("# Sketches", "path=" + text, "editor.size=20");
    assertThat(openPlain().path()).isEqualTo(text);
    assertThat(openPlain().editor().size()).isEqualTo(20);
  }

  @Test
  void namesHaveACaseAndMayHoldWhatOtherDialectsTakeForSyntax() {
    write(user, "alias.ls=1", "alias.LS=2", "alias.c:x;y=3");

    assertThat(openPlain().alias()).containsExactly("ls", "1", "LS", "2", "c:x;y", "3");
  }

  @Test
  void aNewFileHasNoHeadersAndNoSpaces() {
    openPlain().editor().setSize(20);

    assertThat(lines(user)).containsExactly("editor.size=20");
  }

  @Test
  void itLocksAsPolicy() {
    write(policy, "editor.size=9");

    assertThrows(SettingLockedException.class, () -> openPlain().editor().setSize(20));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\nb", " a", "a ", "\t", "a\0"})
  void whatItCannotHoldIsRefusedByTheSetter(String text) {
    var deferred =
        InlayPlainFileTest_Sketchbook.open(
            Layers.builder().user(plain(user)).saveAfter(Duration.ofDays(1)).build());

    for (InlayPlainFileTest_Sketchbook config :
        new InlayPlainFileTest_Sketchbook[] {openPlain(), deferred}) {
      assertThat(assertThrows(ConfigException.class, () -> config.setPath(text)))
          .hasMessageThat()
          .contains(
              "PLAIN, which holds no line break or control character, and no white space at the"
                  + " ends of a value");
    }
    assertThat(Files.exists(user)).isFalse();
  }
}
