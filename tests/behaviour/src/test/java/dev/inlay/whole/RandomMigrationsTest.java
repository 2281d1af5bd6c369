package dev.inlay.whole;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.Store;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.store.Layers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.prefs.BackingStoreException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random steps over names that nearly match must do in every store what they do in a plain map. */
class RandomMigrationsTest {
  private static final List<String> NAMES =
      List.of(
          "server.db-1.host",
          "server.db1.host",
          "server.db_1.host",
          "server.db-1.token",
          "server.db1.token",
          "keys.a-b",
          "keys.ab",
          "keys.a_b");

  @TempDir Path folder;

  @Configuration
  interface Fleet {
    @Default("0")
    int saves();

    @Section("server")
    Map<String, Machine> servers();

    @Section
    Map<String, String> keys();

    interface Machine {
      Optional<String> host();

      @Secret
      Optional<String> token();
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REGISTRY")
  void theResultIsThatOfAPlainMapBeforeAndAfterItIsSaved(Scratch.Kind kind)
      throws BackingStoreException {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(10, seed -> migrate(scratch.store(kind), new Random(seed)));
    }
  }

  private static void migrate(Store store, Random random) {
    Layers.Builder layers = Layers.builder().user(store).secretKey(Scratch.KEY);
    var model = new TreeMap<String, String>();
    for (int i = 0; i < 5; i++) {
      model.put(anyName(random), "old" + random.nextInt(3));
    }
    InlayRandomMigrationsTest_Fleet.open(layers.build())
        .edit(fleet -> model.forEach(fleet.settings()::setText));
    var story = new ArrayList<String>(List.of(model.toString()));
    for (int version = 1; version <= 4; version++) {
      Consumer<Map<String, String>> step = anyStep(random, story).andThen(anyStep(random, story));
      step.accept(model);
      layers.migration(version, step);
    }

    var fleet = InlayRandomMigrationsTest_Fleet.open(layers.build());
    assertWithMessage("%s", story).that(valuesOf(fleet)).isEqualTo(model);
    fleet.setSaves(1);
    assertWithMessage("%s", story)
        .that(valuesOf(InlayRandomMigrationsTest_Fleet.open(layers.build())))
        .isEqualTo(model);
  }

  private static Consumer<Map<String, String>> anyStep(Random random, List<String> story) {
    String one = anyName(random);
    String other = anyName(random);
    int kind = random.nextInt(5);
    story.add(
        List.of("put", "remove", "change all", "move", "swap").get(kind) + " " + one + " " + other);
    return switch (kind) {
      case 0 -> stored -> stored.put(one, "new");
      case 1 -> stored -> stored.remove(one);
      case 2 -> stored -> stored.replaceAll((name, text) -> text + "x");
      case 3 -> stored -> set(stored, one, stored.remove(other));
      default -> stored -> set(stored, one, set(stored, other, stored.get(one)));
    };
  }

  private static String set(Map<String, String> stored, String name, String text) {
    return text == null ? stored.remove(name) : stored.put(name, text);
  }

  private static String anyName(Random random) {
    return NAMES.get(random.nextInt(NAMES.size()));
  }

  private static Map<String, String> valuesOf(Fleet fleet) {
    var values = new TreeMap<String, String>();
    fleet.keys().forEach((name, text) -> values.put("keys." + name, text));
    fleet
        .servers()
        .forEach(
            (name, machine) -> {
              machine.host().ifPresent(host -> values.put("server." + name + ".host", host));
              machine.token().ifPresent(token -> values.put("server." + name + ".token", token));
              if (machine.host().isEmpty() && machine.token().isEmpty()) {
                values.put("server." + name, "an entry that should have gone with its keys");
              }
            });
    return values;
  }
}
