package com.example;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import java.util.List;

@Configuration(name = "notes")
public interface Notes {
  enum Theme {
    LIGHT,
    HIGH_CONTRAST
  }

  @Default("light")
  Theme theme();

  @Section
  Network network();

  @Section("mirror")
  List<Network> mirrors();
}
