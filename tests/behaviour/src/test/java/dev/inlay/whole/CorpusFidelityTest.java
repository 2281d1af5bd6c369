package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.inlay.Problem;
import dev.inlay.Setting;
import dev.inlay.Settings;
import dev.inlay.Store;
import dev.inlay.ini.IniDialect;
import dev.inlay.registry.RegFile;
import dev.inlay.registry.RegistryPath;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What {@link FidelityTest} holds, for the public files under {@code ini/} and {@code reg/}. */
@EnabledIfSystemProperty(
    named = "inlay.corpus",
    matches = ".+",
    disabledReason = "-Dinlay.corpus names no folder of outside files")
@ExtendWith(QuietLog.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CorpusFidelityTest {
  private static final List<IniDialect> DIALECTS =
      List.of(IniDialect.STANDARD, IniDialect.WINDOWS, IniDialect.PYTHON, IniDialect.PLAIN);

  private final Path corpus = Path.of(System.getProperty("inlay.corpus", ""));
  private int settingsChecked;

  @TestFactory
  List<DynamicTest> iniFiles(@TempDir Path folder) throws IOException {
    Path copy = folder.resolve("user.ini");
    var tests = new ArrayList<DynamicTest>();
    for (Path file : filesIn("ini")) {
      for (IniDialect dialect : DIALECTS) {
        String name = corpus.relativize(file) + " as " + dialect;
        tests.add(dynamicTest(name, () -> check(file, copy, Stores.ini(copy, dialect))));
      }
    }
    return tests;
  }

  @TestFactory
  List<DynamicTest> regFiles(@TempDir Path folder) throws IOException {
    Path copy = folder.resolve("user.reg");
    var tests = new ArrayList<DynamicTest>();
    for (Path file : filesIn("reg")) {
      List<RegistryPath> keys = RegFile.read(file).keys();
      for (RegistryPath key : keys) {
        if (key.parent().filter(keys::contains).isEmpty()) {
          String name = corpus.relativize(file) + " at " + key;
          tests.add(dynamicTest(name, () -> check(file, copy, Stores.regFile(copy, "" + key))));
        }
      }
    }
    return tests;
  }

  @AfterAll
  void theFilesHadSettings() {
    assertThat(settingsChecked).isGreaterThan(1000);
  }

  private void check(Path file, Path copy, Store store) {
    byte[] original = TextFiles.read(file);
    for (boolean asMaps : List.of(false, true)) {
      TextFiles.write(copy, original);
      var declaration = new GuessedDeclaration(store.read(), asMaps);
      Settings settings = declaration.open(store);
      // Where names have a case, foo and FOO are two keys for one setting, and a write drops one.
      boolean namesHaveCase = !store.read().ignoresCase();
      List<Setting<?>> good =
          settings.all().stream()
              .filter(s -> isGood(s) && !(namesHaveCase && isRepeated(s, settings)))
              .toList();
      settingsChecked += good.size();

      settings.edit(() -> good.forEach(Forms::resubmit));
      assertThat(changedPart(original, TextFiles.read(copy))).isEmpty();

      var random = new Random(original.length);
      for (int i = 0; i < Math.min(3, good.size()); i++) {
        checkOneChange(good.get(random.nextInt(good.size())), settings, copy);
        assertThat(Forms.texts(declaration.open(store))).isEqualTo(Forms.texts(settings));
      }
    }
  }

  private static void checkOneChange(Setting<?> setting, Settings settings, Path file) {
    byte[] before = TextFiles.read(file);
    Map<String, String> expected = Forms.texts(settings);
    String old = setting.text();
    boolean isBoolean = setting.info().type() == Boolean.class;
    String text = isBoolean ? "" + old.equals("false") : old.equals("77") ? "78" : "77";

    setting.setText(text);

    expected.put(setting.name(), text);
    assertThat(Forms.texts(settings)).isEqualTo(expected);
    byte[] after = TextFiles.read(file);
    // The comments among the lines of a value outlast it.
    assertWithMessage("what %s added", setting.name())
        .that(changedPart(before, after).replaceAll("\n\\s*[#;].*", "").strip())
        .doesNotContain("\n");
    if (!old.contains("\n") && !setting.info().isList()) {
      assertWithMessage("what %s removed", setting.name())
          .that(changedPart(after, before).replaceAll("\\\\\r?\n", ""))
          .doesNotContain("\n");
    }
  }

  private static boolean isRepeated(Setting<?> setting, Settings settings) {
    String warning = setting.name() + ": repeated at ";
    return settings.problems().stream().anyMatch(p -> p.message().startsWith(warning));
  }

  private static boolean isGood(Setting<?> setting) {
    return setting.isSet()
        && setting.problem().filter(p -> p.severity() == Problem.Severity.ERROR).isEmpty();
  }

  /** Returns what lies between the common start and end, without the zeros of wide encodings. */
  private static String changedPart(byte[] before, byte[] after) {
    int start = Arrays.mismatch(before, after);
    if (start < 0) {
      return "";
    }
    int end = after.length;
    for (int i = before.length; i > start && end > start && before[i - 1] == after[end - 1]; i--) {
      end--;
    }
    var part = new StringBuilder("at byte " + start + ": ");
    IntStream.range(start, end)
        .filter(i -> after[i] != 0)
        .forEach(i -> part.append((char) (after[i] & 0xFF)));
    return part.toString();
  }

  private List<Path> filesIn(String kind) throws IOException {
    try (Stream<Path> found = Files.walk(corpus.resolve(kind))) {
      return found.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
