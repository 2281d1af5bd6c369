package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Store;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One edit that moves, removes and hides many things leaves what plain collections would. */
@Tag("lengthy")
class CrowdedEditsTest {
  private static final String FLAGS = "[flags]\nf0 = x\nf1 = x\nf2 = x\nf3 = x\n";

  @TempDir Path folder;

  /** Each ship's name followed by those of its decks. */
  private final List<List<String>> ships = new ArrayList<>();

  private final Set<String> flags = new TreeSet<>();

  @ParameterizedTest
  @EnumSource(names = "REGISTRY", mode = EnumSource.Mode.EXCLUDE)
  void randomEditsOfNestedListsAndHiddenNamesAreStored(Scratch.Kind kind) throws Exception {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(2, seed -> play(new Random(seed), scratch.store(kind), seed % 2 == 0));
    }
  }

  private void play(Random random, Store store, boolean isDeferred) {
    ships.clear();
    flags.addAll(List.of("f0", "f1", "f2", "f3"));
    Layers.Builder layers = Layers.builder().user(store).adminDefaults(Stores.iniText(FLAGS));
    Layers immediate = layers.build();
    var fleet =
        InlayFleet.open(isDeferred ? layers.saveAfter(Duration.ofDays(1)).build() : immediate);
    for (int round = 0; round < 6; round++) {
      fleet.edit(
          c -> {
            for (int step = 0; step < 25; step++) {
              change(c, random);
            }
          });
      assertThrows(IllegalStateException.class, () -> fleet.edit(this::changeAllAndFail));
      assertHoldsTheModel(fleet);
      if (round % 2 == 1) {
        fleet.settings().flush();
        assertHoldsTheModel(InlayFleet.open(immediate));
      }
    }
  }

  private void change(InlayFleet fleet, Random random) {
    String name = "n" + random.nextInt(1_000_000);
    String flag = "f" + random.nextInt(4);
    int at = ships.isEmpty() ? 0 : random.nextInt(ships.size());
    List<String> decks =
        ships.isEmpty() ? List.of() : ships.get(at).subList(1, ships.get(at).size());
    switch (ships.isEmpty() ? 0 : random.nextInt(decks.isEmpty() ? 9 : 12)) {
      case 0, 1 -> {
        fleet.shipsSection().add(ship -> ship.setName(name));
        ships.add(new ArrayList<>(List.of(name)));
      }
      case 2 -> {
        fleet.shipsSection().remove(at);
        ships.remove(at);
      }
      case 3 -> {
        int to = random.nextInt(ships.size());
        fleet.shipsSection().move(at, to);
        ships.add(to, ships.remove(at));
      }
      case 4 -> {
        fleet.flagsSection().hide(flag);
        flags.remove(flag);
      }
      case 5 -> {
        fleet.flagsSection().put(flag, "y");
        fleet.flagsSection().remove(flag); // The default shows again.
        flags.add(flag);
      }
      case 6, 7, 8 -> {
        fleet.shipsSection().get(at).decksSection().add(deck -> deck.setName(name));
        decks.add(name);
      }
      case 9 -> {
        fleet.shipsSection().get(at).decksSection().remove(0);
        decks.remove(0);
      }
      default -> {
        fleet.shipsSection().get(at).decksSection().move(decks.size() - 1, 0);
        decks.add(0, decks.remove(decks.size() - 1));
      }
    }
  }

  private void changeAllAndFail(InlayFleet fleet) {
    fleet.flagsSection().hide("f0");
    List.of("f1", "f2", "f3", "f0").forEach(flag -> fleet.flagsSection().put(flag, "z"));
    fleet.flagsSection().hide("f1");
    for (int left = ships.size(); left > 0; left--) {
      fleet.shipsSection().move(0, left - 1);
      fleet.shipsSection().remove(0);
    }
    throw new IllegalStateException();
  }

  private void assertHoldsTheModel(InlayFleet fleet) {
    var stored = new ArrayList<List<String>>();
    for (Fleet.Ship ship : fleet.ships()) {
      var names = new ArrayList<>(List.of(ship.name()));
      ship.decks().forEach(deck -> names.add(deck.name()));
      stored.add(names);
    }
    assertThat(stored).isEqualTo(ships);
    assertThat(fleet.flags().keySet()).containsExactlyElementsIn(flags);
    assertThat(fleet.settings().problems()).isEmpty();
  }

  @Test
  void aListLeavesAloneThatOfAnEntryWhoseNameDiffersInCase() throws IOException {
    Path file = folder.resolve("fleet.ini");
    Files.writeString(
        file,
        """
        [port.A]
        name = upper
        [port.A.deck.1]
        name = upper deck
        [port.a]
        name = lower
        [port.a.deck.1]
        name = lower deck
        """);
    assertTwinKeepsItsDeck(Stores.ini(file, IniDialect.STANDARD.withCaseSensitiveNames(true)));

    String keys = "port.A.name=A\nport.A.deck.1.name=A\nport.a.name=a\nport.a.deck.1.name=a\n";
    assertTwinKeepsItsDeck(Stores.properties(Files.writeString(folder.resolve("flat"), keys)));
  }

  private static void assertTwinKeepsItsDeck(Store store) {
    var fleet = InlayFleet.open(Layers.builder().user(store).build());
    fleet.portsSection().get("A").orElseThrow().decksSection().remove(0);

    assertThat(fleet.ports().get("A").decks()).isEmpty();
    assertThat(fleet.ports().get("a").decks()).hasSize(1);
  }
}
