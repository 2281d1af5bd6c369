package dev.inlay.ini;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Public files under {@code ini/}, and what other parsers read from them in {@code expected/}:
 * {@code standard.tsv}, {@code windows.tsv} and {@code python.tsv}, whose rows are a file, a
 * section, a key and a value.
 */
@EnabledIfSystemProperty(
    named = "inlay.corpus",
    matches = ".+",
    disabledReason = "-Dinlay.corpus names no folder of outside files")
class IniCorpusTest {
  static final List<IniDialect> DIALECTS =
      List.of(IniDialect.STANDARD, IniDialect.WINDOWS, IniDialect.PYTHON, IniDialect.PLAIN);

  /** Those for which the corpus has the values that another parser reads. */
  static final List<IniDialect> DIALECTS_WITH_TABLES =
      List.of(IniDialect.STANDARD, IniDialect.WINDOWS, IniDialect.PYTHON);

  private final Path corpus = Path.of(System.getProperty("inlay.corpus"));

  @ParameterizedTest
  @FieldSource("DIALECTS")
  void everyFileComesBackIdenticalAndCanBeEdited(IniDialect dialect) throws IOException {
    List<Path> files;
    try (Stream<Path> found = Files.walk(corpus.resolve("ini"))) {
      files = found.filter(Files::isRegularFile).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      byte[] bytes = Files.readAllBytes(file);
      IniDocument document = IniDocument.read(file, dialect);
      assertWithMessage("%s", file).that(document.toBytes()).isEqualTo(bytes);

      String section = document.sections().stream().findFirst().orElse("");
      if (document.hasSection(section)) {
        document.set(section, "added", "1");
        IniDocument saved = IniDocument.parse(document.toBytes(), dialect);
        assertWithMessage("%s", file).that(saved.get(section, "added")).hasValue("1");
        assertWithMessage("%s", file).that(saved.toMap()).isEqualTo(document.toMap());
      }
    }
  }

  @ParameterizedTest
  @FieldSource("DIALECTS_WITH_TABLES")
  void everyValueIsWhatTheReferenceParserReads(IniDialect dialect) throws IOException {
    String table = "expected/" + dialect.toString().toLowerCase(Locale.ROOT) + ".tsv";
    List<String> rows = Files.readAllLines(corpus.resolve(table));
    assertThat(rows).isNotEmpty();
    var documents = new HashMap<String, IniDocument>();
    var wrong = new ArrayList<String>();
    for (String row : rows) {
      List<String> cells = Stream.of(row.split("\t", -1)).map(String::translateEscapes).toList();
      Optional<String> read =
          documents
              .computeIfAbsent(cells.get(0), f -> IniDocument.read(corpus.resolve(f), dialect))
              .get(cells.get(1), cells.get(2));
      if (!read.equals(Optional.of(cells.get(3)))) {
        wrong.add(row + " read as " + read);
      }
    }
    assertThat(wrong).isEmpty();
  }
}
