package dev.inlay.ini;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.ini.IniDialect.STANDARD;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class IniLimitsTest {
  @TempDir Path folder;

  @Test
  void aFileIsWrittenAndReadAgain() throws IOException {
    Path file = Files.writeString(folder.resolve("a.ini"), "; c\nk = 1\n");
    IniDocument document = IniDocument.read(file);
    document.set("", "k", "2");
    var out = new ByteArrayOutputStream();

    document.write(file);
    document.write(out);

    assertThat(Files.readString(file)).isEqualTo("; c\nk = 2\n");
    assertThat(out.toByteArray()).isEqualTo(Files.readAllBytes(file));
  }

  @Test
  void aFileOfAnotherFileSystemIsRead() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Path file = Files.writeString(zip.getPath("a.ini"), ";\n".repeat(9000) + "k=1");

      assertThat(IniDocument.read(file).get("", "k")).hasValue("1");
    }
  }

  @Test
  void aMissingFileIsToldFromAnUnreadableOne() {
    ConfigException missing = refusal(() -> IniDocument.read(folder.resolve("none.ini")));
    ConfigException unreadable = refusal(() -> IniDocument.read(folder));

    assertThat(missing).hasCauseThat().isInstanceOf(NoSuchFileException.class);
    assertThat(unreadable).hasCauseThat().isNotInstanceOf(NoSuchFileException.class);
    assertThat(unreadable).hasMessageThat().startsWith(folder + ": ");
  }

  @Test
  void theSizeLimitIsExactAndHoldsForWritingToo() throws IOException {
    Path file = Files.writeString(folder.resolve("a.ini"), "k=123\n");
    IniDocument full = IniDocument.read(file, STANDARD.withSizeLimit(6));
    full.set("", "k", "1234");

    assertThat(refusal(() -> IniDocument.read(file, STANDARD.withSizeLimit(5))))
        .hasMessageThat()
        .isEqualTo(file + ": cannot be read: it is larger than the limit of 5 bytes");
    assertThat(refusal(full::toBytes)).hasMessageThat().contains("limit of 6 bytes");
  }

  @Test
  void aRaisedLimitAdmitsALargerFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.ini"), ";" + " ".repeat(64 << 20) + "\nk=1");
    IniDialect roomy = STANDARD.withSizeLimit(65 << 20);

    assertThat(refusal(() -> IniDocument.read(file))).hasMessageThat().contains("64 MiB");
    assertThat(IniDocument.read(file, roomy).get("", "k")).hasValue("1");
    assertThat(refusal(() -> IniDocument.read(folder.resolve("none.ini"), roomy)))
        .hasCauseThat()
        .isInstanceOf(NoSuchFileException.class);
  }

  @Test
  void anEndlessStreamIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '\n';
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            Arrays.fill(bytes, offset, offset + length, (byte) '\n');
            return length;
          }
        };

    assertThat(refusal(() -> IniDocument.read(endless, "feed", STANDARD)))
        .hasMessageThat()
        .startsWith("feed: larger than the limit of 64 MiB");
  }

  @Test
  void binaryDataIsRefusedAndAStrayNulIsReported() {
    byte[] noise = new byte[2 << 20];
    assertThat(refusal(() -> IniDocument.parse(noise))).hasMessageThat().contains("binary");
    new Random(1).nextBytes(noise);
    assertThat(refusal(() -> IniDocument.parse(noise))).hasMessageThat().contains("binary");

    assertThat(IniDocument.parse("k=1\n\0").problems().toString())
        .contains(":2: the line holds a NUL");
  }

  @Test
  void interpolationIsBoundedInWorkDepthAndSize() {
    var text = new StringBuilder("k0 =\nbig = " + "x".repeat(600_000) + "\ntwice = ${big}${big}\n");
    for (int i = 1; i <= 40; i++) {
      text.append("k%d = ${k%d}${k%<d}\n".formatted(i, i - 1));
    }
    IniDocument document = IniDocument.parse(text.toString(), STANDARD.withExtendedInterpolation());

    assertThat(refusal(() -> document.get("", "k30"))).hasMessageThat().contains("past the limit");
    assertThat(refusal(() -> document.get("", "k40"))).hasMessageThat().contains("32 deep");
    assertThat(refusal(() -> document.get("", "twice")))
        .hasMessageThat()
        .contains("past the limit");
  }

  @Test
  void aFileOfTheWrongKindCannotFloodTheLog() {
    List<Problem> problems = IniDocument.parse("=\n".repeat(50_000)).problems();

    assertThat(problems).hasSize(1001);
    assertThat(problems.get(1000).message()).isEqualTo("further problems are not listed");
  }

  @Test
  void manyEditsOfOneLargeSectionAllArrive() {
    var text = new StringBuilder();
    for (int i = 0; i < 100_000; i++) {
      text.append("key").append(i).append(" = <<<TAG").append(i).append('\n');
    }
    IniDocument document = IniDocument.parse(text.toString());
    for (int i = 0; i < 10_000; i++) {
      document.set("", "key" + i, "changed");
      document.remove("", "key" + (99_999 - i));
      document.add("", "list", "item");
    }

    IniDocument saved = IniDocument.parse(document.toBytes());
    assertThat(saved.keys("")).hasSize(90_001);
    assertThat(saved.getAll("", "list")).hasSize(10_000);
    assertThat(saved.get("", "KEY9999")).hasValue("changed");
  }

  private static ConfigException refusal(Executable action) {
    return assertThrows(ConfigException.class, action);
  }
}
