package com.example;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;

@Configuration
public interface Notes {
  /** Title of the window. */
  @Default("Notes")
  String title();

  @Section
  Network network();
}
