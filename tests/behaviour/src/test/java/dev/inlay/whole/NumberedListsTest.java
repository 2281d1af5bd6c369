package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Store;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.store.Layers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.prefs.BackingStoreException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random writes to numbered lists, after which a store must hold exactly the declared names. */
class NumberedListsTest {
  @Configuration(name = "shelf")
  interface Shelf {
    @StoredAs(numbered = "0")
    List<String> recent();

    @StoredAs(numbered = ".1")
    List<String> classpath();

    @Default("80")
    @StoredAs(numbered = "[0]")
    List<Integer> ports();

    @Secret
    @StoredAs(numbered = "_1")
    List<String> token();

    @Section("sketch")
    @StoredAs(numbered = "0")
    List<Sketch> sketches();

    interface Sketch {
      String path();

      @StoredAs(numbered = "1")
      List<String> tab();
    }
  }

  private static final List<String> TEXTS = List.of("a", "b, c", "C:\\d", "e=f", "g h", "#i");
  private static final Hand HAND = new Hand("shelf");

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REGISTRY")
  void aStoreHoldsTheDeclaredNamesWithoutGaps(Scratch.Kind kind, @TempDir Path folder)
      throws BackingStoreException {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(4, seed -> play(scratch.store(kind), new Random(seed)));
    }
  }

  static void play(Store store, Random random) {
    HAND.write(store, "recent3=a", "recent10=b", "recent4=", "sketch5.path=first");
    Layers.Builder layers = Layers.builder().user(store).secretKey(Scratch.KEY);
    Layers immediate = layers.build();
    InlayNumberedListsTest_Shelf shelf =
        InlayNumberedListsTest_Shelf.open(
            random.nextBoolean() ? immediate : layers.saveAfter(Duration.ofHours(1)).build());
    for (int round = 0; round < 4; round++) {
      shelf.setRecent(some(random, TEXTS::get));
      shelf.setRecent(some(random, TEXTS::get));
      shelf.setClasspath(some(random, TEXTS::get));
      shelf.setPorts(some(random, number -> number));
      shelf.setToken(some(random, TEXTS::get));
      changeSketches(shelf, random, "path" + round);
      List<String> expected = linesOf(shelf);
      List<String> tokens = shelf.token();

      shelf.settings().flush();

      List<String> stored = new ArrayList<>(HAND.read(store));
      stored.replaceAll(line -> line.replaceFirst("=inlay:v1:.*", "=encrypted"));
      assertThat(stored).containsExactlyElementsIn(expected);
      var again = InlayNumberedListsTest_Shelf.open(immediate);
      assertThat(again.settings().problems()).isEmpty();
      assertThat(linesOf(again)).isEqualTo(expected);
      assertThat(again.token()).isEqualTo(tokens);
    }
  }

  private static void changeSketches(
      InlayNumberedListsTest_Shelf shelf, Random random, String path) {
    var sketches = shelf.sketchesSection();
    sketches.add(sketch -> sketch.setPath(path));
    sketches.get(random.nextInt(sketches.size())).setTab(some(random, TEXTS::get));
    sketches.move(random.nextInt(sketches.size()), random.nextInt(sketches.size()));
    while (sketches.size() > 0 && random.nextInt(3) == 0) {
      sketches.remove(random.nextInt(sketches.size()));
    }
  }

  private static <T> List<T> some(Random random, IntFunction<T> item) {
    return random.ints(random.nextInt(5), 0, TEXTS.size()).mapToObj(item).toList();
  }

  private static List<String> linesOf(Shelf shelf) {
    var lines = new ArrayList<>(lines("recent%d", 0, shelf.recent()));
    lines.addAll(lines("classpath.%d", 1, shelf.classpath()));
    lines.addAll(
        shelf.ports().isEmpty() ? List.of("ports=") : lines("ports[%d]", 0, shelf.ports()));
    lines.addAll(lines("token_%d", 1, shelf.token().stream().map(any -> "encrypted").toList()));
    for (int i = 0; i < shelf.sketches().size(); i++) {
      lines.add("sketch" + i + ".path=" + shelf.sketches().get(i).path());
      lines.addAll(lines("sketch" + i + ".tab%d", 1, shelf.sketches().get(i).tab()));
    }
    return lines;
  }

  private static List<String> lines(String name, int first, List<?> items) {
    return IntStream.range(0, items.size())
        .mapToObj(i -> name.replace("%d", Integer.toString(first + i)) + "=" + items.get(i))
        .toList();
  }
}
