package dev.inlay.javafx;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Matches;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Configuration(name = "view")
interface ViewConfig {
  @Default("13")
  @Range(min = "6", max = "72")
  int fontSize();

  @Default("true")
  boolean wordWrap();

  @Nullable String title();

  @Range(min = "1")
  @Nullable Integer margin();

  @Default("mono")
  @Matches("[a-z]+")
  String font();

  @Default("1.5")
  @Range(min = "1", max = "3")
  double spacing();

  @Secret
  Optional<String> password();
}
