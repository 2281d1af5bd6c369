package dev.inlay.ini;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.ini.IniDialect.STANDARD;
import static dev.inlay.ini.IniDialect.WINDOWS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue.Form;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the ANSI code page may not be windows-1252")
class IniEncodingTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsFoundWithOrWithoutAMarkAndKept(Charset charset) {
    for (String mark : List.of("", "\uFEFF")) {
      IniDocument document = IniDocument.parse((mark + "[s]\r\nk=日本語😀\r\n").getBytes(charset));
      assertThat(document.get("s", "k")).hasValue("日本語😀");
      assertThat(document.problems()).isEmpty();

      document.set("", "r", "é");
      assertThat(document.toBytes())
          .isEqualTo((mark + "r=é\r\n\r\n[s]\r\nk=日本語😀\r\n").getBytes(charset));
    }
  }

  @Test
  void aMarkInTheMiddleOfAFileHidesNoSection() {
    assertThat(IniDocument.parse("\uFEFF[a]\n\uFEFF[b]\n").sections()).containsExactly("a", "b");
  }

  @Test
  void aMarkOutranksTheNamedCharset() {
    byte[] bytes = "\uFEFFk=é".getBytes(UTF_8);

    assertThat(IniDocument.parse(bytes, STANDARD.withCharset(ISO_8859_1)).get("", "k"))
        .hasValue("é");
  }

  @Test
  void otherBytesAreReadAsAnsiWithAWarning() {
    IniDocument document = IniDocument.parse(bytes("k=caf\u00e9 \u0080\n"));
    assertThat(document.get("", "k")).hasValue("café €");
    assertThat(document.problems().toString()).contains("withCharset");

    document.set("", "j", "ü");
    assertThat(document.toBytes()).isEqualTo(bytes("k=caf\u00e9 \u0080\nj=\u00fc\n"));
    assertThat(assertThrows(ConfigException.class, () -> document.set("", "j", "日")))
        .hasMessageThat()
        .contains("windows-1252");
  }

  @ParameterizedTest
  @CsvSource({"Shift_JIS, ゾ表", "GBK, 乚乗", "Big5, 也功"})
  void aTrailByteIsNeverABracketOrABackslash(Charset charset, String word) {
    String text = "[" + word + "]\nk=" + word + "\nj=";
    IniDialect dialect = WINDOWS.withCharset(charset).withBackslashContinuation(true);
    assertThat(new String(word.getBytes(charset), ISO_8859_1)).matches(".\\].\\\\");

    IniDocument document = IniDocument.parse((text + "1\n").getBytes(charset), dialect);
    document.set(word, "j", word);

    assertThat(document.get(word, "k")).hasValue(word);
    assertThat(document.toBytes()).isEqualTo((text + word + "\n").getBytes(charset));
  }

  @Test
  void replacingAValueInAMisreadCodePageLeavesNoHalfLetter() {
    IniDocument document = IniDocument.parse("k=あ\n".getBytes(Charset.forName("Shift_JIS")));
    document.set("", "k", "a");

    assertThat(document.toBytes()).isEqualTo(bytes("k=a\n"));
  }

  @Test
  void aStrayByteInUtf8SpoilsOneValueAndSurvivesAnEditOfItsLine() {
    IniDocument document =
        IniDocument.parse(bytes("a=\u00c3\u00a9\u00c3\u00a9\nb=x\u00ff\nc=\"1\" ; \u00e9\n"));
    List<StoreEntry> entries = document.toStoreContents("f").entries();

    assertThat(entries.get(0).value(Form.TEXT).text()).isEqualTo("éé");
    assertThat(assertThrows(ConfigException.class, () -> entries.get(1).value(Form.TEXT)))
        .hasMessageThat()
        .startsWith("f:2: the value has bytes that are not valid UTF-8");
    assertThat(document.problems().get(0).location()).isEqualTo("<text>:2");

    document.set("", "c", "2");
    assertThat(document.toBytes())
        .isEqualTo(bytes("a=\u00c3\u00a9\u00c3\u00a9\nb=x\u00ff\nc=\"2\" ; \u00e9\n"));
  }

  @Test
  void halfASurrogatePairSwallowsNoLineEnd() {
    IniDocument document =
        IniDocument.parse(HexFormat.of().parseHex("feff003bd800000a006b003d0031"));
    document.set("", "k", "2");

    assertThat(HexFormat.of().formatHex(document.toBytes()))
        .isEqualTo("feff003bd800000a006b003d0032");
  }

  @Test
  void aLetterWithTwoCodesKeepsTheOneThatItHad() {
    IniDialect dialect = STANDARD.withCharset(Charset.forName("windows-31j"));
    IniDocument document = IniDocument.parse(bytes("a=\u0087\u0090\nk=1\n"), dialect);
    document.set("", "k", "2");

    assertThat(document.toBytes()).isEqualTo(bytes("a=\u0087\u0090\nk=2\n"));
  }

  @Test
  void anEditThatWouldPassForAnotherEncodingIsRefused() {
    IniDocument document = IniDocument.parse(bytes("k=\u00e9\n"));
    document.set("", "k", "Ã©");

    assertThat(assertThrows(ConfigException.class, document::toBytes))
        .hasMessageThat()
        .contains("withCharset");
  }

  @Test
  void windowsAddsAnsiToAsciiAndMakesANewFileWideOnlyIfItMust() {
    IniDocument ascii = IniDocument.parse(bytes("[s]\r\n"), WINDOWS);
    IniDocument fresh = IniDocument.parse(new byte[0], WINDOWS);

    ascii.set("s", "k", "é");
    assertThat(ascii.toBytes()).isEqualTo(bytes("[s]\r\nk=\u00e9\r\n"));
    fresh.set("s", "k", "e");
    assertThat(fresh.toBytes()).isEqualTo(bytes("[s]\r\nk=e\r\n"));
    fresh.set("s", "k", "é");
    assertThat(fresh.toBytes()).isEqualTo("\uFEFF[s]\r\nk=é\r\n".getBytes(UTF_16LE));
  }

  @Test
  void whatAnAnsiFileCannotHoldIsRefusedWithTheRemedy() {
    String remedy = "; save the file as UTF-16LE, or name the encoding with IniDialect.withCharset";
    IniDocument document = IniDocument.parse(bytes("[s]\r\n"), WINDOWS);

    assertThat(assertThrows(ConfigException.class, () -> document.set("s", "k", "日")))
        .hasMessageThat()
        .endsWith(remedy);
    document.set("s", "k", "CAFÉ’S");
    assertThat(assertThrows(ConfigException.class, document::toBytes))
        .hasMessageThat()
        .endsWith("its bytes would look like UTF-8" + remedy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\032", "\0\0\0\0\0\0\0\0", "\032\0\0\0\0"})
  void paddingAndAnEndOfFileMarkJoinNoValueAndStayLast(String trailer) {
    // The second has a byte that windows-1252 lacks, so its bytes are copied and not encoded.
    for (String start : List.of("[a]\r\n", "[a]\r\n;\u0081\r\n")) {
      IniDocument document = IniDocument.parse(bytes(start + "k=x" + trailer));
      assertThat(document.get("a", "k")).hasValue("x");
      assertThat(document.toBytes()).isEqualTo(bytes(start + "k=x" + trailer));

      document.set("a", "j", "y");
      assertThat(document.toBytes()).isEqualTo(bytes(start + "k=x\r\nj=y\r\n" + trailer));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "UTF-8"})
  void paddingDoesNotHideAnEncodingThatHasNoMark(String charset) throws Exception {
    for (String text : List.of("k=\u00e9", "[a]\nk=\u00e9\n", "k=\u00e9\n;\u0100")) {
      for (int size : List.of(64, 512, 8192)) {
        byte[] padded = Arrays.copyOf(text.getBytes(charset), size);
        IniDocument document = IniDocument.parse(padded);

        assertThat(document.get(text.startsWith("[") ? "a" : "", "k")).hasValue("\u00e9");
        assertThat(document.toBytes()).isEqualTo(padded);
      }
    }
  }

  @Test
  void anEndOfFileMarkIsReportedOnlyIfTheFileGoesOn() {
    assertThat(IniDocument.parse("k=x\032").problems()).isEmpty();
    assertThat(IniDocument.parse("k=x\032\n").toStoreContents("f").problems().toString())
        .contains("f:1: the line holds a Ctrl-Z");
  }

  @Test
  void theColourCodesOfIrcAreText() {
    String quit = "\00304,01bye\003 \002now\002 \037x\037\017";

    assertThat(IniDocument.parse(bytes("[s]\r\nk=" + quit), WINDOWS).get("s", "k")).hasValue(quit);
  }

  @Test
  void aNewFileInUtf16HasOneMark() {
    IniDocument document = IniDocument.parse("", WINDOWS.withCharset(UTF_16));
    document.addSection("s");

    assertThat(document.toBytes()).isEqualTo("[s]\r\n".getBytes(UTF_16));
  }

  @Test
  void parsedTextThatTheCharsetLacksIsNeverSavedAsAQuestionMark() {
    IniDocument document = IniDocument.parse("k=日\n", STANDARD.withCharset(ISO_8859_1));
    assertThrows(ConfigException.class, document::toBytes);

    document.set("", "j", "1");
    assertThrows(ConfigException.class, document::toBytes);
  }

  /** Returns one byte for each character. */
  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }
}
