package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.ByteSize;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PhpTest extends WithFile {
  @Configuration
  interface PhpIni {
    @Section("PHP")
    Php php();

    interface Php {
      @Default("128M")
      ByteSize memoryLimit();

      @Default("true")
      boolean displayErrors();

      String errorReporting();

      @Key("include_path")
      Optional<String> includePath();

      @Key("date.timezone")
      Optional<ZoneId> timezone();

      @StoredAs(repeatedKeys = true)
      List<String> extension();
    }
  }

  PhpTest() {
    super(
        "php.ini",
        IniDialect.STANDARD
            .withInlineComments(true)
            .withCommentMarkers(";")
            .withBooleanWords("On", "Off"),
        """
        [PHP]
        memory_limit = 256M ; for imports
        display_errors = Off
        error_reporting = E_ALL & ~E_NOTICE
        extension=ctype
        ;extension=gd

        ; Where to look.
        ;include_path = ".:/usr/share/php"
        """);
  }

  private void change() {
    var php = InlayPhpTest_PhpIni.open(layers()).php();
    php.setMemoryLimit(ByteSize.ofBytes(512 << 20));
    php.setDisplayErrors(true);
    php.setErrorReporting("E_ERROR | E_PARSE");
    php.setTimezone(ZoneId.of("Europe/Paris"));
    php.setExtension(List.of("ctype", "calendar"));
    php.setIncludePath(".;c:\\php\\includes");
  }

  @Test
  void readsExpressionsAsTextAndCutsComments() {
    var ini = InlayPhpTest_PhpIni.open(layers());

    assertThat(ini.php().memoryLimit().bytes()).isEqualTo(256 << 20);
    assertThat(ini.php().errorReporting()).isEqualTo("E_ALL & ~E_NOTICE");
    assertThat(ini.php().extension()).containsExactly("ctype");
    assertThat(ini.settings().problems()).isEmpty();
  }

  @Test
  void anExtensionGetsALineAndASemicolonGetsQuotes() throws IOException {
    change();

    assertThat(text())
        .isEqualTo(
            typicalWith(
                "256M",
                "512M",
                "Off",
                "On",
                "E_ALL & ~E_NOTICE",
                "E_ERROR | E_PARSE",
                "=ctype\n",
                "=ctype\nextension=calendar\ndate.timezone=Europe/Paris\n",
                "php\"\n",
                "php\"\ninclude_path=\".;c:\\php\\includes\"\n"));
  }

  @RealProgram
  void phpRunsWithTheChanges() throws Exception {
    change();

    String script =
        """
        foreach (['memory_limit', 'display_errors', 'error_reporting', 'date.timezone', 'include_path'] as $key)
          echo ini_get($key), "\\n";
        echo extension_loaded('ctype') && extension_loaded('calendar') ? 'both' : 'not both';
        """;
    assertThat(run("env", "PHP_INI_SCAN_DIR=", "php", "-c", file, "-r", script).lines())
        .containsExactly("512M", "1", "5", "Europe/Paris", ".;c:\\php\\includes", "both")
        .inOrder();
  }
}
