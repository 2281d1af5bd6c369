package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDocument;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Large files open and save in memory that is in proportion, and their problems stay few. */
@Tag("lengthy")
class ScaleTest extends WithFiles {
  private void writeLines(String first, int count, IntFunction<String> line) {
    write(user, first, IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n")));
  }

  /** Opens a file, saves one value, and prints the number of entries. */
  public static void main(String[] args) {
    var config = InlayEditor.open(Path.of(args[0]));
    config.setDebug(true);
    System.out.println("entries: " + (config.aliases().size() + config.servers().size()));
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "inlay.slow", matches = ".*")
  @CsvSource({
    "[aliases], 300000, key%d = %<d, 300000",
    "'', 100000, [server.s%d]%nhost = h%<d%nport = 1, 100000",
    "'', 3000000, '', 0",
    "[other], 1000000, k%d=1, 0"
  })
  void aLargeFileOpensAndSavesInAQuarterOfAGigabyte(
      String first, int count, String line, int entries) throws IOException {
    writeLines(first, count, line::formatted);
    Process child = Child.start(ScaleTest.class, Map.of(), List.of("-Xmx256m"), user.toString());

    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8))
        .contains("entries: " + entries);
    assertThat(IniDocument.read(user).get("", "debug")).hasValue("true");
  }

  @Test
  void problemsAreCappedAndTheRestIsCounted() {
    writeLines("[limits]", 5000, i -> i < 3000 ? "k" + i + " = many" : "[s" + i + "]\nk = 1");

    List<String> problems = problems(openLeniently().settings());
    assertThat(problems).hasSize(2050);
    assertThat(problems)
        .containsAtLeast(
            "user.ini: 976 more warnings are left out [warning]",
            "user.ini: 1976 more errors are left out [error]");
    List<String> message = failure(this::open).lines().toList();
    assertThat(message).hasSize(102);
    assertThat(message.get(101)).isEqualTo("user.ini: 1976 more errors are left out");
  }

  /** A number that counts how often it is parsed. */
  record Counted(int number) {
    static final AtomicInteger PARSED = new AtomicInteger();

    static Counted parse(String text) {
      PARSED.incrementAndGet();
      return new Counted(Integer.parseInt(text));
    }

    @Override
    public String toString() {
      return Integer.toString(number);
    }
  }

  @Configuration
  interface Counts {
    @Section
    Map<String, Counted> counts();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void lookingAndWritingInTurnReadsEachEntryAFewTimes(boolean isDeferred) {
    var layers = Layers.builder().user(Stores.memory());
    var config =
        InlayScaleTest_Counts.open(
            (isDeferred ? layers.saveAfter(Duration.ofDays(1)) : layers).build());
    Counted.PARSED.set(0);
    config.edit(
        c -> {
          for (int i = 0; i < 2000; i++) {
            if (!c.counts().containsKey("k" + i % 1000)
                && !c.countsSection().names().contains("")) {
              c.countsSection().put("k" + i, new Counted(c.counts().size()));
            }
          }
        });

    assertThat(config.counts().get("k999")).isEqualTo(new Counted(999));
    assertThat(Counted.PARSED.get()).isLessThan(20 * 1000);
  }

  @Test
  void aMapThatAnEditHandsOutNeverChanges() {
    write(user, "[aliases]", "a = 1", "b = 2");
    open()
        .edit(
            c -> {
              Map<String, String> first = c.aliases();
              first.keySet().forEach(c.aliasesSection()::remove);
              c.aliasesSection().put("B", "3");
              Map<String, String> second = c.aliases();
              c.aliasesSection().put("b", "4");
              c.aliasesSection().put("c", "5");

              assertThat(c.aliases()).containsExactly("B", "4", "c", "5").inOrder();
              assertThat(first).containsExactly("a", "1", "b", "2").inOrder();
              assertThat(second).containsExactly("B", "3");
              assertThat(second.size()).isEqualTo(1);
            });
  }
}
