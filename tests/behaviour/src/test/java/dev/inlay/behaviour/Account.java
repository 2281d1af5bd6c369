package dev.inlay.behaviour;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A required setting and secrets of every shape. */
@Configuration
interface Account {
  String user();

  @Section(value = "Login", formerly = "Auth")
  Login login();

  @Secret
  @Section
  Map<String, String> tokens();

  interface Login {
    @Secret
    @Key(formerly = "passphrase")
    Optional<String> password();

    @Secret
    @Default("4711")
    int pinCode();

    @Secret
    List<String> recoveryCodes();
  }
}
