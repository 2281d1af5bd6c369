package dev.inlay.whole;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a setter has accepted opens again without a warning, however odd it looks. */
@ExtendWith(QuietLog.class)
class QuietWritesTest {
  /** Texts that draw a warning somewhere if a person has typed them. */
  private static final List<String> ODD =
      List.of(
          "`a`",
          "“a”",
          "'''a'''",
          "\"\"\"a\"\"\"",
          "a\u00a0",
          "a\u200bb",
          "'a'",
          "\"a\"",
          "\"a",
          "\"a\";b",
          "\"a, b\"",
          "file:///a",
          "$HOME/a",
          "%NAME%",
          "~ann/a",
          "[a]",
          "[a",
          "b]",
          "*.{js,ts}",
          "a;b",
          "a;",
          "a,b",
          "a # b",
          "a ; b",
          "#a",
          "=a",
          "> a",
          "a ",
          "@Invalid()",
          "C:\\temp",
          "a\\",
          "a\nb = c",
          "<<<<<<< a\n>>>>>>> b",
          "// a",
          "rem a",
          "a",
          "");

  @TempDir Path folder;

  record Bookmark(String title, Path file) {}

  @Configuration(name = "quiet-notes")
  interface Notes {
    @Section
    Values main();

    @Section
    Map<String, String> aliases();

    @Section
    Map<String, Integer> counts();

    @Section
    Map<String, List<String>> groups();

    @Section
    Map<String, Book> book();

    interface Book {
      @Default("0")
      int pages();
    }

    interface Values {
      @Default("")
      String text();

      Optional<Path> file();

      Optional<Bookmark> mark();

      List<String> tags();

      List<Path> files();

      @StoredAs(separator = "|")
      List<String> parted();

      @StoredAs(separator = " ")
      List<Path> spaced();

      @StoredAs(repeatedKeys = true)
      List<String> repeated();

      @StoredAs(numbered = "1")
      List<Path> recent();
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"REGISTRY", "WINDOWS"})
  void inEveryKindOfStore(Scratch.Kind kind) throws Exception {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(1, seed -> writeAndReopen(scratch.store(kind), new Random(seed)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"WINDOWS", "GIT", "DESKTOP", "SYSTEMD", "MYSQL", "PLAIN"})
  void inEveryOtherDialect(String name) throws ReflectiveOperationException {
    // Without a charset, a reader would have to guess the code page of a WINDOWS file, and say so.
    var dialect = ((IniDialect) IniDialect.class.getField(name).get(null)).withCharset(UTF_8);
    Seeds.forEach(
        1,
        seed -> writeAndReopen(Stores.ini(folder.resolve("" + seed), dialect), new Random(seed)));
  }

  static void writeAndReopen(Store store, Random random) {
    Supplier<String> text = () -> pick(random) + (random.nextInt(4) == 0 ? pick(random) : "");
    int accepted = 0;
    for (int round = 0; round < 6; round++) {
      var notes = open(store);
      for (int kind = 0; kind < 13; kind++) {
        try {
          write(notes, kind, text.get(), text.get());
          accepted++;
        } catch (ConfigException | InvalidPathException cannotBeHeld) {
          // A refusal leaves nothing to warn of.
        }
      }
      List<Problem> problems = open(store).settings().problems();
      assertWithMessage("problems").that(problems).isEmpty();
    }
    assertWithMessage("accepted writes").that(accepted).isAtLeast(20);
  }

  private static void write(InlayQuietWritesTest_Notes notes, int kind, String a, String b) {
    var main = notes.main();
    switch (kind) {
      case 0 -> main.setText(a);
      case 1 -> main.setFile(Path.of(a));
      case 2 -> main.setMark(new Bookmark(a, Path.of(b)));
      case 3 -> main.setTags(b.length() % 2 == 0 ? List.of(a) : List.of(a, b));
      case 4 -> main.setFiles(List.of(Path.of(a), Path.of(b)));
      case 5 -> main.setParted(List.of(a, b));
      case 6 -> main.setSpaced(List.of(Path.of(a), Path.of(b)));
      case 7 -> main.setRepeated(List.of(a, b));
      case 8 -> main.setRecent(List.of(Path.of(a), Path.of(b)));
      case 9 -> notes.aliasesSection().put(a, b);
      case 10 -> notes.countsSection().put(a, 1);
      case 11 -> notes.groupsSection().put(a, List.of(b));
      default -> notes.bookSection().add(a).setPages(1);
    }
  }

  private static InlayQuietWritesTest_Notes open(Store store) {
    return InlayQuietWritesTest_Notes.open(Layers.builder().user(store).build());
  }

  private static String pick(Random random) {
    return ODD.get(random.nextInt(ODD.size()));
  }
}
