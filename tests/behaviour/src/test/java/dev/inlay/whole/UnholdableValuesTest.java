package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Named.named;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A deferred setter refuses what the store's format cannot hold, just as an immediate one does. */
@ExtendWith(QuietLog.class)
@Tag("lengthy")
class UnholdableValuesTest {
  private static final String REG_KEY = "HKEY_CURRENT_USER\\Software\\Notes";
  private static final String REG_5 = "Windows Registry Editor Version 5.00\r\n";

  /** What some format has trouble with: in a name, in a value, or in some encoding. */
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\r",
          "\t",
          "\0",
          "\1",
          " ",
          "=",
          ":",
          ";",
          " #",
          "[",
          "]",
          "[]",
          "] ;",
          "\"",
          "'",
          "\\",
          "/",
          ".",
          ",",
          "%",
          "${",
          "_",
          "é",
          "中",
          "😀",
          "\ud83d",
          "\ufffd",
          "\uffff",
          "\u2028",
          "x".repeat(90),
          "y".repeat(260),
          "z".repeat(8200));

  @TempDir Path folder;
  private int files;

  @Configuration(name = "notes")
  interface Notes {
    @Default("")
    String title();

    @Default("0")
    int count();

    List<String> tags();

    @Section
    Map<String, String> aliases();

    @Section
    Map<String, Integer> limits();

    @Section("book")
    Map<String, Page> books();

    @Section("page")
    List<Page> pages();

    interface Page {
      @Default("")
      String text();

      @Section
      Map<String, String> links();
    }
  }

  /** Makes a new store of one kind, at a path that is free. */
  interface Maker extends BiFunction<Scratch, Path, Store> {}

  static Stream<Named<Maker>> stores() {
    String accented = "# caf\u00e9\n";
    return Stream.of(
        ini("STANDARD", IniDialect.STANDARD, "", UTF_8),
        ini("STANDARD, guessed to be legacy", IniDialect.STANDARD, accented, ISO_8859_1),
        ini("STANDARD in UTF-16", IniDialect.STANDARD, "\ufeff" + accented, UTF_16LE),
        ini("STANDARD, said to be ASCII", IniDialect.STANDARD.withCharset(US_ASCII), "", UTF_8),
        ini("WINDOWS in ANSI", IniDialect.WINDOWS, "; notes\r\n", US_ASCII),
        ini("WINDOWS in UTF-16", IniDialect.WINDOWS, "\ufeff[page]\r\ntext=a\r\n", UTF_16LE),
        ini("PYTHON", IniDialect.PYTHON.withExtendedInterpolation(), "", UTF_8),
        ini("PLAIN", IniDialect.PLAIN, "", UTF_8),
        ini("GIT", IniDialect.GIT, "", UTF_8),
        ini("DESKTOP", IniDialect.DESKTOP, "", UTF_8),
        ini("SYSTEMD", IniDialect.SYSTEMD, "[page]\ntext=a\n[page]\ntext=b\n", UTF_8),
        ini("MYSQL", IniDialect.MYSQL, "", UTF_8),
        file(".properties", Stores::properties, accented, ISO_8859_1),
        file(".reg", path -> Stores.regFile(path, REG_KEY), "", UTF_8),
        file(".reg in 8 bits", path -> Stores.regFile(path, REG_KEY), REG_5, US_ASCII),
        file("REGEDIT4", path -> Stores.regFile(path, REG_KEY), "REGEDIT4\r\n", US_ASCII),
        scratch(Scratch.Kind.PREFERENCES),
        scratch(Scratch.Kind.SQLITE),
        scratch(Scratch.Kind.MEMORY));
  }

  private static Named<Maker> ini(String name, IniDialect dialect, String text, Charset charset) {
    return file(name, path -> Stores.ini(path, dialect), text, charset);
  }

  private static Named<Maker> file(
      String name, Function<Path, Store> store, String text, Charset charset) {
    return named(name, (scratch, path) -> store.apply(write(path, text, charset)));
  }

  private static Named<Maker> scratch(Scratch.Kind kind) {
    return named(kind.name(), (scratch, path) -> scratch.store(kind));
  }

  @ParameterizedTest
  @MethodSource("stores")
  void aDeferredWriteIsRefusedExactlyIfAnImmediateOneIs(Maker maker) throws Exception {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(
          2,
          seed ->
              compare(
                  new Random(seed),
                  maker.apply(scratch, newFile()),
                  maker.apply(scratch, newFile())));
    }
  }

  /** Makes the same random writes to two stores that hold the same, one of them deferred. */
  static void compare(Random random, Store one, Store other) {
    var immediate = InlayUnholdableValuesTest_Notes.open(Layers.builder().user(one).build());
    var deferred = openDeferring(other);
    int refused = 0;
    for (int step = 0; step < 50; step++) {
      String text = text(random);
      Named<Consumer<InlayUnholdableValuesTest_Notes>> write =
          anyWrite(random, text, immediate.pages().size());
      Optional<Problem> foretold = deferred.titleSetting().check(text);
      Optional<String> refusal = refusal(() -> write.getPayload().accept(immediate), one);
      var about = assertWithMessage("step %s, %s with %s", step, write.getName(), units(text));

      about.that(refusal(() -> write.getPayload().accept(deferred), other)).isEqualTo(refusal);
      about.that(deferred.snapshot()).isEqualTo(immediate.snapshot());
      if (write.getName().equals("title")) {
        about.that(foretold.map(Problem::message)).isEqualTo(refusal);
      }
      // An item has its old name until its move is saved, and a refusal would give that name.
      if (write.getName().equals("a move") || random.nextInt(15) == 0) {
        deferred.settings().flush();
      }
      refused += refusal.isPresent() ? 1 : 0;
    }
    deferred.settings().flush();
    assertThat(openDeferring(other).snapshot()).isEqualTo(immediate.snapshot());
    assertThat(refused).isLessThan(45);
  }

  private static Named<Consumer<InlayUnholdableValuesTest_Notes>> anyWrite(
      Random random, String text, int pages) {
    int number = random.nextInt(100);
    return switch (random.nextInt(pages < 2 ? 9 : 12)) {
      case 0, 1 -> named("title", c -> c.titleSetting().setText(text));
      case 2 -> named("count", c -> c.setCount(number));
      case 3 -> named("tags", c -> c.setTags(List.of("first", text)));
      case 4 -> named("an alias's name", c -> c.aliasesSection().put(text, "value"));
      case 5 -> named("a limit's name", c -> c.limitsSection().put(text, number));
      case 6 -> named("a book's name", c -> c.booksSection().add(text, b -> b.setText("text")));
      case 7 -> named("a new page", c -> c.pagesSection().add(p -> p.setText(number + text)));
      case 8 ->
          named(
              "an edit",
              c ->
                  c.edit(
                      same -> {
                        same.setCount(number);
                        same.aliasesSection().put("alias", text);
                      }));
      case 9 ->
          named("a link", c -> c.pagesSection().get(pages - 1).linksSection().put("to", text));
      case 10 -> named("a move", c -> c.pagesSection().move(number % pages, 0));
      default -> named("a page's text", c -> c.pagesSection().get(0).setText(number + text));
    };
  }

  private static String text(Random random) {
    var text = new StringBuilder();
    for (int length = 1 + random.nextInt(3); length > 0; length--) {
      text.append(random.nextBoolean() ? "ab" : PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  private static List<String> units(String text) {
    return text.chars().limit(12).mapToObj(Integer::toHexString).toList();
  }

  /** Returns why a write was refused, without the store's own name. */
  private static Optional<String> refusal(Runnable write, Store store) {
    try {
      write.run();
      return Optional.empty();
    } catch (ConfigException e) {
      return Optional.of(e.problems().get(0).message().replace(store.location(), ""));
    }
  }

  @Test
  void aRefusedEditLeavesNothingInForceAndTellsNoListener() throws IOException {
    Path file = newFile();
    var notes = openDeferring(Stores.ini(file, IniDialect.WINDOWS));
    var heard = new ArrayList<Object>();
    notes.settings().onChange(heard::add);

    var refusal =
        assertThrows(
            ConfigException.class,
            () ->
                notes.edit(
                    same -> {
                      same.setCount(1);
                      same.setTitle("two\nlines");
                    }));

    assertThat(refusal).hasMessageThat().contains("holds no line break");
    assertThat(heard).isEmpty();
    notes.setTitle("one line");
    notes.settings().flush();
    assertThat(Files.readAllLines(file)).containsExactly("[notes]", "title=one line");
  }

  @Test
  void theEncodingThatCountsIsThatOfTheLastRead() {
    Path file = write(newFile(), "# caf\u00e9\n", ISO_8859_1);
    var notes = openDeferring(Stores.ini(file));
    write(file, "# caf\u00e9\n", UTF_8);
    assertThat(assertThrows(ConfigException.class, () -> notes.setTitle("中")))
        .hasMessageThat()
        .contains("the file's encoding");

    notes.settings().reload();
    notes.setTitle("中");
    notes.settings().flush();
    assertThat(openDeferring(Stores.ini(file)).title()).isEqualTo("中");
  }

  @Test
  void textThatWouldMakeTheFileLookLikeAnotherEncodingIsRefused() {
    Path file = write(newFile(), "; notes\r\n", US_ASCII);
    var notes = openDeferring(Stores.ini(file, IniDialect.WINDOWS));

    assertThat(assertThrows(ConfigException.class, () -> notes.setTitle("Ã©")))
        .hasMessageThat()
        .contains("its bytes would look like UTF-8");
  }

  @Test
  void aNameThatTheFileHasTakesAValueThoughItCouldNotBeAdded() {
    Path file = write(newFile(), "[aliases]\na\u2028b = old\n", UTF_8);
    var notes = openDeferring(Stores.ini(file));
    assertThrows(ConfigException.class, () -> notes.aliasesSection().put("c\u2028d", "new"));

    notes.aliasesSection().put("a\u2028b", "new");
    notes.settings().flush();
    assertThat(openDeferring(Stores.ini(file)).aliases()).containsExactly("a\u2028b", "new");
  }

  @Test
  void aCheckWithinAnEditAnswersForItsOwnValueAlone() {
    var notes = openDeferring(Stores.ini(newFile(), IniDialect.WINDOWS));
    var answers = new ArrayList<Boolean>();
    assertThrows(
        ConfigException.class,
        () ->
            notes.edit(
                same -> {
                  same.aliasesSection().put("alias", "two\nlines");
                  same.setTitle("first");
                  answers.add(same.titleSetting().check("one line").isEmpty());
                  answers.add(same.titleSetting().check("two\nlines").isEmpty());
                }));

    assertThat(answers).containsExactly(true, false).inOrder();
  }

  @Test
  void aFileThatCouldNotBeReadYetRefusesNothing() throws IOException {
    Path file = Files.createDirectory(newFile());
    Layers.Builder layers = Layers.builder().user(Stores.ini(file, IniDialect.WINDOWS)).lenient();
    var notes = InlayUnholdableValuesTest_Notes.open(layers.saveAfter(Duration.ofDays(1)).build());
    notes.setTitle("kept");

    Files.delete(file);
    notes.settings().flush();
    assertThat(Files.readAllLines(file)).containsExactly("[notes]", "title=kept");
  }

  @Test
  void anItemThatCannotMoveIsRefusedByTheDeferredCall() {
    String text = "[page]\ntext = a\n[page.links]\nto = b\n[page]\ntext = b\n";
    var notes = openDeferring(Stores.ini(write(newFile(), text, UTF_8)));

    assertThat(assertThrows(ConfigException.class, () -> notes.pagesSection().move(0, 1)))
        .hasMessageThat()
        .contains("this item of a list cannot move");
    assertThat(notes.pages().get(0).text()).isEqualTo("a");
    notes.settings().flush();
    assertThat(notes.settings().problems()).isEmpty();
  }

  @Test
  void anItemThatWaitsToMoveUnderAHeaderWithoutANumberGainsNoSubsection() {
    String text = "[page]\ntext = a\n[page.1]\ntext = b\n";
    var notes = openDeferring(Stores.ini(write(newFile(), text, UTF_8)));
    notes.pagesSection().move(1, 0);

    assertThrows(
        ConfigException.class, () -> notes.pagesSection().get(0).linksSection().put("to", "a"));
    notes.settings().flush();
    assertThat(notes.settings().problems()).isEmpty();
    assertThat(notes.pages().get(0).text()).isEqualTo("b");
  }

  private static InlayUnholdableValuesTest_Notes openDeferring(Store store) {
    return InlayUnholdableValuesTest_Notes.open(
        Layers.builder().user(store).saveAfter(Duration.ofDays(1)).build());
  }

  private Path newFile() {
    return folder.resolve("notes" + files++);
  }

  private static Path write(Path file, String text, Charset charset) {
    try {
      return text.isEmpty() ? file : Files.writeString(file, text, charset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
