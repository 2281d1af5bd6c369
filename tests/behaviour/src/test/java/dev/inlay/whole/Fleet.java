package dev.inlay.whole;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import java.util.List;
import java.util.Map;

/** Lists within lists and within entries, for edits that change many of them at once. */
@Configuration(name = "fleet")
interface Fleet {
  @Section("ship")
  List<Ship> ships();

  @Section("port")
  Map<String, Ship> ports();

  @Section
  Map<String, String> flags();

  interface Ship {
    String name();

    @Default("0")
    int crew();

    @Section("deck")
    List<Deck> decks();
  }

  interface Deck {
    String name();
  }
}
