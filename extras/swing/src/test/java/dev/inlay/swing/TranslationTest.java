package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.internal.swing.Word;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The window of a user whose locale is German. */
class TranslationTest {
  private static final String GERMAN =
      """
      inlay.expected = Erwartet: {0}.
      inlay.required = Pflichtfeld.
      inlay.bad-item = „{0}“: {1}
      inlay.bad-stored = Unbrauchbar in {0}. {1}
      inlay.decimal-comma = Bitte mit Komma.
      inlay.locked = Gesperrt. {0}
      inlay.managed = Verwaltet.
      inlay.cannot-save = {0} ist nicht schreibbar.
      inlay.a-whole-number = ganze Zahl
      inlay.a-number = Zahl
      inlay.a-text = Text
      inlay.a-duration = Dauer
      inlay.a-size = Größe
      inlay.a-url = Adresse
      inlay.a-color = Farbe
      inlay.such-as = {0} wie {1}
      inlay.from-to = {0} von {1} bis {2}
      inlay.at-least = {0} ab {1}
      inlay.matching = {0} nach {1}
      """;

  private final Locale former = Locale.getDefault(Locale.Category.FORMAT);
  @TempDir Path folder;

  @BeforeEach
  void writeNumbersInGerman() {
    Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
  }

  @AfterEach
  void restoreLocale() {
    Locale.setDefault(Locale.Category.FORMAT, former);
  }

