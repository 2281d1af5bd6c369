package dev.inlay.whole;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;

/** What a program changes many times a second. */
@Configuration
interface Window {
  @Default("640")
  int width();

  @Default("480")
  int height();

  @Default("untitled")
  String title();
}
