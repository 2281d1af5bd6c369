package dev.inlay.ini;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.ini.IniDialect.PYTHON;
import static dev.inlay.ini.IniDialect.STANDARD;
import static dev.inlay.ini.IniDialect.WINDOWS;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.inlay.ConfigException;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;

class IniEditingTest {
  static final List<IniDialect> DIALECTS = List.of(STANDARD, WINDOWS, PYTHON);

  /** The dialect, the lines under {@code [s]}, the new value of {@code k}, and the lines after. */
  static final List<Arguments> SETS =
      List.of(
          arguments(STANDARD, "\tK  =  1 \r\nj=2", "x", "\tK  =  x \r\nj=2"),
          arguments(STANDARD, "k = 'a' ; c\n", "x", "k = 'x' ; c\n"),
          arguments(STANDARD, "k = 'a'\n", "it's", "k = \"it's\"\n"),
          arguments(WINDOWS, "k='a'\n", "x", "k='x'\n"),
          arguments(STANDARD, "k=<<<EOT ; c\n1\n EOT\n", "a\nb", "k=<<<EOT ; c\na\nb\n EOT\n"),
          arguments(STANDARD, "j=<<<E\nE\n", "a\nE", "j=<<<E\nE\nk=<<<E2\na\nE\nE2\n"),
          arguments(PYTHON, "k = 1\n\t2\n", "a\nb", "k = a\n\tb\n"),
          arguments(PYTHON, "j = 1\n  2\n", "a\nb", "j = 1\n  2\nk = a\n  b\n"),
          arguments(STANDARD, "k = 'a'\n", "a", "k = 'a'\n"),
          arguments(STANDARD, "k =\n", "x", "k = x\n"),
          arguments(STANDARD, "k ; c\n", "x", "k = \"x\" ; c\n"),
          arguments(STANDARD, "k:1\n", "a=b", "k: a=b\n"),
          arguments(STANDARD, "k=1\nj=2\nk=3\n", "x", "k=1\nj=2\nk=x\n"),
          arguments(STANDARD, "k=1\n", "a;b#c\\", "k=a;b#c\\\n"),
          arguments(STANDARD, "k=1\n", " \"a\"", "k=\" \"\"a\"\"\"\n"),
          arguments(STANDARD, "k:1 \n", "a :", "k: a : \n"),
          arguments(STANDARD, "k=1\n", "Issue #42", "k=\"Issue #42\"\n"),
          arguments(STANDARD, "k=1\n", "<<<END", "k=\"<<<END\"\n"),
          arguments(STANDARD, "k=1\r\n", "[a]\nEND", "k=<<<END2\r\n[a]\r\nEND\r\nEND2\r\n"),
          arguments(STANDARD, "k=1\n", "a\r\nb", "k=e\"a\\r\\nb\"\n"),
          arguments(STANDARD, "j=<<<END\n", "a\nb", "j=<<<END\nk=e\"a\\nb\"\n"),
          arguments(
              STANDARD,
              "  j: 1\r\n\r\n; t\r\n[t]\r\n",
              "x",
              "  j: 1\r\n  k: x\r\n\r\n; t\r\n[t]\r\n"),
          arguments(STANDARD, "name   = 1\n", "x", "name   = 1\nk      = x\n"),
          arguments(STANDARD, "j=1", "x", "j=1\nk=x\n"),
          arguments(STANDARD, "", "", "k =\n"),
          arguments(STANDARD.withSpacesAroundDelimiter(false), "", "x", "k=x\n"),
          arguments(STANDARD.withDelimiters(":"), "", "x", "k: x\n"),
          arguments(STANDARD.withExtendedInterpolation(), "", "${x}", "k = $${x}\n"),
          arguments(
              STANDARD.withBackslashContinuation(true), "j=1\\", "C:\\", "j=1\\\n\nk=\"C:\\\"\n"),
          arguments(WINDOWS, "k=1\nk=2\n[s]\nk=3\n", "x", "k=x\nk=2\n[s]\nk=3\n"),
          arguments(WINDOWS, "k=1\n", "\"a\"", "k=\"\"a\"\"\n"),
          arguments(PYTHON, "k = 1\n", "\na\n\nb", "k =\n    a\n\n    b\n"),
          arguments(PYTHON, "k =\n  a\n  # c\n  b\n", "x", "k = x\n  # c\n"),
          arguments(PYTHON.withKeysWithoutValues(true), "k\n  [t]\n", "x", "k = x\n[t]\n"),
          arguments(PYTHON, "  [t]\n", "x", "  k = x\n  [t]\n"));

  @ParameterizedTest
  @FieldSource("SETS")
  void setWritesThePlainestFormInTheFilesOwnStyle(
      IniDialect dialect, String before, String value, String after) {
    String edited = edit("[s]\n" + before, dialect, document -> document.set("s", "k", value));

    assertThat(edited).isEqualTo("[s]\n" + after);
    assertThat(IniDocument.parse(edited, dialect).get("s", "k")).hasValue(value);
  }

