package dev.inlay.windows;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Section;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A setting for each native type of the registry, and for each control of a policy template. */
@Configuration(name = "inlay-desk", registry = "InlayEndToEndTest\\Desk")
interface Desk {
  enum Theme {
    LIGHT,
    HIGH_CONTRAST
  }

  @Default("true")
  boolean telemetry();

  @Default("light")
  Theme theme();

  @Default("0")
  int offset();

  @Default("0")
  @Range(min = "0")
  long quota();

  @Default("0")
  BigInteger serial();

  @Default("desk")
  String title();

  @Default("logs")
  Path logs();

  @Default("30s")
  Duration timeout();

  @Default("")
  byte[] salt();

  Optional<Boolean> beta();

  List<String> hosts();

  @Section("Network")
  Network network();

  @Section
  Map<String, String> aliases();

  @Section("server")
  Map<String, Network> servers();

  interface Network {
    @Default("8080")
    @Range(min = "1", max = "65535")
    int port();
  }
}
