package dev.inlay.benchmarks.programs;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Section;

/** Each section has a type of its own, as in a real program, although that costs Inlay classes. */
@Configuration(name = "fifty")
public interface Fifty {
  @Section
  Editor editor();

  @Section
  Network network();

  @Section
  Storage storage();

  @Section
  Window window();

  @Section
  Tools tools();

  interface Editor extends Group {}

  interface Network extends Group {}

  interface Storage extends Group {}

  interface Window extends Group {}

  interface Tools extends Group {}
}
