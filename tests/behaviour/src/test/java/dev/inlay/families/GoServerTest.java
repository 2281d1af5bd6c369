package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Converter;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GoServerTest extends WithFile {
  /** Go's time.ParseDuration takes no days and no spaces. */
  static final class GoDuration implements Converter<Duration> {
    @Override
    public Duration parse(String text) {
      return Duration.parse("PT" + text);
    }

    @Override
    public String format(Duration value) {
      return value.toString().substring(2).toLowerCase(Locale.ROOT);
    }
  }

  @Configuration
  interface AppIni {
    @Key("APP_NAME")
    String appName();

    @Section
    Server server();

    @Section
    Log log();

    interface Server {
      @StoredAs(radix = 8)
      int unixSocketPermission();

      @Convert(GoDuration.class)
      Duration cacheTime();

      @Convert(GoDuration.class)
      Duration writeTimeout();
    }

    interface Log {
      List<String> mode();

      @Section(inline = true)
      Map<String, Writer> writers();
    }

    interface Writer {
      @Key("LEVEL")
      @Default("Info")
      String level();
    }
  }

  GoServerTest() {
    super(
        "app.ini",
        IniDialect.STANDARD.withInlineComments(true),
        """
        APP_NAME = Forge: code and tea

        [server]
        UNIX_SOCKET_PERMISSION = 0644
        CACHE_TIME = 6h
        WRITE_TIMEOUT = 30s ; for each write

        [log]
        MODE = console

        [log.console]
        LEVEL = Warn
        """);
  }

  @Test
  void readsOctalDurationsAndSectionsBesideKeys() {
    var app = InlayGoServerTest_AppIni.open(layers());

    assertThat(app.server().unixSocketPermission()).isEqualTo(0b110_100_100);
    assertThat(app.server().cacheTime()).isEqualTo(Duration.ofHours(6));
    assertThat(app.log().writers().get("console").level()).isEqualTo("Warn");
    assertThat(app.settings().problems()).isEmpty();
  }

  @Test
  void changesAreSpelledForGo() throws IOException {
    var app = InlayGoServerTest_AppIni.open(layers());
    app.server().setUnixSocketPermission(0b110_110_000);
    app.server().setCacheTime(Duration.ofDays(2));
    app.server().setWriteTimeout(Duration.ofSeconds(90));
    app.log().setMode(List.of("console", "file"));
    app.log().writersSection().add("file", writer -> writer.setLevel("Debug"));

    assertThat(text())
        .isEqualTo(
            typicalWith("0644", "0660", "6h", "48h", "30s", "1m30s", "= console", "= console, file")
                + "\n[log.file]\nLEVEL = Debug\n");
  }
}