  @Test
  void numbersHaveACommaOnScreenAndAPointInTheFile() throws IOException {
    Atelier atelier = open("[weights]\nbold = 0.7\n");
    Tree tree = atelier.tree;
    assertThat(tree.text("Scale")).isEqualTo("1,5");
    assertThat(tree.text("Price")).isEqualTo("9,90");
    assertThat(tree.column("Stops", 0)).containsExactly("0,5", "1,5");
    assertThat(tree.column("Weights", 1)).containsExactly("0,7");
    assertThat(atelier.panel.isModified()).isFalse();

    tree.type("Scale", "0,5");
    tree.type("Price", "1,000");
    tree.type("Pause", "1,5m");
    tree.type("Cache", "1,5 kB");
    tree.typeInCell("Stops", 0, 0, "0,25");
    tree.typeInCell("Weights", 0, 1, "0,9");
    AtelierConfig saved = atelier.applied();
    assertThat(atelier.text()).contains("scale = 0.5");
    assertThat(saved.numbers().price()).isEqualTo(new BigDecimal("1.000"));
    assertThat(saved.numbers().pause()).isEqualTo(Duration.ofSeconds(90));
    assertThat(saved.numbers().cache().bytes()).isEqualTo(1500);
    assertThat(saved.numbers().stops()).containsExactly(0.25, 1.5);
    assertThat(saved.weights()).containsExactly("bold", 0.9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Scale   | 1.000       | Bitte mit Komma.
          Scale   | 0.5         | Bitte mit Komma.
          Price   | 1.000,5     | Bitte mit Komma.
          Cache   | 1.500 MB    | Bitte mit Komma.
          Scale   | viel        | Erwartet: Zahl wie 1,5.
          Scale   | ''          | Pflichtfeld.
          Zoom    | 2,5         | Erwartet: Zahl von 0,25 bis 2,0.
          Opacity | 1,5         | Erwartet: Zahl von 0,0 bis 1,0.
          Fee     | 10.000      | Bitte mit Komma.
          Fade    | 1.000s      | Bitte mit Komma.
          Chunk   | 1.000 kB    | Bitte mit Komma.
          Copies  | 1.000       | Erwartet: ganze Zahl wie 42.
          Copies  | 3000000000  | Erwartet: ganze Zahl von -2147483648 bis 2147483647.
          Grid    | 11          | Erwartet: ganze Zahl von 1 bis 10.
          Pause   | 5s          | Erwartet: Dauer ab 10s.
          Cache   | viel        | Erwartet: Größe wie 64MiB.
          Code    | A1          | Erwartet: Text nach [a-z]+.
          Gallery | hier        | Erwartet: Adresse wie https://example.org/.
          Ink     | blau        | Erwartet: Farbe wie 0,0,255.
          """)
  void badInputIsRefusedInTheWordsOfTheBundle(String label, String typed, String message)
      throws IOException {
    Atelier atelier = open("");
    atelier.tree.type(label, typed);
    assertThat(atelier.tree.description(label)).isEqualTo(message);
    assertThat(atelier.panel.apply()).isFalse();
    assertThat(atelier.tree.description(label)).isEqualTo(message);
    assertThat(atelier.tree.text(label)).isEqualTo(typed);
    assertThat(atelier.text()).isEmpty();
  }

  @Test
  void soAreItemsEntriesAndStoredValues() throws IOException {
    Atelier atelier = open("grid = 99\n[weights]\nbold = 1\n");
    Tree tree = atelier.tree;
    assertThat(tree.description("Grid"))
        .isEqualTo("Unbrauchbar in " + atelier.user + ":1. Erwartet: ganze Zahl von 1 bis 10.");
    tree.typeInCell("Stops", 1, 0, "1,5x");
    assertThat(tree.description("Stops")).isEqualTo("„1,5x“: Erwartet: Zahl wie 1,5.");
    tree.typeInCell("Stops", 1, 0, "1.000");
    assertThat(tree.description("Stops")).isEqualTo("Bitte mit Komma.");
    tree.typeInCell("Weights", 0, 1, "1.000");
    assertThat(tree.description("Weights")).isEqualTo("bold: Bitte mit Komma.");
    assertThat(tree.column("Weights", 1)).containsExactly("1.000");

    tree.press("Add: Brush");
    assertThat(atelier.panel.apply()).isFalse();
    assertThat(tree.description("Width")).isEqualTo("Pflichtfeld.");
  }

  @Test
  void aLockThatHasJustArrivedIsWordedToo() throws IOException {
    Atelier atelier = open("");
    atelier.tree.type("Scale", "2");
    Files.writeString(atelier.policy, "[numbers]\nscale = 3\n");
    assertThat(atelier.panel.apply()).isFalse();
    assertThat(atelier.tree.paragraphs()).contains("Not saved. Gesperrt. Verwaltet.");
  }

  @Test
  void soIsAFileThatCannotBeWritten() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    ResourceBundle german = bundle(GERMAN);
    var atelier = new Atelier(inner, "", builder -> builder.words(german));
    atelier.tree.type("Scale", "2");
    Files.delete(atelier.user);
    Files.delete(inner);
    Files.createFile(inner);
    assertThat(atelier.panel.apply()).isFalse();
    assertThat(atelier.tree.paragraphs()).contains(atelier.user + " ist nicht schreibbar.");
  }

  @Test
  void aConverterKeepsItsOwnForm() throws IOException {
    Atelier atelier = open("");
    assertThat(atelier.tree.text("Legacy")).isEqualTo("0,5");
    atelier.tree.type("Legacy", "0,7");
    assertThat(atelier.applied().numbers().legacy()).isEqualTo(0.7);
  }

  @Test
  void withoutABundleTheBoundsStillHaveACommaAndOtherErrorsTheirExactCause() throws IOException {
    Tree tree = new Atelier(folder, "").tree;
    tree.type("Zoom", "3");
    tree.type("Copies", "1,5");
    assertThat(tree.description("Zoom")).isEqualTo("Expected a number from 0,25 to 2,0.");
    assertThat(tree.description("Copies")).contains("it has a fraction");
  }

  @Test
  void unknownKeysAreLoggedOnce() throws IOException {
    ResourceBundle bundle =
        bundle(
            """
            inlay.search = Suchen
            inlay.serach = Suchen
            numbers.label = Zahlen
            numbers.scale.description = Maßstab
            numbers.sacle.label = Maßstab
            brush.*.width.label = Breite
            language.choice.tlh = Klingonisch
            zoom.choice.big = Groß
            page.Nowhere = Nirgends
            """);
    var logged = new ArrayList<String>();
    Logger logger = Logger.getLogger("dev.inlay");
    var handler =
        new Handler() {
          @Override
          public void publish(LogRecord entry) {
            logged.add(entry.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    logger.addHandler(handler);
    try {
      new Atelier(folder, "", builder -> builder.words(bundle));
      new Atelier(folder, "", builder -> builder.words(bundle));
    } finally {
      logger.removeHandler(handler);
    }
    assertThat(logged).hasSize(1);
    assertThat(logged.get(0))
        .endsWith(": inlay.serach, numbers.sacle.label, page.Nowhere, zoom.choice.big");
  }

  @Test
  void theTemplateHasExactlyTheWindowsKeys() throws IOException {
    List<String> keys = Stream.of(Word.values()).map(Word::key).toList();
    try (InputStream template = SettingsPanel.class.getResourceAsStream("words.properties")) {
      assertThat(new PropertyResourceBundle(template).keySet()).containsExactlyElementsIn(keys);
    }
  }

  private Atelier open(String text) throws IOException {
    ResourceBundle german = bundle(GERMAN);
    return new Atelier(folder, text, builder -> builder.words(german));
  }

  private static ResourceBundle bundle(String text) throws IOException {
    return new PropertyResourceBundle(new StringReader(text));
  }
}
