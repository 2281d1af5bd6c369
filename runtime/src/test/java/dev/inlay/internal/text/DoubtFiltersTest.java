package dev.inlay.internal.text;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ConfigException;
import dev.inlay.StoreContents;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.convert.Types;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.LineScanner;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.ini.dialect.Unfiltered;
import dev.inlay.internal.ini.read.DecodedFile;
import dev.inlay.internal.ini.read.FileWarnings;
import dev.inlay.internal.ini.read.Index;
import dev.inlay.internal.ini.read.IndexedEntry;
import dev.inlay.internal.list.ListDoubts;
import dev.inlay.internal.list.Separator;
import dev.inlay.internal.match.NameDoubts;
import dev.inlay.internal.properties.PropertiesFile;
import dev.inlay.internal.scalar.PathText;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

/**
 * Holds the quick filters to the list of doubts. Each text is checked with and without each filter,
 * and both ways must give the same warning.
 */
class DoubtFiltersTest {
  private static final long SEED = Long.getLong("inlay.seed", 1);
  private static final int VARIANTS = 100;

  private static final String BEYOND_ASCII = "é“”«»＝：\u00a0\u00ad\u200b\u200d\ufeff";

  private static final List<Dialect> DIALECTS =
      List.of(
          Dialect.STANDARD,
          Dialect.STANDARD.with(Dialect.INLINE_COMMENTS, true).withSigns("=", List.of("//")),
          Dialect.WINDOWS,
          Dialect.PYTHON,
          Dialect.PLAIN,
          Dialect.GIT,
          Dialect.DESKTOP,
          Dialect.SYSTEMD,
          Dialect.MYSQL);

  /** Every warning that the checks have given. */
  private final List<String> raised = new ArrayList<>();

  /** The excluded doubts have no filter, and come from stores or keys that a text cannot mimic. */
  @ParameterizedTest
  @EnumSource(
      mode = Mode.EXCLUDE,
      names = {
        "QUOTED_VARIABLE",
        "QUOTED_VARIABLE_LIST",
        "DATA_AFTER_TERMINATOR",
        "FULL_WIDTH_IN_NAME"
      })
  void anExampleRaisesItsDoubtThroughEveryFilter(Doubt doubt) {
    check(doubt.example);

    String warning =
        Arrays.stream(doubt.warning().split("\\{}"))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*"));
    assertWithMessage("%s among %s", doubt, raised)
        .that(raised.stream().anyMatch(found -> found.matches(warning + ".*")))
        .isTrue();
  }

  /** A variant often loses the one character that a filter knew, and still raises the doubt. */
  @ParameterizedTest
  @EnumSource
  void noFilterHidesADoubtInAVariantOfAnExample(Doubt doubt) {
    var random = new Random(SEED + doubt.name().hashCode());
    for (int i = 0; i < VARIANTS; i++) {
      var text = new StringBuilder(doubt.example);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int start = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), start + random.nextInt(4));
        text.replace(start, end, random.nextBoolean() ? "" : anyCharacter(random));
      }
      check(text.toString());
    }
  }

  @Test
  void noFilterHidesADoubtAboutOneCharacter() {
    for (char c = 0; c < 0x80; c++) {
      for (String shape : List.of("_", "_a", "a_", "_a_", "a_b", "a _ b", "_ a", "_a, b_")) {
        check(shape.replace('_', c));
      }
    }
  }

  private static String anyCharacter(Random random) {
    return random.nextInt(8) == 0
        ? String.valueOf(BEYOND_ASCII.charAt(random.nextInt(BEYOND_ASCII.length())))
        : Character.toString(random.nextInt(0x80));
  }

  private void check(String text) {
    checkAsText(text);
    checkAsList(text);
    checkAsName(text);
    for (String line : List.of(text, "key=" + text)) {
      for (Dialect dialect : DIALECTS) {
        checkAsIniLine(line, dialect);
      }
    }
    for (Charset charset : List.of(UTF_8, ISO_8859_1)) {
      checkAsIniFile(text, charset, Dialect.STANDARD);
      checkAsIniFile(text, charset, Dialect.GIT);
    }
    readAsProperties(text);
  }

  private void checkAsText(String text) {
    StoreValue value = StoreValue.ofText(text);
    Optional<String> inText = Optional.ofNullable(TextDoubts.strayMarks(text));
    Optional<String> inPath = inText.or(() -> PathText.doubt(text, false));
    agree("String", text, Types.ofString().doubt(value), inText);
    agree("Path", text, Types.ofPath().doubt(value), inPath);
  }

  private void checkAsList(String text) {
    ValueType<List<String>> list = Types.listOf(Types.ofString());
    StoreValue value = StoreValue.ofText(text);
    StoreValue items = StoreValue.ofItems(List.of(text, "last"));
    agree("items", text, list.doubt(items), ListDoubts.of(items, null));
    agree(
        "list with spaces",
        text,
        Types.separatedBy(list, " ").doubt(value),
        ListDoubts.of(value, new Separator(" ")));
    try {
      agree("list", text, list.doubt(value), ListDoubts.of(value, null));
    } catch (IllegalArgumentException notAList) {
      // A list that is refused is not in doubt.
    }
  }

  private void checkAsName(String text) {
    String doubt = NameDoubts.ofKey(text);
    if (doubt == null) {
      assertWithMessage("name %s", text).that(TextDoubts.firstInvisible(text)).isNull();
    } else {
      raised.add(doubt);
    }
  }

  private void checkAsIniLine(String text, Dialect dialect) {
    LineScanner line = LineScanner.onFirstLine(text, dialect);
    if (line.kind != LineScanner.ENTRY) {
      return;
    }
    RawValue value = line.value();
    for (Form form : Form.values()) {
      agree(dialect + " " + form, text, value.doubt(form), Unfiltered.doubt(value, form));
    }
    if (value.isPresent) {
      String fromKey = text.substring(line.nameStart);
      Optional<String> flaw = Unfiltered.flaw(fromKey, line.nameEnd - line.nameStart, dialect);
      agree(dialect + " line", text, Optional.empty(), flaw);
    }
  }

  private static void checkAsIniFile(String text, Charset charset, Dialect dialect) {
    byte[] bytes = ("[section]\nfirst = " + text + "\n").getBytes(charset);
    Index index;
    try {
      index = new Index(DecodedFile.of(bytes, "test.ini", dialect), "test.ini");
    } catch (ConfigException binary) {
      return;
    }
    assertWithMessage("%s file with %s", dialect, Quoting.quote(text))
        .that(IndexedEntry.contents(index).problems())
        .containsAtLeastElementsIn(new FileWarnings(index).problems());
  }

  /** This format has no filter, so its doubts are only collected. */
  private void readAsProperties(String text) {
    StoreContents contents;
    try {
      contents = PropertiesFile.parse(text.getBytes(UTF_8), "test.properties").contents();
    } catch (ConfigException binary) {
      return;
    }
    contents.problems().forEach(problem -> raised.add(problem.message()));
    for (Form form : Form.values()) {
      contents.entries().forEach(entry -> entry.doubt(form).ifPresent(raised::add));
    }
  }

  private void agree(
      String reader, String text, Optional<String> filtered, Optional<String> unfiltered) {
    assertWithMessage("%s read as %s, with seed %s", Quoting.quote(text), reader, SEED)
        .that(filtered)
        .isEqualTo(unfiltered);
    filtered.ifPresent(raised::add);
  }
}
