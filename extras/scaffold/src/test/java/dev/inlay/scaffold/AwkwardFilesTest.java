package dev.inlay.scaffold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded files of names that clash or are no Java, and of text that would break out of it. */
class AwkwardFilesTest {
  private static final int ROUNDS = Integer.getInteger("scaffold.rounds", 2);

  private static final List<String> NAMES =
      List.of(
          """
          class|settings|port|getPort|portSetting|Port|a_b|ab|a.b|a|a.1|a1|a2|a.b.c|1|2|+a|-a|\
          String|App|toString|.x|x]y|\u65e5\u672c|$|is On|DEFAULT|a[]|Key|entries|$L|a "b"|a.[b].c|[b].c|\
          file1|file2|file.1|file.2|file|f[0]|f[1]|f[0].a|f[1].a|a0\
          """
              .split("\\|", -1));
  private static final List<String> VALUES =
      List.of(
          """
          |1|0x1F|007|1.10|yes|a, b, c|1,000,000|"|a\\u0000|$S|*/|30s|~/a|x ; y|a\u202eb|http://a/|A;B;|\
          ${a}|${a.b}/${port}\
          """
              .split("\\|", -1));
  private static final List<String> COMMENTS =
      List.of("*/ class X {", "C:\\users", "{@code", "@param x", "<b>&amp", "$T", "\\\\uu");

  private final Random random = new Random(1);
  private int count;

  @TempDir Path folder;

  @Test
  void everyResultCompilesOpensItsFileAndGivesItsValues() throws IOException {
    var trial = new Trial(folder);
    var dialects = new ArrayList<>(List.of(""));
    new Dialects().forEach(dialects::add);
    for (int round = 0; round < ROUNDS; round++) {
      for (String dialect : dialects) {
        String text = lines(name -> "[" + name + "]", "#", (key, value) -> key + " = " + value);
        if (!dialect.equals(Dialects.PROPERTIES)) {
          trial.add(file(".ini", text), dialect);
        }
      }
      trial.add(file(".properties", lines(name -> "", "#", this::property)), "");
      String values = lines(this::subkey, ";", this::registryValue);
      trial.add(file(".reg", "\ufeffREGEDIT4\n[HKEY_CURRENT_USER\\App]\n" + values), "");
    }
    trial.check();
  }

  private String property(String key, String value) {
    String prefix = random.nextBoolean() ? "" : any(NAMES.subList(6, 16)) + ".";
    return (prefix + key).replace(" ", "\\ ") + "=" + value;
  }

  private String subkey(String name) {
    String parent = random.nextBoolean() ? "" : any(NAMES.subList(6, 16)) + "\\";
    return "[HKEY_CURRENT_USER\\App\\" + parent + name + "]";
  }

  private String registryValue(String key, String value) {
    return quoted(key) + "=" + any(List.of(quoted(value), "dword:0000001f", "hex:01"));
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private String lines(UnaryOperator<String> header, String marker, BinaryOperator<String> entry) {
    var text = new StringBuilder();
    for (int line = 0; line < 40; line++) {
      text.append(
          switch (random.nextInt(6)) {
            case 0 -> header.apply(any(NAMES));
            case 1 -> marker + " " + any(COMMENTS);
            default -> entry.apply(any(NAMES), any(VALUES));
          });
      text.append('\n');
    }
    return text.toString();
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Path file(String extension, String text) throws IOException {
    return Files.writeString(folder.resolve(count++ + extension), text);
  }
}
