package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.SectionList;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random edits of a hand-written list keep its form, and each item's comments and unknown keys. */
class ListFormsTest {
  private static final String FOREIGN = "\n; about the log\n[log]\nlevel = debug\n";

  /** An item that was in the file has comments and an unknown key, which bear its number. */
  private record Item(int number, boolean wasInFile, String title) {}

  @TempDir Path folder;
  private final List<String> history = new ArrayList<>();
  private final List<Item> items = new ArrayList<>();
  private int count;

  @ParameterizedTest
  @ValueSource(strings = {"[profile]", "[profile.#]", "[Profile#]", "[profile #]"})
  void itemsMoveWhole(String header) {
    Seeds.forEach(25, seed -> check(header, new Random(seed * 0x9E3779B97F4A7C15L)));
  }

  private void check(String header, Random random) {
    Path file = folder.resolve("user.ini");
    TextFiles.write(file, randomFile(header, random).getBytes(UTF_8));
    Layers.Builder layers = Layers.builder().ignoreUnknown().secretKey(Scratch.KEY);
    layers.user(Stores.ini(file, IniDialect.STANDARD));
    if (random.nextBoolean()) {
      layers.saveAfter(Duration.ofDays(1));
    }
    InlayWorkshop config = InlayWorkshop.open(layers.build());

    for (int edits = 0; edits < 3; edits++) {
      config.edit(c -> random.ints(3, 0, 4).forEach(n -> change(n, c.profilesSection(), random)));
      history.add("end of edit");
    }
    config.settings().flush();

    String text = new String(TextFiles.read(file), UTF_8);
    var inFile = assertWithMessage("%s\nbecame\n%s", String.join("\n", history), text);
    assertThat(InlayWorkshop.open(layers.build()).snapshot()).isEqualTo(config.snapshot());
    inFile
        .that(config.profiles().stream().map(p -> p.title() + " " + p.password().get()).toList())
        .isEqualTo(items.stream().map(item -> item.title() + " pw" + item.number()).toList());
    inFile.that(text).contains(FOREIGN.strip());
    List<String> lines =
        text.lines().filter(line -> line.matches("; \\w+ \\d+|foreign.*|title.*")).toList();
    inFile
        .that(lines.stream().filter(line -> !line.startsWith("; above")).toList())
        .isEqualTo(items.stream().flatMap(ListFormsTest::linesOf).toList());
    for (Item item : items) {
      if (item.wasInFile()) {
        inFile
            .that(text)
            .containsMatch("; above %d\\R\\[.*]\\R; within %1$d\\R".formatted(item.number()));
      }
    }
    inFile
        .that(text.lines().filter(line -> line.replaceAll("\\d+", "#").equals(header)).count())
        .isEqualTo(items.size());
  }

  private String randomFile(String header, Random random) {
    items.clear();
    history.clear();
    count = 2 + random.nextInt(3);
    int foreignAfter = random.nextInt(count);
    var text = new StringBuilder("cores = 1\n");
    for (int i = 0; i < count; i++) {
      items.add(new Item(i, true, "t" + i));
      text.append("\n; above " + i + "\n" + header.replace("#", "" + (1 + 5 * i)) + "\n");
      linesOf(items.get(i)).forEach(line -> text.append(line).append('\n'));
      text.append("password = pw" + i + "\n").append(i == foreignAfter ? FOREIGN : "");
    }
    history.add(text.toString());
    return text.toString();
  }

  private static Stream<String> linesOf(Item item) {
    String title = "title = " + item.title();
    return item.wasInFile()
        ? Stream.of("; within " + item.number(), title, "foreign = " + item.number())
        : Stream.of(title);
  }

  private void change(int kind, SectionList<InlayWorkshop.Profile> list, Random random) {
    int index = random.nextInt(items.size());
    Item item = items.get(index);
    int number = count++;
    if (kind == 0) {
      int to = random.nextInt(items.size());
      history.add("move " + index + " to " + to);
      list.move(index, to);
      items.add(to, items.remove(index));
    } else if (kind == 1 && items.size() > 1) {
      history.add("remove " + index);
      list.remove(index);
      items.remove(index);
    } else if (kind == 2) {
      history.add("retitle " + index);
      list.get(index).setTitle("t" + number);
      items.set(index, new Item(item.number(), item.wasInFile(), "t" + number));
    } else {
      history.add("add");
      list.add(profile -> profile.setTitle("t" + number)).setPassword("pw" + number);
      items.add(new Item(number, false, "t" + number));
    }
  }
}
