package dev.inlay.registry;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.registry.RegistryValue.ofBytes;
import static dev.inlay.registry.RegistryValue.ofDword;
import static dev.inlay.registry.RegistryValue.ofExpandableText;
import static dev.inlay.registry.RegistryValue.ofItems;
import static dev.inlay.registry.RegistryValue.ofQword;
import static dev.inlay.registry.RegistryValue.ofText;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegFileTest {
  private static final int MANY = 50_000;
  private static final String V5 = "Windows Registry Editor Version 5.00\n";
  private static final String HEADER = "[HKEY_CURRENT_USER\\App]\n";
  private static final RegistryPath APP = RegistryPath.of("HKCU\\App");

  private static RegFile parse(String text) {
    return RegFile.parse(text.getBytes(UTF_8), "a.reg");
  }

  private static String text(RegFile file) {
    return new String(file.toBytes(), UTF_8);
  }

  private static List<String> places(RegFile file) {
    return file.problems().stream().map(Problem::location).toList();
  }

  @Test
  void readsEveryFormOfData() {
    RegFile file =
        parse(
            V5
                + """
                [hkey_current_user\\App] ; a comment
                @="default"
                  "a \\"b\\" \\\\" = "C:\\\\new; x" ; a comment
                "dword"=DWORD:fF
                "bytes"=hex:0, 1,\\ ; a comment
                  ; another
                  FF,
                "none"=hex(0):
                "qword"=hex(b):01,00,00,00,00,00,00,00
                """);
    assertThat(file.problems()).isEmpty();
    assertThat(file.get(APP, "")).hasValue(ofText("default"));
    assertThat(file.get(APP, "A \"B\" \\")).hasValue(ofText("C:\\new; x"));
    assertThat(file.get(APP, "dword")).hasValue(ofDword(255));
    assertThat(file.get(APP, "bytes")).hasValue(ofBytes(new byte[] {0, 1, -1}));
    assertThat(file.get(APP, "none")).hasValue(RegistryValue.of(0, new byte[0]));
    assertThat(file.get(APP, "qword")).hasValue(ofQword(1));
    assertThat(file.locationOf(APP, "none")).isEqualTo("a.reg:9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          REGEDIT4                             | windows-1252 | false | e9,00
          REGEDIT4                             | UTF-16LE     | true  | e9,00,00,00
          Windows Registry Editor Version 5.00 | windows-1252 | false | e9,00,00,00
          Windows Registry Editor Version 5.00 | UTF-8        | false | e9,00,00,00
          Windows Registry Editor Version 5.00 | UTF-8        | true  | e9,00,00,00
          Windows Registry Editor Version 5.00 | UTF-16LE     | false | e9,00,00,00
          Windows Registry Editor Version 5.00 | UTF-16BE     | true  | e9,00,00,00
          """)
  void readsAndKeepsEachVersionAndEncoding(
      String signature, Charset charset, boolean marked, String hex) {
    String text =
        (marked ? "\ufeff" : "") + signature + "\n" + HEADER + "\"é\"=hex(2):" + hex + "\n";
    RegFile file = RegFile.parse(text.getBytes(charset), "a.reg");
    assertThat(file.get(APP, "é")).hasValue(ofExpandableText("é"));

    file.set(APP, "n", ofDword(1));
    assertThat(file.toBytes()).isEqualTo((text + "\"n\"=dword:00000001\n").getBytes(charset));
  }

  @Test
  void theBytesOfTextInAnAsciiFileOfVersion4AreAnsi() {
    RegFile file = parse("REGEDIT4\n" + HEADER + "\"list\"=hex(7):e9,00,62,00,00\n");
    assertThat(file.get(APP, "list")).hasValue(ofItems(List.of("é", "b")));
  }

  @Test
  void readsAsAnImportWouldLeaveIt() {
    RegFile file =
        parse(
            V5
                + """
                [HKEY_CURRENT_USER\\App\\Old]
                "gone"="1"
                [-HKEY_CURRENT_USER\\App]
                [HKEY_CURRENT_USER\\App]
                "twice"="1"
                "dropped"="1"
                [HKEY_CURRENT_USER\\APP\\a\\b]
                [HKEY_CURRENT_USER\\app]
                "TWICE"="2"
                "dropped"=-
                """);
    assertThat(file.keys()).containsExactly(APP, APP.resolve("a\\b")).inOrder();
    assertThat(file.subkeyNames(APP)).containsExactly("a");
    assertThat(file.valueNames(APP)).containsExactly("TWICE");
    assertThat(file.get(APP, "twice")).hasValue(ofText("2"));

    file.remove(APP, "twice");
    file.set(APP, "dropped", ofText("3"));
    RegFile saved = parse(text(file));
    assertThat(saved.valueNames(APP)).containsExactly("dropped");
    assertThat(saved.get(APP, "dropped")).hasValue(ofText("3"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "hunter2",
        "\"hunter2",
        "\"C:\\hunter2\"",
        "\"hunter2\" x",
        "dword:123456789",
        "dword:12hunter2",
        "dword:",
        "hex:123",
        "hex:01 02",
        "hex:01,\\",
        "hex:zz,\\\n  01",
        "hex(z):01",
        "-1"
      })
  void badDataFailsThatValueAloneAndCanBeReplaced(String data) {
    RegFile file = parse(V5 + HEADER + "\"bad\"=" + data + "\n\"good\"=\"1\"\n");
    var e = assertThrows(ConfigException.class, () -> file.get(APP, "bad"));
    assertThat(e).hasMessageThat().startsWith("a.reg:3: ");
    assertThat(e).hasMessageThat().doesNotContain("hunter2");
    assertThat(places(file)).containsExactly("a.reg:3");
    assertThat(file.get(APP, "good")).hasValue(ofText("1"));

    file.set(APP, "bad", ofText("2"));
    assertThat(text(file)).isEqualTo(V5 + HEADER + "\"bad\"=\"2\"\n\"good\"=\"1\"\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A] ; see [1]        | A
          A]\t; [1] ; [2]     | A
          A];comment          | A
          A];see [1] below    | A
          A[1]]               | A[1]
          A[1] b] ; see [2]   | A[1] b
          A]\\;b]             | A]\\;b
          A ; b]              | A ; b
          """)
  void aHeaderEndsBeforeItsComment(String rest, String name) {
    RegFile file = parse(V5 + "[HKCU\\App\\" + rest + "\n\"port\"=dword:5\n");
    assertThat(file.problems()).isEmpty();
    assertThat(file.get(APP.resolve(name), "port")).hasValue(ofDword(5));
  }

  @Test
  void aNameThatMayHoldACommentIsReadWithAWarning() {
    RegFile file = parse(V5 + "[HKCU\\App\\A];see [1]\n");
    assertThat(file.subkeyNames(APP)).containsExactly("A];see [1");
    assertThat(places(file)).containsExactly("a.reg:2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A] ; b", "A]  ;", "A] ;\\b"})
  void aNameThatWouldReadAsACommentIsRefused(String name) {
    RegFile file = parse(V5);
    var e = assertThrows(ConfigException.class, () -> file.set(APP.resolve(name), "", ofDword(1)));
    assertThat(e).hasMessageThat().contains("would begin a comment");
    assertThat(text(file)).isEqualTo(V5);
  }

  @Test
  void manyEditsOfOneKeyLeaveTheLastValues() {
    String comments = "; c\n".repeat(MANY);
    RegFile file = parse(V5 + HEADER + comments);
    for (int number = 0; number < 2; number++) {
      for (int i = 0; i < MANY; i++) {
        file.set(APP, "v" + i, ofDword(number));
      }
    }
    for (int i = 1; i < MANY; i++) {
      file.remove(APP, "v" + i);
    }
    assertThat(text(file)).isEqualTo(V5 + HEADER + "\"v0\"=dword:00000001\n" + comments);
  }

  @Test
  void manyKeysComeAndGoWithoutATrace() {
    RegFile file = parse(V5 + HEADER + "\n");
    for (int i = 0; i < MANY; i++) {
      file.set(APP.resolve("k" + i), "v", ofDword(i));
    }
    assertThat(file.subkeyNames(APP)).hasSize(MANY);
    for (int i = 0; i < MANY; i++) {
      file.deleteTree(APP.resolve("k" + i));
    }
    assertThat(text(file)).isEqualTo(V5 + HEADER + "\n");
  }

  @Test
  void valuesUnderABadHeaderGoToNoOtherKey() {
    String text = V5 + "\"early\"=\"1\"\n" + HEADER + "port=1\n[HKEY_NOPE\\App]\n\"a\"=\"1\"\n[x\n";
    RegFile file = parse(text);
    assertThat(places(file)).containsExactly("a.reg:2", "a.reg:4", "a.reg:5", "a.reg:7");
    assertThat(file.valueNames(APP)).isEmpty();
    assertThat(text(file)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"a\r\nb\"", "\"a\\r\\nb\""})
  void exportedLineBreaksAreReadWithAWarning(String data) {
    RegFile file = parse(V5 + HEADER + "\"lines\"=" + data + "\n");
    assertThat(file.get(APP, "lines")).hasValue(ofText("a\r\nb"));
    assertThat(places(file)).containsExactly("a.reg:3");
  }

  @Test
  void refusesAFileOfAnotherKind() {
    var e = assertThrows(ConfigException.class, () -> parse("[App]\nport=1\n"));
    assertThat(e).hasMessageThat().startsWith("a.reg:1: expected a .reg file");
  }

  @Test
  void writesVersion5AsTheRegistryEditorDoes() {
    RegFile file = RegFile.empty();
    file.set(APP, "", ofText("C:\\ \"é\""));
    file.set(APP.resolve("Sub"), "bytes", ofBytes(new byte[24]));
    file.set(APP, "lines", ofText("\n"));
    assertThat(new String(file.toBytes(), UTF_16LE))
        .isEqualTo(
            """
            \ufeffWindows Registry Editor Version 5.00

            [HKEY_CURRENT_USER\\App]
            @="C:\\\\ \\"é\\""
            "lines"=hex(1):0a,00,00,00

            [HKEY_CURRENT_USER\\App\\Sub]
            "bytes"=hex:00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,00,\\
              00,00

            """
                .replace("\n", "\r\n"));
  }

  @Test
  void anEditKeepsTheRestOfTheText() {
    String before =
        V5
            + HEADER
            + "; why\n  \"Port\" = dword:1 ; http\n\"old\"=\"x\"\n\n; next\n[HKCU\\Z]\n@=\"z\"";
    RegFile file = parse(before);
    file.set(APP, "port", ofDword(2));
    file.remove(APP, "old");
    file.set(APP, "new", ofText("n"));
    file.set(RegistryPath.of("HKCU\\Z"), "last", ofText("l"));
    assertThat(text(file))
        .isEqualTo(
            before.replace("dword:1", "dword:00000002").replace("\"old\"=\"x\"", "\"new\"=\"n\"")
                + "\n\"last\"=\"l\"\n");
  }

  @Test
  void deletingATreeKeepsCommentsAndTheKeysAbove() {
    RegFile file = parse(V5 + "[HKCU\\App\\a]\n; why\n\"x\"=-\n[HKCU\\App\\a\\b]\n@=\"1\"\n\n");
    assertThat(file.deleteTree(APP.resolve("A"))).isTrue();
    assertThat(text(file)).isEqualTo(V5 + "; why\n" + HEADER + "\n");
  }

  @Test
  void anEightBitFileIsGivenOnlyAscii() {
    RegFile version5 = parse(V5 + HEADER);
    version5.set(APP, "a", ofText("é"));
    assertThat(text(version5)).endsWith("\"a\"=hex(1):e9,00,00,00\n");

    RegFile version4 = parse("REGEDIT4\n");
    var e = assertThrows(ConfigException.class, () -> version4.set(APP, "a", ofText("é")));
    assertThat(e).hasMessageThat().contains("save the file as UTF-16LE");
    assertThat(text(version4)).isEqualTo("REGEDIT4\n");
    version4.set(APP, "a", ofItems(List.of("b")));
    assertThat(text(version4)).contains("\"a\"=hex(7):62,00,00\n");
  }

  @Test
  void noNameCanAddALine() {
    RegFile file = RegFile.empty();
    assertThrows(ConfigException.class, () -> file.set(APP, "a\n[-HKCU]", ofDword(1)));
    assertThrows(ConfigException.class, () -> file.create(APP.resolve("a]\r[-HKCU")));
    assertThat(file.toBytes()).isEqualTo(RegFile.empty().toBytes());
  }

  @Test
  void anEditLosesNoUndecodableByte() {
    byte[] bytes = ("\u00ef\u00bb\u00bf" + V5 + "; \u00ff\n").getBytes(ISO_8859_1);
    RegFile file = RegFile.parse(bytes, "a.reg");
    assertThrows(ConfigException.class, () -> file.create(APP));
    assertThat(file.toBytes()).isEqualTo(bytes);
  }
}
