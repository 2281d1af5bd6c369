package dev.inlay.families;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ConfigException;
import dev.inlay.StoreValue.Form;
import dev.inlay.ini.IniDialect;
import dev.inlay.ini.IniDocument;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One file in one dialect, and a way to run the program that owns it. */
abstract class WithFile {
  /** Debian's own, which alone sees the modules of its packages. */
  static final String PYTHON = "/usr/bin/python3";

  private static final List<String> AWKWARD =
      List.of(
          "a", "B", "1", " ", "  ", "\t", "\n", "\r", "\b", "=", ":", ";", "#", ",", "\"", "'",
          "\\", "\\n", "\\s", "[", "]", "!", "$", "é", "日", "😀", "\u00a0");

  @TempDir Path folder;
  Path file;

  private final String name;
  private final IniDialect dialect;
  private final String typical;

  WithFile(String name, IniDialect dialect, String typical) {
    this.name = name;
    this.dialect = dialect;
    this.typical = typical;
  }

  @BeforeEach
  void writeTypicalFile() throws IOException {
    file = Files.writeString(folder.resolve(name), typical);
  }

  Layers layers() {
    return Layers.builder().user(Stores.ini(file, dialect)).ignoreUnknown().build();
  }

  IniDocument document() {
    return IniDocument.read(file, dialect);
  }

  String text() throws IOException {
    return Files.readString(file);
  }

  /** Returns the typical file with each text replaced by the one that follows it. */
  String typicalWith(String... replacements) {
    String text = typical;
    for (int i = 0; i < replacements.length; i += 2) {
      assertWithMessage("the typical file").that(text).contains(replacements[i]);
      text = text.replace(replacements[i], replacements[i + 1]);
    }
    return text;
  }

  /** Runs a program, which must succeed, and returns what it printed. */
  String run(Object... command) throws IOException, InterruptedException {
    var builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("%s", output).that(process.waitFor()).isEqualTo(0);
    return output;
  }

  /** Returns texts that are full of what some dialect gives a meaning. */
  static List<String> awkwardTexts(long seed, int count) {
    var random = new Random(seed);
    return Stream.generate(
            () ->
                random
                    .ints(random.nextInt(6), 0, AWKWARD.size())
                    .mapToObj(AWKWARD::get)
                    .collect(Collectors.joining()))
        .limit(count)
        .toList();
  }

  /**
   * Returns what might be typed after a key on one line, leaving out what Inlay would warn that the
   * program rejects.
   */
  List<String> awkwardLines(long seed, int count, Form form) {
    return awkwardTexts(seed, count).stream()
        .map(text -> "V=" + text.replaceAll("[\r\n\b]", "") + "x")
        .filter(text -> !isRejected(text, form))
        .toList();
  }

  private boolean isRejected(String text, Form form) {
    IniDocument document = IniDocument.parse("[s]\nk=" + text + "\n", dialect);
    return document.toStoreContents("f").entries().get(0).doubt(form).orElse("").contains("reject");
  }

  /** Sets the keys k0, k1 and so on, and returns the texts of those that were not refused. */
  Map<String, String> setAll(String section, List<String> texts) {
    IniDocument document = IniDocument.parse("", dialect);
    var accepted = new LinkedHashMap<String, String>();
    for (String text : texts) {
      try {
        document.set(section, "k" + accepted.size(), text);
        accepted.put("k" + accepted.size(), text);
      } catch (ConfigException refusal) {
        assertWithMessage("the refusal").that(refusal.getMessage()).contains("would not read back");
      }
    }
    document.write(file);
    return accepted;
  }
}
