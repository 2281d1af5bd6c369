package dev.inlay.behaviour;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import java.util.List;
import java.util.Optional;

/** Has numbered lists and secrets, but no invariant and no computed default. */
@Configuration
interface Atelier {
  @Default("")
  String title();

  @Default("80")
  int port();

  @Secret
  Optional<String> password();

  @Key("host")
  @StoredAs(numbered = "1")
  List<String> hosts();

  @Key("token")
  @Secret
  @StoredAs(numbered = "1")
  List<String> tokens();

  @Section("sketch")
  @StoredAs(numbered = "0")
  List<Project> sketches();

  @Section("draft")
  @StoredAs(numbered = ".0")
  List<Project> drafts();

  @Section("book")
  @StoredAs(numbered = "1")
  List<Project> books();

  interface Project {
    String path();

    @Secret
    Optional<String> password();
  }
}
