package dev.inlay.ini;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.ini.IniDialect.PYTHON;
import static dev.inlay.ini.IniDialect.STANDARD;
import static dev.inlay.ini.IniDialect.WINDOWS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class IniReadingTest {
  static final List<IniDialect> DIALECTS = List.of(STANDARD, WINDOWS, PYTHON);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          k = a=b                | a=b                | a=b                | a=b
          k = "a b "             | `a b `             | `a b `             | "a b "
          k = 'a'                | a                  | a                  | 'a'
          k = "a ""b"" c"        | a "b" c            | a ""b"" c          | "a ""b"" c"
          k = "a" ; c            | a                  | "a" ; c            | "a" ; c
          k = "a","b"            | "a","b"            | a","b              | "a","b"
          k = e"\\u0041"         | A                  | e"\\u0041"         | e"\\u0041"
          k = p;a#ss ; word      | p;a#ss ; word      | p;a#ss ; word      | p;a#ss ; word
          k = #ff0000            | #ff0000            | #ff0000            | #ff0000
          k = C:\\new\\          | C:\\new\\          | C:\\new\\          | C:\\new\\
          k = \\\\server\\share  | \\\\server\\share  | \\\\server\\share  | \\\\server\\share
          k = %(x)s ${x}         | %(x)s ${x}         | %(x)s ${x}         | %(x)s ${x}
          k: a=b                 | a=b                |                    | a=b
          k:a                    | a                  |                    | a
          k:x = a                |                    |                    | x = a
          k                      | ``                 |                    |
          k ; alone              | ``                 |                    |
          """)
  void eachDialectReadsALineItsOwnWay(String line, String standard, String windows, String python) {
    String text = "[s]\n" + line + "\nnext = 1\n";
    String[] expected = {standard, windows, python};
    for (int i = 0; i < expected.length; i++) {
      IniDocument document = IniDocument.parse(text, DIALECTS.get(i));
      assertThat(document.get("s", "k").orElse(null)).isEqualTo(expected[i]);
      assertThat(document.get("s", "next")).hasValue("1");
    }
  }

  @Test
  void namesAreListedOnceInFileOrder() {
    IniDocument document = IniDocument.parse("r=0\n[b]\nz=1\ny=2\n[a]\n[B]\nZ=3\nx=4\n");

    assertThat(document.sections()).containsExactly("", "b", "a").inOrder();
    assertThat(document.keys("b")).containsExactly("z", "y", "x").inOrder();
    assertThat(document.getAll("b", "z")).containsExactly("1", "3").inOrder();
    assertThat(document.hasSection("A")).isTrue();
    assertThat(document.hasKey("a", "z")).isFalse();
    assertThat(document.toMap())
        .containsExactly(
            "", Map.of("r", "0"), "b", Map.of("z", "3", "y", "2", "x", "4"), "a", Map.of());
  }

  @Test
  void repeatsFollowTheDialect() {
    String text = "[s]\nk=1\nk=2\n[s]\nj=3\n";

    assertThat(values(text, STANDARD)).containsExactly("k", "2", "j", "3");
    assertThat(values(text, WINDOWS)).containsExactly("k", "1");
    assertThat(values(text, PYTHON)).containsExactly("k", "2", "j", "3");
    assertThat(places(text, STANDARD)).containsExactly("<text>:3");
    assertThat(places(text, WINDOWS)).containsExactly("<text>:3", "<text>:4");
    assertThat(places(text, PYTHON)).containsExactly("<text>:3", "<text>:4");
  }

  @ParameterizedTest
  @FieldSource("DIALECTS")
  void keysUnderABrokenHeaderNeverJoinTheSectionAbove(IniDialect dialect) {
    IniDocument document = IniDocument.parse("[a]\n[Network ; c\nport=1\n[]\nlost=2\n", dialect);

    assertThat(document.toMap()).containsExactly("a", Map.of(), "Network", Map.of("port", "1"));
    assertThat(places(document.toText(), dialect)).containsExactly("<text>:2", "<text>:4");
  }

  @ParameterizedTest
  @FieldSource("DIALECTS")
  void aLineThatIsNotUnderstoodIsReportedByNumberAndNeverQuoted(IniDialect dialect) {
    List<Problem> problems = IniDocument.parse("[s]\r\n\r\n\r=hunter2\n", dialect).problems();

    assertThat(problems).hasSize(1);
    assertThat(problems.get(0).location()).isEqualTo("<text>:4");
    assertThat(problems.get(0).message()).doesNotContain("hunter2");
  }

  @Test
  void onlyStandardReadsKeysBeforeTheFirstHeader() {
    assertThat(IniDocument.parse("k=1").get("", "k")).hasValue("1");
    for (IniDialect dialect : List.of(WINDOWS, PYTHON)) {
      assertThat(IniDocument.parse("k=1", dialect).sections()).isEmpty();
      assertThat(places("k=1", dialect)).containsExactly("<text>:1");
    }
  }

  @Test
  void eachDialectEndsAHeaderItsOwnWay() {
    String text = "[ a[1] ] ; see [b]\n";

    assertThat(IniDocument.parse(text).sections()).containsExactly("a[1]");
    assertThat(IniDocument.parse(text, WINDOWS).sections()).containsExactly("a[1");
    assertThat(IniDocument.parse(text, PYTHON).sections()).containsExactly(" a[1] ] ; see [b");
  }

  @Test
  void aHashBeginsAKeyInWindows() {
    assertThat(values("[s]\n#k=v\n;j=w\n", WINDOWS)).containsExactly("#k", "v");
  }

  @Test
  void textThatMayHoldACommentOrAStrayQuoteGetsAWarning() {
    String text = "a = Issue #42\nb = #ff0000\nc = a;b\nd = \"x\ne = \"a b.exe\" -c\nf = ; none\n";

    assertThat(places(text, STANDARD)).containsExactly("<text>:1", "<text>:4", "<text>:6");
  }

  @Test
  void textThatTouchesAClosingQuoteIsACommentWithAWarning() {
    String text = "[s]\na=\"C:\\a b\";C:\\c\nb='pa'#ss\nc=\"x\" ;c\nd=\"x\";\n";

    assertThat(values(text, STANDARD))
        .containsExactly("a", "C:\\a b", "b", "pa", "c", "x", "d", "x");
    assertThat(places(text, STANDARD)).containsExactly("<text>:2", "<text>:3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          skip-networking   # note: off | skip-networking | ''
          debug # see http://x          | debug           | ''
          debug #see http://x?a=b       | debug           | ''
          debug ;level=3                | debug           | ''
          debug  #level=3               | debug           | ''
          debug # 1=on                  | debug           | ''
          debug #                       | debug           | ''
          port:80 ; or=81               | port            | 80 ; or=81
          Track #1 = x                  | Track #1        | x
          Track #1 title: x             | Track #1 title  | x
          Room #a = x                   | Room #a         | x
          Phone # = 5                   | Phone #         | 5
          C# = x                        | C#              | x
          """)
  void aDelimiterInACommentEndsNoKey(String line, String key, String value) {
    assertThat(values("[s]\n" + line, STANDARD)).containsExactly(key, value);
  }

  @Test
  void aKeyThatMayHaveLostItsValueToACommentIsADoubt() {
    IniDocument document = IniDocument.parse("debug # note: on\nPart # 2 = x\nFish ; chips=3\n");

    assertThat(document.problems().stream().map(Problem::location))
        .containsExactly("<text>:2", "<text>:3");
    assertThat(document.problems().get(0).message()).contains("the key has no value");
  }

  @Test
  void aBlockHoldsAnyLines() {
    String text = "[s]\r\nk = <<<END ; c\r\n [x]\r\n\r\n; y \r\n  END\r\nj = 1\r\n";

    assertThat(values(text, STANDARD)).containsExactly("k", " [x]\n\n; y ", "j", "1");
  }

  @Test
  void anUnclosedBlockSwallowsNothing() {
    String text = "[s]\nk = <<<END\nj = 1\n";

    assertThat(values(text, STANDARD)).containsExactly("k", "<<<END", "j", "1");
    assertThat(places(text, STANDARD)).containsExactly("<text>:2");
  }

  @Test
  void pythonJoinsIndentedLinesAndInheritsDefaults() {
    IniDocument document =
        IniDocument.parse("[DEFAULT]\nd = 0\n[s]\nk =\n  a\n# c\n\n  [b]\n\nj = 1\n", PYTHON);

    assertThat(document.get("s", "K")).hasValue("\na\n\n[b]");
    assertThat(document.get("s", "d")).hasValue("0");
    assertThat(document.get("S", "d")).isEmpty();
    assertThat(document.keys("s")).containsExactly("k", "j");
  }

  @Test
  void noBreakSpacesRoundAKeyAreTrimmed() {
    assertThat(values("[s]\n\u00a0k\u202f=\u00a0v\n", STANDARD)).containsExactly("k", "v");
  }

  @Test
  void namesFoldTheSameInATurkishLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      IniDocument document = IniDocument.parse("[FILE]\nTITLE=1\nÉTÉ=2\n");
      assertThat(document.get("file", "title")).hasValue("1");
      assertThat(document.get("file", "été")).hasValue("2");
      document.set("file", "title", "3");
      assertThat(document.toText()).isEqualTo("[FILE]\nTITLE=3\nÉTÉ=2\n");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void optionsChangeHowLinesAreRead() {
    assertThat(values("[s]\nk=1\nK=2\n", STANDARD.withCaseSensitiveNames(true)))
        .containsExactly("k", "1", "K", "2");
    assertThat(values("[s]\na=b | c\n", STANDARD.withDelimiters("|"))).containsExactly("a=b", "c");
    assertThat(values("[s]\n// a=1\n/b=2\n;c=3\n", STANDARD.withCommentMarkers("//")))
        .containsExactly("/b", "2", ";c", "3");
    assertThat(values("[s]\na = x #1\nb = x#1\nc = \"x #1\"\n", STANDARD.withInlineComments(true)))
        .containsExactly("a", "x", "b", "x#1", "c", "x #1");
    assertThat(values("[s]\nk\n", STANDARD.withKeysWithoutValues(false))).isEmpty();
    assertThat(values("[s]\nk\n", PYTHON.withKeysWithoutValues(true))).containsExactly("k", "");
    assertThat(values("[s]\nk = a \\\n   b\\\nc\nj=1", STANDARD.withBackslashContinuation(true)))
        .containsExactly("k", "a bc", "j", "1");
  }

  @Test
  void optionsThatCouldNotBeReadBackAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> STANDARD.withDelimiters(";"));
    assertThrows(IllegalArgumentException.class, () -> STANDARD.withDelimiters("\n"));
    assertThrows(IllegalArgumentException.class, () -> STANDARD.withCommentMarkers("["));
    assertThrows(IllegalArgumentException.class, () -> STANDARD.withBooleanWords("on", "ON"));
    assertThrows(IllegalArgumentException.class, () -> STANDARD.withSectionSeparator(""));
  }

  @Test
  void referencesAreReplacedWhenAskedFor() {
    IniDocument basic =
        IniDocument.parse(
            "[DEFAULT]\nlog = %(home)s/log\n[s]\nhome = /h\nk = %(log)s 5%% 6%\n",
            PYTHON.withBasicInterpolation());
    IniDocument extended =
        IniDocument.parse(
            "r = 0\n[a]\nx = 1\ny = ${x}\n[s]\nk = ${a:y}${:r} $${x}\n",
            STANDARD.withExtendedInterpolation());

    assertThat(basic.get("s", "k")).hasValue("/h/log 5% 6%");
    assertThat(extended.get("s", "k")).hasValue("10 ${x}");
  }

  @ParameterizedTest
  @CsvSource({"${b}, cycle", "${hunter2}, names no key", "${hunter2, lacks its }"})
  void aBadReferenceFailsItsOwnValueAlone(String value, String cause) {
    IniDocument document =
        IniDocument.parse(
            "a = " + value + "\nb = ${A}\nc = 1\n", STANDARD.withExtendedInterpolation());

    ConfigException failure = assertThrows(ConfigException.class, () -> document.get("", "a"));
    assertThat(failure).hasMessageThat().contains(cause);
    assertThat(failure).hasMessageThat().doesNotContain("hunter2");
    assertThat(document.get("", "c")).hasValue("1");
  }

  private static Map<String, String> values(String text, IniDialect dialect) {
    return IniDocument.parse(text, dialect).toMap().get("s");
  }

  private static List<String> places(String text, IniDialect dialect) {
    return IniDocument.parse(text, dialect).problems().stream().map(Problem::location).toList();
  }
}
