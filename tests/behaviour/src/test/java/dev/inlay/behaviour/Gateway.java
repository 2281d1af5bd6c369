package dev.inlay.behaviour;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import java.util.List;
import java.util.Map;

/** Names that have dots of their own, as those of a program that grew up with .properties do. */
@Configuration
interface Gateway {
  @Key("font.size")
  @Default("12")
  int fontSize();

  @Section
  Admin admin();

  @Section
  Map<String, String> log();

  @Section("log.file")
  LogFile logFile();

  @Section("last.sketch")
  List<Sketch> sketches();

  interface Admin {
    @Default("true")
    boolean enableServer();

    @Default("1")
    int low();

    @Default("9")
    int high();

    @StoredAs(numbered = "1")
    List<String> host();

    @Invariant
    default void lowIsBelowHigh() {
      if (low() >= high()) {
        throw new IllegalStateException("low must be below high");
      }
    }
  }

  interface LogFile {
    @Default("10")
    int size();
  }

  interface Sketch {
    String path();

    @Default("0")
    int line();
  }
}