  @ParameterizedTest
  @FieldSource("DIALECTS")
  void noNameCanAddALineAndARefusalLeavesNoTrace(IniDialect dialect) {
    IniDocument document = IniDocument.parse("[s]\nk=1\n", dialect);
    for (String key : List.of("a\n[evil]", "a\rb", "a=b", "[a]", ";a", " a", "", "a\u2028b")) {
      assertThrows(ConfigException.class, () -> document.set("new", key, "1"), key);
    }
    for (String section : List.of("a]\n[evil", "a\rb", "a\0")) {
      assertThrows(ConfigException.class, () -> document.addSection(section), section);
    }
    assertThrows(ConfigException.class, () -> document.setComment("s", "k", "a\r[evil]"));
    document.set("s", "k", "2");

    assertThat(document.toText()).isEqualTo("[s]\nk=2\n");
  }

  @Test
  void aValueThatTheDialectCannotHoldIsRefusedWithoutBeingQuoted() {
    IniDocument windows = IniDocument.parse("", WINDOWS);
    IniDocument python = IniDocument.parse("", PYTHON);

    assertThat(assertThrows(ConfigException.class, () -> windows.set("s", "k", "hunter2\n[evil]")))
        .hasMessageThat()
        .isEqualTo(
            "<text>: the value of \"k\" would not read back in the dialect WINDOWS,"
                + " which holds no line break or control character");
    assertThrows(ConfigException.class, () -> windows.set("", "k", "1"));
    assertThrows(ConfigException.class, () -> python.set("s", "k", " padded"));
    assertThrows(ConfigException.class, () -> python.set("s", "k", "a\n# b"));
  }

  @Test
  void aNewWindowsFileHasCrLfAndNoSpaces() {
    assertThat(edit("", WINDOWS, document -> document.set("s", "k", "v")))
        .isEqualTo("[s]\r\nk=v\r\n");
  }

  @Test
  void aNewSectionIsSetApartUnlessTheFileDoesOtherwise() {
    assertThat(edit("[a]\n", STANDARD, document -> document.addSection("c")))
        .isEqualTo("[a]\n\n[c]\n");
    assertThat(edit("[a]\r[b]\r", STANDARD, document -> document.addSection("c")))
        .isEqualTo("[a]\r[b]\r[c]\r");
  }

  @Test
  void aRootKeyGoesBelowTheFilesCommentAndAboveTheFirstHeaders() {
    assertThat(edit("; file\n\n; s\n[s]\n", STANDARD, document -> document.set("", "k", "1")))
        .isEqualTo("; file\n\nk = 1\n\n; s\n[s]\n");
  }

  @Test
  void theCommentsThatOpenAFileStayFirst() {
    String text = ";<?php exit; ?>\n; s\n[s]\n";

    assertThat(edit(text, STANDARD, document -> document.set("", "k", "1")))
        .isEqualTo(";<?php exit; ?>\n; s\n\nk = 1\n\n[s]\n");
  }

  @Test
  void addFollowsTheLastOccurrence() {
    assertThat(edit("k=1\nj=2\n", STANDARD, document -> document.add("", "k", "3")))
        .isEqualTo("k=1\nk=3\nj=2\n");
  }

  @Test
  void removingAKeyLeavesItsHeaderAndComment() {
    IniDocument document = IniDocument.parse("[s]\n; c\nk=<<<E\n1\nE\nK=2\n");

    assertThat(document.remove("s", "k")).isTrue();
    assertThat(document.remove("s", "k")).isFalse();
    assertThat(document.toText()).isEqualTo("[s]\n; c\n");
  }

  @Test
  void removingASectionTakesEveryPartAndSparesTheNextOnesComment() {
    String text = "[a]\n\n[s]\n; c\nk=1\n\n; b\n[b]\n\n[S]\nj=2\n";

    assertThat(edit(text, WINDOWS, document -> document.removeSection("s")))
        .isEqualTo("[a]\n\n; b\n[b]\n");
  }

  @Test
  void aRemovalInPythonNeverTurnsTheNextHeaderIntoAValue() {
    assertThat(edit("[a]\nk=1\n[s]\n  [b]\n", PYTHON, document -> document.removeSection("s")))
        .isEqualTo("[a]\nk=1\n[b]\n");
  }

  @Test
  void commentsAreReadAndSetWithTheFilesMarker() {
    IniDocument document = IniDocument.parse("# old\n[s]\n  k=1\n");
    assertThat(document.getComment()).isEmpty();
    assertThat(document.getComment("s")).hasValue("old");

    document.setComment("file");
    document.setComment("s", "");
    document.setComment("s", "k", "one\n\n[two]");

    assertThat(document.toText()).isEqualTo("# file\n\n[s]\n  # one\n  #\n  # [two]\n  k=1\n");
    assertThat(document.getComment()).hasValue("file");
    assertThat(document.getComment("s", "k")).hasValue("one\n\n[two]");
    assertThrows(ConfigException.class, () -> document.setComment("s", "absent", "c"));
  }

  @Test
  void problemsFollowTheEdits() {
    IniDocument document = IniDocument.parse("k=1\nk=2\n=bad\n");
    document.remove("", "k");

    assertThat(document.problems()).hasSize(1);
    assertThat(document.problems().get(0).location()).isEqualTo("<text>:1");
  }

  private static String edit(String text, IniDialect dialect, Consumer<IniDocument> edit) {
    IniDocument document = IniDocument.parse(text, dialect);
    edit.accept(document);
    return document.toText();
  }
}
