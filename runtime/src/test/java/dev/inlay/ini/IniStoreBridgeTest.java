package dev.inlay.ini;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.ini.IniDialect.PYTHON;
import static dev.inlay.ini.IniDialect.STANDARD;
import static dev.inlay.ini.IniDialect.WINDOWS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.StoreChange;
import dev.inlay.StoreChange.Move;
import dev.inlay.StoreChange.Put;
import dev.inlay.StoreChange.Remove;
import dev.inlay.StoreChange.Suggest;
import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IniStoreBridgeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          8080 ; http       | TEXT      | 8080 ; http     | true
          8080 ; http       | WORD      | 8080            | false
          8080;http         | WORD      | 8080            | false
          8080 #http        | WORD      | 8080            | false
          "8080" ; http     | WORD      | 8080            | false
          ; none            | WORD      | ``              | false
          `#ff0000 ; red`   | WORD      | #ff0000         | false
          C#                | WORD      | C#              | false
          1;5               | WORD      | 1;5             | false
          1;2;3             | WORD_LIST | 1;2;3           | false
          1 ; 2 ; 3         | WORD_LIST | 1 ; 2 ; 3       | true
          1, 2 ; 2 ports    | WORD_LIST | 1, 2            | false
          red ; green       | WORD_LIST | red             | true
          `#f00, #0f0`      | WORD_LIST | #f00, #0f0      | false
          "a";"b"           | TEXT_LIST | "a"             | true
          "1";"2"           | WORD_LIST | "1"             | true
          "a";b             | TEXT      | a               | true
          "80";http         | WORD      | 80              | false
          "a","b"           | TEXT_LIST | "a","b"         | false
          "a, b"            | TEXT_LIST | "a, b"          | true
          "a, b",           | TEXT_LIST | "a, b",         | false
          a, "b ; c" ; d    | TEXT_LIST | a, "b ; c"      | false
          "a", b ; c        | TEXT_LIST | "a", b ; c      | true
          """)
  void theFormDecidesWhatIsAComment(String written, Form form, String read, boolean doubtful) {
    StoreEntry entry = contents("k = " + written, STANDARD).entries().get(0);

    assertThat(entry.value(form)).isEqualTo(StoreValue.ofText(read));
    assertThat(entry.doubt(form).isPresent()).isEqualTo(doubtful);
  }

  @Test
  void otherDialectsCutNoCommentAndSaySo() {
    for (IniDialect dialect : List.of(WINDOWS, PYTHON)) {
      StoreEntry entry = contents("[s]\nk = 80 ; http", dialect).entries().get(0);

      assertThat(entry.value(Form.WORD).text()).isEqualTo("80 ; http");
      assertThat(entry.doubt(Form.WORD)).isPresent();
    }
  }

  @Test
  void repeatedKeysAreEmittedAsTheDialectReadsThem() {
    String text = "[s]\nk=1\nk=2\nl[]=a, b\nl[]=c\n";

    assertThat(listed(text, STANDARD))
        .containsExactly("f:2 k 1", "f:3 k 2", "f:4 l \"a, b\"", "f:5 l c")
        .inOrder();
    assertThat(listed(text, WINDOWS)).containsExactly("f:2 k 1", "f:4 l \"a, b\"", "f:5 l c");
    assertThat(listed(text, PYTHON)).containsExactly("f:3 k 2", "f:4 l \"a, b\"", "f:5 l c");
    assertThat(contents(text, STANDARD).problems()).isEmpty();
    assertThat(contents(text, WINDOWS).problems())
        .containsExactly(Problem.warning("f:3", "the key is repeated, and its first value counts"));
  }

  @Test
  void contentsCarryTheDialectsNaming() {
    StoreContents contents =
        contents("[a/b]\n", STANDARD.withSectionSeparator("/").withCaseSensitiveNames(true));

    assertThat(contents.sections()).containsExactly("a/b");
    assertThat(contents.separator()).isEqualTo("/");
    assertThat(contents.ignoresCase()).isFalse();
    assertThat(contents.layout()).isEqualTo(Layout.SECTIONS);
    assertThat(contents("", WINDOWS).layout()).isEqualTo(Layout.NAMED_ROOT);
    assertThat(contents("", PYTHON).layout()).isEqualTo(Layout.INHERITED_ROOT);
  }

  @Test
  void contentsOutliveEditsAndFailOneEntryAtATime() {
    IniDocument document =
        IniDocument.parse("a=1\nb=${a}\nc=${x}\nd\n", STANDARD.withExtendedInterpolation());
    List<StoreEntry> entries = document.toStoreContents("f").entries();
    document.set("", "a", "2");

    assertThat(entries.get(1).value(Form.WORD).text()).isEqualTo("1");
    assertThat(assertThrows(ConfigException.class, () -> entries.get(2).value(Form.TEXT)))
        .hasMessageThat()
        .startsWith("f:3: ");
    assertThat(entries.get(3).value(Form.BOOLEAN)).isEqualTo(StoreValue.none());
  }

  @Test
  void theDialectsWordsAreWrittenAndRead() {
    IniDialect dialect = STANDARD.withBooleanWords("ja", "nein");
    Put put = new Put("", "k", StoreValue.ofBoolean(false), Form.BOOLEAN, "");

    assertThat(apply("k = yes ; c\n", dialect, put)).isEqualTo("k = nein ; c\n");
    assertThat(contents("k = JA ; c", dialect).entries().get(0).value(Form.BOOLEAN))
        .isEqualTo(StoreValue.ofBoolean(true));
  }

  @Test
  void aCommentSurvivesAPut() {
    assertThat(apply("k = 80   ; http\n", STANDARD, number("", "k", "")))
        .isEqualTo("k = 1   ; http\n");
    assertThat(apply("k = ; none\n", STANDARD, number("", "k", ""))).isEqualTo("k = 1 ; none\n");
    assertThat(apply("k = \"x\" ; c\n", STANDARD, list("a", "b")))
        .isEqualTo("k = \"a\", \"b\" ; c\n");
    assertThat(apply("k = \"x\" ; c\n", STANDARD, list())).isEqualTo("k = \n; c\n");
  }

  @Test
  void aSingleValueChangesOnlyTheLineThatCounts() {
    Put put = number("s", "k", "");

    assertThat(apply("[s]\nk=7 ; old\nk=8\n", STANDARD, put)).isEqualTo("[s]\nk=7 ; old\nk=1\n");
    assertThat(apply("[s]\nk=7\nk=8\n", WINDOWS, put)).isEqualTo("[s]\nk=1\nk=8\n");
    assertThat(apply("[s]\nk[]=7\nk=8\n", STANDARD, put)).isEqualTo("[s]\nk[]=7\nk=1\n");
    assertThat(apply("[s]\nk=7\nk[]=8\n", STANDARD, put)).isEqualTo("[s]\nk=7\nk[]=1\n");
  }

  @Test
  void aReplacementCharacterIsRefusedWhereItWouldReadAsDamage() {
    byte[] strayByte = {'a', '=', (byte) 0xC3, (byte) 0xA9, '\n', 'b', '=', (byte) 0xBD, '\n'};
    Put put = new Put("", "k", StoreValue.ofText("\uFFFD"), Form.TEXT, "");

    assertThat(
            assertThrows(
                ConfigException.class, () -> IniDocument.parse(strayByte).apply(List.of(put), "f")))
        .hasMessageThat()
        .contains("U+FFFD");
    assertThat(apply("k=1\n", STANDARD, put)).isEqualTo("k=\uFFFD\n");
  }

  @Test
  void aListKeepsTheFilesStyle() {
    assertThat(apply("k=x\n", STANDARD, list("a", "b,c"))).isEqualTo("k=a, \"b,c\"\n");
    assertThat(apply("k=x\nk=y\nk=z\n", STANDARD, list("a", "b,c"))).isEqualTo("k=a\nk=\"b,c\",\n");
    assertThat(apply("K[]=x\n", STANDARD, list("a", "b,c"))).isEqualTo("K[]=a\nK[]=b,c\n");
    assertThat(apply("k[]=x\nk[]=y\n", STANDARD, list())).isEqualTo("k=\n");
    assertThat(apply("k=x\nk[]=y\nj=1\n", STANDARD, new Remove("", "k"))).isEqualTo("j=1\n");
  }

  @Test
  void aKeyThatWouldReadAsAnItemIsRefused() {
    assertThat(
            assertThrows(ConfigException.class, () -> apply("", STANDARD, number("", "k[]", ""))))
        .hasMessageThat()
        .startsWith("f: \"k[]\" cannot be a key");
  }

  @Test
  void aRefusedItemLeavesTheListReadable() {
    IniDocument document = IniDocument.parse("[s]\nk[]=1\n", WINDOWS);
    Put put = new Put("s", "k", StoreValue.ofItems(List.of("a\nb")), Form.TEXT_LIST, "");

    assertThrows(ConfigException.class, () -> document.apply(List.of(put), "f"));
    assertThat(document.getAll("s", "k[]")).containsExactly("1");
  }

  @Test
  void aFileMadeFromNothingLooksWrittenByHand() {
    String made =
        apply(
            "",
            STANDARD,
            number("Network", "port", "Where to listen.\r\n\r\n" + "long ".repeat(20)),
            new Suggest(number("Network", "retries", "How often.")),
            number("", "tabs", "Width of a tab."),
            number("Window", "x", ""),
            number("Window", "y", ""));

    assertThat(made.replace(System.lineSeparator(), "\n"))
        .isEqualTo(
            """
            ; Width of a tab.
            tabs = 1

            [Network]
            ; Where to listen.
            ;
            ; long long long long long long long long long long long long long long long
            ; long long long long long
            port = 1

            ; How often.
            ; retries = 1

            [Window]
            x = 1
            y = 1
            """);
  }

  @Test
  void aSuggestionIsMadeOnceAndItsKeyGoesRightUnderIt() {
    StoreChange[] suggestions = {
      new Suggest(number("s", "a", "A.")), new Suggest(number("s", "b", "B."))
    };
    String template = apply("[s]\n", STANDARD, suggestions);

    assertThat(template).isEqualTo("[s]\n; A.\n; a = 1\n\n; B.\n; b = 1\n");
    assertThat(apply(template, STANDARD, suggestions)).isEqualTo(template);
    assertThat(apply(template, STANDARD, number("s", "a", "A.")))
        .isEqualTo("[s]\n; A.\n; a = 1\na = 1\n\n; B.\n; b = 1\n");
  }

  @Test
  void proseIsNotTakenForASuggestion() {
    assertThat(apply("; Port: see below\nj = 2\n", STANDARD, number("", "port", "")))
        .isEqualTo("; Port: see below\nj = 2\nport = 1\n");
  }

  @Test
  void aKeyThatIsResetAndSetAgainHasOneDescription() {
    String first = apply("[s]\n", STANDARD, number("s", "a", "A."), number("s", "b", "B."));
    String reset = apply(first, STANDARD, new Remove("s", "a"));

    assertThat(apply(reset, STANDARD, number("s", "a", "A."))).isEqualTo(first);
  }

  @Test
  void aReferenceThatGivesAListSeveralLinesIsADoubtBesideOtherItems() {
    String text = "base = <<<END\na\nb\nEND\nmore = ${base}, c\nsame = ${base}\nbad = ${none}\n";

    assertThat(
            contents(text, STANDARD.withExtendedInterpolation()).entries().stream()
                .filter(entry -> entry.doubt(Form.TEXT_LIST).isPresent())
                .map(StoreEntry::key))
        .containsExactly("more");
  }

  @Test
  void aMovedKeyKeepsItsPlaceAndItsComments() {
    String text = "[s]\n; Why.\n  old: '80' ; http\nl[] = a\nl[] = b\n";

    assertThat(apply(text, STANDARD, new Move("s", "old", "S", "k"), new Move("s", "l", "s", "m")))
        .isEqualTo("[s]\n; Why.\n  k: '80' ; http\nm[] = a\nm[] = b\n");
  }

  @Test
  void aKeyTakesItsCommentsToAnotherSection() {
    String text = "[s]\r\n# Why.\r\nk = 80 ; http\r\nj = 1\r\n[t]\r\ni = 2";

    assertThat(apply(text, STANDARD, new Move("s", "k", "t", "k")))
        .isEqualTo("[s]\r\nj = 1\r\n[t]\r\ni = 2\r\n# Why.\r\nk = 80 ; http\r\n");
  }

  @Test
  void aMoveReplacesNoKeyAndAddsNoLine() {
    String text = "[s]\nk = 1\nj = 2\n";

    for (String key : List.of("j", "a\n[b]", "; c", "d = e")) {
      assertThat(apply(text, STANDARD, new Move("s", "k", "s", key))).isEqualTo(text);
    }
  }

  private static Put number(String section, String key, String description) {
    return new Put(section, key, StoreValue.ofInt32(1), Form.WORD, description);
  }

  private static Put list(String... items) {
    return new Put("", "k", StoreValue.ofItems(List.of(items)), Form.TEXT_LIST, "");
  }

  private static String apply(String text, IniDialect dialect, StoreChange... changes) {
    IniDocument document = IniDocument.parse(text, dialect);
    document.apply(List.of(changes), "f");
    return document.toText();
  }

  private static StoreContents contents(String text, IniDialect dialect) {
    return IniDocument.parse(text, dialect).toStoreContents("f");
  }

  private static List<String> listed(String text, IniDialect dialect) {
    return contents(text, dialect).entries().stream()
        .map(e -> e.location() + " " + e.key() + " " + e.value(Form.TEXT_LIST).text())
        .toList();
  }
}
